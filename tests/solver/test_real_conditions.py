"""Springs, sloping rollers, sliders, forces at an angle and heat, against answers found elsewhere."""

import json
import math
from itertools import product

import pytest

from hcross_doc.generators import to_dict
from hcross_doc.solver import InputError, build, load, parse, solve
from support.cases import ROOT
from support.claims import assert_true_claims
from support.sheet_text import sheet_text
from support.sweep import sampled
from support.truth import assert_true_page, assert_true_working

FOLDER = ROOT / "tests" / "data" / "more-cases"
EXPECTED = json.loads((FOLDER / "expected.json").read_text())
METHODS = ["moment-distribution", "slope-deflection"]
OPTIONS = [
    *({"method": method} for method in METHODS),
    {"method": "both", "pinned_ends": "iterate", "sign_convention": "anticlockwise"},
    {"table": "spreadsheet", "stiffness": "relative", "shear_sign": True},
]

EI, ALPHA = 9000, 1e-5
SUN = {"gradient": 20, "depth": 0.5}
CURVATURE = ALPHA * 20 / 0.5
CLAMPED = EI * CURVATURE  # the sagging moment that keeps a member straight under SUN
GROWTH = ALPHA * 30 * 6  # of a 6 m member that warms by 30°
TAN_30 = math.tan(math.radians(30))


def beam(supports, *loads, **keys):
    """Spans of 6 m, all loaded alike, with a support or "free" at each joint in turn."""
    joints = "ABC"[: len(supports)]
    members = {joints[n : n + 2]: {"length": 6, "loads": list(loads)} for n in range(len(joints) - 1)}
    return build(
        supports=dict(zip(joints, supports, strict=True)), members=members, EI=EI, alpha=ALPHA, **keys
    )


def portal(first, last, *loads):
    joints = {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]}
    members = {"AB": {}, "BC": {"loads": list(loads)}, "CD": {}}
    return build(joints=joints, supports={"A": first, "D": last}, members=members, EI=EI, alpha=ALPHA)


def assert_true_sheet(solution):
    assert_true_working(solution)
    assert_true_page(solution)
    assert_true_claims(solution)


@pytest.mark.parametrize(
    ("name", "options"), sampled(product(EXPECTED, OPTIONS), list(product(EXPECTED, OPTIONS[:2]))), ids=str
)
def test_reference_problems(name, options):
    solution, expected = solve(load(FOLDER / f"{name}.yaml"), **options), EXPECTED[name]
    data, moments = to_dict(solution), expected["end_moments"]
    assert data["end_moments"] == pytest.approx(moments, abs=1e-8)
    assert data["rotations"] == solution.rotations == pytest.approx(expected["rotations"], rel=1e-7)
    for key in ("reactions", "displacements"):
        assert data[key] == {joint: pytest.approx(parts, rel=1e-7) for joint, parts in expected[key].items()}
    worked = {end: solution.structure.options.sense * m for end, m in solution.worked_end_moments.items()}
    assert worked == pytest.approx(moments, abs=0.002 * max(map(abs, moments.values())))
    assert_true_sheet(solution)


# The thrust of a two-pinned portal closes the gap: H(2h³/3 + h²L)/EI. One on a slope has H = V tan 30°.
THRUST = EI * GROWTH / (2 * 4**3 / 3 + 4**2 * 6)
CLOSED_FORMS = {
    "gradient, fixed": (beam(["fixed", "fixed"], SUN), {"AB": CLAMPED, "BA": -CLAMPED}),
    "gradient, propped": (beam(["fixed", "roller"], SUN), {"AB": 1.5 * CLAMPED}),
    "gradient, continuous": (beam(["pin", "roller", "roller"], SUN), {"BC": 1.5 * CLAMPED}),
    "warm portal, pinned": (portal("pin", "pin", {"temperature": 30}), {"BA": 4 * THRUST}),
    "cool portal, pinned": (portal("pin", "pin", {"temperature": -30}), {"BA": -4 * THRUST}),
    # With k = h/L, the foot takes 3EIe(k + 1)/(h²(k + 2)) and the knee 3EIek/(h²(k + 2)).
    "warm portal, fixed": (
        portal("fixed", "fixed", {"temperature": 30}),
        {"AB": 3 * EI * GROWTH / 16 * 5 / 8, "BA": 3 * EI * GROWTH / 16 / 4},
    ),
    "sloping roller": (portal("pin", {"type": "roller", "slope": 30}, {"udl": 10}), {"CB": 4 * 30 * TAN_30}),
    # A spring as stiff as the propped span, 3EI/L, takes half of wL²/8.
    "rotational spring": (
        beam([{"type": "pin", "rotation_spring": 3 * EI / 6}, "roller"], {"udl": 10}),
        {"AB": -22.5},
    ),
    # A spring as stiff as the column, 3EI/L³, takes half of the load.
    "side spring": (
        parse(
            "EI: 9000\njoints: {A: [0, 0], B: [0, 3]}\nsupports: {A: fixed, B: {side_spring: 1000}}\n"
            "members: {AB: {}}\njoint_loads: {B: {right: 20}}"
        ),
        {"AB": -30},
    ),
    "slider": (
        parse(
            "joints: {A: [0, 0], B: [0, 3]}\nsupports: {A: fixed, B: slider}\n"
            "members: {AB: {}}\njoint_loads: {B: {right: 20}}"
        ),
        {"AB": -30, "BA": -30},
    ),
    "force at an angle": (beam(["fixed", "roller"], {"point": 32, "direction": -30}), {"AB": -18}),
}


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("name", CLOSED_FORMS)
def test_closed_forms(name, method):
    structure, moments = CLOSED_FORMS[name]
    solution = solve(structure, method=method)
    assert {end: solution.end_moments[end] for end in moments} == pytest.approx(moments)
    assert {end: solution.worked_end_moments[end] for end in moments} == pytest.approx(moments, rel=0.005)
    assert_true_sheet(solution)


