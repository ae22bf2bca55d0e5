"""No unit in an expression or a condition is silently misread."""

from fractions import Fraction

import pytest

from hcross_doc.generators.exam.draws.sampling import prepare
from support.exams import dealt, refusal_of, saved

BARE, WITH_UNITS = "[2, 5, 10, 15]", "[2 mm, 5 mm, 10 mm, 15 mm]"


def exam(values=BARE, down="$sink mm", condition="L > 0", at="$a"):
    return f"""\
questions:
  - vary: {{L: [4, 5, 6], a: [1, 2], sink: {values}}}
    require: [{condition}]
    problem:
      EI: 2e4
      supports: {{A: fixed, B: roller, C: fixed}}
      settlements: {{B: {{down: {down}}}}}
      members:
        AB: {{length: $L, loads: [{{point: 40, at: {at}}}]}}
        BC: {{length: 4, loads: [{{udl: 10}}]}}
"""


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (exam(at="$a + 500 mm"), ["'($a + 500) mm'", "'$a + 0.5'"]),
        (exam(at="$L - 2 * $a cm"), ["'($L - 2 * $a) cm'", "'2 * $a cm' alone"]),
        (exam(condition="sink > 8 mm"), ["line 3", "in mm, without its unit"]),
        (exam(condition="L > 4 and 2 * sink > 0.008 m"), ["in mm, without its unit"]),
        (exam(down="$sink / 1000", condition="sink > 8 mm"), ["same scale"]),
        (exam(condition="sink < L"), ["scale one side"]),
        (exam(WITH_UNITS, "$sink", "sink < 8"), ["like 8 mm"]),
        ("questions: [{family: sinking-support, require: sink > 8 mm}]", ["in mm, without its unit"]),
        (exam(condition="L in [4,5,6]"), ["cannot use 'in'", "L == 4 or"]),
        (exam(condition='"L not in (4, 5)"'), ["cannot use 'in'"]),
        ("# nothing yet\n", ["new exam"]),
    ],
)
def test_refused_with_the_remedy(tmp_path, text, words):
    (fault,) = refusal_of(prepare, saved(tmp_path, text), {}).faults
    assert all(word in str(fault) for word in words), fault


@pytest.mark.parametrize(
    "text",
    [
        exam(condition="sink > 8 and a > 1500 mm"),
        exam(WITH_UNITS, "$sink", "sink > 8 mm and a == 2", "($a * 1000 + 500) mm"),
    ],
)
def test_the_remedies_reject_what_they_should(tmp_path, text):
    for variant in dealt(tmp_path, text, 3):
        assert -variant.structure.settlements["B"].y > Fraction(8, 1000) and variant.values["a"] == "2"
