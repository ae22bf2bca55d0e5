from itertools import pairwise

import pytest

from hcross_doc.solver.reading import build, limits, parse
from support.reading import BEAM, changed, faults_of


def beam(spans, loads=1):
    joints = [f"A{index}" for index in range(spans + 1)]
    members = {a + b: {"length": 4, "loads": [{"udl": 1}] * loads} for a, b in pairwise(joints)}
    return {"supports": dict.fromkeys(joints, "pin"), "members": members}


def frame(storeys, bays):
    grid = [[f"{chr(65 + bay)}{storey}" for bay in range(bays + 1)] for storey in range(storeys + 1)]
    lines = [*grid[1:], *zip(*grid, strict=True)]
    return {
        "joints": {name: [6 * x, 3 * y] for y, row in enumerate(grid) for x, name in enumerate(row)},
        "supports": dict.fromkeys(grid[0], "fixed"),
        "members": {a + b: {} for line in lines for a, b in pairwise(line)},
    }


def test_large_real_structures_are_within_the_limits():
    assert len(build(**beam(30, loads=10)).members) == 30
    assert len(build(**frame(10, 5)).members) == 110


def holding_itself():
    loads = []
    loads.append(loads)
    return {"members": {"AB": {"loads": loads}}}


@pytest.mark.parametrize(
    "keys",
    [
        beam(limits.JOINTS),
        frame(30, 5),
        beam(1, limits.LOADS_ON_MEMBER + 1),
        beam(30, 40),
        holding_itself(),
        {"hinges": range(10**12)},
        beam(1) | {"EI": 10**5000},
    ],
    ids=["spans", "joints", "loads on a member", "loads", "cycle", "range", "digits"],
)
def test_python_values_beyond_a_limit(keys):
    (fault,) = faults_of(build, **keys)
    assert "limit" in fault.cause


BEYOND = {
    "size": "#" * (limits.FILE_BYTES + 1),
    "brackets": "members: " + "[" * 100_000,
    "dashes": "- " * 100_000,
    "values": "hinges: [" + "A," * 100_000 + "]",
    "documents": "---\n" * 50_000,
    "aliases": "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(9)),
    "deep aliases": "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(200)),
    "aliased text": f"a: &a {'x' * 100_000}\nhinges: [{'*a, ' * 5000}]",
    "title": f"title: {'x' * (limits.TITLE_CHARACTERS + 1)}\n{BEAM}",
    "question": f"question: {'x ' * 100_000}\n{BEAM}",
    "magnitude": changed(BEAM, "20", "1e13"),
    "length ratio": changed(BEAM, "length: 6", "length: 60000"),
    "short member": changed(BEAM, "length: 6", "length: 0.0001"),
    "inertia ratio": BEAM.replace("5,", "5, I: 0.001,").replace("6,", "6, I: 10000,"),
}


@pytest.mark.parametrize("text", BEYOND.values(), ids=BEYOND)
def test_text_beyond_a_limit(text):
    (fault,) = faults_of(parse, text)
    assert "limit" in fault.cause


def test_a_flood_of_faults_is_cut_short():
    faults = faults_of(parse, "".join(f"key{index}: 1\n" for index in range(1000)))
    assert len(faults) == limits.FAULTS_SHOWN + 1
    assert "more faults" in faults[-1].cause
