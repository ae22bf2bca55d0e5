"""Springs, slopes, sliders, forces at an angle and changes of temperature, as they are typed."""

import math
from fractions import Fraction as F

import pytest
import yaml
from jsonschema import Draft7Validator

from hcross_doc.solver.model.heat import Heat
from hcross_doc.solver.model.loads import Direction, JointLoad, PointLoad
from hcross_doc.solver.model.supports import Settlement, Spring, Support, SupportKind
from hcross_doc.solver.reading import load, parse, schema
from support.reading import DATA, only_fault

MORE_CASES = sorted((DATA / "more-cases").glob("*.yaml"))
VALIDATOR = Draft7Validator(schema())
DATA_LINES = "EI: 2e4\nalpha: 1.2e-5"


def beam(support="roller", loads="{udl: 5}", top=DATA_LINES):
    return f"supports: {{A: fixed, B: {support}}}\nmembers:\n  AB: {{length: 6, loads: [{loads}]}}\n{top}\n"


def on_joint(load):
    return beam("free", top=f"joint_loads: {{B: {load}}}")


@pytest.mark.parametrize("path", MORE_CASES, ids=lambda path: path.stem)
def test_case_is_read_and_fits_the_schema(path):
    problem = yaml.safe_load(path.read_text(encoding="utf-8"))
    assert list(load(path).supports) == list(problem["supports"])
    assert VALIDATOR.is_valid(problem)


@pytest.mark.parametrize(
    ("typed", "kind", "springs", "slope"),
    [
        ("Slider", "slider", {}, 0),
        ("{type: pinned}", "pin", {}, 0),
        ("{type: roller, slope: 30}", "roller", {}, 30),
        ("{Type: Roller, Slope: −22.5°}", "roller", {}, F(-45, 2)),
        (f"{{type: roller, slope: {math.pi / 6} rad}}", "roller", {}, 30),
        ("{type: roller, slope: 0}", "roller", {}, 0),
        ("{type: roller, slope: 30, spring: 5}", "roller", {"V": 5}, 30),
        ("{type: pin, rotation spring: 9 MN·m/rad}", "pin", {"M": 9000}, 0),
        ("{type: pin, rotation_spring: 9000 kNm per radian}", "pin", {"M": 9000}, 0),
        ("{type: free, side_spring: 2.5 kN/mm}", "spring", {"H": 2500}, 0),
        ("{rotation_spring: 3, side_spring: 2, spring: 1}", "spring", {"V": 1, "H": 2, "M": 3}, 0),
    ],
)
def test_support(typed, kind, springs, slope):
    expected = Support(SupportKind(kind), tuple(Spring(*spring) for spring in springs.items()), slope)
    assert parse(beam(typed)).supports["B"] == expected


def test_springs_and_depths_show_their_conversions():
    support = "{spring: 5 kip/in, side_spring: 2 k/in, rotation_spring: 1200 kip·in/rad}"
    structure = parse(beam(support, "{gradient: 40, depth: 18 in}", f"{DATA_LINES}\nunits: kip, ft"))
    converted = {c.symbol: (c.value * c.factor, c.target) for c in structure.conversions}
    assert converted == {
        "h_{AB}": (F(3, 2), "ft"),
        "c_B": (60, "kip/ft"),
        "c_{xB}": (24, "kip/ft"),
        "c_{θB}": (100, "kip·ft/rad"),
    }


def test_a_sloping_plane_may_move_either_way():
    text = beam("{type: roller, slope: 20}") + "settlements: {B: {down: 10 mm, left: 5 mm}}"
    assert parse(text).settlements["B"] == Settlement(F(-5, 1000), F(-10, 1000))


@pytest.mark.parametrize(
    ("typed", "direction"),
    [
        ("-60", F(-60)),
        ("–60 degrees", F(-60)),
        ("+22.5°", F(45, 2)),
        ("0", Direction.RIGHT),
        ("90 deg", Direction.UP),
        ("-180", Direction.LEFT),
        ("270", Direction.DOWN),
        ("360", Direction.RIGHT),
        (f"{-math.pi / 2} rad", Direction.DOWN),
    ],
)
def test_direction(typed, direction):
    text = beam(loads=f"{{point: 4, direction: {typed}}}, {{udl: 2, direction: {typed}}}")
    assert [load.direction for load in parse(text).members[0].loads] == [direction] * 2


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("{force: 2000 N, direction: -60 deg, up: 3}", JointLoad(y=3, slanted=(PointLoad(2, 0, F(-60)),))),
        ("{force: 20, direction: -90, down: 5}", JointLoad(y=-25)),
        ("{force: 20, direction: left}", JointLoad(x=-20)),
        ("{force: 0, direction: 30}", None),
    ],
)
def test_force_on_a_joint(typed, expected):
    assert parse(on_joint(typed)).joint_loads.get("B") == expected


