"""Stiffnesses and distribution factors."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from sympy import Expr

from ...fixed_end.standard_cases import ABSOLUTE_STIFFNESS, RELATIVE_STIFFNESS
from ...model.members import End
from ...model.nodes import Node
from ...numbers import ZERO, Number, fraction, given, places, rounded, significant
from ...record.calculation import Calculation, is_released
from ...record.formulas import E, I, evaluate, formula, multiple, over, plain
from ...record.recorder import Record
from ...record.steps import Cell, Equation, Grid, Remark

Factors = Mapping[End, Number]

_LONGEST_TERM = 10_000


def distribution_factors(calc: Calculation, record: Record) -> Factors:
    """The share of a joint's unbalanced moment that each end takes."""
    record.section("factors_title")
    factors = dict.fromkeys(calc.structure.ends, ZERO)
    factors |= {
        node.spans[0]: given(1) for node in calc.nodes if node.kind != "fixed" and len(node.spans) == 1
    }
    shared = [node for node in calc.nodes if node.kind == "free" and len(node.spans) > 1]
    rows: list[tuple[Cell, ...]] = []
    for node in shared:
        rows += _joint_rows(calc, node, factors)
    if rows:
        released = [end for node in shared for end in node.spans if is_released(calc, end)]
        record.explain("factors_reason", relative=calc.options.stiffness == "relative", released=released)
        record.add(
            Grid(
                Remark("factor_heads", {"reasons": bool(released)}),
                tuple(row[: 5 + bool(released)] for row in rows),
            )
        )
    record.explain(
        "other_factors",
        shared=bool(rows),
        fixed=[node.name for node in calc.nodes if node.kind == "fixed"],
        single=[node.spans[0].name for node in calc.nodes if node.kind != "fixed" and len(node.spans) == 1],
        overhangs=[calc.structure.member_at[root].name for root in calc.skeleton.overhangs],
        branched=any(root.near in calc.skeleton.tips for root in calc.skeleton.overhangs),
    )
    as_decimals = not calc.options.fractions and all(places(f.value, 3) is not None for f in factors.values())
    return {end: given(factor.value) for end, factor in factors.items()} if as_decimals else factors


def _joint_rows(calc: Calculation, node: Node, factors: dict[End, Number]) -> list[tuple[Cell, ...]]:
    relative = calc.options.stiffness == "relative"
    symbols = (I,) if relative else (E, I)
    formulas = [_stiffness(calc, end, relative) for end in node.spans]
    *stiffnesses, summed = _written(calc, node, [evaluate(expression) for expression in formulas])
    exact = all(number == fraction(number.value) for number in stiffnesses)
    whole = Equation((), multiple(summed, *symbols), multiple(summed, *symbols))
    rows: list[tuple[Cell, ...]] = []
    for end, expression, stiffness in zip(node.spans, formulas, stiffnesses, strict=True):
        share = stiffness.value / summed.value
        factors[end] = fraction(share) if exact else rounded(share, calc.precision.figures)
        first = end == node.spans[0]
        rows.append(
            (
                node.name if first else None,
                end.name,
                Equation((f"K_{{{end.name}}}",), expression, multiple(stiffness, *symbols)),
                whole if first else None,
                Equation((f"DF_{{{end.name}}}",), over(plain(stiffness), plain(summed)), plain(factors[end])),
                _reason(calc, end),
            )
        )
    return rows


def _stiffness(calc: Calculation, end: End, relative: bool) -> Expr:
    member = calc.structure.member_at[end]
    text = (RELATIVE_STIFFNESS if relative else ABSOLUTE_STIFFNESS)[is_released(calc, end)]
    return formula(text, EI=calc.rigidity(member), I=calc.inertia(member), L=calc.length(member))


def _written(calc: Calculation, node: Node, stiffnesses: Sequence[Fraction]) -> list[Number]:
    """A joint's stiffnesses and then their sum: fractions, unless a length is rounded or they grow long."""
    members = [calc.structure.member_at[end] for end in node.spans]
    exact = [*stiffnesses, sum(stiffnesses, Fraction(0))]
    if all(calc.length(member).value == member.length for member in members) and all(map(_is_short, exact)):
        return [fraction(value) for value in exact]
    written = [significant(value, calc.precision.figures) for value in stiffnesses]
    return [*written, significant(sum((number.value for number in written), Fraction(0)), 40)]


def _is_short(value: Fraction) -> bool:
    # The zeros that millimetres put on a denominator do not make it harder to use.
    return max(value.numerator, int(str(value.denominator).rstrip("0"))) < _LONGEST_TERM


def _reason(calc: Calculation, end: End) -> Cell:
    if not is_released(calc, end):
        return ""
    if end.opposite in calc.structure.hinges:
        return Remark("far_end_hinged", {"joint": end.far})
    overhung = len(calc.node_at[end.opposite].ends) > 1
    return Remark("far_end_overhung" if overhung else "far_end_pinned", {"joint": end.far})
