"""What must hold of every figure of every problem."""

import re

import pytest

from hcross_doc.solver.figures import DeflectedShape, Diagram, LoadedStructure, Superimposed
from support.drawn import faults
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


def test_every_joint_is_named(name):
    for request, drawings in figures_of(name):
        if isinstance(request, LoadedStructure | Diagram | DeflectedShape):
            assert set(request.structure.joints) <= labels(drawings)


def test_numbers_are_written_as_a_hand_would(name):
    shown = labels(drawing for _, drawings in figures_of(name) for drawing in drawings)
    assert [label for label in shown if re.search(r"-|\de[−+\d]|−0\.?0*$|^1\$I|\.\d{9}", label)] == []
