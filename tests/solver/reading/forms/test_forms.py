"""Each guess reads as the manual's form does, or is refused once, with a remedy that can be pasted."""

import re

import pytest

from hcross_doc.solver.reading import parse
from support.reading import BEAM, FRAME, changed, only_fault

SUPPORTS, MEMBERS = BEAM.split("\n", 1)
BARE = f"{SUPPORTS}\nmembers: {{AB: 5, BC: 6}}\n"


def on_span(keys):
    return changed(BEAM, "loads: [{udl: 20}]", keys)


@pytest.mark.parametrize(
    ("guess", "loads"),
    [
        ("load: 20 kN/m", "{udl: 20}"),
        ("w: 20, P: 9, a: 2", "{udl: 20}, {point: 9, at: 2}"),
        ("load: 9 kN, at: 2", "{point: 9, at: 2}"),
        ("udl: 5, from: 1, to: 3", "{udl: 5, from: 1, to: 3}"),
        ("W: 9, a: 2", "{point: 9, at: 2}"),
        ("loads: [udl 20, P = 9 @ 2]", "{udl: 20}, {point: 9, at: 2}"),
        ("loads: 20 kN/m throughout and 9 kN at the centre", "{udl: 20}, {point: 9}"),
        ("loads: a point load of 9 kN at 2 m from C", "{point: 9, at: 4}"),
        ("loads: 9 kN upwards at 2 m from the right end", "{point: 9, at: 4, direction: up}"),
        ("loads: 9 kN at 2 and 4", "{point: 9, at: 2}, {point: 9, at: 4}"),
        ("loads: 5 kN/m udl between 1 and 3 m", "{udl: 5, from: 1, to: 3}"),
        ("loads: 5 kN/m from 100 to 300 cm", "{udl: 5, from: 100 cm, to: 300 cm}"),
        ("loads: 5 kN/m from B to midspan", "{udl: 5, to: 3}"),
        ("loads: 5 kN/m over the first 2 m", "{udl: 5, to: 2}"),
        ("loads: 3 to 12 N/m", "{varying: [3 N/m, 12 N/m]}"),
        ("loads: triangular from 0 to 12", "{varying: [0, 12]}"),
        ("loads: 7 kNm counter-clockwise at C", "{moment: -7, at: 6}"),
        ("loads: {couple: 7, sense: cw, at: 25%}", "{moment: 7, at: 1.5}"),
        ("loads: {point: 5 kN @ 2 m}", "{point: 5, at: 2}"),
        ("loads: {udl: 5 from 1 to 3}", "{udl: 5, from: 1, to: 3}"),
        ("loads: {varying: 0 to 12}", "{varying: [0, 12]}"),
        ("loads: {type: UDL, w: 5}", "{udl: 5}"),
        ("loads: {type: trapezoidal, w1: 5, w2: 8}", "{varying: [5, 8]}"),
        ("loads: {point: {magnitude: 9, x: 2}, udl: 3}", "{point: 9, at: 2}, {udl: 3}"),
        ("point_loads: [{P: 9, a: 2}, {P: 8, a: 4}]", "{point: 9, at: 2}, {point: 8, at: 4}"),
        ("loads: [udl(5), central point load of 9 kN]", "{udl: 5}, {point: 9}"),
        ("loads: [5 kN/m UDL over BC, 9 kN 2 m from C]", "{udl: 5}, {point: 9, at: 4}"),
        ("loads: {P: 900, unit: N, from_right: 2}", "{point: 900 N, at: 4}"),
        ("loads: [{udl: 5, range: [1, 3]}, {M: 7, clockwise: no}]", "{udl: 5, from: 1, to: 3}, {moment: -7}"),
        ("loads: 5 kN/m over the right half", "{udl: 5, from: 3}"),
        ("loads: 5 kN/m from 2 m to the right", "{udl: 5, from: 2}"),
        ("loads: 0 at B to 12 kN/m at C", "{varying: [0, 12]}"),
        ("loads: {triangular: 12, peak: B}", "{varying: [12, 0]}"),
        ("loads: 9 kN at the third points", "{point: 9, at: 2}, {point: 9, at: 4}"),
        ("load: 0", ""),
        ("point: [9, 8], at: [2, 4]", "{point: 9, at: 2}, {point: 8, at: 4}"),
    ],
)
def test_loads(guess, loads):
    assert parse(on_span(guess)) == parse(on_span(f"loads: [{loads}]"))


