"""Exam files as a new user writes them."""

import pytest

from hcross_doc.generators.exam.definition.fingerprint import fingerprint
from hcross_doc.generators.exam.definition.reading import read_exam
from hcross_doc.solver.reading.toolkit import Faults
from support.reading import changed, faults_of

PROBLEM = "{supports: {A: fixed, B: roller}, members: {AB: {length: $L, loads: [{udl: 9}]}}}"
RANGE = "{from: 4, to: 8}"
EXAM = f"questions:\n- marks: 5\n  vary:\n    L: {RANGE}\n  ask: [M_AB, V_B]\n  problem: {PROBLEM}\n"


@pytest.fixture
def read(tmp_path):
    def read(text, problem=PROBLEM):
        (tmp_path / "beam.yaml").write_text(problem)
        (path := tmp_path / "exam.yaml").write_text(text)
        faults = Faults(str(path))
        exam = read_exam(path, {}, faults)
        faults.raise_any()
        return exam

    return read


@pytest.mark.parametrize(
    ("proper", "guess"),
    [
        *((RANGE, guess) for guess in ("4 to 8", "4..8", "4-8", "[4 .. 8]", "{min: 4, max: 8}")),
        ("marks", "points"),
        ("M_AB, V_B", "MAB, RB"),
        (PROBLEM, "beam.yaml"),
        (PROBLEM, "{file: beam.yaml}"),
        (f"problem: {PROBLEM}", "file: beam.yaml"),
    ],
)
def test_a_guess_is_the_same_exam(read, proper, guess):
    assert fingerprint(read(changed(EXAM, proper, guess))) == fingerprint(read(EXAM))


@pytest.mark.parametrize(
    ("guess", "values"),
    [
        ("4.5..5.5 step 0.5", ["4.5", "5", "5.5"]),
        ("4 m to 8 m in steps of 2", ["4 m", "6 m", "8 m"]),
        ("4, 7", ["4", "7"]),
        ("45e-1", ["45e-1"]),
    ],
)
def test_values_in_words(read, guess, values):
    choices = read(changed(EXAM, RANGE, guess)).questions[0].variables[0].choices
    assert [choices[index].text for index in range(len(choices))] == values


@pytest.mark.parametrize(("bare", "proper"), [("L", "$L"), ("{L}", "$L"), ("2L", "2*$L"), ("L/2", "$L/2")])
def test_a_variable_without_its_sign(read, bare, proper):
    (fault,) = faults_of(read, changed(EXAM, "$L", bare))
    assert f"write {proper}." in fault.remedy
    assert read(changed(EXAM, "$L", proper)).questions


def test_braces_in_wording(read):
    (warning,) = read(EXAM + "  question: The span is {L} m, or ${L} m.").warnings
    assert "'{L}' is printed as typed. For its value, write $L." in warning


def test_a_fault_in_a_problem_file_is_placed_there(read):
    (fault,) = faults_of(read, changed(EXAM, PROBLEM, "beam.yaml"), "\n\n" + changed(PROBLEM, "roller", "x"))
    assert (fault.file.endswith("beam.yaml"), fault.line) == (True, 3)