@pytest.mark.parametrize(
    ("structure", "rotation", "displacement"),
    [
        (beam(["fixed", "free"], {"point": 5, "at": 6}), 5 * 6**2 / (2 * EI), (0, -5 * 6**3 / (3 * EI))),
        (beam(["pin", "roller"], {"udl": 10}), -10 * 6**3 / (24 * EI), (0, 0)),
        (beam(["fixed", "free"], SUN), CURVATURE * 6, (0, -CURVATURE * 6**2 / 2)),
        (beam(["pin", "roller"], SUN, {"temperature": 30}), CURVATURE * 3, (GROWTH, 0)),
        (
            beam(["pin", {"type": "roller", "slope": 30}], {"temperature": 30}),
            -GROWTH * TAN_30 / 6,
            (GROWTH, GROWTH * TAN_30),
        ),
        (
            beam([{"type": "pin", "rotation_spring": 3000}, "free"], {"point": 5, "at": 6}),
            5 * 6**2 / (2 * EI) + 30 / 3000,
            (0, -5 * 6**3 / (3 * EI) - 6 * 30 / 3000),
        ),
    ],
)
def test_the_exact_movement_of_the_far_end(structure, rotation, displacement):
    solution = solve(structure)
    assert solution.rotations["BA"] == pytest.approx(rotation)
    assert solution.displacements["B"] == pytest.approx(displacement)
    assert_true_sheet(solution)


def test_the_two_sides_of_a_hinge_turn_apart():
    rotations = solve(beam(["fixed", "free", "fixed"], {"udl": 10}, hinges=["B"])).rotations
    assert rotations["BA"] == pytest.approx(10 * 6**3 / (6 * EI)) == -rotations["BC"]


@pytest.mark.parametrize("supports", [["fixed", "fixed"], ["pin", "roller", "pin"], ["pin", "guided"]])
def test_a_warming_that_is_prevented_is_refused(supports):
    with pytest.raises(InputError, match="EA"):
        beam(supports, {"temperature": 30})


@pytest.mark.parametrize(
    ("loads", "settlements"),
    [([{"temperature": 30}], {}), ([], {"A": {"right": GROWTH}})],
    ids=["warm", "slid"],
)
def test_a_beam_that_is_pressed_against_a_side_spring_is_in_compression(loads, settlements):
    sprung = {"type": "roller", "side_spring": 5000}
    solution = solve(beam(["fixed", sprung], {"udl": 10}, *loads, settlements=settlements))
    forces = [float(parts["H"]) for parts in solution.printed_reactions.values()]
    assert forces == pytest.approx([5000 * GROWTH, -5000 * GROWTH])
    assert_true_sheet(solution)


def test_a_beam_that_slides_is_not_called_a_frame():
    text = sheet_text(solve(beam(["roller", {"type": "roller", "slope": 30}, "slider"], {"udl": 10})))
    assert "A moves to the" in text and "The frame" not in text


@pytest.mark.parametrize("convention", ["clockwise", "anticlockwise"])
def test_a_cantilever_on_a_rotational_spring_has_its_deflection(convention):
    supports, couple = [{"type": "pin", "rotation_spring": 3000}, "free"], {"A": {"moment": 15}}
    structure = beam(supports, {"point": 5, "at": 6}, joint_loads=couple)
    # WL³/3EI is 40 mm, and the spring's 45/3000 rad adds 90.
    assert "AB 130.0 mm downwards" in sheet_text(solve(structure, sign_convention=convention))


def test_a_spring_does_not_part_the_two_ends_of_a_member():
    (table, _) = to_dict(solve(load(FOLDER / "portal-springs.yaml")))["tables"]
    assert table["ends"] == ["As", "AB", "BA", "BC", "CB", "CD", "DC", "Ds"]


def test_the_question_words_each_of_them_truly():
    loads = ({"gradient": -20, "depth": 0.5}, {"temperature": -30}, {"point": -8, "direction": 200})
    solution = solve(beam(["fixed", {"type": "roller", "slope": -20}], *loads))
    assert {"gradient", "warming", "load angle", "slope"} <= assert_true_claims(solution)
