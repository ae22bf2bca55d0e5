"""The SVG for a page, and files that stand alone."""

from io import BytesIO
from xml.etree import ElementTree

import pytest
from matplotlib.image import imread
from pypdf import PdfReader

from hcross_doc.generators.figures import draw
from hcross_doc.generators.figures.kit import pens
from hcross_doc.generators.figures.kit.canvas import Canvas
from hcross_doc.generators.figures.kit.lettering import text
from hcross_doc.generators.figures.kit.placer import Spot
from hcross_doc.generators.figures.kit.shapes import UP, line
from hcross_doc.solver.record.figures import LoadedStructure
from support.drawn import SVG, faults, shapes
from support.figure_problems import structure_named


def gable():
    return draw(LoadedStructure(structure_named("gable")))[0]


def test_inline_svg_is_bare_and_has_live_text():
    drawing = gable()
    root = ElementTree.fromstring(drawing.svg())
    assert drawing.svg().startswith("<svg ")
    assert (root.get("width"), root.get("height")) == (f"{drawing.width:g}pt", f"{drawing.height:g}pt")
    assert {element.tag for element in root} == {f"{SVG}path", f"{SVG}text"}
    assert not any("id" in element.attrib for element in root.iter())
    assert "8 kN/m" in [element.text for element in root]
    assert len(root.findall(f"{SVG}path")) == len(drawing.layers)


@pytest.mark.parametrize("format", ["svg", "png", "pdf"])
def test_the_same_request_gives_the_same_bytes(format):
    assert gable().render(format) == gable().render(format)


def test_standalone_files_have_the_drawings_size_and_need_no_font():
    drawing = gable()
    (page,) = PdfReader(BytesIO(drawing.render("pdf"))).pages
    assert (page.mediabox.width, page.mediabox.height) == pytest.approx((drawing.width, drawing.height))
    pixels = imread(BytesIO(drawing.render("png")))
    assert pixels.shape[:2] == pytest.approx((3 * drawing.height, 3 * drawing.width), abs=1)
    assert pixels[..., :3].min() == 0
    assert list(ElementTree.fromstring(drawing.render("svg")).iter(f"{SVG}text")) == []


def test_an_unknown_format_is_refused():
    with pytest.raises(ValueError, match="svg, pdf, png"):
        gable().render("gif")


def test_variables_are_italic_and_subscripts_small_and_low():
    variable, subscript, rest = text("$M_{AB}$ = 5 kN").runs
    assert [(run.characters, run.face) for run in (variable, subscript, rest)] == [
        ("M", "italic"),
        ("AB", "normal"),
        ("= 5 kN", "normal"),
    ]
    assert 7 <= subscript.size < variable.size
    assert subscript.offset.imag < 0 == rest.offset.imag


def test_labels_that_want_one_spot_get_leaders():
    canvas = Canvas()
    canvas.add(pens.MEMBER, line(-60, 60))
    for index in range(12):
        canvas.label(text(f"{index}.25"), Spot(4 * index - 24, UP))
    drawing = canvas.finish()
    assert len(drawing.labels) == 12
    assert shapes(drawing, pens.THIN)
    assert faults(drawing) == []


def test_the_overlap_check_sees_a_line_through_a_label():
    canvas = Canvas()
    canvas.label(text("12.5"), Spot(0, UP))
    canvas.settle()
    canvas.add(pens.THIN, line(-20 + 2j, 20 + 9j))
    assert faults(canvas.finish()) == ["12.5 touches a line"]
