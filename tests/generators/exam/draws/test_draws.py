import re
from contextlib import nullcontext
from fractions import Fraction
from itertools import combinations
from textwrap import indent

import pytest

from hcross_doc.generators import check_exam
from hcross_doc.generators.exam.definition import keys
from hcross_doc.generators.exam.definition.model import Student
from hcross_doc.generators.exam.definition.problem_text import problem_text
from hcross_doc.generators.exam.draws import fairness
from hcross_doc.generators.exam.draws.fairness import worked_results
from hcross_doc.generators.exam.draws.papers import is_safe_stem, new_papers
from hcross_doc.generators.exam.marking.shares import shared, stages, whole_weights
from hcross_doc.generators.exam.output.worked import Worked
from hcross_doc.solver import parse
from hcross_doc.solver.errors import CheckError
from hcross_doc.solver.exact.stiffness import solve_exactly
from support.cases import ROOT
from support.exams import BEAM_EXAM, SMALL_EXAM, dealers, dealt, refusal_of, saved
from support.pynite_model import pynite_solution
from support.reading import changed
from support.sweep import swept

FEW = SMALL_EXAM.replace("to: 9", "to: 5").replace("to: 40", "to: 20")  # 9 combinations

TESTED_APART = ("wind-frame", "pattern-beam", "substitute-frame")


def named(moments, reactions):
    parts = {
        f"{p}_{joint}": v for joint, forces in reactions.items() for p, v in zip("HVM", forces, strict=True)
    }
    return {f"M_{end}": value for end, value in moments.items()} | parts


def worked(variant):
    return Worked(1, Fraction(10), (), variant)


@pytest.mark.parametrize("count", [10, swept(500)])
@pytest.mark.parametrize("family", [family for family in keys.FAMILIES if family not in TESTED_APART])
def test_the_draws_of_a_family_are_distinct_fair_and_right(tmp_path, family, count):
    variants = dealt(tmp_path, f"questions: [{{family: {family}}}]", count)
    for variant in variants:
        exact = solve_exactly(parse(variant.text))
        expected = named({end.name: value for end, value in exact.end_moments.items()}, exact.reactions)
        for answer in variant.answers:
            assert answer.value == expected[answer.name]
            largest = max(abs(other.value) for other in variant.answers if other.unit == answer.unit)
            assert abs(answer.value) > 0.02 * largest and not answer.admits(0)
        assert variant.sways == (family in ("sway-portal", "inclined-portal"))
    keyed = [{a.name: (a.value, float(a.tolerance)) for a in variant.answers} for variant in variants]
    for one, other in combinations(keyed, 2):
        assert any(abs(v - other[n][0]) > max(t, other[n][1]) for n, (v, t) in one.items() if n in other)
    assert max(v.effort for v in variants) <= 1.7 * min(v.effort for v in variants)
    for variant in variants[:5]:
        expected, printed = (
            named(*pynite_solution(variant.structure)),
            worked_results(worked(variant).solution),
        )
        for answer in variant.answers:
            assert answer.value == pytest.approx(expected[answer.name], rel=1e-4)
            assert answer.admits(printed[answer.name])


def test_the_draws_are_the_same_on_every_machine(tmp_path):
    assert [variant.draw for variant in dealt(tmp_path, BEAM_EXAM, 3, seed="spring")] == [1480, 831, 1736]


def test_the_order_of_the_roster_does_not_matter_even_where_draws_collide(tmp_path):
    students = [Student(f"s{number}") for number in range(8)]
    forwards, backwards, reseeded = (
        new_papers(order, [], dealers(tmp_path, FEW, seed))
        for order, seed in ((students, "1"), (students[::-1], "1"), (students, "2"))
    )
    assert forwards == backwards != reseeded
    assert len({paper.variants[0].draw for paper in forwards}) == 8


def test_small_ranges_are_used_up_and_then_refused(tmp_path):
    text = FEW + "    require: [L < 5, w > 0]\n"
    assert len(dealt(tmp_path, text, 6)) == 6
    message = str(refusal_of(dealt, tmp_path, text, 7))
    assert "can give only 6 different papers, and 7 are needed" in message and "'L < 5'" in message


def test_each_short_question_is_reported_with_the_condition_that_rejects_most(tmp_path):
    text = FEW + "    require: [L < 5, w < 15]\n"
    exam = dealers(tmp_path, text + text.partition("questions:\n")[2])
    faults = refusal_of(new_papers, map(Student, "abc"), [], exam).faults
    assert len(faults) == 2 and all("rejected because the condition 'w < 15'" in f.cause for f in faults)


def test_a_load_that_happens_to_stand_on_a_support_is_rejected(tmp_path):
    text = """questions:
      - vary: {a: [1, 2, 4], P: [10, 20]}
        problem: {supports: {A: fixed, B: pin}, members: {AB: {length: 4, loads: {point: $P, at: $a}}}}"""
    assert "only 4 different papers" in str(refusal_of(dealt, tmp_path, text, 5))


def test_a_frame_whose_columns_always_carry_little_can_still_be_set(tmp_path):
    problem = (ROOT / "tests" / "data" / "cases" / "frame-two-columns.yaml").read_text(encoding="utf-8")
    problem = re.sub(r"(udl|point): ([\d.]+)", r"\1: $\1 * \2", problem)
    text = "questions:\n- vary: {udl: {from: 1, to: 3, step: 0.25}, point: [1, 1.5, 2]}\n  problem:\n"
    variants = dealt(tmp_path, text + indent(problem, "    "), 5)
    assert not [answer for variant in variants for answer in variant.answers if answer.admits(0)]


