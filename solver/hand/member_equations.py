"""The slope-deflection equation of each member end: general, substituted and simplified."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sympy import Expr, Integer, Symbol

from ..formulas import Known, Named, formula, linear_form, minus, multiple, plain, total
from ..model import End
from ..numbers import Number
from ..working import Equation, Remark
from .context import EndMoments, Hand, Record, fixed_end_name, moment_name
from .equations import linear_sum
from .factors import is_released
from .movement import WorkedSway
from .nodes import Node
from .standard_cases import slope_deflection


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
    hand: Hand, record: Record, fixed_end: EndMoments, sways: Sequence[WorkedSway]
) -> dict[End, MemberEquation]:
    record.section("member_equations_title")
    known = {end: fixed_end[end] for end in hand.skeleton.overhang_ends}
    pins = [node for node in hand.nodes if node.kind == "pinned"]
    record.explain("member_equations_reason", sways=bool(sways), pins=bool(pins))
    for node in pins:
        known[node.spans[0]] = _pin_moment(hand, record, node, fixed_end)
    equations = {}
    for member in hand.structure.members:
        for end in member.ends:
            if end in known:
                equations[end] = MemberEquation(known[end], {})
            else:
                equations[end] = _equation(hand, record, end, fixed_end, known, sways)
    return equations


def _pin_moment(hand: Hand, record: Record, node: Node, fixed_end: EndMoments) -> Number:
    """The one span at a pin takes the applied couple, less what the overhangs there take."""
    overhangs = [minus(Known(moment_name(end), fixed_end[end])) for end in node.ends if end not in node.spans]
    couple = [plain(hand.couple(node))] if node.couple or not overhangs else []
    note = Remark("statics_note", {"joint": node.ends[0].near})
    return record.line(moment_name(node.spans[0]), total([*couple, *overhangs]), hand.moments, note).number


def _equation(
    hand: Hand,
    record: Record,
    end: End,
    fixed_end: EndMoments,
    known: EndMoments,
    sways: Sequence[WorkedSway],
) -> MemberEquation:
    member, released = hand.structure.member_at[end], is_released(hand, end)
    moved = [multiple(s.across[member.name], Symbol(s.name)) for s in sways if member.name in s.across]
    near, far = (Known(fixed_end_name(side), fixed_end[side]) for side in (end, end.opposite))
    terms: list[Expr] = [near]
    if released:
        terms.append(minus(formula("far/2", far=far)))
        if pin := known[end.opposite]:
            terms.append(formula("pin/2", pin=Known(moment_name(end.opposite), pin)))
    values = {
        "near": _rotation(hand, end),
        "far": _rotation(hand, end.opposite),
        "δ": Named("δ", total(moved)),
    }
    values |= {"EI": hand.rigidity(member), "L": hand.length(member)}
    turned = [name for name, side in (("near", end), ("far", end.opposite)) if hand.support_rotation(side)]
    terms.append(slope_deflection(released, bool(moved), turned, **values))
    coefficients, constant = linear_form(total(terms))
    order = [*(rotation_name(node) for node in hand.nodes), *(worked.name for worked in sways)]
    fine = hand.fine()
    equation = MemberEquation(
        hand.moments.round(constant)
        if constant == hand.moments.round(constant).value
        else fine.round(constant),
        {f"EI{name}": fine.round(coefficients[name]) for name in order if coefficients.get(name)},
        record.next_number(),
    )
    record.add(Equation((moment_name(end),), total(terms), equation.expression, number=equation.number))
    return equation


def _rotation(hand: Hand, end: End) -> Expr:
    node = hand.node_at[end]
    return Symbol(rotation_name(node)) if node.kind == "free" else Named(rotation_name(node), Integer(0))