@pytest.mark.parametrize(
    "guess",
    [
        f"supports: [fixed, roller, roller]\n{MEMBERS}",
        f"support: fixed, prop, simply supported\n{MEMBERS}",
        f"supports: {{clamped: A, rollers: [B, C]}}\n{MEMBERS}",
        f"supports:\n  A: encastré\n  B, C: roller\n{MEMBERS}",
        f"supports: [fixed at A, B roller, {{node: C, kind: roller}}]\n{MEMBERS}",
        f"type: beam\nunits: SI\njoints: [A, B, C]\n{BEAM}",
        f"nodes: {{A: 0, B: 5, C: 11}}\n{BEAM}",
        "beam:\n" + re.sub("(?m)^(?=.)", "  ", BEAM),
        f"supports:\n  A = fixed\n  B = roller\n  C = roller\n{MEMBERS}",
        f"supports: {{left: fixed, B: roller, right end: roller}}\n{MEMBERS}",
        f"{SUPPORTS}\nAB: 5 m, I, 60 kN at 2 m\nBC: L = 6, udl 20",
        f"units: {{force: kN, length: m, moment: kNm}}\nI: {{AB: I, BC: 1}}\n{BEAM}",
        BARE + "point_loads: [{member: AB, P: 60, a: 2}]\nudl: {BC: 20}",
        f"{SUPPORTS}\nspans:\n- AB:\n  L: 5\n  load: 60 at 2\n- BC:\n  L: 6\n  w: 20",
        BARE + "loads: {AB: 60 kN at 2, BC: {w: 20}}",
        BARE + "loads: [60 kN at 2 m on AB, 20 kN/m on span BC]",
        BARE + "loads: [{member: AB, type: point, P: 60, a: 2}, {on: B-C, udl: 20}]",
        f"{SUPPORTS}\nspans: [5, 6]\nloads: [{{span: AB, P: 60, a: 2}}, {{span: BC, w: 20}}]",
        f"{SUPPORTS}\nspans: [{{L: 5, P: 60, a: 2}}, {{L: 6, w: 20}}]",
        f"{SUPPORTS}\nspans: {{span 1: 5, span 2: 6}}\nloads: {{span 1: 60 at 2, span 2: udl 20}}",
        f"{SUPPORTS}\nspans: [{{name: AB, L: 5, P: 60, a: 2}}, {{nodes: [B, C], L: 6, w: 20}}]",
        f"{SUPPORTS}\nspans: [{{start: A, end: B, L: 5, P: 60, a: 2}}, {{from: B, to: C, L: 6, w: 20}}]",
    ],
)
def test_beams(guess):
    assert parse(guess) == parse(BEAM)


@pytest.mark.parametrize(
    ("guess", "proper"),
    [
        (changed(FRAME, "[0, 4]", "{y: 4, x: 0}"), FRAME),
        (changed(FRAME, "[0, 4]", "(0, 400 cm)"), changed(FRAME, "[0, 4]", "[0, 400 cm]")),
        (
            "nodes:\n- {id: A, x: 0, y: 0, support: fixed}\n- {id: B, x: 0, y: 4}\n- {id: C, x: 6, y: 4}\n"
            "- {id: D, x: 6, y: 0, support: pin}\nmembers: [[A, B], {BC: {udl: 5}}, C to D]",
            FRAME,
        ),
        (FRAME + "loads: [10 kN to the right at B]", FRAME + "joint_loads: {B: {right: 10}}"),
        (
            FRAME + "nodal_loads: [{node: B, Fx: 10, Fy: -4}]",
            FRAME + "joint_loads: {B: {right: 10, down: 4}}",
        ),
        (FRAME + "loads: {B: [10 left, 3 kNm ccw]}", FRAME + "joint_loads: {B: {left: 10, moment: -3}}"),
        (BARE + "udl: 3\nmoments: {C: 2 ccw}", BARE + "loads: {AB: {w: 3}, BC: {w: 3}, C: {moment: -2}}"),
        (BEAM + "  CD: {L: 2, load: 5 kN at the tip}", BEAM + "  CD: {L: 2, P: 5, a: 2}"),
        (
            "supports: {A: fixed, B: pin}\nmembers: {AB: {L: 2L, load: [w, wL at midspan]}}",
            "supports: {A: fixed, B: pin}\nmembers: {AB: {L: 2L, loads: [{udl: w}, {point: wL, at: L}]}}",
        ),
        (
            "EI: 7000\nsupports:\n  A: fixed\n  B: roller, sinks 9 mm\n  C: spring of 50 kN/m\n" + MEMBERS,
            changed(BEAM, "C: roller", "C: {spring: 50}") + "EI: 7000\nsettlements: {B: {down: 9 mm}}",
        ),
        (BEAM + "joint_loads: {B: 10 kN}", BEAM + "joint_loads: {B: {down: 10}}"),
        (BEAM + "method: Hardy Cross\ndecimals: 1", BEAM + "options: {decimals: 1}"),
        (changed(FRAME, "D: pin", "D: pin, C: internal hinge"), FRAME + "hinges: C"),
        (
            changed(BEAM, "B: roller", "B: {type: roller, sinks: 9 mm}") + "EI: 7000",
            BEAM + "EI: 7000\nsettlements: {B: {down: 9 mm}}",
        ),
        (BEAM + "EI: 7000\nsettlement: 9 mm up at B", BEAM + "EI: 7000\nsettlements: {B: {up: 9 mm}}"),
        (
            BEAM.replace("5,", "5, EI: 2e4,").replace("6,", "6, EI: 30000 kN.m^2,"),
            "EI: 2e4\n" + BEAM.replace("6,", "6, I: 1.5,"),
        ),
        (
            BEAM.replace("length", "E: 200 GPa, I: 4e8 mm^4, length"),
            "E: 200 GPa\n" + BEAM.replace("length", "I: 4e8 mm^4, length"),
        ),
        (
            "supports: {1: fixed, 3: pin}\nmembers: {12: {L: 4, w: 2}, 23: 3}\nhinges: [2]",
            "supports: {J1: fixed, J3: pin}\nmembers: {J1J2: {L: 4, w: 2}, J2J3: 3}\nhinges: [J2]",
        ),
        # A key that only holds an anchor stays that, though it is another word for a key too.
        ("loads: &w [{udl: 20}]\nspan: &s 6\n" + on_span("loads: *w").replace("h: 6", "h: *s"), BEAM),
    ],
)
def test_other_parts(guess, proper):
    assert parse(guess) == parse(proper)


