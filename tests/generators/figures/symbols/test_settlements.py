"""A support's movements and a spring's stiffness, in the question's figure and in its words."""

import re

import pytest

from hcross_doc.generators.figures import draw
from hcross_doc.generators.figures.kit import pens
from hcross_doc.generators.formats.html import bare_html
from hcross_doc.generators.layout.document import compose
from hcross_doc.generators.notation.html import HtmlPrinter
from hcross_doc.generators.prose.phrasebook import Phrasebook
from hcross_doc.generators.prose.templating import own_templates
from hcross_doc.solver import build, load, solve
from hcross_doc.solver.record.figures import DeflectedShape, LoadedStructure, Superposition
from support.drawn import arrowheads, shapes
from support.reading import DATA

COMPASS = {"down": -1j, "up": 1j, "left": -1, "right": 1}
HEADS = pens.solid(pens.MOVEMENT)


def moving(tip, movement, **more):
    joints, supports = {"A": [0, 0], "B": tip}, {"A": "fixed", "B": "pin"}
    return build(
        EI=9000, joints=joints, supports=supports, members={"AB": {}}, settlements={"A": movement}, **more
    )


def labels(request):
    return {label.text.source for drawing in draw(request) for label in drawing.labels}


@pytest.mark.parametrize(
    ("tip", "direction"), [([5, 0], "down"), ([-5, 0], "up"), ([0, 5], "left"), ([0, -5], "right")]
)
@pytest.mark.parametrize("sign", [1, -1])
def test_the_arrow_points_the_way_the_support_moves(tip, direction, sign):
    (drawing,) = draw(LoadedStructure(moving(tip, {direction: sign * 0.01})))
    ((_, way),) = arrowheads(drawing, HEADS)
    assert way == pytest.approx(sign * COMPASS[direction])


@pytest.mark.parametrize("tip", [[5, 0], [-5, 0], [0, 5], [3, 4]])
@pytest.mark.parametrize("rotation", [0.002, -0.002])
@pytest.mark.parametrize("convention", ["clockwise", "anticlockwise"])
def test_a_positive_rotation_is_drawn_clockwise_under_either_convention(tip, rotation, convention):
    structure = moving(tip, {"rotation": rotation}, options={"sign-convention": convention})
    (drawing,) = draw(LoadedStructure(structure))
    ((point, way),) = arrowheads(drawing, HEADS)
    (((support, _),),) = shapes(drawing, pens.MEMBER)
    assert ((way / (point - support)).imag < 0) == (rotation > 0)


@pytest.mark.parametrize("tip", [[5, 0], [0, -5]])
def test_a_wall_that_turns_stays_square_to_the_deflected_member(tip):
    figures = solve(moving(tip, {"rotation": 0.002})).working.figures
    (drawing,) = draw(next(figure for figure in figures if isinstance(figure, DeflectedShape)))
    (((a, b),),) = shapes(drawing, pens.BASE_LINE)
    start, onward, *_ = shapes(drawing, pens.DISPLACED)[0][0]
    assert ((onward - start) / complex(*tip)).imag < 0
    assert ((onward - start) / (b - a)).real == pytest.approx(0)


@pytest.mark.parametrize(
    ("movement", "size"),
    [
        ({"down": "0.5 cm"}, "0.5 cm"),
        ({"down": "-0.5 in"}, "0.5 in"),
        ({"down": 0.005}, "5 mm"),
        ({"down": "7 mm", "up": "2 mm"}, "5 mm"),
        ({"rotation": "0.1 deg"}, "0.001745 rad"),
    ],
)
def test_the_figure_and_the_words_give_one_size(movement, size):
    structure = moving([5, 0], movement)
    phrases = Phrasebook(HtmlPrinter(), own_templates())
    page = bare_html(compose(phrases, [solve(structure)], None, "questions"), phrases.templates)
    assert set(re.findall(r"Support A \w+ (\S+ \w+)", page.replace("\u00a0", " "))) == {size}
    assert labels(LoadedStructure(structure)) == {"A", "B", "5 m", size}


def test_no_figure_gives_a_movement_or_a_spring_a_letter_of_the_working():
    turned = load(DATA / "faults" / "rotation-anticlockwise.yaml")
    assert labels(LoadedStructure(turned)) == {*"ABC", "5 m", "4 m", "0.5 cm", "1.1 cm", "0.002 rad"}
    sprung = build(
        EI=9000,
        supports={"A": "fixed", "B": {"spring": "2 kN/mm"}},
        settlements={"A": {"down": 0.004}},
        joint_loads={"B": {"moment": "500 N.m"}},
        members={"AB": {"length": 4}},
    )
    assert {"$c_{B}$ = 2000 kN/m", "4 mm"} <= labels(LoadedStructure(sprung))
    assert {conversion.symbol for conversion in sprung.conversions} == {"c_B", "C_B"}
    sum_of_parts = next(
        figure for figure in solve(sprung).working.figures if isinstance(figure, Superposition)
    )
    assert {label for label in labels(sum_of_parts) if "$" in label} == {"$R$", "$R′$", "+ $k$ ×"}
