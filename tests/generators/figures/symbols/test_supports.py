"""Springs, sliders and sloping rollers: their symbols, their data, and how they move."""

import cmath
import math
from fractions import Fraction

import pytest

from hcross_doc.generators.figures import draw
from hcross_doc.generators.figures.kit import pens
from hcross_doc.generators.figures.kit.shapes import flattened
from hcross_doc.solver import build
from hcross_doc.solver.record.figures import LoadedStructure, Prop, Superposition
from support.drawn import faults, shapes
from support.figure_problems import structure_named


def propped(support, tip=(5, 0)):
    joints = {"A": [0, 0], "B": list(tip)}
    members = {"AB": {"loads": [{"moment": 5}]}}
    return build(EI=9000, joints=joints, supports={"A": "fixed", "B": support}, members=members)


def question(structure):
    (drawing,) = draw(LoadedStructure(structure))
    return drawing


def lines(drawing):
    return {line for label in drawing.labels for line in label.text.source.split("\n")}


def coils(drawing):
    """The two ends of each zigzag."""
    return [(shape[0][0], shape[-1][-1]) for shape in shapes(drawing, pens.SUPPORT) if len(shape) > 6]


@pytest.mark.parametrize("tip", [(5, 0), (-5, 0), (0, 4), (3, -4)])
def test_three_springs_at_a_joint_have_three_symbols_and_three_stiffnesses(tip):
    drawing = question(propped({"spring": 400, "side_spring": 50, "rotation_spring": 9000}, tip))
    assert {"$c_{B}$ = 400 kN/m", "$c_{xB}$ = 50 kN/m", "$c_{θB}$ = 9000 kN·m/rad"} <= lines(drawing)
    upright, level = (end - start for start, end in coils(drawing))
    assert (upright.real, level.imag) == pytest.approx((0, 0))
    assert len(shapes(drawing, pens.SPIRAL)) == 1
    assert faults(drawing) == []


def test_a_spiral_widens_from_its_joint_all_the_way_to_its_tail():
    drawing = question(propped({"type": "pin", "rotation_spring": 9000}))
    (((_, joint),),), (spiral,) = shapes(drawing, pens.MEMBER), shapes(drawing, pens.SPIRAL)
    radii = [abs(point - joint) for point in flattened(spiral)]
    assert radii[0] == pytest.approx(0)
    assert radii == sorted(radii)


@pytest.mark.parametrize("slope", [30, -30, 5, 70, -80])
@pytest.mark.parametrize("tip", [(5, 0), (-5, 0), (0, -4), (0, 4)])
def test_a_rollers_plane_has_its_true_slope(slope, tip):
    drawing = question(propped({"type": "roller", "slope": slope}, tip))
    # The plane, and the line that runs it out to its angle; the only other such line is the wall at A.
    planes = [b - a for ((a, b),) in shapes(drawing, pens.SUPPORT) if abs(b - a) != pytest.approx(24)]
    assert [math.degrees(math.atan(run.imag / run.real)) for run in planes] == pytest.approx([slope] * 2)
    assert f"{abs(slope)}°" in lines(drawing)
    assert faults(drawing) == []


@pytest.mark.parametrize("tip", [(5, 0), (0, 4)])
def test_a_slider_runs_on_level_ground(tip):
    drawing = question(propped("slider", tip))
    ((a, b),) = shapes(drawing, pens.SUPPORT)[-1]
    assert a.imag == pytest.approx(b.imag)
    assert len(shapes(drawing, pens.SUPPORT_BODY)) == 2


def swayed(name, moving):
    """The picture of a sway in which these joints move to the right, and the first is propped."""
    structure, right = structure_named(name), (Fraction(1), Fraction(0))
    movements = {joint: (Fraction(joint in moving), Fraction(0)) for joint in structure.joints}
    return draw(Superposition(structure, (Prop(moving[0], right, ""),), (movements,)))[-1]


def test_an_imposed_sway_turns_neither_a_sprung_foot_nor_a_slider():
    foot = shapes(swayed("portal-springs", "BC"), pens.DISPLACED)[0][0]
    head = shapes(swayed("column-slider", "C"), pens.DISPLACED)[1][0]
    assert cmath.phase(foot[1] - foot[0]) == pytest.approx(math.pi / 2)
    assert cmath.phase(head[3] - head[2]) == pytest.approx(math.pi / 2)


def test_a_sway_squeezes_the_spring_that_it_moves_towards():
    actual, held, sway = (abs(end - start) for start, end in coils(swayed("portal-springs", "BC")))
    assert sway < held == pytest.approx(actual)
