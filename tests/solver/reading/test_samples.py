"""The sample problems give their known answers, and the bad ones are refused."""

import json
import re
import subprocess
import sys

import pytest
import yaml

from hcross_doc.solver.exact.stiffness import solve_exactly
from hcross_doc.solver.reading import build, load, parse
from support.cases import VARIED, case_path
from support.reading import CASES, DATA, faults_of
from support.sweep import sampled

EXPECTED = json.loads((DATA / "cases/expected.json").read_text())


def end_moments(path):
    return {end.name: moment for end, moment in solve_exactly(load(path)).end_moments.items()}


def each(paths):
    return pytest.mark.parametrize("path", sorted(paths), ids=lambda path: path.stem)


@each(CASES)
def test_case_gives_its_answer(path):
    assert end_moments(path) == pytest.approx(EXPECTED[path.stem]["end_moments"], abs=1e-6)


@pytest.mark.parametrize("name", sampled([path.stem for path in CASES], VARIED))
def test_case_reads_alike_in_every_notation(name):
    path = case_path(name)
    data, structure = yaml.safe_load(path.read_text(encoding="utf-8")), load(path)
    assert build(**data) == structure
    for text in (
        json.dumps(data),
        json.dumps(data, indent="\t"),
        json.dumps(data, separators=(",", ":")),
        yaml.safe_dump(data, sort_keys=False, width=30),
        yaml.safe_dump(data, sort_keys=False, default_flow_style=True),
    ):
        assert parse(text) == structure


@each((DATA / "as-typed").iterdir())
def test_file_as_typed_gives_the_same_answer(path):
    assert end_moments(path) == pytest.approx(EXPECTED["beam-sinking-overhang"]["end_moments"], abs=1e-6)


@each((DATA / "bad-input").iterdir())
def test_bad_file_is_refused_for_its_one_fault(path):
    pattern = path.read_text().splitlines()[0].removeprefix("# ")
    (fault,) = faults_of(load, path)
    assert re.search(pattern, f"{fault.cause} {fault.remedy}", re.IGNORECASE)
    assert fault.file == str(path)
    assert fault.line
    assert fault.remedy


def test_reading_imports_nothing_heavy():
    code = "import sys, hcross_doc.solver.reading; print({'sympy', 'numpy'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"
