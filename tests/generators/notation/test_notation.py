import io
import re
from fractions import Fraction

import pdfplumber
import pytest
import sympy

from hcross_doc.generators.formats.html import stylesheet
from hcross_doc.generators.formats.pdf import to_pdf
from hcross_doc.generators.notation.html import HtmlPrinter
from hcross_doc.generators.notation.plain import ArithmeticPrinter, TextPrinter
from hcross_doc.generators.prose.templating import own_templates
from hcross_doc.solver.numbers import given
from hcross_doc.solver.record.formulas import Known, evaluate, formula, plain
from support.cases import solved
from support.truth import calculate, read_aloud


def built(text, **values):
    return formula(text, **{name: given(Fraction(value)) for name, value in values.items()})


@pytest.mark.parametrize(
    ("expression", "general", "numbers"),
    [
        (built("-(W*a*b**2/L**2)", W=40, a=3, b=2, L=5), "−Wab²/L²", "−40 × 3 × 2²/5²"),
        (built("a + b - c", a=1, b=-3, c=-2), "a + b − c", "1 − 3 − (−2)"),
        (built("a*b**2", a=2, b=-3), "ab²", "2 × (−3)²"),
        (built("-a", a=0), "−a", "0"),
        (built("a/(b*c)", a=1, b=2, c="1/3"), "a/(bc)", "1/(2 × 1/3)"),
        (built("a/b", a="1/3", b="4/3"), "a/b", "(1/3)/(4/3)"),
        (built("a - (b + c)", a=1, b=-2, c=3), "a − (b + c)", "1 − (−2 + 3)"),
        (built("a*b**2", a="2e8", b="2e-5"), "ab²", "2 × 10⁸ × (2 × 10⁻⁵)²"),
        (built("sqrt(2*V/q)", V=18, q=4), "√(2V/q)", "√(2 × 18/4)"),
        (built("(V - sqrt(V**2 + 2*w))/w", V=3, w=8), "(V − √(V² + 2w))/w", "(3 − √(3² + 2 × 8))/8"),
    ],
)
def test_one_expression_gives_formula_substitution_and_value(expression, general, numbers):
    assert TextPrinter().formula(expression).body == general
    assert TextPrinter().substitution(expression).body == numbers
    assert calculate(ArithmeticPrinter().substitution(expression).body) == evaluate(expression)
    assert calculate(read_aloud(HtmlPrinter().substitution(expression).body)) == evaluate(expression)


def test_the_bar_of_a_root_stands_above_a_fraction_and_its_sign_reaches_the_denominator(engine):
    root = HtmlPrinter().substitution(built("sqrt(V/q)", V=7, q=3)).body
    page = to_pdf(
        f'<meta charset="utf-8"><div class="line">{root}</div>', stylesheet(own_templates()), engine
    )
    with pdfplumber.open(io.BytesIO(page.content)) as pdf:
        sign, above = (next(c for c in pdf.chars if c["text"] == text) for text in "√7")
        ink = pdf.pages[0].to_image(288).original.convert("L").point(lambda level: 255 * (level < 160))

    def bands(character):
        """The top and bottom of each band of ink in a character's column, above the page number."""
        strip = ink.crop((4 * character["x0"], 0, 4 * character["x1"], ink.height // 2))
        rows = "".join(map(str, strip.getprojection()[1]))
        return [band.span() for band in re.finditer("1+", rows)]

    bar, _numerator, _rule, denominator = bands(above)
    ((top, bottom),) = bands(sign)
    assert bar[1] - bar[0] <= 4
    assert top == pytest.approx(bar[0], abs=8)
    assert bottom >= denominator[1] - 4


def test_a_factor_of_one_is_not_written_before_a_symbol():
    term = formula("one*H", one=plain(given(1)), H=given(-2))
    assert [TextPrinter().formula(term).body, TextPrinter().substitution(term).body] == ["H", "1 × (−2)"]


def test_a_step_is_an_ordinary_sympy_expression():
    step = next(step for step in solved("beam-two-spans").working.equations if step.labels == ("M_{FAB}",))
    assert {symbol.name for symbol in step.formula.free_symbols} == {"w", "L"}
    assert step.formula.subs({symbol: symbol.value for symbol in step.formula.atoms(Known)}) == -32


def test_an_unknown_kind_of_expression_is_not_printed_by_guess():
    with pytest.raises(TypeError, match="no textbook form"):
        TextPrinter().formula(sympy.sin(sympy.Symbol("x")))
