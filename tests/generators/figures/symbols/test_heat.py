"""A change of temperature in the figures, and the words that figures take from the prose."""

from dataclasses import replace

import pytest

from hcross_doc.generators.figures import draw
from hcross_doc.generators.figures.kit import pens
from hcross_doc.generators.layout.blocks import Sketched
from hcross_doc.generators.layout.document import formula_page
from hcross_doc.generators.layout.typesetter import Typesetter
from hcross_doc.generators.notation.html import HtmlPrinter
from hcross_doc.generators.notation.plain import TextPrinter
from hcross_doc.generators.prose.phrasebook import Phrasebook
from hcross_doc.generators.prose.templating import Templates, own_templates
from hcross_doc.solver import build, solve
from hcross_doc.solver.record.figures import Diagram, LoadedStructure, Superposition
from support.drawn import shapes
from support.figure_problems import figures_of, structure_named


def heated(tip, *loads):
    joints, members = {"A": [0, 0], "B": tip}, {"AB": {"loads": list(loads)}}
    structure = build(EI=9000, alpha=1.2e-5, joints=joints, supports={"A": "fixed"}, members=members)
    (drawing,) = draw(LoadedStructure(structure))
    return drawing


def labels(drawings):
    return [label.text.source for drawing in drawings for label in drawing.labels]


@pytest.mark.parametrize(
    ("tip", "gradient", "face", "side"),
    [
        ([5, 0], 25, "top", 1j),
        ([5, 0], -25, "underside", -1j),
        ([-5, 0], 25, "underside", -1j),
        ([0, 5], 25, "left face", -1),
        ([0, -5], 25, "right face", 1),
        ([3, 4], -25, "underside", 0.8 - 0.6j),
    ],
)
def test_the_warmer_face_is_named_and_marked(tip, gradient, face, side):
    drawing = heated(tip, {"gradient": gradient, "depth": 0.5})
    assert f"{face} 25° warmer\ndepth 0.5 m" in labels([drawing])
    ((member,),), ((mark,),) = shapes(drawing, pens.MEMBER), shapes(drawing, pens.WARM_FACE)
    offset = sum(mark) - sum(member)
    assert offset / abs(offset) == pytest.approx(side)


@pytest.mark.parametrize(("warming", "label"), [(35, "+35°"), (-12.5, "−12.5°")])
def test_a_uniform_change_has_its_sign(warming, label):
    assert label in labels([heated([5, 0], {"temperature": warming})])


def test_heat_acts_on_the_actual_and_the_held_structure_but_not_on_the_sway():
    (drawing,) = next(
        found for request, found in figures_of("portal-heated") if isinstance(request, Superposition)
    )
    places = {
        word: [box.left for text, box in drawing.labels if text.source == word]
        for word in ("+35°", "=", "+ $k$ ×")
    }
    actual, held = places["+35°"]
    assert actual < places["="][0] < held < places["+ $k$ ×"][0]


def test_a_users_prose_changes_the_words_in_figures(tmp_path):
    words = {
        "actual": "Réelle",
        "held": "Bloquée",
        "sway": "Balancement",
        "beams": "Poutres",
        "columns": "Poteaux",
    }
    prose = "".join(f"figure_{key}: {word}\n" for key, word in words.items())
    (tmp_path / "prose.yaml").write_text(prose, encoding="utf-8")
    figures = solve(structure_named("two-storeys")).working.figures
    wanted = [
        next(figure for figure in figures if isinstance(figure, kind)) for kind in (Superposition, Diagram)
    ]
    rows = Typesetter(Phrasebook(HtmlPrinter(), Templates(tmp_path))).pictures(wanted)
    shown = labels(picture.drawing for row in rows for picture in row.pictures)
    assert {"Réelle", "Bloquée", "Balancement", "Poutres", "Poteaux"} <= set(shown)


@pytest.mark.parametrize(
    ("convention", "signs"), [("clockwise", [False, True]), ("anticlockwise", [True, False])]
)
def test_the_formula_page_gives_a_gradient_only_where_there_is_heat(convention, signs):
    def page(name):
        structure = structure_named(name)
        options = replace(structure.options, formulas=True, sign_convention=convention)
        phrases = Phrasebook(TextPrinter(), own_templates())
        blocks = formula_page(phrases, [replace(structure, options=options)])
        return [block for block in blocks if isinstance(block, Sketched)], "αTL" in str(blocks[1])

    (*usual, gradient), has_growth = page("beam-gradient")
    assert has_growth
    assert page("beam-two-spans") == (usual, False)
    # Kept straight, a span with a warm top is in tension underneath: clockwise at A, anticlockwise at B.
    assert ["−" in formula for formula in gradient.formulas] == signs
    assert "+$T_g$" in labels([gradient.drawing])
