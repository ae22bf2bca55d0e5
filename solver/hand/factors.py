"""Stiffnesses and distribution factors."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from sympy import Expr

from ..formulas import E, I, evaluate, formula, multiple, over, plain
from ..model import End
from ..numbers import ZERO, Number, fraction, given, places, rounded, significant
from ..working import Cell, Equation, Grid, Remark
from .context import Hand, Record
from .nodes import Node
from .standard_cases import ABSOLUTE_STIFFNESS, RELATIVE_STIFFNESS

Factors = Mapping[End, Number]

_LONGEST_TERM = 10_000


def distribution_factors(hand: Hand, record: Record) -> Factors:
    """The share of a joint's unbalanced moment that each end takes."""
    record.section("factors_title")
    factors = dict.fromkeys(hand.structure.ends, ZERO)
    factors |= {
        node.spans[0]: given(1) for node in hand.nodes if node.kind != "fixed" and len(node.spans) == 1
    }
    shared = [node for node in hand.nodes if node.kind == "free" and len(node.spans) > 1]
    rows: list[tuple[Cell, ...]] = []
    for node in shared:
        rows += _joint_rows(hand, node, factors)
    if rows:
        released = [end for node in shared for end in node.spans if is_released(hand, end)]
        record.explain("factors_reason", relative=hand.options.stiffness == "relative", released=released)
        record.add(
            Grid(
                Remark("factor_heads", {"reasons": bool(released)}),
                tuple(row[: 5 + bool(released)] for row in rows),
            )
        )
    record.explain(
        "other_factors",
        shared=bool(rows),
        fixed=[node.name for node in hand.nodes if node.kind == "fixed"],
        single=[node.spans[0].name for node in hand.nodes if node.kind != "fixed" and len(node.spans) == 1],
        overhangs=[hand.structure.member_at[root].name for root in hand.skeleton.overhangs],
        branched=any(root.near in hand.skeleton.tips for root in hand.skeleton.overhangs),
    )
    as_decimals = not hand.options.fractions and all(places(f.value, 3) is not None for f in factors.values())
    return {end: given(factor.value) for end, factor in factors.items()} if as_decimals else factors


def is_released(hand: Hand, end: End) -> bool:
    """Whether this end's far end is released once and for all."""
    return hand.node_at[end.opposite].kind == "pinned"


def _joint_rows(hand: Hand, node: Node, factors: dict[End, Number]) -> list[tuple[Cell, ...]]:
    relative = hand.options.stiffness == "relative"
    symbols = (I,) if relative else (E, I)
    formulas = [_stiffness(hand, end, relative) for end in node.spans]
    *stiffnesses, summed = _written(hand, node, [evaluate(expression) for expression in formulas])
    exact = all(number == fraction(number.value) for number in stiffnesses)
    whole = Equation((), multiple(summed, *symbols), multiple(summed, *symbols))
    rows: list[tuple[Cell, ...]] = []
    for end, expression, stiffness in zip(node.spans, formulas, stiffnesses, strict=True):
        share = stiffness.value / summed.value
        factors[end] = fraction(share) if exact else rounded(share, hand.precision.figures)
        first = end == node.spans[0]
        rows.append(
            (
                node.name if first else None,
                end.name,
                Equation((f"K_{{{end.name}}}",), expression, multiple(stiffness, *symbols)),
                whole if first else None,
                Equation((f"DF_{{{end.name}}}",), over(plain(stiffness), plain(summed)), plain(factors[end])),
                _reason(hand, end),
            )
        )
    return rows


def _stiffness(hand: Hand, end: End, relative: bool) -> Expr:
    member = hand.structure.member_at[end]
    text = (RELATIVE_STIFFNESS if relative else ABSOLUTE_STIFFNESS)[is_released(hand, end)]
    return formula(text, EI=hand.rigidity(member), I=hand.inertia(member), L=hand.length(member))


def _written(hand: Hand, node: Node, stiffnesses: Sequence[Fraction]) -> list[Number]:
    """A joint's stiffnesses and then their sum: fractions, unless a length is rounded or they grow long."""
    members = [hand.structure.member_at[end] for end in node.spans]
    exact = [*stiffnesses, sum(stiffnesses, Fraction(0))]
    if all(hand.length(member).value == member.length for member in members) and all(map(_is_short, exact)):
        return [fraction(value) for value in exact]
    written = [significant(value, hand.precision.figures) for value in stiffnesses]
    return [*written, significant(sum((number.value for number in written), Fraction(0)), 40)]


def _is_short(value: Fraction) -> bool:
    # The zeros that millimetres put on a denominator do not make it harder to use.
    return max(value.numerator, int(str(value.denominator).rstrip("0"))) < _LONGEST_TERM


def _reason(hand: Hand, end: End) -> Cell:
    if not is_released(hand, end):
        return ""
    if end.opposite in hand.structure.hinges:
        return Remark("far_end_hinged", {"joint": end.far})
    overhung = len(hand.node_at[end.opposite].ends) > 1
    return Remark("far_end_overhung" if overhung else "far_end_pinned", {"joint": end.far})