@pytest.mark.parametrize(
    ("guess", "readings"),
    [
        ("20", ["{udl: 20}", "{point: 20}"]),
        ("{W: 20}", ["{udl: 20}", "{point: 20}"]),
        ("{triangular: 12, to: 4}", ["{varying: [0, 12], to: 4}", "{varying: [12, 0], to: 4}"]),
        ("{type: uvl, start: 2, end: 5}", ["{varying: [2, 5]}"]),
        ("{point: [40, 3]}", ["{point: 40, at: 3}"]),
        ("{moment: -7 anticlockwise}", ["{moment: 7}", "{moment: -7}"]),
        ("{point: 9, angle: 60}", ["{point: 9, direction: -60 deg}", "{point: 9, direction: -120 deg}"]),
    ],
)
def test_two_meanings_are_shown_in_a_form_that_can_be_pasted(guess, readings):
    assert re.findall(r"\{.*?\}", only_fault(on_span(f"loads: [{guess}]")).remedy) == readings
    assert all(parse(on_span(f"loads: [{reading}]")) for reading in readings)


REFUSED = {
    "decimal point": on_span("loads: [40 kN at 2,5 m]"),
    "cannot be 'heavy'": on_span("loads: [heavy]"),
    "both 'point' and 'moment'": on_span("point: 4, moment: 3, at: 2"),
    "type of a load on BC": on_span("loads: {type: snow, value: 3}"),
    "{down: 10} or {right: 10}": FRAME + "loads: {B: 10}",
    "'down: 10' or 'up: 10'": FRAME + "joint_loads: {B: {Fy: 10}}",
    "a pin or a roller": changed(FRAME, "D: pin", "D: simply supported"),
    "'B: {down: 0.5 in}'": BEAM + "units: kip, ft\nEI: 9000\nsettlements: {B: 0.5}",
    "{down: 9 mm} or {up: 9 mm}": BEAM + "EI: 9000\nsettlements: {B: -9 mm}",
    "list of supports has 2": f"supports: [fixed, roller]\n{MEMBERS}",
    "measure the load's distances from A": BARE + "loads: {BA: 9 kN at 1}",
    "which member": BARE + "loads: [{udl: 3}]",
    "not a member or a joint": BARE + "loads: {AC: {udl: 3}}",
    "also said to be CB": on_span("from: C, to: B"),
    "needs its 'joints'": "type: portal frame\n" + BEAM,
    "set against the others": on_span("EI: 20000"),
    "where it starts and ends": on_span("loads: {udl: 3, length: 2}"),
    "Moments are in": BEAM + "units: {force: kN, length: mm, moment: kNm}",
    "does not name its joints": FRAME.partition("members")[0] + "members: [{I: 2}]",
    "Add 'member:'": BARE + "udl: [10, 15]",
    "same E": BEAM.replace("5,", "5, E: 30 GPa,").replace("6,", "6, E: 200 GPa,") + "I: 1e-4",
}


@pytest.mark.parametrize("words", REFUSED)
def test_one_cause_gives_one_fault(words):
    assert words in str(only_fault(REFUSED[words]))
