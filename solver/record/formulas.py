"""Unevaluated sympy expressions whose symbols know what they stand for.

One expression gives a line's formula (print the names), its substitution (print the
values) and its result (`evaluate`), so the three cannot disagree. Nothing here lets
sympy simplify or reorder: the arguments stay in the order in which a textbook has them.
"""

import ast
import math
from collections.abc import Hashable, Iterable, Iterator, Mapping
from fractions import Fraction
from functools import cache
from typing import Any, cast

from sympy import Add, Expr, Integer, Mul, Pow, Rational, S, Symbol

from ..numbers import Number, square_root


class Known(Symbol):
    """A symbol with a printed value. Without a name it is printed as the number everywhere."""

    __slots__ = ("like", "number")
    number: Number
    like: str  # the name of a quantity of its kind, from which a sheet in symbols tells what it multiplies

    def __new__(cls, name: str, number: Number, like: str = "") -> "Known":
        known = cast(Known, Symbol.__xnew__(cls, name))
        known.number, known.like = number, like or name
        return known

    def __getnewargs_ex__(self) -> Any:
        return (self.name, self.number, self.like), {}

    def _hashable_content(self) -> Any:
        return self.name, str(self.number), self.like

    @property
    def value(self) -> Fraction:
        return self.number.value


class Named(Symbol):
    """A symbol that stands for an expression: ΣW for a sum of loads, or EI for E(2I)."""

    __slots__ = ("meaning",)
    meaning: Expr

    def __new__(cls, name: str, meaning: Expr) -> "Named":
        named = cast(Named, Symbol.__xnew__(cls, name))
        named.meaning = meaning
        return named

    def __getnewargs_ex__(self) -> Any:
        return (self.name, self.meaning), {}

    def _hashable_content(self) -> Any:
        return self.name, self.meaning


E, I = Symbol("E"), Symbol("I")  # noqa: E741


def plain(number: Number, like: str = "") -> Known:
    """A number with no symbol of its own."""
    return Known("", number, like)


def _as_written(operation: Any, operands: tuple[Expr, ...]) -> Expr:
    """As with `evaluate=False`, less the cache and the checks that take most of sympy's time."""
    return operation._from_args(operands, is_commutative=True)


def total(terms: Iterable[Expr]) -> Expr:
    return _as_written(Add, tuple(terms))


def times(*factors: Expr) -> Expr:
    return _as_written(Mul, factors)


def over(numerator: Expr, denominator: Expr) -> Expr:
    return times(numerator, Pow(denominator, S.NegativeOne, evaluate=False))


def minus(term: Expr) -> Expr:
    return negated(term) or times(S.NegativeOne, term)


def signed(sign: Fraction | float, term: Expr) -> Expr:
    """The term, with a minus sign in front if `sign` is negative."""
    return minus(term) if sign < 0 else term


def negated(term: Expr) -> Expr | None:
    """The x of a term written −x."""
    return parts(term)[1] if isinstance(term, Mul) and term.args[0] is S.NegativeOne else None


def parts(expression: Expr) -> tuple[Expr, ...]:
    return expression.args  # pyright: ignore[reportReturnType]


def multiple(number: Number, *symbols: Expr) -> Expr:
    """A coefficient and its symbols as a book writes them: EI, 0.8EI, 4EI/3, −EI/2."""
    size = abs(number)
    if not size or not symbols:
        return plain(number)
    if size.decimals is None:
        top = (Integer(size.value.numerator),) if size.value.numerator != 1 else ()
        return signed(number.value, over(times(*top, *symbols), Integer(size.value.denominator)))
    return signed(number.value, times(*((plain(size),) if size.value != 1 else ()), *symbols))


def formula(text: str, **values: Number | Expr) -> Expr:
    """Build one of the solver's own formulas. A Number takes the name that it has in the text."""
    leaves = {
        name: Known(name, value) if isinstance(value, Number) else value for name, value in values.items()
    }
    return _build(_parsed(text), leaves)


@cache
def _parsed(text: str) -> ast.expr:
    return ast.parse(text, mode="eval").body


