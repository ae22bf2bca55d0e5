"""Rotations, sways and span moments in exams, against closed forms."""

import re

import pytest

from hcross_doc.generators.exam.definition.fingerprint import fingerprint
from hcross_doc.generators.exam.draws.fairness import worked_results
from hcross_doc.generators.exam.draws.sampling import prepare
from hcross_doc.generators.exam.output.worked import Worked
from hcross_doc.generators.layout.typesetter import Typesetter
from hcross_doc.generators.notation.plain import TextPrinter
from hcross_doc.generators.prose.phrasebook import Phrasebook
from hcross_doc.generators.prose.templating import own_templates
from support.exams import dealers, dealt, refusal_of, saved

PROPPED = "supports: {A: fixed, B: roller}, members: {AB: {length: 8, loads: [{udl: $w}]}}"
PORTAL = """joints: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0]}, supports: {A: fixed, D: fixed},
      members: {AB: {}, BC: {}, CD: {}}, joint_loads: {B: {right: $w}}"""
HINGED = """supports: {A: fixed, C: roller}, hinges: [B],
      members: {AB: {length: 3}, BC: {length: 4, loads: [{udl: $w}]}, CD: {length: 1}}"""
LEVEL = """supports: {A: pin, B: roller},
      members: {AB: {length: 9, loads: [{point: $w, at: 3}, {point: $w, at: 6}]}}"""
PHRASES = Phrasebook(TextPrinter(), own_templates())


def exam(problem, ask, more=""):
    return f"questions:\n  - vary: {{w: [12]}}\n    ask: [{ask}]\n    problem: {{{problem}}}\n    {more}\n"


def worked(folder, *parts):
    return Worked(1, 10, (), dealt(folder, exam(*parts))[0])


OPTIONS = ["{}", "{method: slope-deflection}", "{sign_convention: anticlockwise, symmetry: true}"]


@pytest.mark.parametrize("options", OPTIONS)
@pytest.mark.parametrize(
    ("problem", "ask", "expected"),
    [
        # wL³/48EI, and 9wL²/128 at 5L/8
        (PROPPED, "θ_B, M_max_AB, x_ba", {"EItheta_B": -128, "Mmax_AB": 54, "xmax_AB": 5}),
        (PROPPED.replace("$w", "-$w"), "span_moments", {"Mmax_AB": 54, "xmax_AB": 5}),
        (f"{PROPPED}, EI: 20000", "rotation at B, EItheta_B", {"theta_B": -0.0064, "EItheta_B": -128}),
        # 5Hh³/84EI and Hh²/28EI
        (PORTAL, "sway, rotations", {"EIDelta_B": 320 / 7, "EItheta_B": 48 / 7, "EItheta_C": 48 / 7}),
        (f"{PORTAL}, EI: 10000", "Delta_C", {"Delta_C": 32 / 7}),
        # A cantilever with wL/2 at its tip; and a simple span, one end of which drops with that tip
        (HINGED, "theta_BA, theta_BC", {"EItheta_BA": 108, "EItheta_BC": 32 - 216 / 4}),
    ],
)
def test_the_key_and_its_working_give_the_closed_form(tmp_path, problem, ask, expected, options):
    one = worked(tmp_path, problem, ask, f"options: {options}")
    sense = one.variant.structure.options.sense
    expected = {name: sense * value if "theta" in name else value for name, value in expected.items()}
    assert {answer.name: answer.value for answer in one.variant.answers} == pytest.approx(expected)
    printed = worked_results(one.solution, list(expected))
    assert {name: printed[name] for name in expected} == pytest.approx(expected, rel=0.005)
    assert sum(marks.value for _, marks in one.scheme(PHRASES)) == 10


def test_the_paper_defines_what_it_asks_and_a_compact_key_reaches_it(tmp_path):
    one = worked(tmp_path, PROPPED, "theta_B, span_moments", "options: {compact: true}")
    task = one.statement(PHRASES)[-1].text
    for words in ("positive clockwise", "has no value, give EIθ", "distance from A", "greatest sagging"):
        assert words in task
    assert [answer.unit for answer in one.variant.answers] == ["kN·m²", "kN·m", "m"]
    box = " ".join(Typesetter(PHRASES, compact=True).sections(one.sections)[-1].text.split())
    assert box == "EIθ_B = −128.00 kN·m²; M_max,AB = 54.00 kN·m; x_max,AB = 5.00 m."
    assert next(section for section in one.sections if section.title.key == "along_title").essentials


def test_an_absolute_tolerance_does_not_swamp_a_rotation(tmp_path):
    one = worked(tmp_path, f"{PROPPED}, EI: 20000", "theta_B", "tolerance: {absolute: 0.05}")
    assert float(one.variant.answers[0].tolerance) == pytest.approx(0.02 * 0.0064)


def test_forgetting_the_sway_gives_none(tmp_path):
    (mistake,) = (m for m in worked(tmp_path, PORTAL, "sway").mistakes if m.slip == "sway")
    assert mistake.results["EIDelta_B"] == 0


@pytest.mark.parametrize(
    ("problem", "ask", "words"),
    [
        (PROPPED, "sway", "does not sway"),
        (PORTAL, "Delta_A", "A does not sway"),
        (PROPPED, "theta_A", "A is fixed"),
        (HINGED, "theta_B", "hinge B turn by different amounts.*theta_BA, theta_BC"),
        (HINGED, "theta_D", "on an overhang"),
        (PORTAL, "Mmax_BC", "no peak between its ends"),
        (LEVEL, "xmax_AB", "more than one place"),
        (PROPPED, "Mmax", "Mmax_AB"),
    ],
)
def test_what_cannot_be_asked_is_refused_with_the_reason(tmp_path, problem, ask, words):
    (fault,) = refusal_of(dealers, tmp_path, exam(problem, ask)).faults
    assert re.search(words, f"{fault.cause} {fault.remedy}") and fault.line == 3


def test_compact_keys_leave_the_draws_and_the_papers_alone(tmp_path):
    text = exam(PROPPED, "M_AB").replace("[12]", "{from: 10, to: 30}")
    full, compact = (dealt(tmp_path, text + more, 3) for more in ("", "options: {compact: true}"))
    assert [v.answers for v in full] == [v.answers for v in compact]
    assert len({Worked(1, 10, (), v[0]).statement(PHRASES)[-1] for v in (full, compact)}) == 1
    path = saved(tmp_path, text)
    assert fingerprint(prepare(path, {"compact": False})[0]) == fingerprint(prepare(path, {})[0])
