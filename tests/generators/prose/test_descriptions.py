import html
import re
from typing import get_args

import pytest

from hcross_doc.generators import write_sheet
from hcross_doc.generators.prose.descriptions import descriptions
from hcross_doc.generators.prose.templating import OWN_FOLDER, own_templates
from hcross_doc.solver import parse
from hcross_doc.solver.record.figures import Figure, LoadedStructure
from support.cases import solved

BEAM = """\
EI: 20000
supports: {A: fixed, B: {spring: 500}, C: roller}
settlements: {A: {rotation: 0.002}, C: {down: 9 mm}}
members:
  AB: {length: 5, I: 2I, loads: [{point: -40, at: 3}, {moment: -12, at: 1}]}
  BC: {length: 6, loads: [{udl: 20, from: 1, to: 4}]}
  CD: {length: 1.5, loads: [{varying: [0, 9]}]}
"""
FRAME = """\
joints: {A: [0, 0], B: [3, 4], C: [8, 4], D: [8, 0]}
supports: {A: fixed, D: pin}
hinges: [C]
joint_loads: {B: {left: 15}}
members:
  AB: {loads: [{udl: 8, direction: normal}]}
  BC: {}
  CD: {loads: [{point: 6, at: 1, direction: right}]}
"""


SPRUNG = """\
EI: 20000
alpha: 1.2e-5
supports: {A: slider, B: {side_spring: 500, rotation_spring: 900}, C: {type: roller, slope: -30 deg}}
joint_loads: {B: {force: 6, direction: 200 deg}}
members:
  AB: {length: 5, loads: [{point: -40, at: 3, direction: 120 deg}, {temperature: -10}]}
  BC: {length: 6, loads: [{udl: 2, direction: -45 deg, projected: true}, {gradient: -25, depth: 0.4}]}
"""


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (
            SPRUNG,
            "A beam, with joints A, B and C from left to right. AB is 5 m long. BC is 6 m long. "
            "A is held in a slider, free only to slide horizontally. C rests on a roller. "
            "B has a horizontal spring of 500 kN/m and a rotational spring of 900 kN·m/rad. "
            "The roller at C runs on a plane that rises to the left at 30°. "
            "AB carries 40 kN (down to the right, at 60° to the horizontal), at 3 m from A. "
            "BC carries a uniform 2 kN/m (down to the right, at 45° to the horizontal), "
            "measured at right angles to that direction, from B to C. "
            "Joint B carries 6 kN (down to the left, at 20° to the horizontal). AB cools by 10° throughout. "
            "BC is 0.4 m deep, and its lower face is 25° warmer than its upper one.",
        ),
        (
            BEAM,
            "A beam, with joints A, B, C and D from left to right. AB is 5 m long, with 2 × I. "
            "BC is 6 m long, with I. CD is 1.5 m long, with I. A is fixed. C rests on a roller. "
            "D is a free end. B has a vertical spring of 500 kN/m. "
            "AB carries 40 kN upwards at 3 m from A. "
            "AB carries an anticlockwise couple of 12 kN·m at 1 m from A. "
            "BC carries a uniform 20 kN/m downwards between 1 and 4 m from B. "
            "CD carries a load varying from 0 to 9 kN/m downwards from C to D. "
            "Support A turns 0.002 rad clockwise. Support C moves 9 mm downwards.",
        ),
        (
            FRAME,
            "A plane frame. Its joints, as (x to the right, y upwards) in m: A (0, 0), B (3, 4), C (8, 4), "
            "D (8, 0). AB is 5 m long. BC is 5 m long. CD is 4 m long. A is fixed. There is a hinge at C. "
            "D is pinned. AB carries a uniform 8 kN/m at right angles to it, downwards and to the right, "
            "from A to B. CD carries 6 kN to the right at 1 m from C. Joint B carries 15 kN to the left.",
        ),
    ],
)
def test_the_questions_figure_is_told_in_full(problem, words):
    (told,) = descriptions(own_templates(), LoadedStructure(parse(problem)))
    assert " ".join(told.split()) == words


def test_every_kind_of_figure_has_its_words():
    prose = (OWN_FOLDER / "prose" / "figure-descriptions.yaml").read_text(encoding="utf-8")
    assert all(f"\ndescription_{kind.__name__}:" in prose for kind in get_args(Figure))


def alternative_texts(folder, solution, show):
    page = write_sheet(solution, folder / "sheet.html", show=show).read_text(encoding="utf-8")
    found = re.findall(r'<svg [^>]* role="img" aria-label="([^"]+)"', page)
    assert len(found) == page.count("<svg ")
    return list(map(html.unescape, found))


def test_every_figure_of_a_sheet_is_described_and_none_gives_an_answer(tmp_path):
    solution = solved("sway-long-leg", formulas=True)
    question, *others = alternative_texts(tmp_path, solution, "solutions")
    for words in ("a prop at B", "displaced shape", "free bod", "shear force", "bending moment", "span AB"):
        assert words in " ".join(others)
    assert not re.search(r"\d\.\d", " ".join(others))
    # It is made from the structure alone, which holds no result.
    assert [question] == descriptions(own_templates(), LoadedStructure(solution.structure))
    assert alternative_texts(tmp_path, solved("sway-long-leg"), "worksheet") == [question]
