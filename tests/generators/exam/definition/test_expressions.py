from fractions import Fraction

import pytest

from hcross_doc.generators.exam.definition.arithmetic import evaluate
from hcross_doc.generators.exam.definition.expressions import Scope, parse_amount, parse_condition
from hcross_doc.generators.exam.definition.substitution import Setting
from hcross_doc.solver import InputError
from hcross_doc.solver.reading.toolkit import Faults, Scalar
from support.exams import refusal_of
from support.properties import for_all, made_by, tens_of

CHOICES = {"L": "6", "a": "1.5", "w": "20", "W": "50", "d": "12 mm", "end": "fixed", "b": "$L - $a"}
SCOPE = Scope(tuple(CHOICES), frozenset({"fixed", "sideroller"}))
SETTING = Setting.of({name: Scalar(text) for name, text in CHOICES.items()}, SCOPE)


def filled(text):
    faults = Faults()
    node = SETTING.filled(Scalar(text), faults)
    faults.raise_any()
    return node.text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("$L / 2", "3"),
        ("$a/9", "1/6"),
        ("$w kN/m", "20 kN/m"),
        ("($L - 1) m", "5 m"),
        ("$L / 4 m", "1.5 m"),
        ("-$W", "-50"),
        ("2$L", "12"),
        ("2 × $L − 0.1", "11.9"),
        ("${L}m", "6 m"),
        ("$(L / 3)", "2"),
        ("$l", "6"),
        ("-$a^2", "-2.25"),
        ("2^-$L", "0.015625"),
        ("max($a, $L / 2, 2)", "3"),
        ("round($L / 7, 1) + floor($a) + ceil($a) + sqrt($a * 6)", "6.9"),
        ("$a I", "1.5 I"),
        ("$a*I", "1.5 *I"),
        ("$w x 10^6 mm^4", "20 x 10^6 mm^4"),
        ("$d", "12 mm"),
        ("$d / 2", "0.006"),
        ("$b", "4.5"),
        ("$end", "fixed"),
    ],
)
def test_value(text, expected):
    assert filled(text) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("$Lx", "not a variable"),
        ("$L +", "ends too soon"),
        ("($L", "needs a ')'"),
        ("$L $a", "cannot be read"),
        ("$L 200", "cannot be read"),
        ("$L * 0,5", "cannot be read"),
        ("$L m + $a m", "cannot be read"),
        ("$d mm", "have one already"),
        ("$end + 1", "not a number"),
        ("$L / ($a - 1.5)", "division by zero"),
        ("$L ^ 9 ^ 9 ^ 9", "power"),
        ("(($w^40)^40)^40", "limit"),
        ("(" * 100 + "$L" + ")" * 100, "limit"),
        ("$L" + " + 1" * 200, "limit"),
        ("$L.__class__", "cannot be read"),
        ("__import__('os').getcwd() + $L", "not a variable"),
    ],
)
def test_faulty_value(text, cause):
    assert cause in str(refusal_of(filled, text))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("L != a", True),
        ("$L ≠ 6", False),
        ("1 <= a < L", True),
        ("2 ≤ a < L", False),
        ("w < W", True),
        ("end == fixed", True),
        ("end = 'Fixed'", True),
        ("end == side_roller or not a > 1 and L == 6", False),
        ("NOT (a > 2 OR L < 2)", True),
        ("abs(a - L) == 4.5 and min(a, L) == a", True),
        ("0.1 + 0.2 == 0.3", True),
        ("L % 2 == 0 and 4a == L", True),
        ("d > 10 mm", True),
        ("a == 2 and 1 / 0 > 1", False),
    ],
)
def test_condition(text, expected):
    assert evaluate(parse_condition(text, SCOPE), SETTING.values) is expected


@pytest.mark.parametrize(
    "text", ["L", "L and a", "end == fixd", "end == 'pin'", "(a < L) + 1 > 0", "L > 2 foo"]
)
def test_faulty_condition(text):
    assert refusal_of(parse_condition, text, SCOPE).faults


def test_wording_takes_variables_and_leaves_other_dollars():
    text = "A $L m span, $(L / 4) m high, ${a}m wide, $end; $5, $ 3, $x, $(1 + 1), $(see note) and $."
    expected = "A 6 m span, 1.5 m high, 1.5m wide, fixed; $5, $ 3, $x, $(1 + 1), $(see note) and $."
    assert SETTING.worded(text) == expected


def random_sum(chance, depth):
    if depth == 0 or chance.random() < 0.2:
        text = chance.choice(["$L", "$a", "3", "0.25", "7"])
        return text, SETTING.values[text[1:]] if "$" in text else Fraction(text)
    (left, x), (right, y) = random_sum(chance, depth - 1), random_sum(chance, depth - 1)
    forms = [
        (f"({left} + {right})", x + y),
        (f"({left}-{right} - 1)", x - y - 1),
        (f"(1 + {left} * -{right})", 1 - x * y),
        (f"max({left}, {right})", max(x, y)),
        *([(f"({left} / {right} / 2)", x / y / 2)] if y else []),
    ]
    return chance.choice(forms)


@for_all(case=made_by(lambda chance: random_sum(chance, 4)), examples=100, sweep=1000)
def test_random_arithmetic_is_exact(case):
    text, value = case
    assert evaluate(parse_amount(text, SCOPE)[0], SETTING.values) == value


def any_text(chance):
    pieces = "$L $a L end $end d fixed 0 2 .5 1e39 9e99 + - * / ^ % ( ) { } $ , "
    pieces += "< == and not min( sqrt( round( ' m ² ½ ٣ é \\"
    return chance.choice(["", " "]).join(chance.choices(pieces.split(), k=chance.randint(1, 7)))


def condition(text):
    return evaluate(parse_condition(text, SCOPE), SETTING.values)


@for_all(texts=tens_of(any_text), examples=100, sweep=1500, meeting={str, bool, "refused"})
def test_any_text_gives_a_value_or_a_refusal(texts):
    for text in texts:
        # Few jumbles are conditions, so each is also given a good start.
        for read, typed, kind in (
            (filled, text, str),
            (condition, text, bool),
            (condition, f"$L < {text}", bool),
        ):
            try:
                assert isinstance(read(typed), kind), typed
                yield kind
            except InputError as error:
                assert len(error.faults) == 1, typed
                yield "refused"