@pytest.mark.parametrize(
    ("loads", "heat"),
    [
        ("{temperature: 35}, {temperature: -5}", Heat(30)),
        ("{gradient: 25, depth: 500 mm}, {gradient: 5, depth: 0.5}", Heat(0, 30, F(1, 2))),
        ("{temperature: 10, gradient: -25, depth: 0.4}", Heat(10, -25, F(2, 5))),
        ("{gradient: 0, depth: 0.4}", Heat()),
    ],
)
def test_heat_adds_up(loads, heat):
    (member,) = parse(beam(loads=loads)).members
    assert (member.heat, member.loads) == (heat, ())


@pytest.mark.parametrize(
    ("alpha", "degrees"),
    [
        ("12e-6", "35 C"),
        ("1.2e-5 /C", "35°C"),
        ("1.2e-5/°C", "35 degC"),
        ("12 × 10⁻⁶ K⁻¹", "35 ℃"),
        ("1.2e-5 1/K", "35 K"),
        ("1.2e-5 per degree", "35°"),
        ("1.2e-5 per degree Celsius", "35 deg C"),
        ("1.2e-5 in/in/°F", "35 °F"),
        ("1.2e-5 /degF", "35"),
    ],
)
def test_units_of_temperature(alpha, degrees):
    structure = parse(beam(loads=f"{{temperature: {degrees}}}", top=f"EI: 2e4\nalpha: {alpha}"))
    assert (structure.expansion, structure.members[0].heat) == (F(12, 10**6), Heat(35))


def test_alpha_without_heat_is_harmless():
    assert parse(beam(top="alpha: 1e-5")).members == parse(beam(top="")).members


def test_a_question_may_list_alpha_among_its_data():
    assert parse(beam(top="question: Take\n  alpha: 30 degrees")).question == "Take alpha: 30 degrees"


REFUSED = {
    "use 'type: pin'": beam("{type: fixed, rotation_spring: 5}"),
    "use 'type: roller'": beam("{type: pin, side_spring: 5}"),
    "leave out 'type'": beam("{type: roller, slope: 0, spring: 5}"),
    "only a roller": beam("{type: pin, slope: 30}"),
    "Give it 'type: roller'": beam("{slope: 30}"),
    "side_roller": beam("{type: roller, slope: -90}"),
    "an angle is needed": beam("{type: roller, slope: 3 m}"),
    "Did you mean 'roller'": beam("{type: roler, slope: 30}"),
    "Did you mean 'type'": beam("{tpye: roller, slope: 30}"),
    "Did you mean 'rotation_spring'": beam("{type: pin, rotaton_spring: 5}"),
    "Use kN·m/rad": beam("{type: pin, rotation_spring: 5 kN/m}"),
    "side spring at B is negative": beam("{side_spring: -5}"),
    "spring at B needs a value for EI": beam("{type: pin, rotation_spring: 5}", top=""),
    "rotation spring has no effect": beam("{type: pin, rotation_spring: 5}") + "hinges: [B]",
    "except by a spring": beam("{type: pin, rotation_spring: 5}") + "settlements: {B: {rotation: 0.01}}",
    "against rotation": beam("{type: roller, slope: 5}") + "settlements: {B: {rotation: 0.01}}",
    "more than a full turn": beam(loads="{point: 4, direction: 400}"),
    "needs both 'force' and 'direction'": on_joint("{force: 20}"),
    "cannot be 'normal'": on_joint("{force: 20, direction: normal}"),
    "needs a value for alpha": beam(loads="{temperature: 5}, {temperature: 6}", top="EI: 1"),
    "AB needs a value for EI": beam(loads="{temperature: 5}", top="alpha: 1e-5"),
    "Did you mean 'alpha'": beam(loads="{temperature: 5}", top="EI: 1\nexpanson: 1e-5"),
    "has no depth": beam(loads="{gradient: 5}"),
    "Did you mean 'depth'": beam(loads="{gradient: 5, h: 0.5}"),
    "a depth but no gradient": beam(loads="{temperature: 5, depth: 0.5}"),
    "depth of AB is zero": beam(loads="{gradient: 5, depth: 0}"),
    "different depths": beam(loads="{gradient: 5, depth: 0.5}, {gradient: 5, depth: 0.6}"),
    "'from' has no meaning": beam(loads="{temperature: 5, from: 2}"),
    "both 'udl' and 'temperature'": beam(loads="{udl: 4, temperature: 5}"),
    "a temperature is needed": beam(loads="{temperature: 5 kN}"),
    "mixes Celsius and Fahrenheit": beam(loads="{temperature: 63 F}", top="EI: 1\nalpha: 1.2e-5 /K"),
    "out of range": beam(top="alpha: 12"),
}


@pytest.mark.parametrize("words", REFUSED)
def test_refused_once_with_its_cause(words):
    assert words in str(only_fault(REFUSED[words]))


@pytest.mark.parametrize(
    "text",
    [
        beam("{slope: 30}"),
        beam("{}"),
        beam(loads="{gradient: 5}"),
        beam(loads="{point: 4, direction: dwon}"),
        on_joint("{force: 20}"),
    ],
)
def test_the_schema_refuses_as_the_reader_does(text):
    assert only_fault(text)
    assert not VALIDATOR.is_valid(yaml.safe_load(text))
