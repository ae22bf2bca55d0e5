"""The reader is used through its surface, and knows nothing of those who use it."""

import ast
import re
from importlib.util import resolve_name
from pathlib import Path

import pytest

from hcross_doc.solver import reading
from hcross_doc.solver.reading import load, load_tutorial, toolkit
from support.reading import faults_of

ROOT = Path(__file__).parents[3]
READER = ROOT / "solver/reading"
SURFACE = {f"{module.__name__}.{name}" for module in (reading, toolkit) for name in module.__all__}


def imported_names(path):
    package = ".".join(("hcross_doc", *path.relative_to(ROOT).parent.parts))
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def test_nothing_outside_imports_from_below_the_surface():
    sources = [path for folder in ("solver", "generators", "cli") for path in (ROOT / folder).rglob("*.py")]
    outside = [path for path in sources if READER not in path.parents]
    used = {(path, name) for path in outside for name in imported_names(path)}
    from_reader = {(path, name) for path, name in used if name.startswith(f"{reading.__name__}.")}
    assert from_reader
    assert [(path, name) for path, name in from_reader if name not in SURFACE] == []


def test_the_reader_has_no_word_of_exams():
    words = re.compile(r"(?<![a-z])(exams?|students?|rosters?|vary|tolerance|instructions)(?![a-z])", re.I)
    found = {path.name: words.findall(path.read_text(encoding="utf-8")) for path in READER.rglob("*.py")}
    assert found
    assert {name: hits for name, hits in found.items() if hits} == {}


@pytest.mark.parametrize("read", [load, load_tutorial])
@pytest.mark.parametrize("instructions", ["Answer all.", "Allowed: a calculator"])
def test_an_exam_is_still_sent_to_its_own_command(tmp_path, read, instructions):
    path = tmp_path / "exam.yaml"
    path.write_text(f"instructions: {instructions}\nquestions: [{{family: sway-portal}}]\n")
    (fault,) = faults_of(read, path)
    assert "hcross-doc exam" in fault.remedy
