"""Springs, slopes and heat can be set in an exam, and their keys are right."""

from fractions import Fraction

import pytest

from hcross_doc.generators import to_dict
from hcross_doc.generators.exam.marking.alterations import held
from hcross_doc.generators.exam.marking.mistakes import likely_mistakes
from hcross_doc.generators.exam.marking.shares import stages
from hcross_doc.solver import build, parse, solve
from hcross_doc.solver.exact.stiffness import solve_exactly
from hcross_doc.solver.model.kinematics import skeleton_of
from support.exams import dealt
from support.properties import for_all, problems
from support.pynite_model import pynite_solution

EXAM = """\
title: Real supports
questions:
  - marks: 12
    vary: {c: [6000, 9000, 15000], k: [500, 900], T: [20, 30, 40], a: [15, 25], P: [30, 45]}
    problem:
      EI: 30000
      alpha: 1.2e-5
      joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 1]}
      supports:
        A: {type: pin, rotation_spring: $c}
        C: {side_spring: $k}
        D: {type: roller, slope: $a}
      members:
        AB: {loads: [{temperature: $T}]}
        BC: {loads: [{gradient: $T, depth: 0.3}, {point: $P, at: 2, direction: -60 deg}]}
        CD: {}
"""


def test_a_question_with_all_of_them_has_a_true_key(tmp_path):
    variants = dealt(tmp_path, EXAM, count=3)
    assert len({variant.text for variant in variants}) == 3
    for variant in variants:
        structure, answers = parse(variant.text), variant.answers
        moments, _ = pynite_solution(structure)
        asked = {one.name[2:]: one.value for one in answers if one.name[2:] in moments}
        assert "AB" in asked and asked == pytest.approx({end: moments[end] for end in asked}, abs=1e-3)
        marks = stages(structure, answers, Fraction(12), variant.sways)
        assert {"fixed_end", "factors", "held", "assumed"} <= marks.keys() and sum(marks.values()) == 12

    slips = {mistake.slip: mistake.results for mistake in likely_mistakes(structure, answers)}
    reversed_heat = variant.text.replace("temperature: ", "temperature: -").replace(
        "gradient: ", "gradient: -"
    )
    for slip, wrong in (("heat", pynite_solution(parse(reversed_heat))[0]), ("sway", _held_table(structure))):
        assert {end: slips[slip][f"M_{end}"] for end in asked} == pytest.approx(
            {end: wrong[end] for end in asked}, abs=0.1
        )


def _held_table(structure):
    table = to_dict(solve(structure))["tables"][0]
    return dict(zip(table["ends"], map(float, table["rows"][-1]["cells"]), strict=True))


def assert_props_stop_only_the_sways(structure):
    skeleton = skeleton_of(structure)
    movements = solve_exactly(held(skeleton)).movements
    for joint in structure.joints.keys() - skeleton.tips:
        assert movements[joint] == pytest.approx(tuple(map(float, skeleton.settled[joint])), abs=1e-9)


@for_all(problem=problems(), examples=20, sweep=400)
def test_props_stop_only_the_sways(problem):
    assert_props_stop_only_the_sways(build(**problem))


@pytest.mark.parametrize("last", ["{spring: 900, side_spring: 500}", "{type: roller, slope: 30}"])
def test_a_prop_leaves_a_support_free_to_follow_heat_and_settlement(last):
    first = "fixed" if "spring" in last else "slider"
    text = f"EI: 9000\nalpha: 1e-5\nsupports: {{A: {first}, B: {last}}}\nsettlements: {{A: {{down: 0.01}}}}\n"
    assert_props_stop_only_the_sways(parse(text + "members: {AB: {length: 5, loads: [{temperature: 30}]}}"))
