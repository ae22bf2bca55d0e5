"""Diagrams and displaced shapes: their sides, scales and exactness."""

from dataclasses import replace
from itertools import combinations

import pytest
from matplotlib.path import Path

from hcross_doc.generators.figures import draw
from hcross_doc.generators.figures.kit import pens
from hcross_doc.generators.figures.kit.shapes import flattened
from hcross_doc.solver import build, solve
from hcross_doc.solver.record.figures import (
    DeflectedShape,
    Diagram,
    LoadedStructure,
    Superimposed,
    Superposition,
    SwayShape,
)
from support.cases import solved
from support.drawn import shapes
from support.figure_problems import figures_of
from support.sheet_text import sheet_text
from support.truth import assert_true_working

LEANING_PORTAL = {
    "joints": {"A": [0, 0], "B": [3, 4], "C": [8, 4], "D": [8, 0]},
    "supports": {"A": "fixed", "D": "pin"},
    "members": {
        "AB": {},
        "CB": {"I": 2, "loads": [{"point": 60, "at": 2}]},
        "DC": {"loads": [{"udl": 5, "direction": "left"}]},
    },
    "joint_loads": {"B": {"right": 40}},
}


def request_for(kind, problem):
    figures = solve(build(**problem)).working.figures
    return next(figure for figure in figures if isinstance(figure, Diagram) and figure.kind == kind)


def curve_points(request):
    (drawing,) = draw(request)
    return [point for shape in shapes(drawing, pens.CURVE) for point in flattened(shape)]


def labels(name, kind):
    drawings = (
        drawing for request, found in figures_of(name) if isinstance(request, kind) for drawing in found
    )
    return {label.text.source for drawing in drawings for label in drawing.labels}


def simple_span(name):
    supports = {"A": "pin", "B": "roller"}
    return {
        "joints": {"A": [0, 0], "B": [6, 0]},
        "supports": supports,
        "members": {name: {"loads": [{"udl": 4}]}},
    }


def flagpole(name):
    joints, loads = {"A": [0, 0], "B": [0, 4]}, {"B": {"right": 5, "up": 2}}
    return {"joints": joints, "supports": {"A": "fixed"}, "members": {name: {}}, "joint_loads": loads}


@pytest.mark.parametrize("name", ["AB", "BA"])
@pytest.mark.parametrize(("side", "sign"), [("tension", -1), ("compression", 1)])
def test_moments_lie_on_the_requested_side(name, side, sign):
    sagging = [
        sign * p.imag for p in curve_points(replace(request_for("moment", simple_span(name)), side=side))
    ]
    windward = [
        sign * p.real for p in curve_points(replace(request_for("moment", flagpole(name)), side=side))
    ]
    for ordinates in (sagging, windward):
        assert min(ordinates) > -1e-6
        assert max(ordinates) > 20


@pytest.mark.parametrize("name", ["AB", "BA"])
@pytest.mark.parametrize("kind", ["shear", "axial"])
def test_positive_forces_lie_left_of_a_column_however_it_is_named(name, kind):
    ordinates = [point.real for point in curve_points(request_for(kind, flagpole(name)))]
    assert min(ordinates) < -20
    assert max(ordinates) < 1e-6


@pytest.mark.parametrize("name", ["AB", "BA"])
def test_positive_shear_lies_above_a_beam(name):
    highest = max(curve_points(request_for("shear", simple_span(name))), key=lambda point: point.imag)
    assert highest.real == pytest.approx(0)


@pytest.mark.parametrize("problem", [simple_span("AB"), flagpole("AB")])
def test_shear_may_be_drawn_on_the_other_side(problem):
    request = request_for("shear", problem)
    usual, other = curve_points(request), curve_points(replace(request, side="compression"))
    mirrored = [point.conjugate() if request.structure.is_beam else -point.conjugate() for point in usual]
    assert other == pytest.approx(mirrored)


def test_a_corners_moment_is_printed_once_unless_a_couple_makes_it_two():
    def printed(problem):
        request = request_for("moment", problem)
        (drawing,) = draw(request)
        shown = [label.text.source for label in drawing.labels]
        at_b = [abs(max(trace.marks, key=lambda m: m.at).number).printed for trace in request.traces[:2]]
        return [shown.count(number) for number in set(at_b)]

    assert printed(LEANING_PORTAL) == [1]
    assert printed(LEANING_PORTAL | {"joint_loads": {"B": {"moment": 30}}}) == [1, 1]


def test_a_parabola_is_drawn_exactly():
    points = curve_points(request_for("moment", simple_span("AB")))
    span = max(point.real for point in points)
    ratios = [p.imag / (p.real * (span - p.real)) for p in points if 1 < p.real < span - 1]
    assert len(ratios) > 8
    assert ratios == pytest.approx([ratios[0]] * len(ratios))


def test_a_jump_is_vertical():
    problem = simple_span("AB") | {"members": {"AB": {"loads": [{"point": 9, "at": 2}]}}}
    (drawing,) = draw(request_for("shear", problem))
    steps = [end - start for shape in shapes(drawing, pens.CURVE) for start, end in shape]
    assert all(min(abs(step.real), abs(step.imag)) < 1e-6 for step in steps)


