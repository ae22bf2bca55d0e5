"""The slope-deflection equation of each member end: general, substituted and simplified."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sympy import Expr, Integer, Symbol

from ...fixed_end.standard_cases import slope_deflection
from ...model.members import End
from ...model.nodes import Node
from ...numbers import ZERO, Number
from ...record.calculation import Calculation, is_released, shared_spring
from ...record.formulas import Known, Named, formula, linear_form, minus, multiple, over, plain, times, total
from ...record.names import EndMoments, fixed_end_name, moment_name
from ...record.recorder import Record
from ...record.steps import Equation, Exercise, Remark
from ...sway.movement import WorkedSway
from ..equations import linear_sum


@dataclass(frozen=True)
class MemberEquation:
    """M = constant + Σ coefficient × unknown. An end known from statics has no terms or number."""

    constant: Number
    terms: Mapping[str, Number]
    number: int | None = None

    @property
    def expression(self) -> Expr:
        constant = [plain(self.constant)] if self.constant or not self.terms else []
        return total([*constant, *linear_sum(self.terms)])


def rotation_name(node: Node) -> str:
    return f"θ_{{{node.name}}}"


def end_name(calc: Calculation, end: End) -> str:
    return calc.shared_name(moment_name(end), end)


def member_equations(
    calc: Calculation, record: Record, fixed_end: EndMoments, sways: Sequence[WorkedSway]
) -> dict[End, MemberEquation]:
    springs = [end for end in calc.columns if end.is_spring]
    ends = [
        *(end for member in calc.structure.members for end in member.ends if end in calc.node_at),
        *springs,
    ]
    names = tuple(end_name(calc, end) for end in ends)
    record.section("member_equations_title", Exercise(blanks=names, are_long=True))
    known = {end: fixed_end[end] for end in calc.skeleton.overhang_ends if end in fixed_end}
    pins = [node for node in calc.nodes if node.kind == "pinned"]
    cut = [end for end in ends if calc.half and calc.half.is_cut(end) and calc.node_at[end].kind == "free"]
    sign = calc.half.mirror.sign if calc.half else 0
    record.explain(
        "member_equations_reason", sways=bool(sways), pins=bool(pins), springs=springs, cut=cut, sign=sign
    )
    for node in pins:
        known[node.spans[0]] = _pin_moment(calc, record, node, fixed_end)
    equations = {}
    for end in ends:
        if end in known:
            equations[end] = MemberEquation(known[end], {})
        elif end.is_spring:
            equations[end] = _spring_equation(calc, record, end)
        else:
            equations[end] = _equation(calc, record, end, fixed_end, known, sways)
    return equations


def _spring_equation(calc: Calculation, record: Record, end: End) -> MemberEquation:
    """A rotational spring takes its stiffness times the rotation of its joint."""
    name = rotation_name(calc.node_at[end])
    moment = times(shared_spring(calc, end), Named(name, over(Symbol(f"EI{name}"), calc.reference_rigidity)))
    terms = {unknown: calc.coefficient(value) for unknown, value in linear_form(moment)[0].items()}
    equation = MemberEquation(ZERO, terms, record.next_number())
    record.add(
        Equation((end_name(calc, end),), moment, equation.expression, number=equation.number, is_key=True)
    )
    return equation


def _pin_moment(calc: Calculation, record: Record, node: Node, fixed_end: EndMoments) -> Number:
    """The one span at a pin takes the applied couple, less what the overhangs there take."""
    overhangs = [
        minus(Known(end_name(calc, end), fixed_end[end])) for end in node.ends if end not in node.spans
    ]
    couple = [plain(calc.couple(node))] if node.couple or not overhangs else []
    note = Remark("statics_note", {"joint": node.ends[0].near})
    return record.key_line(
        end_name(calc, node.spans[0]), total([*couple, *overhangs]), calc.moments, note
    ).number


def _equation(
    calc: Calculation,
    record: Record,
    end: End,
    fixed_end: EndMoments,
    known: EndMoments,
    sways: Sequence[WorkedSway],
) -> MemberEquation:
    moment = total([*_known_terms(calc, end, fixed_end, known), _movement_term(calc, end, sways)])
    coefficients, constant = linear_form(moment)
    order = [*(rotation_name(node) for node in calc.nodes), *(worked.name for worked in sways)]
    # Half of a fixed-end moment may need one more decimal, which the equations keep.
    is_short = constant == calc.moments.round(constant).value
    equation = MemberEquation(
        (calc.moments if is_short else calc.fine()).round(constant),
        {f"EI{name}": calc.coefficient(coefficients[name]) for name in order if coefficients.get(name)},
        record.next_number(),
    )
    record.add(
        Equation((end_name(calc, end),), moment, equation.expression, number=equation.number, is_key=True)
    )
    return equation


def _known_terms(calc: Calculation, end: End, fixed_end: EndMoments, known: EndMoments) -> list[Expr]:
    """The fixed-end moment, and what is carried over from bringing a pinned far end to its known moment."""

    def clamped(side: End) -> Known:
        return Known(calc.shared_name(fixed_end_name(side), side), fixed_end[side])

    terms: list[Expr] = [clamped(end)]
    if is_released(calc, end):
        terms.append(minus(formula("far/2", far=clamped(end.opposite))))
        if pin := known[end.opposite]:
            terms.append(formula("pin/2", pin=Known(end_name(calc, end.opposite), pin)))
    return terms


def _movement_term(calc: Calculation, end: End, sways: Sequence[WorkedSway]) -> Expr:
    member = calc.structure.member_at[end]
    moved = [multiple(s.across[member.name], Symbol(s.name)) for s in sways if member.name in s.across]
    values = {"EI": calc.rigidity(member), "L": calc.length(member), "δ": Named("δ", total(moved))}
    values |= {
        name: _rotation(calc, side)
        for name, side in (("near", end), ("far", end.opposite))
        if side in calc.node_at
    }
    turned = [name for name, side in (("near", end), ("far", end.opposite)) if calc.support_rotation(side)]
    return slope_deflection(calc.stiffnesses[end].factor, bool(moved), turned, **values)


def _rotation(calc: Calculation, end: End) -> Expr:
    node = calc.node_at[end]
    return Symbol(rotation_name(node)) if node.kind == "free" else Named(rotation_name(node), Integer(0))
