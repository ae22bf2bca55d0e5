"""The whole text of a few sheets, word for word.

After a change of wording, run these with UPDATE_SNAPSHOTS=1, and read the difference as a set of claims.
"""

import os
from pathlib import Path

import pytest

from hcross_doc.generators.exam.output.worked import Worked
from hcross_doc.generators.formats.terminal import to_text
from hcross_doc.generators.prose.descriptions import descriptions
from hcross_doc.solver import Options, load, solve
from hcross_doc.solver.record.figures import LoadedStructure
from support.cases import solved
from support.exams import BEAM_EXAM, dealt
from support.sheet_text import blocks_text, plain_voice, sheet_text, undrawn

FOLDER = Path(__file__).parent / "snapshots"
SHEETS = {
    "beam-every-load": {},
    "beam-spring": {"method": "both"},
    "sway-loaded-column": {"method": "both", "formulas": True},
    "symmetric-roof": {},
    "rotation-anticlockwise": {},
}


def assert_as_before(name, text):
    path = FOLDER / f"{name}.txt"
    if os.environ.get("UPDATE_SNAPSHOTS"):
        path.write_text(text, encoding="utf-8")
    assert text == path.read_text(encoding="utf-8")


@pytest.mark.parametrize("name", SHEETS)
def test_a_sheet_reads_as_before(name):
    assert_as_before(name, sheet_text(solved(name, **SHEETS[name])))


def test_a_beam_that_is_lifted_reads_as_before():
    structure = load(FOLDER / "lifted.yaml")
    (words,) = descriptions(plain_voice().templates, LoadedStructure(structure))
    assert_as_before("lifted", f"{sheet_text(solve(structure))}{words}\n")


def test_the_short_forms_read_as_before(tmp_path):
    solution, phrases = solved("sway-loaded-column"), plain_voice()
    (variant,) = dealt(tmp_path, BEAM_EXAM)
    with undrawn():
        question = blocks_text(Worked(1, 10, (), variant).statement(phrases))
    parts = [
        sheet_text(solution, show="answers"),
        to_text(solution),
        *descriptions(phrases.templates, LoadedStructure(solution.structure)),
        question,
        phrases.say("exam_key_signs", options=Options()),
        phrases.say("exam_class_legend"),
    ]
    assert_as_before("short-forms", "\n\n".join(parts) + "\n")
