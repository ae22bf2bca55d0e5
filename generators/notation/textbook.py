"""Print an unevaluated expression in the order written, with the brackets that a textbook uses.

A format subclasses `TextbookPrinter` and supplies the few methods that spell things.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import copy
from enum import IntEnum
from fractions import Fraction
from functools import cache
from typing import Any, ClassVar, Literal, NamedTuple

from sympy import Add, Expr, Integer, Integral, Mul, Pow, S, Symbol
from sympy.printing.printer import Printer

from ...solver.model.units import GIVEN
from ...solver.numbers import MINUS, ZERO, Number, given, magnitude, significant
from ...solver.record.formulas import Known, Named, is_numeric, negated, parts
from .names import name_width, number_width
from .symbols import is_symbols, respelt

_OPERATOR_EMS = 1.2
# A numerator any wider would not fit beside its label, and cannot break, so it is set on the line.
_WIDEST_NUMERATOR = 34
_LONGEST_ROW = 37

Entries = Sequence[Sequence[str]]  # those of a matrix, row by row


class Rank(IntEnum):
    SUM = 0
    QUOTIENT = 1  # written on the line, with a stroke
    PRODUCT = 2
    POWER = 3  # and a built-up fraction
    ATOM = 4


class Printed(NamedTuple):
    """Finished text, less any leading minus, with what its neighbours need to know about it."""

    body: str
    width: float  # in ems, roughly
    rank: Rank = Rank.ATOM
    opens: Literal["digit", "letter", "bracket", "fraction", "given"] = "digit"
    letters: bool = False
    negative: bool = False
    tall: bool = False
    is_load: bool = False  # a multiple of the given w or P, which a given L follows with no sign


def _quotient_parts(expression: Expr) -> tuple[Expr, Expr] | None:
    last = parts(expression)[-1] if isinstance(expression, Mul) else None
    return (
        (parts(expression)[0], parts(last)[0])
        if isinstance(last, Pow) and last.exp is S.NegativeOne
        else None
    )


def _as_given(name: str, printed: Printed) -> Printed:
    """A multiple of the given symbols, such as 3wL, is one name that binds like the product that it is."""
    rank = Rank.ATOM if len(name) == 1 else Rank.PRODUCT
    if name[0] == GIVEN["L"]:
        return printed._replace(rank=max(rank, Rank.POWER), opens="given")
    opens = "digit" if name[0].isdigit() else "given"
    return printed._replace(rank=rank, opens=opens, is_load=GIVEN["L"] not in name)


@cache
def _printing_method(printer: type, kind: type) -> Callable[[Any, Expr], Printed]:
    """By sympy's rule, `_print_CLASS` for the nearest class; but it would search anew for every term."""
    for name in (f"_print_{each.__name__}" for each in kind.__mro__):
        if hasattr(printer, name):
            return getattr(printer, name)
    raise TypeError(f"no textbook form for a {kind.__name__}")


