"""Lengths and loads in symbols, as they are typed."""

from fractions import Fraction

import pytest

from hcross_doc.solver import parse
from hcross_doc.solver.reading.values.symbols import Term, parse_term
from tests.support.exams import dealt, refusal_of
from tests.support.reading import changed, only_fault

BEAM = (
    "supports: {A: fixed, B: roller}\nmembers:\n  AB: {length: 2L, loads: [{udl: w}, {point: wL, at: L/3}]}\n"
)


@pytest.mark.parametrize(
    ("texts", "term"),
    [
        (["3L/2", "1.5L", "1.5 L", "3/2 L", "(3/2)L", "3*L/2", "3 × L / 2"], Term(Fraction(3, 2), "", 1)),
        (["wL^2/2", "wL²/2", "0.5 w L**2", "wL2/2", "w·L·L/2", "½wL²"], Term(Fraction(1, 2), "w", 2)),
        (["-P/(2L)", "−P/2L", "-0.5P/L"], Term(Fraction(-1, 2), "P", -1)),
        (["4", "4 m", "2 kN", "3M", "5 lb", "1/3", ""], None),
    ],
)
def test_spellings(texts, term):
    assert [parse_term(text) for text in texts] == [term] * len(texts)


def test_l_is_one_length_among_symbols_and_the_members_own_among_numbers():
    assert parse(BEAM).members[0].loads[1].at == Fraction(1, 3)
    in_numbers = parse(BEAM.replace("2L", "6").replace("wL", "5").replace("udl: w", "udl: 2"))
    assert in_numbers.members[0].loads[1].at == 2
    assert not in_numbers.units.are_symbols


@pytest.mark.parametrize(
    ("old", "new", "cause", "remedy"),
    [
        ("wL", "P", "two independent load symbols", "like wL for P"),
        ("wL", "20", "mixed with numbers", "only numbers"),
        ("2L", "6", "the length of AB is a number", "multiple of L"),
        ("L/3", "1", "mixed with numbers", "multiple of L"),
        ("members", "EI: 2000\nmembers", "EI is a number", "no value for EI"),
        ("members", "units: kN, m\nmembers", "has no units", "Remove"),
        ("wL", "w", "do not make a force", "3wL"),
        ("wL", "W", "nor one of the symbols", "w or else of P"),
        ("wL", "wP", "not a multiple of one load", "3wL"),
        ("L/3", "L/0", "divides by zero", "Correct"),
        ("L/3", "3L", "'at' is 3 L", "between 0 and 2 L"),
    ],
)
def test_refusals(old, new, cause, remedy):
    fault = only_fault(changed(BEAM, old, new))
    assert cause in fault.cause
    assert remedy in fault.remedy


def test_an_exam_takes_numbers_only(tmp_path):
    question = "{supports: {A: fixed, B: roller}, members: {AB: {length: L, loads: [{udl: w}]}}}"
    exam = f"title: Test\nquestions:\n  - problem: {question}\n"
    assert "this problem is set and marked in numbers" in str(refusal_of(dealt, tmp_path, exam))
