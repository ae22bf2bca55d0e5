"""Stiffnesses and distribution factors."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from sympy import Expr

from ...fixed_end.standard_cases import stiffness
from ...model.members import End
from ...model.nodes import Node
from ...numbers import ZERO, Number, fraction, given, places, rounded, significant
from ...record.calculation import Calculation, is_released, shared_spring
from ...record.formulas import E, I, evaluate, formula, multiple, over, plain
from ...record.recorder import Record
from ...record.steps import Cell, Equation, Grid, Remark

Factors = Mapping[End, Number]

_LONGEST_TERM = 10_000


def distribution_factors(calc: Calculation, record: Record) -> Factors:
    """The share of a joint's unbalanced moment that each end takes."""
    record.section("factors_title")
    turning = [node for node in calc.nodes if node.kind != "fixed"]
    alone = [node.spans[0] for node in turning if len(node.resisting) == 1]
    shared = [node for node in turning if len(node.resisting) > 1]
    factors = dict.fromkeys(calc.columns, ZERO) | dict.fromkeys(alone, given(1))
    rows = [row for node in shared for row in _joint_rows(calc, node, factors)]
    if rows:
        released = [end for node in shared for end in node.spans if is_released(calc, end)]
        has_reasons = any(row[-1] for row in rows)
        springs = [end for node in shared for end in node.springs]
        relative = calc.options.stiffness == "relative"
        record.explain("factors_reason", relative=relative, released=released, springs=springs)
        # The last column says where 3EI/L applies, which a worksheet leaves for the student to see.
        plain_grid = Grid(Remark("factor_heads", {"reasons": False}), tuple(row[:-1] for row in rows))
        grid = Grid(Remark("factor_heads", {"reasons": True}), tuple(rows)) if has_reasons else plain_grid
        record.add(replace(grid, blank=plain_grid))
    record.explain(
        "other_factors",
        shared=bool(rows),
        fixed=[node.name for node in calc.nodes if node.kind == "fixed"],
        single=[end.name for end in alone],
        overhangs=[
            calc.structure.member_at[root].name for root in calc.skeleton.overhangs if root in calc.node_at
        ],
        branched=any(root.near in calc.skeleton.tips for root in calc.skeleton.overhangs),
    )
    as_decimals = not calc.in_fractions and all(places(f.value, 3) is not None for f in factors.values())
    return {end: given(factor.value) for end, factor in factors.items()} if as_decimals else factors


def _joint_rows(calc: Calculation, node: Node, factors: dict[End, Number]) -> list[tuple[Cell, ...]]:
    relative = calc.options.stiffness == "relative"
    symbols = (I,) if relative else (E, I)
    formulas = [_stiffness(calc, end, relative) for end in node.resisting]
    *stiffnesses, summed = _written(calc, node, [evaluate(expression) for expression in formulas])
    exact = all(number == fraction(number.value) for number in stiffnesses)
    whole = Equation((), multiple(summed, *symbols), multiple(summed, *symbols))
    rows: list[tuple[Cell, ...]] = []
    for end, expression, k in zip(node.resisting, formulas, stiffnesses, strict=True):
        share = k.value / summed.value
        factors[end] = fraction(share) if exact else rounded(share, calc.precision.figures)
        first = end == node.spans[0]
        rows.append(
            (
                node.name if first else None,
                end.name,
                Equation((f"K_{{{end.name}}}",), expression, multiple(k, *symbols)),
                whole if first else None,
                Equation((f"DF_{{{end.name}}}",), over(plain(k), plain(summed)), plain(factors[end])),
                _reason(calc, end),
            )
        )
    return rows


def _stiffness(calc: Calculation, end: End, relative: bool) -> Expr:
    if end.is_spring:
        # To stand beside the members' stiffnesses, it is written as a multiple of their EI.
        c = shared_spring(calc, end)
        return formula("c/(4*EI)*I" if relative else "c/EI*E*I", c=c, EI=calc.reference_rigidity, E=E, I=I)
    member = calc.structure.member_at[end]
    values = {"EI": calc.rigidity(member), "I": calc.inertia(member), "L": calc.length(member)}
    return stiffness(calc.stiffnesses[end].factor, relative, **values)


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
    if calc.half and calc.half.is_cut(end):
        return Remark("far_end_mirrored", {"joint": end.far, "sign": calc.half.mirror.sign})
    if not is_released(calc, end):
        return ""
    if end.opposite in calc.structure.hinges:
        return Remark("far_end_hinged", {"joint": end.far})
    overhung = len(calc.node_at[end.opposite].ends) > 1
    return Remark("far_end_overhung" if overhung else "far_end_pinned", {"joint": end.far})