def _build(node: ast.expr, leaves: Mapping[str, Expr]) -> Expr:
    match node:
        case ast.Name(id=name):
            return leaves[name] if name in leaves else Symbol(name)
        case ast.Constant(value=int(whole)):
            return Integer(whole)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return minus(_build(operand, leaves))
        case ast.Call(func=ast.Name(id="sqrt"), args=[radicand]):
            return Pow(_build(radicand, leaves), S.Half, evaluate=False)
        case ast.BinOp(left=left, op=ast.Pow(), right=right):
            return Pow(_build(left, leaves), _build(right, leaves), evaluate=False)
        case ast.BinOp(left=left, op=ast.Div(), right=right):
            return over(_build(left, leaves), _build(right, leaves))
        case ast.BinOp(op=ast.Mult()):
            return times(*_chain(node, (ast.Mult,), leaves))
        case ast.BinOp(op=ast.Add() | ast.Sub()):
            return total(_chain(node, (ast.Add, ast.Sub), leaves))
    raise ValueError(f"not a formula: {ast.unparse(node)}")


def _chain(node: ast.expr, operators: tuple[type, ...], leaves: Mapping[str, Expr]) -> list[Expr]:
    """The operands of a run of like operators, as one flat list."""
    if not (isinstance(node, ast.BinOp) and isinstance(node.op, operators)):
        return [_build(node, leaves)]
    last = _build(node.right, leaves)
    return [*_chain(node.left, operators, leaves), minus(last) if isinstance(node.op, ast.Sub) else last]


def evaluate(expression: Expr, unknowns: Mapping[str, Fraction] | None = None) -> Fraction:
    """The exact value of the substitution. E and I count as 1, which gives a multiple of EI."""
    return Fraction(*_ratio(expression, unknowns or {}))


def _ratio(expression: Expr, unknowns: Mapping[str, Fraction]) -> tuple[int, int]:
    """A numerator and a denominator, which are reduced only once, at the end."""
    if isinstance(expression, Known):
        return expression.number.value.as_integer_ratio()
    if isinstance(expression, Named):
        return _ratio(expression.meaning, unknowns)
    if isinstance(expression, Symbol):
        return (1, 1) if expression in (E, I) else unknowns[expression.name].as_integer_ratio()
    if isinstance(expression, Rational):
        return expression.p, expression.q
    ratios = [_ratio(part, unknowns) for part in parts(expression)]
    if isinstance(expression, Pow):
        return _power(ratios[0], ratios[1])
    if isinstance(expression, Add):
        common = math.lcm(*[bottom for _, bottom in ratios])
        return sum([top * (common // bottom) for top, bottom in ratios]), common
    if isinstance(expression, Mul):
        tops, bottoms = zip(*ratios, strict=True)
        return math.prod(tops), math.prod(bottoms)
    raise TypeError(f"cannot evaluate a {type(expression).__name__}")


def _power(base: tuple[int, int], exponent: tuple[int, int]) -> tuple[int, int]:
    if exponent == (1, 2):
        return square_root(Fraction(*base)).as_integer_ratio()
    if exponent == (-1, 1) and base[0]:
        return base[1], base[0]
    return (Fraction(*base) ** int(Fraction(*exponent))).as_integer_ratio()


def unknowns_in(expression: Expr) -> Iterator[str]:
    """The names that are still letters after substitution."""
    if isinstance(expression, Named):
        yield from unknowns_in(expression.meaning)
    elif isinstance(expression, Symbol) and not isinstance(expression, Known):
        yield expression.name
    for part in parts(expression):
        yield from unknowns_in(part)


def shape_of(expression: Expr) -> Hashable:
    """What two uses of one formula have in common: its operations, and the first letter of each symbol."""
    if isinstance(expression, Symbol):
        return expression.name[:1]
    return (expression.func, *map(shape_of, parts(expression))) if expression.args else expression


def is_numeric(expression: Expr) -> bool:
    return next(unknowns_in(expression), None) is None


def has_decimals(expression: Expr) -> bool:
    if isinstance(expression, Known):
        return bool(expression.number.decimals and expression.value)
    return any(
        map(has_decimals, (expression.meaning,) if isinstance(expression, Named) else parts(expression))
    )


def linear_form(expression: Expr) -> tuple[dict[str, Fraction], Fraction]:
    """The coefficients and the constant of an expression that is linear in its unknowns."""
    zeros = {name: Fraction(0) for name in unknowns_in(expression) if name not in ("E", "I")}
    constant = evaluate(expression, zeros)
    return {name: evaluate(expression, zeros | {name: Fraction(1)}) - constant for name in zeros}, constant
