from decimal import Decimal
from fractions import Fraction as F

import pytest

from hcross_doc.solver.model.loads import Couple, Direction, DistributedLoad, JointLoad, PointLoad
from hcross_doc.solver.model.members import End
from hcross_doc.solver.model.supports import Settlement
from hcross_doc.solver.model.units import Conversion, Units
from hcross_doc.solver.options import Options
from hcross_doc.solver.reading import build, parse
from support.reading import BEAM, FRAME, changed, faults_of, only_fault

GABLE = changed(FRAME, "C: [6, 4]", "C: [6, 6]")


def with_load(load, text=BEAM):
    return changed(text, "{udl: 20}" if text is BEAM else "{udl: 5}", load)


def with_inertias(first, second, top=""):
    return top + BEAM.replace("5,", f"5, I: {first},").replace("6,", f"6, I: {second},")


@pytest.mark.parametrize(
    ("written", "load"),
    [
        ("{point: -4}", PointLoad(F(-4), F(3))),
        ("{point: 4, at: 0, direction: Up}", PointLoad(F(4), F(0), Direction.UP)),
        ("{moment: 0.1, at: 6}", Couple(F(1, 10), F(6))),
        ("{udl: 2, from: 1/3}", DistributedLoad(F(2), F(2), F(1, 3), F(6))),
        (
            "{varying: [0,12], to: 4, projected: Yes}",
            DistributedLoad(F(0), F(12), F(0), F(4), projected=True),
        ),
    ],
)
def test_loads(written, load):
    assert parse(with_load(written)).members[1].loads == (load,)


@pytest.mark.parametrize("place", ["[0,4]", "0, 4", "(0, 4)", "(0,4)", "0; 4,0", "[0 m, 400 cm]"])
def test_coordinates(place):
    joints = f"joints:\n  a: [0, 0]\n  b: {place}\n  c: [6, 4]\n  d: [6, 0]\n"
    assert parse(joints + FRAME.split("\n", 1)[1]).members == parse(FRAME).members


def test_joint_names_that_look_like_other_things():
    structure = parse("supports: {N: fixed, E1: pin}\nmembers: {NY: {length: 2}, Y-E1: {length: 2}}")
    assert list(structure.joints) == ["N", "Y", "E1"]


def test_case_matters_only_where_it_tells_joints_apart():
    assert set(parse(FRAME.replace("D", "a")).joints) == {"A", "B", "C", "a"}


def test_rounded_length_of_a_sloping_member():
    member = parse(
        changed(GABLE, "{loads: [{udl: 5}]", "{length: 6.32, loads: {point: 1, at: 6.325}")
    ).members[1]
    assert member.loads[0].at == member.length


def test_signs_at_joints():
    structure = parse(
        FRAME + "EI: 1\nJoint Loads: {b: {left: 2, down: 3, moment: 4}}\n"
        "settlements: {A: {right: 1 cm, down: 2 cm, rotation: 0.01}}"
    )
    assert structure.joint_loads == {"B": JointLoad(F(-2), F(-3), F(4))}
    assert structure.settlements == {"A": Settlement(F(1, 100), F(-1, 50), F(1, 100))}


@pytest.mark.parametrize(
    ("written", "ends"), [("B", {"BA", "BC"}), ("[c-b]", {"CB"}), ("B, BA", {"BA", "BC"}), ("[]", set())]
)
def test_hinges(written, ends):
    assert parse(f"{FRAME}hinges: {written}").hinges == {End(*end) for end in ends}


@pytest.mark.parametrize("units", ["{Force: Kips, LENGTH: feet}", "kip, ft", "[ft, k]", "kip-ft"])
def test_units(units):
    assert parse(f"units: {units}\n{BEAM}").units == Units("kip", "ft")


def test_options_and_origin():
    text = (
        BEAM + "Options: {Method: Slope Deflection, pinned-ends: iterate, decimals: 0, brief: on, paper: A4}"
    )
    structure = parse(text, "beam.yaml")
    assert structure.options == Options(
        method="slope-deflection", pinned_ends="iterate", decimals=0, brief=True
    )
    assert structure.origin.file == "beam.yaml"
    assert structure.origin.lines == {"supports": 1, "members": 2, "options": 5}


def test_conversions_are_numbered_and_not_repeated():
    loads = "{point: 500 N, at: 2 m}, {point: 500 N, at: 4}, {varying: [0 N/m, 3 N/mm]}"
    assert parse("E: 200 GPa\nI: 2 m^4\n" + with_load(loads)).conversions == (
        Conversion("E", F(200), "GPa", F(10**6), "kN/m²"),
        Conversion("W_{BC}", F(500), "N", F(1, 1000), "kN"),
        Conversion("w_{BC,2}", F(3), "N/mm", F(1), "kN/m"),
    )


