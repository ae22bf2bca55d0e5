"""The 39 reference problems, and their answers from a 90-digit stiffness solution made elsewhere."""

import json
from functools import cache
from pathlib import Path

from hcross_doc.solver import load, solve

ROOT = Path(__file__).parents[2]
FOLDER = ROOT / "tests" / "data" / "cases"
FAULTS = ROOT / "tests" / "data" / "faults"
EXPECTED = json.loads((FOLDER / "expected.json").read_text())
NAMES = sorted(EXPECTED)
# Between them these reach every kind of load, support and sway, and stand for the rest in `make test`.
VARIED = [
    "beam-every-load",
    "beam-hinge",
    "beam-sinking-overhang",
    "beam-spring",
    "frame-cantilever",
    "gable",
    "portal-symmetric",
    "sway-inclined-legs",
    "sway-settlement-roller",
    "two-storeys",
]


def case_path(name):
    """A reference problem, or else one of those whose sheets once said something false."""
    return (FOLDER if name in EXPECTED else FAULTS) / f"{name}.yaml"


@cache
def solved(name, **options):
    return solve(load(case_path(name)), **options)
