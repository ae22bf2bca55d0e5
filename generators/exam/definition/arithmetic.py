"""Parsed arithmetic and conditions, and their exact values."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from ....solver.numbers import round_half_away, significant, square_root
from ....solver.reading.toolkit import quoted, refusal
from .. import limits

Value = Fraction | str | bool  # a word is held folded, so that its letter case does not matter

_ROOT_FIGURES = 12


@dataclass(frozen=True)
class Name:
    """A variable."""

    name: str


@dataclass(frozen=True)
class Measure:
    """A number that was written with a unit. Its value is in the problem's own units."""

    value: Fraction
    unit: str = field(repr=False)  # the fingerprint of an exam ignores it


@dataclass(frozen=True)
class Operation:
    operator: str
    operands: tuple["Term", ...]


Term = Fraction | str | Name | Measure | Operation


def _power(base: Fraction, exponent: Fraction) -> Fraction:
    if exponent.denominator != 1 or abs(exponent) > limits.EXPONENT:
        remedy = f"Use a whole power up to {limits.EXPONENT}, or sqrt()."
        raise refusal("A power is too large, or not whole.", remedy)
    return base ** int(exponent)


def _root(value: Fraction) -> Fraction:
    if value < 0:
        raise refusal("A negative number has no square root.", "Add a condition under 'require'.")
    root = square_root(value)
    return root if root**2 == value else significant(root, _ROOT_FIGURES).value


def _round(value: Fraction, decimals: Fraction = Fraction(0)) -> Fraction:
    if decimals not in range(_ROOT_FIGURES + 1):
        raise refusal("round() needs a whole number of decimals.", f"Use 0 to {_ROOT_FIGURES}.")
    return round_half_away(value, int(decimals))


# Each function with the least and the most values that it takes.
FUNCTIONS: Mapping[str, tuple[Callable[..., Any], int, int]] = {
    "min": (min, 2, limits.VARIABLES),
    "max": (max, 2, limits.VARIABLES),
    "abs": (abs, 1, 1),
    "sqrt": (_root, 1, 1),
    "round": (_round, 1, 2),
    "floor": (math.floor, 1, 1),
    "ceil": (math.ceil, 1, 1),
}
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_ARITHMETIC: Mapping[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "%": operator.mod,
    "^": _power,
    **{name: function for name, (function, _, _) in FUNCTIONS.items()},
}
COMPARISONS = ("==", "!=", *_ORDERS)


def is_condition(term: Term) -> bool:
    return isinstance(term, Operation) and term.operator in (*COMPARISONS, "and", "or", "not")


def parts_of(term: Term) -> Iterator[Term]:
    """The term itself and every term inside it."""
    yield term
    if isinstance(term, Operation):
        for operand in term.operands:
            yield from parts_of(operand)


def names_in(term: Term) -> Iterator[str]:
    return (part.name for part in parts_of(term) if isinstance(part, Name))


def evaluate(term: Term, values: Mapping[str, Value]) -> Value:
    """The term's value, or an InputError that has no place yet."""
    if isinstance(term, Measure):
        return term.value
    if isinstance(term, Name):
        return values[term.name]
    if not isinstance(term, Operation):
        return term
    # Taken lazily, so that `a != 0 and L / a > 2` is safe.
    operands = (evaluate(operand, values) for operand in term.operands)
    match term.operator:
        case "and":
            return all(operands)
        case "or":
            return any(operands)
        case "not":
            return not next(operands)
        case "==":
            return next(operands) == next(operands)
        case "!=":
            return next(operands) != next(operands)
    numbers = [_number(operand) for operand in operands]
    if term.operator in _ORDERS:
        return _ORDERS[term.operator](*numbers)
    try:
        return _within_limits(Fraction(_ARITHMETIC[term.operator](*numbers)))
    except ZeroDivisionError:
        raise refusal("There is a division by zero.", "Add a condition under 'require'.") from None


def _number(value: Value) -> Fraction:
    if not isinstance(value, Fraction):
        raise refusal(f"{quoted(str(value))} is not a number.", "Compare words only with == or !=.")
    return value


def _within_limits(value: Fraction) -> Fraction:
    if max(abs(value.numerator), value.denominator) > 10**limits.QUANTITY_CHARACTERS:
        cause = f"A result passes the limit of {limits.QUANTITY_CHARACTERS} digits."
        raise refusal(cause, "Check the powers.")
    return value