def test_inertia_with_a_unit_is_a_multiple_of_the_reference():
    structure = parse(with_inertias("400e6 mm^4", "3I", "E: 2e8\nI: 0.0002\n"))
    assert [member.inertia for member in structure.members] == [2, 3]
    assert (structure.rigidity, structure.modulus, structure.inertia) == (40_000, 2 * 10**8, F(2, 10**4))
    assert structure.conversions == (Conversion("I_{AB}", F(4 * 10**8), "mm⁴", F(1, 2 * 10**8), "I"),)


@pytest.mark.parametrize(("top", "rigidity"), [("", None), ("E: 200 GPa\n", 40_000)])
def test_first_member_gives_the_reference(top, rigidity):
    structure = parse(with_inertias("200e6 mm^4", "30000 cm^4", top))
    assert [member.inertia for member in structure.members] == [1, F(3, 2)]
    assert (structure.rigidity, structure.inertia) == (rigidity, F(2, 10**4))


def test_build_reads_python_values_exactly():
    loads = ({"point": Decimal("0.1"), "at": F(1, 3)}, {"varying": (0, 0.1), "projected": True})
    member = build(supports={"A": "fixed"}, members={"AB": {"length": "300 cm", "loads": loads}}).members[0]
    assert member.loads == (
        PointLoad(F(1, 10), F(1, 3)),
        DistributedLoad(F(0), F(1, 10), F(0), F(3), projected=True),
    )


@pytest.mark.parametrize("length", [float("nan"), float("inf"), True, None, b"4", object(), 1j, -1, [4]])
def test_build_refuses_what_is_not_a_length(length):
    assert len(faults_of(build, supports={"A": "fixed"}, members={"AB": {"length": length}})) == 1


REFUSED = {
    "Did you mean 'supports'": changed(BEAM, "supports", "suports"),
    "Did you mean 'members'": changed(BEAM, "members", "membrs"),
    "Did you mean 'joints'": changed(FRAME, "joints", "jionts"),
    "Did you mean 'loads'": changed(BEAM, "loads", "laods"),
    "Did you mean 'udl'": with_load("{uld: 20}"),
    "Did you mean 'direction'": changed(FRAME, "AB: {}", "AB: {loads: {udl: 2, directon: left}}"),
    "Did you mean 'units'": "untis: {length: mm}\n" + changed(BEAM, "length: 5", "length: 1 m"),
    "Did you mean 'iterate'": BEAM + "options: {pinned_ends: iterated}",
    "Did you mean 'joint_loads'": "joint_lods: {B: {down: &p 20}}\n" + with_load("{udl: *p}"),
    "'pushes' is not a key": BEAM + "pushes: {B: &p {down: 2}, C: *p}",
    "belongs to a load": changed(BEAM, "loads: [{udl: 20}]", "projected: true"),
    "no supports": BEAM.split("\n", 1)[1],
    "no members": "supports: {A: fixed}",
    "BC has no length": changed(BEAM, "length: 6, ", ""),
    "length of BC is negative": changed(BEAM, "length: 6", "length: -6"),
    "Member BC cannot be a list": changed(BEAM, "{length: 6, loads: [{udl: 20}]}", "[6, 2]"),
    "does not start at B": changed(BEAM, "BC", "CB"),
    "returns to joint A": BEAM + "  CA: {length: 1}",
    "twice, once as AB": BEAM + "  BA: {length: 1}",
    "AB is given twice": BEAM + "  a-b: {length: 1}",
    "same joint": BEAM + "  CC: {length: 1}",
    "not the name of a member": changed(BEAM, "BC", "span2"),
    "not the name of a joint": changed(FRAME, "B:", "Top:"),
    "'supports' names 'D'": changed(BEAM, "C: roller", "D: roller"),
    "B is given twice": changed(BEAM, "C: roller", "b: pin"),
    "support at C cannot be empty": changed(BEAM, "C: roller", "C: "),
    "{spring: 500}": changed(BEAM, "C: roller", "C: spring"),
    "spring at C needs a value for EI": changed(BEAM, "C: roller", "C: {spring: 5}"),
    "No member meets joint E": changed(FRAME, "]}", "], E: [9, 9]}"),
    "needs joint E": changed(FRAME, "CD", "CE"),
    "same place": changed(FRAME, "[6, 0]", "[0, 0]"),
    "passes through joint E": changed(FRAME, "]}", "], E: [3, 4]}") + "  ED: {}",
    "overlap": changed(FRAME, "]}", "], E: [0, 9]}") + "  AE: {}",
    "4 m apart": changed(FRAME, "AB: {}", "AB: {length: 4.01}"),
    "loose part": changed(FRAME, "  BC: {loads: [{udl: 5}]}\n", ""),
    "starts and ends at 4 m": with_load("{udl: 2, from: 4, to: 4}"),
    "off member BC": with_load("{point: 2, at: -1}"),
    "'at' has no meaning": with_load("{udl: 2, at: 1}"),
    "'direction' has no meaning": with_load("{moment: 2, direction: up}"),
    "'projected' has no meaning": with_load("{point: 2, projected: true}"),
    "both 'point' and 'udl'": with_load("{udl: 2, point: 1, direction: up}"),
    "keys together": with_load("point: 2, at: 1"),
    "cannot be empty": with_load("{point: 2, at: }"),
    "two values, not 3": with_load("{varying: [1, 2, 3]}"),
    "comes to nothing": with_load("{udl: 2, direction: left, projected: true}"),
    "two ways": "EI: 1\nE: 1\nI: 1\n" + BEAM,
    "E is given without I": "E: 200 GPa\n" + BEAM + "settlements: {B: {down: 1 mm}}",
    "EI is zero": "EI: 0\n" + BEAM + "settlements: {B: {down: 1 mm}}",
    "EI alone": with_inertias("1 m^4", "2 m^4", "EI: 5\n"),
    "BC is a multiple": with_inertias("1 m^4", "2"),
    "Add its unit": with_inertias("1", "400e6"),
    "I of BC is zero": with_inertias("1", "0"),
    "does not hold B sideways": BEAM + "EI: 1\nsettlements: {B: {left: 1 mm}}",
    "against rotation": BEAM + "EI: 1\nsettlements: {B: {rotation: 0.1}}",
    "no support": FRAME + "EI: 1\nsettlements: {B: {down: 1 mm}}",
    "{down: 9 mm}": BEAM + "EI: 1\nsettlements: {B: -9 mm}",
    "no effect": BEAM + "EI: 1\nhinges: A\nsettlements: {A: {rotation: 0.1}}",
    "'joint_loads' names 'Z'": BEAM + "joint_loads: {Z: {down: 1}}",
    "no such member": BEAM + "hinges: [AC]",
    "has a space": BEAM + "hinges: B C",
    "unit of force": BEAM + "units: {force: m}",
    "range 1 to 100": BEAM + "options: {cycles: 0}",
    "hcross-doc sheet": "problems: [a.yaml]",
    "hcross-doc exam": "title: Midterm\nquestions: [{family: sway-portal}]",
}


