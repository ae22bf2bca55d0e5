"""The slope-deflection equation of each member end: general, substituted and simplified."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sympy import Expr, Integer, Symbol

from ...fixed_end.standard_cases import slope_deflection
from ...model.members import End
from ...model.nodes import Node
from ...numbers import ZERO, Number
from ...record.calculation import Calculation, is_released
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


def member_equations(
    calc: Calculation, record: Record, fixed_end: EndMoments, sways: Sequence[WorkedSway]
) -> dict[End, MemberEquation]:
    springs = [end for end in calc.columns if end.is_spring]
    ends = [*(end for member in calc.structure.members for end in member.ends), *springs]
    record.section("member_equations_title", Exercise(blanks=tuple(map(moment_name, ends)), are_long=True))
    known = {end: fixed_end[end] for end in calc.skeleton.overhang_ends}
    pins = [node for node in calc.nodes if node.kind == "pinned"]
    record.explain("member_equations_reason", sways=bool(sways), pins=bool(pins), springs=springs)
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
    stiffness = calc.spring_stiffness(end.near, calc.structure.rotation_spring(end.near))
    moment = times(stiffness, Named(name, over(Symbol(f"EI{name}"), calc.reference_rigidity)))
    terms = {unknown: calc.fine().round(value) for unknown, value in linear_form(moment)[0].items()}
    equation = MemberEquation(ZERO, terms, record.next_number())
    record.add(
        Equation((moment_name(end),), moment, equation.expression, number=equation.number, is_key=True)
    )
    return equation


def _pin_moment(calc: Calculation, record: Record, node: Node, fixed_end: EndMoments) -> Number:
    """The one span at a pin takes the applied couple, less what the overhangs there take."""
    overhangs = [minus(Known(moment_name(end), fixed_end[end])) for end in node.ends if end not in node.spans]
    couple = [plain(calc.couple(node))] if node.couple or not overhangs else []
    note = Remark("statics_note", {"joint": node.ends[0].near})
    return record.key_line(
        moment_name(node.spans[0]), total([*couple, *overhangs]), calc.moments, note
    ).number


def _equation(
    calc: Calculation,
    record: Record,
    end: End,
    fixed_end: EndMoments,
    known: EndMoments,
    sways: Sequence[WorkedSway],
) -> MemberEquation:
    member, released = calc.structure.member_at[end], is_released(calc, end)
    moved = [multiple(s.across[member.name], Symbol(s.name)) for s in sways if member.name in s.across]
    near, far = (Known(fixed_end_name(side), fixed_end[side]) for side in (end, end.opposite))
    terms: list[Expr] = [near]
    if released:
        terms.append(minus(formula("far/2", far=far)))
        if pin := known[end.opposite]:
            terms.append(formula("pin/2", pin=Known(moment_name(end.opposite), pin)))
    values = {
        "near": _rotation(calc, end),
        "far": _rotation(calc, end.opposite),
        "δ": Named("δ", total(moved)),
    }
    values |= {"EI": calc.rigidity(member), "L": calc.length(member)}
    turned = [name for name, side in (("near", end), ("far", end.opposite)) if calc.support_rotation(side)]
    terms.append(slope_deflection(released, bool(moved), turned, **values))
    coefficients, constant = linear_form(total(terms))
    order = [*(rotation_name(node) for node in calc.nodes), *(worked.name for worked in sways)]
    fine = calc.fine()
    equation = MemberEquation(
        calc.moments.round(constant)
        if constant == calc.moments.round(constant).value
        else fine.round(constant),
        {f"EI{name}": fine.round(coefficients[name]) for name in order if coefficients.get(name)},
        record.next_number(),
    )
    record.add(
        Equation((moment_name(end),), total(terms), equation.expression, number=equation.number, is_key=True)
    )
    return equation


def _rotation(calc: Calculation, end: End) -> Expr:
    node = calc.node_at[end]
    return Symbol(rotation_name(node)) if node.kind == "free" else Named(rotation_name(node), Integer(0))