def test_a_diagram_of_nothing_says_zero():
    (drawing,) = draw(request_for("moment", flagpole("AB") | {"joint_loads": {"B": {"down": 5}}}))
    assert shapes(drawing, pens.CURVE) == ()
    assert {label.text.source for label in drawing.labels} == {"A", "B", "0"}


@pytest.mark.parametrize("name", ["beam-every-load", "beam-hinge", "short-beside-long", "thirty-spans"])
def test_a_beams_figures_share_width_and_scale(name):
    def layout(drawing):
        spans = (
            span for pen in (pens.MEMBER, pens.BASE_LINE, pens.ORIGINAL) for span in shapes(drawing, pen)
        )
        level = [(a, b) for ((a, b),) in spans if a.imag == b.imag == 0]
        return drawing.width, tuple(
            (a.real - drawing.frame.left, b.real - drawing.frame.left) for a, b in level
        )

    aligned = LoadedStructure | Diagram | Superimposed | DeflectedShape
    layouts = [
        tuple(map(layout, found)) for request, found in figures_of(name) if isinstance(request, aligned)
    ]
    assert len(layouts) >= 4
    assert len(set(layouts)) == 1


def test_a_long_beam_is_cut_into_strips_with_readable_spans():
    strips = next(
        found for request, found in figures_of("thirty-spans") if isinstance(request, LoadedStructure)
    )
    spans = [abs(b - a) for strip in strips for ((a, b),) in shapes(strip, pens.MEMBER)]
    assert len(spans) == 30
    assert min(spans) > 45


@pytest.mark.parametrize("name", ["sway-loaded-column", "gable", "portal-springs"])
def test_a_small_frames_diagrams_each_fill_half_the_width(name):
    kinds = Diagram | DeflectedShape
    drawings = [d for request, found in figures_of(name) if isinstance(request, kinds) for d in found]
    assert len(drawings) >= 4
    assert all(drawing.width <= 236 and drawing.height <= 250 for drawing in drawings)
    # The SFD and the BMD come first. They fill their half, unless that would make them too tall.
    assert all(drawing.width >= 200 or drawing.height >= 165 for drawing in drawings[:2])


@pytest.mark.parametrize("kind", ["shear", "moment", "axial"])
def test_a_columns_value_stands_beyond_its_tip_in_half_a_page(kind):
    # The couple gives the column a moment of its own at C.
    request = request_for(kind, LEANING_PORTAL | {"joint_loads": {"B": {"right": 40}, "C": {"moment": 5}}})
    (drawing,) = draw(request)
    top = next(mark.number for mark in request.traces[-1].marks if mark.at == 4)
    tip = max(point.real for point in curve_points(request))
    beyond = [label.text.source for label in drawing.labels if label.box.left > tip]
    assert (abs(top) if kind == "moment" else top).printed in beyond
    assert drawing.width <= 236


def test_a_column_changes_side_to_keep_out_of_a_beams_area():
    (drawing,) = draw(request_for("shear", LEANING_PORTAL))
    foot, _ = shapes(drawing, pens.BASE_LINE)[-1][0]
    assert min(point.real for point in flattened(shapes(drawing, pens.CURVE)[-1])) > foot.real - 1e-6


def test_the_arrows_of_a_sway_shape_keep_apart():
    figures = solve(build(**LEANING_PORTAL)).working.figures
    (drawing,) = draw(next(figure for figure in figures if isinstance(figure, SwayShape)))
    arrows = [Path([(p.real, p.imag) for p in flattened(shape)]) for shape in shapes(drawing, pens.MOVEMENT)]
    guides = [Path([(p.real, p.imag) for p in flattened(shape)]) for shape in shapes(drawing, pens.THIN)]
    assert not any(a.intersects_path(b, filled=False) for a, b in combinations(arrows, 2))
    assert not any(a.intersects_path(b, filled=False) for a, b in combinations(guides, 2))


def test_the_sway_shape_gives_each_relative_movement():
    assert {"$Δ$", "1.25$Δ$", "1.5$Δ$", "$ψ_{BC}$"} <= labels("sway-inclined-legs", SwayShape)


def test_superposition_has_a_term_for_each_sway():
    assert {"=", "+ $k_1$ ×", "+ $k_2$ ×", "$R_1$", "$R′_{22}$"} <= labels("two-storeys", Superposition)


def test_a_loaded_span_deflects_downwards():
    figures = solve(build(**simple_span("BA"))).working.figures
    (drawing,) = draw(next(figure for figure in figures if isinstance(figure, DeflectedShape)))
    heights = [point.imag for point in flattened(shapes(drawing, pens.DISPLACED)[0])]
    assert min(heights) < -10
    assert max(heights) < 1e-6


@pytest.mark.parametrize("name", ["beam-every-load", "sway-loaded-column", "gable"])
def test_the_other_sign_of_shear_negates_the_sfd_and_nothing_else(name):
    usual, other = solved(name), solved(name, shear_sign=True)
    for before, after in zip(*(each.working.of_kind(Diagram) for each in (usual, other)), strict=True):
        sign = -1 if before.kind == "shear" else 1
        for own, flipped in zip(before.traces, after.traces, strict=True):
            values = [(1 if mark.kind == "zero" else sign) * mark.number.value for mark in own.marks]
            assert [mark.number.value for mark in flipped.marks] == values
            assert flipped.curve(0.3) == pytest.approx(sign * own.curve(0.3))
    assert_true_working(other)
    assert "minus its slope" in sheet_text(other)
