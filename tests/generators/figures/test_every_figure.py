"""What must hold of every figure of every problem."""

import re

import pytest
from matplotlib.path import Path

from hcross_doc.generators.figures import pens
from hcross_doc.generators.figures.shapes import flattened
from hcross_doc.solver.figures import DeflectedShape, Diagram, LoadedStructure, Superimposed
from support.drawn import faults, shapes
from support.figure_problems import NAMES, figures_of

pytestmark = pytest.mark.parametrize("name", NAMES)


def labels(drawings):
    return {label.text.source for drawing in drawings for label in drawing.labels}


def test_no_label_touches_a_label_a_line_or_the_edge(name):
    found = [
        (type(request).__name__, fault)
        for request, drawings in figures_of(name)
        for drawing in drawings
        for fault in faults(drawing)
    ]
    assert found == []


def test_drawings_fit_the_page(name):
    for _, drawings in figures_of(name):
        assert drawings
        assert all(drawing.width <= 480 and drawing.height <= 600 for drawing in drawings)


def test_every_mark_has_its_number(name):
    for request, drawings in figures_of(name):
        if isinstance(request, Diagram | Superimposed):
            traces = request.traces if isinstance(request, Diagram) else (*request.free, *request.fixing)
            marks = [mark for trace in traces for mark in trace.marks if mark.number]
            shown, unit = labels(drawings), request.structure.units.length
            for mark in marks:
                if mark.kind == "zero":
                    assert f"{mark.number.printed} {unit}" in shown
                elif isinstance(request, Diagram) and request.kind != "moment":
                    assert mark.number.printed in shown
                else:
                    assert {mark.number.printed, abs(mark.number).printed} & shown


def covered(drawing, tints, points):
    outlines = (flattened(area) for tint in tints for area in shapes(drawing, tint))
    areas = [Path([(p.real, p.imag) for p in outline]) for outline in outlines]
    return [p for p in points if any(area.contains_point((p.real, p.imag)) for area in areas)]


def test_no_number_on_a_frame_lies_in_a_shaded_area(name):
    for request, drawings in figures_of(name):
        if isinstance(request, Diagram) and not request.structure.is_beam:
            for drawing in drawings:
                numbers = [box.centre for text, box in drawing.labels if re.match(r"−?\d+\.", text.source)]
                assert covered(drawing, (pens.POSITIVE, pens.NEGATIVE), numbers) == []


def test_no_couple_lies_in_a_distributed_load(name):
    for _, drawings in figures_of(name):
        for drawing in drawings:
            arcs = [flattened(shape) for shape in shapes(drawing, pens.LOAD) if len(shape[0]) == 4]
            assert covered(drawing, (pens.LOAD_AREA,), [point for arc in arcs for point in arc]) == []


def test_every_joint_is_named(name):
    for request, drawings in figures_of(name):
        if isinstance(request, LoadedStructure | Diagram | DeflectedShape):
            assert set(request.structure.joints) <= labels(drawings)


def test_numbers_are_written_as_a_hand_would(name):
    shown = labels(drawing for _, drawings in figures_of(name) for drawing in drawings)
    assert [label for label in shown if re.search(r"-|\de[−+\d]|−0\.?0*$|^1\$I|\.\d{9}", label)] == []
