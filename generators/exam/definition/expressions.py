"""Parse the arithmetic and the conditions of an exam file. No text is ever run as code."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from typing import NoReturn

from ....solver.errors import InputError
from ....solver.model.units import Units
from ....solver.reading.toolkit import (
    Quantity,
    exact_text,
    folded,
    in_units,
    parse_quantity,
    plain,
    quoted,
    refusal,
    suggestion,
)
from .. import limits
from . import keys
from .arithmetic import COMPARISONS, FUNCTIONS, Measure, Name, Operation, Term, is_condition

NAME = r"[^\W\d]\w*"
RESERVED = ("and", "or", "not", *FUNCTIONS)

_TOKEN = re.compile(
    rf"""(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|\$?{NAME}|"[^"]*"|'[^']*'|[<>=!]=|<>|\*\*|&&|\|\||\S"""
)
_SPELLINGS = {"=": "==", "<>": "!=", "≠": "!=", "≤": "<=", "≥": ">=", "**": "^", "&&": "and", "||": "or"}
_CLOSERS = {"(": ")", "{": "}"}
_INERTIAS = ("I", "EI")  # in "$n * I" the I is a unit, and not a factor


@dataclass(frozen=True)
class Scope:
    """What an expression may name: variables, and the words that they can stand for."""

    names: tuple[str, ...] = ()
    words: frozenset[str] = frozenset()
    units: Units = field(default_factory=Units)

    def variable(self, written: str) -> str | None:
        """Letter case matters only where it tells two variables apart."""
        alike = [name for name in self.names if name.lower() == written.lower()]
        if written in alike:
            return written
        return alike[0] if len(alike) == 1 else None

    def number(self, quantity: Quantity) -> Fraction:
        """The quantity in the problem's own units, as bare numbers are."""
        return in_units(quantity, self.units)


def parse_condition(text: str, scope: Scope) -> Term:
    """A condition such as `2 <= a < L and far_end == fixed`, or an InputError that has no place yet."""
    parser = _Parser(text, scope, in_condition=True)
    term = parser.disjunction()
    if re.match(r"(not )?in\b", parser.rest, re.IGNORECASE):
        raise refusal(*keys.NO_IN)
    if parser.rest:
        parser.refuse(f"cannot be read from {quoted(parser.rest)} on")
    return parser.condition(term)


def parse_amount(text: str, scope: Scope) -> tuple[Term, str]:
    """The arithmetic that starts a value, and the unit after it."""
    parser = _Parser(text, scope, in_condition=False)
    term, last_start = parser.sum_and_last()
    if "$" in parser.rest or not re.match(r"""$|(\* ?)?[^\W\d]|['"°]""", parser.rest):
        parser.refuse(f"cannot be read from {quoted(parser.rest)} on")
    if parser.rest and last_start:
        raise _two_readings(plain(text), last_start, parser.rest, scope)
    return term, parser.rest


def _two_readings(text: str, last_start: int, unit: str, scope: Scope) -> InputError:
    """A unit after a sum may belong to the whole of it, or only to its last term."""
    last = text[last_start:]
    try:
        alone = f"write {quoted(text[:last_start] + exact_text(scope.number(parse_quantity(last))))}"
    except InputError:
        alone = "make that term a variable under 'vary'"
    whole = f"({text.removesuffix(unit).strip()}) {unit}"
    return refusal(
        f"In {quoted(text)}, {quoted(unit)} could apply to the whole sum or only to its last term.",
        f"For the whole sum, write {quoted(whole)}. For {quoted(last)} alone, {alone}.",
    )