class TextbookPrinter(Printer):
    """Gives an expression's formula or its substitution."""

    stacks_fractions: bool = False
    minus: ClassVar[str] = MINUS
    plus_join: ClassVar[str] = " + "
    minus_join: ClassVar[str] = f" {MINUS} "
    row_break: ClassVar[str] = ""  # goes before the term of a sum that would overrun its row
    times_join: ClassVar[str] = " × "
    equals_join: ClassVar[str] = " = "  # stands outside `math`

    def __init__(self) -> None:
        super().__init__()
        self._substituting = False
        self._inside_fraction = False
        self._letters: Mapping[str, str] | None = None
        self._flat: TextbookPrinter | None = None

    def for_symbols(self, letters: Mapping[str, str]) -> "TextbookPrinter":
        """The same notation for a problem in symbols, whose formulas use these letters in place of those."""
        printer = copy(self)
        printer._letters, printer._flat = letters, None
        return printer

    def flat(self) -> "TextbookPrinter":
        """The same notation, with every fraction on one line."""
        if not self.stacks_fractions:
            return self
        if self._flat is None:
            self._flat = copy(self)
            self._flat.stacks_fractions = False
        return self._flat

    def text(self, words: str) -> str:
        """Plain words, such as the user's own, made safe for this format."""
        raise NotImplementedError

    def name(self, name: str) -> str:
        """A name in the record's notation, for use inside `math`."""
        return self.spelt(self.lettered(name))

    def lettered(self, name: str) -> str:
        """The name with the letters that this sheet uses, still in the record's notation."""
        return name if self._letters is None else respelt(name, self._letters)

    def spelt(self, name: str) -> str:
        raise NotImplementedError

    def math(self, printed: str) -> str:
        """Printed mathematics made ready to stand among words."""
        return printed

    def raised(self, base: str, exponent: str) -> str:
        raise NotImplementedError

    def root(self, radicand: str) -> str:
        raise NotImplementedError

    def tall_root(self, radicand: str) -> str:
        """The root of something that holds a built-up fraction."""
        return self.root(radicand)

    def stacked(self, numerator: str, denominator: str) -> str:
        raise NotImplementedError

    def arrays(self, pieces: Sequence[str | Entries], tags: Sequence[str] = ()) -> str:
        """Matrices side by side with other mathematics, all centred on one line, and a tag for each row."""
        line = "".join(piece if isinstance(piece, str) else self.array(piece) for piece in pieces)
        return line + self.row_tags(tags) if tags else line

    def array(self, rows: Entries) -> str:
        raise NotImplementedError

    def row_tags(self, tags: Sequence[str]) -> str:
        raise NotImplementedError

    def brackets(self, inside: str, tall: bool) -> str:
        return f"({inside})"

    def digits(self, number: Number) -> str:
        return str(number).replace("-", self.minus)

    def formula(self, expression: Expr) -> Printed:
        """The expression with its symbols."""
        self._substituting = False
        return self._signed(self._part(expression))

    def substitution(self, expression: Expr) -> Printed:
        """The expression with a value in place of each symbol that has one."""
        self._substituting = True
        return self._signed(self._part(expression))

    def result(self, number: Number) -> Printed:
        """A number with all its places, which a zero in a substitution does without."""
        return self._signed(self._number(number))

    def _part(self, expression: Expr) -> Printed:
        return _printing_method(type(self), type(expression))(self, expression)

    def _signed(self, printed: Printed) -> Printed:
        if not printed.negative:
            return printed
        return printed._replace(body=self.minus + printed.body, width=printed.width + 0.7, negative=False)

    def _bracketed(self, printed: Printed) -> Printed:
        whole = self._signed(printed)
        body = self.brackets(whole.body, whole.tall)
        return Printed(body, whole.width + 0.8, Rank.ATOM, "bracket", whole.letters, tall=whole.tall)

    def _at_least(self, rank: Rank, printed: Printed) -> Printed:
        return self._bracketed(printed) if printed.rank < rank or printed.negative else printed

    def _print_Symbol(self, symbol: Symbol) -> Printed:
        printed = Printed(self.name(symbol.name), name_width(symbol.name), opens="letter", letters=True)
        return _as_given(symbol.name, printed) if is_symbols(symbol.name) else printed

    def _print_Known(self, known: Known) -> Printed:
        if known.name and not self._substituting:
            return self._print_Symbol(known)
        return self._number(known.number or ZERO)

    def _print_Named(self, named: Named) -> Printed:
        return self._part(named.meaning) if self._substituting else self._print_Symbol(named)

    def _print_Integer(self, integer: Integer) -> Printed:
        text = str(given(abs(integer.p)))
        return Printed(text, number_width(text), negative=integer.p < 0)

    def _number(self, number: Number) -> Printed:
        top, bottom = number.value.as_integer_ratio()
        if number.decimals is None:
            return self._quotient(Integer(abs(top)), Integer(bottom))._replace(negative=top < 0)
        text = str(number).removeprefix("-")
        is_long = text.endswith("000000") and not number.decimals
        if is_long or (text.startswith("0.0000") and text[-1] != "0"):
            return self._power_of_ten(abs(number))._replace(negative=top < 0)
        return Printed(text, number_width(text), negative=top < 0)

    def _power_of_ten(self, size: Number) -> Printed:
        power = magnitude(size.value)
        lead = significant(size.value / Fraction(10) ** power, 60)
        ten = self.raised("10", self.digits(Number(Fraction(power))))
        if lead.value == 1:
            return Printed(ten, 2.0, Rank.POWER)
        return Printed(self.digits(lead) + self.times_join + ten, number_width(str(lead)) + 3.2, Rank.PRODUCT)

    def _terms(self, expression: Expr) -> Iterator[Printed]:
        for term in parts(expression):
            inner = term.meaning if isinstance(term, Named) and self._substituting else None
            if isinstance(inner, Add) and is_numeric(inner):
                yield from self._terms(inner)
            elif (subtracted := negated(term)) is not None:
                yield self._at_least(Rank.QUOTIENT, self._part(subtracted))._replace(negative=True)
            else:
                quotient = _quotient_parts(term if inner is None else inner)
                printed = self._quotient(*quotient, sign_in_front=True) if quotient else self._part(term)
                yield self._bracketed(printed) if printed.rank is Rank.SUM else printed

    def _print_Add(self, expression: Add) -> Printed:
        first, *rest = terms = list(self._terms(expression))
        first = first if first.body == "0" else self._signed(first)
        body, width, on_row = first.body, first.width, first.width
        for term in rest:
            more, join = _OPERATOR_EMS + term.width, self.minus_join if term.negative else self.plus_join
            if on_row + more > _LONGEST_ROW:
                join, on_row = self.row_break + join, 0
            body, width, on_row = body + join + term.body, width + more, on_row + more
        letters, tall = any(term.letters for term in terms), any(term.tall for term in terms)
        return Printed(body, width, Rank.SUM, first.opens, letters, tall=tall)

    def _print_Mul(self, expression: Mul) -> Printed:
        if (inner := negated(expression)) is not None:
            printed = self._at_least(Rank.QUOTIENT, self._part(inner))
            return printed._replace(negative=printed.body != "0")
        if quotient := _quotient_parts(expression):
            return self._quotient(*quotient)
        return self._product([self._part(factor) for factor in parts(expression)])

    def _product(self, factors: Sequence[Printed]) -> Printed:
        product = self._bracketed(factors[0]) if factors[0].rank is Rank.SUM else factors[0]
        for factor in factors[1:]:
            factor, joint = self._joined(product, factor)
            if product.body == "1" and factor.opens == "letter" and factor.letters:
                product = factor._replace(negative=product.negative)
                continue
            if not joint and product.rank is Rank.QUOTIENT:
                product = self._bracketed(product._replace(negative=False))._replace(
                    negative=product.negative
                )
            product = Printed(
                product.body + joint + factor.body,
                product.width + factor.width + (_OPERATOR_EMS if joint else 0),
                Rank.QUOTIENT if Rank.QUOTIENT in (product.rank, factor.rank) else Rank.PRODUCT,
                product.opens,
                product.letters or factor.letters,
                product.negative,
                product.tall or factor.tall,
            )
        return product

    def _joined(self, before: Printed, factor: Printed) -> tuple[Printed, str]:
        """The next factor and the sign before it: 4EI, 4E(2I), 6 × 8², (2EI/L)(…)."""
        factor = self._at_least(Rank.QUOTIENT, factor)
        if factor.opens == "digit" and before.letters and factor.letters and factor.rank is Rank.PRODUCT:
            factor = self._bracketed(factor)
        beside = factor.opens == "letter" or (
            factor.opens == "bracket" and (before.letters or factor.letters)
        )
        beside |= factor.opens == "given" and before.is_load
        return factor, "" if beside else self.times_join

    def _quotient(self, numerator: Expr, denominator: Expr, sign_in_front: bool = False) -> Printed:
        outermost, self._inside_fraction = not self._inside_fraction, True
        top, bottom = self._part(numerator), self._part(denominator)
        self._inside_fraction = not outermost
        letters = top.letters or bottom.letters
        if self.stacks_fractions and outermost and top.width <= _WIDEST_NUMERATOR:
            negative = sign_in_front and top.negative
            top, bottom = top if negative else self._signed(top), self._signed(bottom)
            body, width = self.stacked(top.body, bottom.body), max(top.width, bottom.width) + 0.5
            return Printed(body, width, Rank.POWER, "fraction", letters, negative, tall=True)
        top = self._bracketed(top) if top.rank <= Rank.QUOTIENT else top
        bottom = self._at_least(Rank.POWER, bottom)
        width = top.width + bottom.width + 0.3
        return Printed(f"{top.body}/{bottom.body}", width, Rank.QUOTIENT, top.opens, letters, top.negative)

    def _print_Pow(self, expression: Pow) -> Printed:
        base, exponent = (self._part(part) if part is not S.Half else None for part in parts(expression))
        assert base
        if exponent is None:
            body = (self.tall_root if base.tall else self.root)(self._signed(base).body)
            return Printed(body, base.width + 1.2, opens="letter", letters=base.letters, tall=base.tall)
        base = self._at_least(Rank.ATOM, base)
        return base._replace(
            body=self.raised(base.body, exponent.body), width=base.width + 0.4, rank=Rank.POWER
        )

    def _print_Integral(self, integral: Integral) -> Printed:
        variable, low, high = integral.limits[0]  # pyright: ignore[reportGeneralTypeIssues]
        inside = self._part(parts(integral)[0])
        body = self.name(f"∫_{low}^{high} ") + inside.body + self.name(f" d{variable}")
        return inside._replace(body=body, width=inside.width + 3, rank=Rank.SUM)
