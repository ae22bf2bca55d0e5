"""Each slip is made here as a student makes it, in a plain distribution table."""

import pytest

from hcross_doc.generators.exam.definition.model import Tolerance
from hcross_doc.generators.exam.marking.mistakes import likely_mistakes, merged
from hcross_doc.generators.exam.marking.quantities import answer, results_of
from hcross_doc.solver import parse
from hcross_doc.solver.exact.stiffness import solve_exactly

BEAM = """
EI: 12000
supports: {A: fixed, B: roller, C: roller}
settlements: {B: {down: 10 mm}}
members:
  AB: {length: 5, loads: [{point: 60, at: 2}]}
  BC: {length: 6, loads: [{udl: 20}]}
  CD: {length: 2, loads: [{point: 15, at: 2}]}
"""
PORTAL = """
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 1]}
supports: {A: fixed, D: pin}
members:
  AB: {loads: [{point: 40, at: 3, direction: right}]}
  BC: {I: 2, loads: [{udl: 20}]}
  CD: {}
"""


def mistakes_of(text, names=None):
    structure = parse(text)
    results = results_of(structure, solve_exactly(structure))
    answers = [answer(name, structure, results, Tolerance()) for name in names or results]
    return {mistake.slip: mistake.results for mistake in likely_mistakes(structure, answers)}


def distributed(moments, stiffnesses, pinned):
    moments = dict(moments)
    for _ in range(60):
        for joint in {end[0] for end in stiffnesses}:
            ends = [end for end in stiffnesses if end[0] == joint]
            unbalanced = sum(moments[end] for end in ends)
            for end in ends:
                share = -unbalanced * stiffnesses[end] / sum(stiffnesses[other] for other in ends)
                moments[end] += share
                moments[end[::-1]] += 0 if end == pinned else share / 2
    return moments


def beam_by_hand(a=2, b=3, overhang=30, sink=0.01, far_fixed=4, far_pinned=3):
    left, right = -6 * 12000 * sink / 25, 6 * 12000 * sink / 36
    start = {"AB": -60 * a * b**2 / 25 + left, "BA": 60 * a**2 * b / 25 + left, "CB": overhang}
    start["BC"] = -60 + right + (overhang - 60 - right) / 2
    m = distributed(start, {"BA": far_fixed / 5, "BC": far_pinned / 6}, "BC")
    at_a, at_c = (60 * 3 - m["AB"] - m["BA"]) / 5, 60 + (m["BC"] + m["CB"]) / 6 + 15
    return {f"M_{end}": value for end, value in m.items()} | {
        "V_A": at_a,
        "V_B": 195 - at_a - at_c,
        "V_C": at_c,
    }


def portal_by_hand(a=3, b=1, far_fixed=4, far_pinned=3, sways=True):
    stiffnesses = {"BA": far_fixed / 4, "BC": 8 / 6, "CB": 8 / 6, "CD": far_pinned / 3}
    zeros = dict.fromkeys(("AB", "BA", "BC", "CB", "CD", "DC"), 0)
    loaded = {"AB": -40 * a * b**2 / 16, "BA": 40 * a**2 * b / 16, "BC": -60, "CB": 60}
    held = distributed(zeros | loaded, stiffnesses, "CD")
    sway = distributed(zeros | {"AB": -6 / 16, "BA": -6 / 16, "CD": -3 / 9}, stiffnesses, "CD")

    def shears(m):
        return (m["AB"] + m["BA"]) / 4 + m["CD"] / 3

    k = -(shears(held) - 10 + 40) / shears(sway) if sways else 0
    m = {end: held[end] + k * sway[end] for end in zeros}
    reactions = {"H_A": (m["AB"] + m["BA"]) / 4 - 10, "H_D": m["CD"] / 3, "V_A": 60 - (m["BC"] + m["CB"]) / 6}
    return {f"M_{end}": value for end, value in m.items()} | reactions


@pytest.mark.parametrize(
    ("text", "slip", "expected"),
    [
        (BEAM, "swapped", beam_by_hand(a=3, b=2)),
        (BEAM, "overhang", beam_by_hand(overhang=0)),
        (BEAM, "settlement", beam_by_hand(sink=-0.01)),
        (BEAM, "stiffness_pinned", beam_by_hand(far_pinned=4)),
        (BEAM, "stiffness_fixed", beam_by_hand(far_fixed=3)),
        (PORTAL, "swapped", portal_by_hand(a=1, b=3)),
        (PORTAL, "stiffness_pinned", portal_by_hand(far_pinned=4)),
        (PORTAL, "stiffness_fixed", portal_by_hand(far_fixed=3)),
        (PORTAL, "sway", portal_by_hand(sways=False)),
    ],
)
def test_a_row_is_what_the_slip_gives(text, slip, expected):
    results = mistakes_of(text)[slip]
    assert {name: results[name] for name in expected} == pytest.approx(expected, abs=1e-7)


def test_only_slips_that_can_be_made_and_would_show_are_listed():
    assert set(mistakes_of(PORTAL)) == {"swapped", "stiffness_pinned", "stiffness_fixed", "sway"}
    assert set(mistakes_of(PORTAL + "options: {method: slope-deflection}")) == {"swapped", "sway"}
    assert "stiffness_pinned" not in mistakes_of(PORTAL + "options: {pinned_ends: iterate}")
    assert "swapped" not in mistakes_of(PORTAL.replace("at: 3", "at: 2"))
    assert set(mistakes_of(BEAM, ["M_CB"])) == {"overhang"}


def test_forgetting_the_sway_of_a_sloping_frame_leaves_the_reactions_open():
    results = mistakes_of(PORTAL.replace("D: [6, 1]", "D: [9, 0]"))["sway"]
    assert "M_AB" in results and "H_A" not in results


def test_slips_that_give_the_same_numbers_share_a_row():
    structure = parse(BEAM)
    results = results_of(structure, solve_exactly(structure))
    answers = [answer(name, structure, results, Tolerance()) for name in results]
    rows = merged(likely_mistakes(structure, answers), answers)
    slips = [[row.slip, *(other.slip for other in row.alike)] for row in rows]
    assert slips == [["swapped"], ["overhang"], ["stiffness_pinned", "stiffness_fixed"], ["settlement"]]