class _Parser:
    """Recursive descent, from the loosest bond to the tightest: or, and, not, comparisons, +, *, signs, ^."""

    def __init__(self, text: str, scope: Scope, in_condition: bool) -> None:
        self._text, self._scope, self._in_condition = text, scope, in_condition
        if len(text) > limits.EXPRESSION_CHARACTERS:
            self.refuse(f"passes the limit of {limits.EXPRESSION_CHARACTERS} characters")
        self._text = plain(text)
        self._tokens = list(_TOKEN.finditer(self._text))
        self._at = self._depth = 0

    @property
    def rest(self) -> str:
        return self._text[self._tokens[self._at].start() :] if self._peek() else ""

    def refuse(self, why: str) -> NoReturn:
        example = (
            "L1 != L2 or 2 <= a < L" if self._in_condition else "$L / 2, or ($L - 1) m with one unit last"
        )
        raise refusal(f"{quoted(self._text)} {why}.", f"Write it like {example}.")

    def condition(self, term: Term) -> Term:
        if not is_condition(term):
            self.refuse("needs a comparison, to be true or false")
        return term

    def disjunction(self) -> Term:
        return self._joined("or", lambda: self._joined("and", self._negation))

    def sum(self) -> Term:
        return self.sum_and_last()[0]

    def sum_and_last(self) -> tuple[Term, int]:
        """A sum, and where its last term starts in the text: 0 if it has only one."""
        term, last_start = self._product(), 0
        while self._peek() in ("+", "-"):
            sign, last_start = self._take(), len(self._text) - len(self.rest)
            term = self._computed(sign, term, self._product())
        return term, last_start

    def _peek(self, ahead: int = 0) -> str:
        if self._at + ahead >= len(self._tokens):
            return ""
        token = self._tokens[self._at + ahead][0]
        return token.lower() if token.lower() in RESERVED else _SPELLINGS.get(token, token)

    def _take(self) -> str:
        token = self._peek()
        self._at += 1
        return token

    def _nested(self, read: Callable[[], Term]) -> Term:
        self._depth += 1
        if self._depth > limits.NESTING:
            self.refuse(f"passes the limit of {limits.NESTING} levels")
        term = read()
        self._depth -= 1
        return term

    def _joined(self, word: str, read: Callable[[], Term]) -> Term:
        terms = [read()]
        while self._peek() == word:
            self._take()
            terms.append(read())
        if len(terms) == 1:
            return terms[0]
        return Operation(word, tuple(map(self.condition, terms)))

    def _negation(self) -> Term:
        if self._peek() == "not":
            return Operation(self._take(), (self.condition(self._nested(self._negation)),))
        return self._comparison()

    def _comparison(self) -> Term:
        """A chain such as a < b < c means a < b and b < c."""
        terms, signs = [self.sum()], []
        while self._peek() in COMPARISONS:
            signs.append(self._take())
            terms.append(self.sum())
        if not signs:
            return terms[0]
        links = tuple(map(Operation, signs, pairwise(terms)))
        return links[0] if len(links) == 1 else Operation("and", links)

    def _computed(self, operator: str, *operands: Term) -> Term:
        if any(isinstance(operand, str) or is_condition(operand) for operand in operands):
            self.refuse("does arithmetic on something that is not a number")
        return Operation(operator, operands)

    def _product(self) -> Term:
        term = self._signed()
        while True:
            if self._peek() in ("*", "/", "%") and (self._in_condition or self._peek(1) not in _INERTIAS):
                term = self._computed(self._take(), term, self._signed())
            elif isinstance(term, Fraction) and self._sees_variable():  # 2$L, or 0.5 L
                term = self._computed("*", term, self._signed())
            else:
                return term

    def _sees_variable(self) -> bool:
        return self._peek().startswith("$") or (self._in_condition and self._peek() in self._scope.names)

    def _signed(self) -> Term:
        if self._peek() in ("+", "-"):
            return self._computed(self._take(), Fraction(0), self._nested(self._signed))
        term = self._atom()
        if self._peek() == "^":
            return self._computed(self._take(), term, self._nested(self._signed))
        return term

    def _atom(self) -> Term:
        token = self._take()
        if token == "$" and self._peek() in _CLOSERS:
            token = self._take()
        if token in _CLOSERS:
            term = self._nested(self.disjunction if self._in_condition else self.sum)
            self._close(_CLOSERS[token])
            return term
        if token in FUNCTIONS and self._peek() == "(":
            return self._call(token)
        if re.match(r"\.?[0-9]", token):
            return self._number(token)
        if self._in_condition and len(token) > 1 and token[0] in "\"'":
            return self._word(token[1:-1])
        if token in RESERVED or not re.match(rf"\$?{NAME}", token):
            self.refuse(f"has {quoted(token)} where a value should be" if token else "ends too soon")
        return self._named(token)

    def _close(self, bracket: str) -> None:
        if self._take() != bracket:
            self.refuse(f"needs a '{bracket}', or has a unit inside its brackets")

    def _call(self, function: str) -> Term:
        operands = []
        while not operands or self._peek() in (",", ";"):
            self._take()  # the opening bracket, and then each comma
            operands.append(self._nested(self.sum))
        self._close(")")
        _, least, most = FUNCTIONS[function]
        if not least <= len(operands) <= most:
            self.refuse(f"gives {function}() too {'few' if len(operands) < least else 'many'} values")
        return self._computed(function, *operands)

    def _number(self, digits: str) -> Fraction | Measure:
        unit = self._peek()
        if self._in_condition and unit.isalpha() and unit not in RESERVED and not self._sees_variable():
            try:
                return Measure(self._scope.number(parse_quantity(f"{digits} {self._take()}")), unit)
            except InputError:
                self.refuse(f"has {quoted(unit)}, which is neither a variable nor a unit")
        return parse_quantity(digits).value

    def _named(self, token: str) -> Term:
        written, scope = token.removeprefix("$"), self._scope
        is_word = self._in_condition and folded(token) in scope.words and token not in scope.names
        if is_word:
            return folded(token)
        if name := scope.variable(written):
            return Name(name)
        known = [*scope.names, *(sorted(scope.words) if self._in_condition else ())]
        remedy = suggestion(written, known) if known else "Give its values under 'vary'."
        raise refusal(f"{quoted(written)} is not a variable of this question.", remedy)

    def _word(self, word: str) -> str:
        if folded(word) not in self._scope.words:
            self.refuse(f"names {quoted(word)}, which no variable can be")
        return folded(word)