@pytest.mark.parametrize("words", REFUSED)
def test_one_mistake_gives_one_fault(words):
    assert words in str(only_fault(REFUSED[words]))


def test_every_fault_is_reported_at_once_in_order():
    text = BEAM.replace("roller,", "roler,").replace("at: 2", "at: 7").replace("20", "12,5") + "EI: 5 kN"
    assert [fault.line for fault in faults_of(parse, text)] == [1, 3, 4, 5]


@pytest.mark.parametrize(
    ("text", "remedy"),
    [
        (with_load("{udl: 5, from: 2, to: 2.000001}"), "point load at 2 m"),
        (BEAM + "settlements: {B: -0.75 in}", "{down: 0.75 in}"),
        (BEAM + "settlements: {A: 0.002 rad}", "{rotation: 0.002 rad}"),
        (BEAM + "joint_loads: {B: -7}", "{down: 7} or {up: 7}"),
    ],
)
def test_a_remedy_uses_the_values_that_were_typed(text, remedy):
    assert remedy in only_fault(text).remedy


@pytest.mark.parametrize(
    ("typed", "word"),
    [("Upwards", "up"), ("downward", "down"), ("rightwards", "right"), ("to the left", "left")],
)
def test_other_words_for_a_direction(typed, word):
    text = with_load("{point: 4, direction: WAY}") + "joint_loads: {B: {WAY: 3}}"
    assert parse(text.replace("WAY", typed)) == parse(text.replace("WAY", word))


def test_none_is_an_empty_list():
    text = (
        changed(FRAME, "AB: {}", "AB: {loads: none}") + "hinges: None\nsettlements: none\njoint_loads: none"
    )
    assert parse(text) == parse(FRAME)


def rafter(inner, end):
    rest = "supports: {A: fixed, D: fixed}\nmembers: {AB: {loads: [{udl: 5}]}, BC: {}, CD: {}}"
    return f"joints: {{A: [0, 0], {inner}, D: {end}}}\n{rest}"


@pytest.mark.parametrize(
    ("inner", "end"),
    [
        ("B: [3.333, 1.111], C: [6.667, 2.222]", "[10, 3.333]"),
        ("B: [0.333, 1], C: [0.666, 2]", "[2, 6]"),
    ],
)
def test_a_slight_kink_is_refused_with_coordinates_that_are_in_line(inner, end):
    fault = only_fault(rafter(inner, end))
    assert "almost in line" in fault.cause
    mended = parse(rafter(fault.remedy.split("write ")[1].split(". F")[0], end))
    assert len({member.dy / member.dx for member in mended.members}) == 1


def test_a_shallow_arch_is_accepted():
    assert parse(rafter("B: [2.5, 0.005], C: [5, 0.01]", "[10, 0]"))
