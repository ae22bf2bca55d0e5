"""The question's figure, free bodies and sketches: arrows point the way things act, and data is all there."""

import cmath
import math
from fractions import Fraction

import pytest

from hcross_doc.generators.figures import draw
from hcross_doc.generators.figures.kit import pens
from hcross_doc.solver import build, solve
from hcross_doc.solver.numbers import Number
from hcross_doc.solver.record.figures import (
    EndAction,
    FreeBodies,
    FreeBody,
    LoadedStructure,
    LoadSketch,
    Superposition,
)
from support.drawn import arrowheads, faults, shapes
from support.figure_problems import structure_named

COMPASS = {"down": -1j, "up": 1j, "left": -1, "right": 1}
LOAD_HEADS, ACTION_HEADS = pens.solid(pens.LOAD), pens.solid(pens.ACTION)


def cantilever(tip, *loads, name="AB", **more):
    problem = {"joints": {"A": [0, 0], "B": tip}, "supports": {"A": "fixed"}}
    return build(**problem | {"members": {name: {"loads": list(loads)}}} | more)


def question(structure):
    (drawing,) = draw(LoadedStructure(structure))
    return drawing


def labels(drawing):
    return [label.text.source for label in drawing.labels]


def turns_clockwise(head, centre):
    tip, way = head
    return (way / (tip - centre)).imag < 0


@pytest.mark.parametrize("tip", [[5, 0], [0, 5], [4, 3], [-3, -4]])
@pytest.mark.parametrize("direction", [*COMPASS, "normal"])
@pytest.mark.parametrize("kind", ["point", "udl"])
def test_a_force_points_the_way_it_acts(tip, direction, kind):
    for sign in (1, -1):
        drawing = question(cantilever(tip, {kind: 7 * sign, "direction": direction}))
        expected = sign * COMPASS.get(direction, complex(*tip) / 5 * -1j)
        heads = arrowheads(drawing, LOAD_HEADS)
        assert heads
        assert [way for _, way in heads] == pytest.approx([expected] * len(heads))
        assert ("7 kN" if kind == "point" else "7 kN/m") in labels(drawing)


@pytest.mark.parametrize("direction", COMPASS)
def test_a_joint_load_points_the_way_it_acts(direction):
    drawing = question(cantilever([5, 0], joint_loads={"B": {direction: 3}}))
    assert [way for _, way in arrowheads(drawing, LOAD_HEADS)] == pytest.approx([COMPASS[direction]])


def test_a_varying_load_turns_round_where_it_changes_sign():
    drawing = question(cantilever([6, 0], {"varying": [10, -5]}))
    ((start, end),) = shapes(drawing, pens.MEMBER)[0]
    heads = arrowheads(drawing, LOAD_HEADS)
    assert {way.imag > 0 for _, way in heads} == {True, False}
    assert all((way.imag > 0) == ((tip - start).real > 2 / 3 * abs(end - start)) for tip, way in heads)


def test_overlapping_loads_are_stacked():
    drawing = question(cantilever([6, 0], {"udl": 4}, {"udl": 9, "from": 1, "to": 3}))
    lower, upper = ([side[0].imag for side in area] for area in shapes(drawing, pens.LOAD_AREA))
    assert max(lower) < min(upper)


def test_a_projected_load_stands_on_a_level_line():
    drawing = question(cantilever([4, 3], {"udl": 4, "projected": True}))
    assert len({round(tip.imag, 6) for tip, _ in arrowheads(drawing, LOAD_HEADS)}) == 1


@pytest.mark.parametrize("moment", [5, -5])
def test_a_couple_on_a_loaded_span_goes_to_the_bare_side(moment):
    drawing = question(cantilever([6, 0], {"udl": 4}, {"moment": moment, "at": 3}))
    (head,) = (head for head in arrowheads(drawing, LOAD_HEADS) if head[0].imag < 0)
    assert turns_clockwise(head, sum(shapes(drawing, pens.MEMBER)[0][0]) / 2) == (moment > 0)


def test_a_prop_force_keeps_out_of_a_distributed_load():
    structure = build(
        joints={"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0], "E": [-2, 4]},
        supports={"A": "fixed", "D": "fixed"},
        members={"AB": {}, "BC": {"loads": [{"udl": 12}]}, "CD": {}, "BE": {"loads": [{"udl": 5}]}},
    )
    (drawing,) = draw(next(f for f in solve(structure).working.figures if isinstance(f, Superposition)))
    (held, _), _ = arrowheads(drawing, ACTION_HEADS)
    assert held.imag < min(side[0].imag for area in shapes(drawing, pens.LOAD_AREA) for side in area)


def test_an_unsupported_joint_in_a_beam_has_a_tick():
    members = {"AB": {"length": 3, "I": 2}, "BC": {"length": 4, "loads": [{"udl": 1}]}}
    drawing = question(build(supports={"A": "pin", "C": "roller"}, members=members))
    ((tick,),) = shapes(drawing, pens.BASE_LINE)
    assert sum(tick) / 2 == pytest.approx(shapes(drawing, pens.MEMBER)[0][0][1])


@pytest.mark.parametrize("moment", [5, -5])
def test_a_positive_couple_turns_clockwise(moment):
    drawing = question(cantilever([6, 0], {"moment": moment, "at": 3}))
    (head,) = arrowheads(drawing, LOAD_HEADS)
    assert abs(head[0].imag) > 6  # the whole arrowhead is off the member
    assert turns_clockwise(head, sum(shapes(drawing, pens.MEMBER)[0][0]) / 2) == (moment > 0)


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("beam-every-load", {"1.5 m", "1 m", "3 m", "2 m", "25 kN·m", "10 kN·m", "3 kN/m", "1.5$I$", "$I$"}),
        ("sway-loaded-column", {"6 m", "4 m", "2 m", "3 m", "50 kN", "30 kN"}),
        ("guided-and-sprung", {"12 mm", "0.001 rad", "$c_{C}$ = 2500 kN/m"}),
        ("hanging", {"8 mm", "5 mm"}),
        ("three-hinged-gable", {"2.123 m", "1.5 m", "2.5 m"}),
    ],
)
def test_the_figure_gives_the_data(name, data):
    assert data <= set(labels(question(structure_named(name))))