def test_values_that_make_no_difference_do_not_make_different_papers(tmp_path):
    text = changed(SMALL_EXAM, "{from: 10, to: 40, step: 5}", "{from: 100, to: 101, step: 0.1}")
    message = str(refusal_of(dealt, tmp_path, text, 8))
    assert "only 7 different papers" in message and "agree with those of another paper" in message


def test_what_is_zero_by_structure_is_asked_only_by_name(tmp_path):
    asked = {tuple(answer.name for answer in variant.answers) for variant in dealt(tmp_path, BEAM_EXAM, 10)}
    assert asked == {("M_AB", "M_BA", "V_A", "V_B", "V_C"), ("M_AB", "M_BA", "M_CB", "V_A", "V_B", "V_C")}
    (variant,) = dealt(tmp_path, BEAM_EXAM + "    ask: [m_bc, H_A, MA]\n")
    assert [answer.name for answer in variant.answers] == ["M_BC", "H_A", "M_A"]
    assert variant.answers[1].value == 0 < variant.answers[1].tolerance.value


def test_a_portal_that_happens_not_to_sway_is_rejected(tmp_path):
    text = "questions: [{family: sway-portal, vary: {H: [0, 30], h1: 4, h2: 4, base: fixed}}]"
    assert {variant.values["H"] for variant in dealt(tmp_path, text, 20)} == {"30"}


def test_the_sign_convention_turns_moments_and_not_forces(tmp_path):
    text = BEAM_EXAM + "    ask: [M_AB, M_A, V_A]\n"
    (usual,), (other,) = (
        dealt(tmp_path, t) for t in (text, "options: {sign_convention: anticlockwise}\n" + text)
    )
    assert [b.value / a.value for a, b in zip(usual.answers, other.answers, strict=True)] == [-1, -1, 1]
    assert worked_results(worked(other).solution)["M_A"] == pytest.approx(other.answers[1].value, rel=0.01)


def test_a_tolerance_is_relative_with_a_floor(tmp_path):
    for variant in dealt(tmp_path, "tolerance: {relative: 1%, absolute: 0.4}\n" + BEAM_EXAM, 10):
        for answer in variant.answers:
            assert 0 <= float(answer.tolerance) - max(0.4, abs(answer.value) / 100) < 0.01


@pytest.mark.parametrize("setting", ["tolerance: 0.01%", "options: {cycles: 2}", "options: {decimals: 0}"])
def test_the_working_of_a_key_earns_full_marks(tmp_path, setting):
    for variant in dealt(tmp_path, f"{setting}\nquestions: [{{family: three-span-beam}}]", 4):
        printed = worked_results(worked(variant).solution)
        assert all(answer.admits(printed[answer.name]) for answer in variant.answers)


@pytest.mark.parametrize("marks", ["0.01", "1", "2.5", "7", "10", "33.33", "1000"])
def test_marks_add_up(tmp_path, marks):
    total = Fraction(marks)
    for weights in ([1], [1] * 7, [2, 2, 3, 3, 2, 9], [1] * 400):
        assert sum(shares := shared(total, weights)) == total and min(shares) > 0
    (variant,) = dealt(tmp_path, BEAM_EXAM)
    assert sum(stages(variant.structure, variant.answers, total, sways=False).values()) == total
    assert (sum(whole_weights(total, variant.answers)) / total).denominator == 1


def test_every_id_has_a_safe_file_of_its_own(tmp_path):
    ids = [
        "ab1",
        "AB1",
        "CON",
        "nul.txt",
        "../up",
        "..",
        "a/b",
        "a_b",
        "a\\b",
        "C:x",
        "end.",
        ".hid",
        "学" * 90,
        "-r",
    ]
    papers = new_papers(map(Student, [*ids, "007", "a.b@x.edu"]), [], dealers(tmp_path, SMALL_EXAM))
    stems = {paper.student.id: paper.stem for paper in papers}
    assert len({stem.casefold() for stem in stems.values()}) == len(stems) and all(
        map(is_safe_stem, stems.values())
    )
    assert {key for key, stem in stems.items() if key == stem} == {"AB1", "a_b", "007", "a.b@x.edu"}


def test_check_reports_rejections_and_spreads(tmp_path):
    text = changed(FEW, "{from: 3, to: 5, step: 1}", "[3, 4, 5]") + "    require: L < 5\n"
    report = check_exam(saved(tmp_path, text))
    (question,) = report.questions
    assert (question.papers, question.never_drawn) == (6, ("L = 5",))
    assert question.rejections == {"the condition 'L < 5' fails": 3}
    assert (question.answers["V_A"].least, question.answers["V_A"].greatest) == (30, 80)
    assert "more than about 6" in str(report) and "effort" in str(report)
    assert "only 6" in str(refusal_of(check_exam, tmp_path / "exam.yaml", count=7))
    assert [path.name for path in tmp_path.iterdir()] == ["exam.yaml"]


@pytest.mark.parametrize(("slip", "is_harmless"), [("title: Another\n", False), ("title: null\n", True)])
def test_no_paper_is_dealt_whose_stored_file_would_differ(slip, is_harmless, tmp_path, monkeypatch):
    monkeypatch.setattr(fairness, "problem_text", lambda tree: slip + problem_text(tree))
    with nullcontext() if is_harmless else pytest.raises(CheckError, match="does not read back"):
        (variant,) = dealt(tmp_path, SMALL_EXAM)
        assert variant.text.startswith(slip)
