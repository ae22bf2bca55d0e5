"""Read a number exactly, in any of the ways that engineers write one."""

import re
from fractions import Fraction
from itertools import count

from ...numbers import GIVEN_FIGURES, Number, given, places
from .. import limits
from ..faults import quoted, refusal

# Digits grouped in threes by spaces, or with any points and commas; `_decimal` decides what those mean.
_DIGITS = r"(?:[1-9]\d{0,2}(?:[ _]\d{3})+(?![\d/])(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)"
_POWER = r"10 ?(?:\^|\*\*) ?(?:[({] ?([-+]?\d+) ?[)}]|([-+]?\d+))"
_BARE_POWER = re.compile(_POWER, re.ASCII)
_DECIMAL = re.compile(rf"({_DIGITS})(?: ?e ?([-+]?\d+)| ?[x*] ?{_POWER})?", re.ASCII | re.IGNORECASE)
_MIXED = re.compile(r"(\d+) (\d+) ?/ ?(\d+)(?![\d.,])", re.ASCII)
_OVER = re.compile(r" ?/ ?(?=[\d.])", re.ASCII)
_EXAMPLES = "Write a number like 12, 0.5, 3/2 or 2e5, with a unit after it if you wish."


def exact_text(value: Fraction) -> str:
    """A number as a file can hold it without loss."""
    return str(Number(value, places(value, most=20)))


def told_apart(*values: Fraction) -> list[Number]:
    """Numbers for a message, with enough figures for those that differ to look different."""
    tries = ([given(value, figures) for value in values] for figures in count(GIVEN_FIGURES))
    return next(numbers for numbers in tries if len({n.value for n in numbers}) == len(set(values)))


def split_number(text: str) -> tuple[Fraction, str]:
    """The number that starts some plain text, and the text after it."""
    sign = -1 if text.startswith("-") else 1
    unsigned = text[1:].lstrip() if text.startswith(("-", "+")) else text
    start = len(text) - len(unsigned)
    if mixed := _MIXED.match(text, start):
        whole, above, below = (_decimal(part) for part in mixed.groups())
        if above >= below:
            raise refusal(f"{quoted(text)} is not a whole number and a proper fraction.", _EXAMPLES)
        return sign * (whole + above / below), text[mixed.end() :].strip()
    value, end = _term(text, start)
    if over := _OVER.match(text, end):
        divisor, end = _term(text, over.end())
        if not divisor:
            raise refusal(f"{quoted(text)} divides by zero.", "Correct the fraction.")
        if re.search(r"\d ?[xX*] ?10", text[over.end() : end]):
            cause = f"{quoted(text)} could have its power of ten above the line or below it."
            raise refusal(cause, "Write the fraction as a decimal.")
        value /= divisor
    return sign * value, text[end:].strip()


def _term(text: str, start: int) -> tuple[Fraction, int]:
    if power := _BARE_POWER.match(text, start):
        return _ten_to(power[1] or power[2], text), power.end()
    if not (number := _DECIMAL.match(text, start)):
        raise refusal(f"{quoted(text)} is not a number.", _EXAMPLES)
    value, exponent = _decimal(number[1]), number[2] or number[3] or number[4]
    return value * _ten_to(exponent, text) if exponent else value, number.end()


def _ten_to(exponent: str, text: str) -> Fraction:
    if abs(int(exponent)) > limits.EXPONENT:
        cause = f"{quoted(text)} is out of range: the limit for a power of ten is ±{limits.EXPONENT}."
        raise refusal(cause, "Check the exponent.")
    return Fraction(10) ** int(exponent)


def _decimal(digits: str) -> Fraction:
    if sum(map(str.isdigit, digits)) > limits.DIGITS:
        raise refusal(f"{quoted(digits)} passes the limit of {limits.DIGITS} digits.", "Round it.")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        large, small = digits.replace(",", ""), digits.replace(",", ".").rstrip("0").rstrip(".")
        cause = f"{quoted(digits)} could mean {large} or, with a decimal comma, {small}."
        raise refusal(cause, f"Write {large} or {small}.")
    bare = re.sub("[ _]", "", digits)
    if bare.count(",") + bare.count(".") <= 1:
        return Fraction(bare.replace(",", "."))
    # The first pattern also takes the Indian grouping, 2,00,000.
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?|[1-9]\d?(,\d\d)+,\d{3}(\.\d*)?", bare):
        return Fraction(bare.replace(",", ""))
    if re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+(,\d+)?", bare):
        return Fraction(bare.replace(".", "").replace(",", "."))
    raise refusal(f"{quoted(digits)} has too many points or commas to be one number.", _EXAMPLES)