def test_hinges_are_open_circles():
    counts = [len(shapes(question(structure_named(name)), pens.HINGE)) for name in ("beam-hinge", "gable")]
    assert counts == [1, 0]


@pytest.mark.parametrize("tip", [[5, 0], [0, 5], [-4, 3]])
@pytest.mark.parametrize("action", [Number(Fraction(4)), Number(Fraction(-4)), "V_A", "−V_A"])
def test_actions_on_a_free_body_are_drawn_as_they_act(tip, action):
    structure = cantilever(tip, joint_loads={"B": {"down": 1}})
    given = EndAction(action) if isinstance(action, str) else EndAction("V_A", action)
    sign, tangent, nothing = -1 if str(action)[0] in "-−" else 1, complex(*tip) / 5, (None, None)

    def head_of(*actions):
        (drawing,) = draw(FreeBodies(structure, (FreeBody(structure.members[0], *actions),)))
        assert ("$V_A$" if isinstance(action, str) else "4") in labels(drawing)
        (head,) = arrowheads(drawing, ACTION_HEADS)
        return head, shapes(drawing, pens.MEMBER)[0][0]

    for index, pair in enumerate(((given, None), (None, given))):
        moment, ends = head_of(pair, nothing)
        assert turns_clockwise(moment, ends[index]) == (sign > 0)
        assert head_of(nothing, pair)[0][1] == pytest.approx(sign * tangent * 1j)
        assert head_of(nothing, nothing, pair)[0][1] == pytest.approx(sign * tangent * (1 if index else -1))


@pytest.mark.parametrize(
    ("loads", "movement", "sizes", "lengths"),
    [
        ([{"point": 1, "at": 2}], {}, ("W",), ("a", "b")),
        ([{"udl": 1}], {}, ("w",), ()),
        ([{"udl": 1, "from": 1, "to": 3}], {}, ("w",), ("a", "c", "b")),
        ([{"varying": [0, 1]}], {}, ("w",), ()),
        ([{"varying": [1, 2]}], {}, ("w_1", "w_2"), ()),
        ([{"moment": 1, "at": 2}], {}, ("M",), ("a", "b")),
        ([{"moment": -1, "at": 2}], {}, ("M",), ("a", "b")),
        ([{"udl": 1, "from": 1, "to": 3}], {}, ("w",), ("x_1", "x_2 − x_1", "L − x_2")),
        ([], {"down": -0.01}, ("δ",), ()),
        ([], {"rotation": -0.01}, ("θ",), ()),
        ([], {"down": 0.01}, ("δ",), ()),
        ([], {"rotation": 0.01}, ("θ",), ()),
    ],
)
def test_a_sketch_has_symbols_in_place_of_numbers(loads, movement, sizes, lengths):
    problem = {
        "EI": 1,
        "supports": {"A": "fixed", "B": "fixed"},
        "members": {"AB": {"length": 5, "loads": loads}},
    }
    structure = build(**problem | ({"settlements": {"B": movement}} if movement else {}))
    (drawing,) = draw(LoadSketch(structure, sizes, lengths))
    assert sorted(labels(drawing)) == sorted(["A", "B", *(f"${s}$" for s in (*sizes, *(lengths or "L")))])
    assert faults(drawing) == []


@pytest.mark.parametrize("tip", [[5, 0], [0, 5], [4, 3]])
@pytest.mark.parametrize(("angle", "acute"), [(-60, 60), (125, 55), (200, 20), (-8, 8)])
@pytest.mark.parametrize(("kind", "size"), [("point", 7), ("point", -7), ("udl", 7), ("joint", 7)])
def test_a_slanting_force_has_its_true_direction_and_its_acute_angle(tip, angle, acute, kind, size):
    if kind == "joint":
        drawing = question(cantilever(tip, joint_loads={"B": {"force": size, "direction": angle}}))
    else:
        drawing = question(cantilever(tip, {kind: size, "direction": angle}))
    ways = [way for _, way in arrowheads(drawing, LOAD_HEADS)]
    assert ways
    assert ways == pytest.approx([cmath.rect(size / 7, math.radians(angle))] * len(ways))
    ((vertex, level),), ((start, *_, end),) = shapes(drawing, pens.ANGLE)[-2:]
    assert level.imag == pytest.approx(vertex.imag)
    assert abs(math.degrees(cmath.phase((end - vertex) / (start - vertex)))) == pytest.approx(acute)
    assert ((end - vertex) / ways[0]).imag == pytest.approx(0, abs=1e-9)
    assert f"{acute}°" in labels(drawing)
    assert faults(drawing) == []


def test_a_force_at_a_right_angle_needs_no_mark():
    assert shapes(question(cantilever([5, 0], {"point": 7, "direction": -90})), pens.ANGLE) == ()
