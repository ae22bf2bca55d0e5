"""Slope-deflection: member equations, equilibrium, their solution, and the final moments.

The unknowns are EIθ and EIΔ, so the working is the same whether or not EI has a value.
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from sympy import Expr, Integer, Symbol

from ..figures import EndAction, FreeBodies, FreeBody
from ..formulas import (
    E,
    I,
    Known,
    Named,
    multiple,
    over,
    plain,
    signed,
    times,
    total,
)
from ..kinematics import skeleton_of
from ..model import End
from ..numbers import MINUS, ZERO, magnitude, rounded
from ..working import Equation, LinearEquation, Relation, Remark
from .context import Answer, EndMoments, Hand, Measure, Record, moment_name
from .equations import MOST_BY_HAND, collected, solve_equations, substituted
from .member_equations import MemberEquation, member_equations, rotation_name
from .movement import WorkedSway, displaced_shape, worked_sways
from .nodes import Node
from .sway_force import SwayForce, settled_springs, sway_force
from .sway_reasons import claim_symmetry, explain_freedoms, state_directions, stays_still, sway_facts


def slope_deflection(hand: Hand, record: Record, fixed_end: EndMoments) -> Answer:
    """The final end moments, in the sheet's convention."""
    could_sway = bool(skeleton_of(hand.structure).sways)
    symmetric = could_sway and stays_still(hand.skeleton, hand.exact) and not hand.asymmetries
    sways = [] if symmetric else worked_sways(hand)
    joints = [node for node in hand.nodes if node.kind == "free"]
    _state_unknowns(hand, record, joints, sways, symmetric)
    members = member_equations(hand, record, fixed_end, sways)
    units = {f"EI{rotation_name(node)}": hand.structure.units.rigidity for node in joints}
    units |= {f"EI{worked.name}": f"{hand.structure.units.moment}³" for worked in sways}
    unknowns = {name: _measure(hand, name, unit, members) for name, unit in units.items()}
    moments = _moments(members, members)
    record.section("joints_title")
    if joints:
        record.explain("joints_reason", couples=any(node.couple for node in joints))
    equations = [_joint_equation(hand, record, node, members, list(unknowns)) for node in joints]
    record.section("shear_equations_title", count=len(sways))
    equations += [_shear_equation(hand, record, worked, sways, moments, list(unknowns)) for worked in sways]
    record.section("solution_title")
    found = solve_equations(record, equations, unknowns, hand.fine())
    _state_movements(hand, record, found)
    real = {worked.name: found[f"EI{worked.name}"] for worked in sways}
    if sways:
        state_directions(hand, record, sways, real)
    return Answer(_final_moments(hand, record, members, found), real)


def _measure(hand: Hand, unknown: str, unit: str, members: Mapping[End, MemberEquation]) -> Measure:
    """As many places as tell in the moments, so that an unknown that should be zero comes out as zero."""
    weight = max((abs(float(e.terms[unknown])) for e in members.values() if unknown in e.terms), default=0)
    if not (weight and hand.largest_moment):
        return hand.fine(unit)
    places = hand.precision.fine_figures - 1 - magnitude(hand.largest_moment / weight)
    return Measure(unit, partial(rounded, decimals=max(0, places)))


def _state_unknowns(
    hand: Hand, record: Record, joints: Sequence[Node], sways: Sequence[WorkedSway], symmetric: bool
) -> None:
    record.section("unknowns_title", again=hand.options.method == "both")
    record.state(
        "unknown_rotations",
        rotations=[rotation_name(node) for node in joints],
        fixed=[node.name for node in hand.nodes if node.kind == "fixed"],
        turned=[node.name for node in hand.nodes if hand.support_rotation(node.ends[0])],
        pinned=[node.spans[0].name for node in hand.nodes if node.kind == "pinned"],
        clockwise=hand.sense > 0,
        sways=bool(sways),
        symmetric=symmetric,
        hinged=[node.spans[0] for node in joints if node.spans[0] in hand.structure.hinges],
    )
    if symmetric:
        claim_symmetry(hand, record)
    if sways:
        explain_freedoms(hand, record, sways)
    for worked in sways:
        displaced_shape(hand, record, worked)


def _moments(members: Mapping[End, MemberEquation], ends: Iterable[End]) -> dict[End, Expr]:
    return {end: Named(moment_name(end), members[end].expression) for end in ends}


def _joint_equation(
    hand: Hand, record: Record, node: Node, members: Mapping[End, MemberEquation], order: Sequence[str]
) -> LinearEquation:
    left, right = total(_moments(members, node.ends).values()), plain(hand.couple(node))
    cited = [f"({number})" for end in node.ends if (number := members[end].number)]
    note = Remark("joint_note", {"joint": node.ends[0].near, "cited": cited})
    record.add(Relation(left, right, note, general=len(order) > MOST_BY_HAND or len(node.ends) == 1))
    return collected(record, left, right, order, hand.fine())


def _shear_equation(
    hand: Hand,
    record: Record,
    worked: WorkedSway,
    sways: Sequence[WorkedSway],
    moments: Mapping[End, Expr],
    order: Sequence[str],
) -> LinearEquation:
    force = sway_force(hand, worked, moments, _sinking(hand, sways), loaded=True)
    if worked.suffix:
        record.heading("shear_equation_heading", delta=worked.name)
    record.explain("shear_equation_reason", **sway_facts(hand, worked, force))
    record.add(*force.travels)
    if force.shears:
        record.add(FreeBodies(hand.structure, tuple(_cut_member(hand, end, force) for end in force.shears)))
        # Beyond a portal's two, the equation below shows the pattern well enough.
        for shear in force.shears.values() if len(force.shears) <= 2 else ():
            record.add(Relation(Symbol(shear.name), shear.meaning, general=True))
        named = [signed(force.sign, shear) for shear in force.shears.values()]
        record.add(Relation(total([*named, *force.others]), Integer(0), general=True))
    left = total([*(signed(force.sign, shear.meaning) for shear in force.shears.values()), *force.others])
    record.add(Relation(left, Integer(0), general=len(order) > MOST_BY_HAND))
    return collected(record, left, Integer(0), order, hand.fine())


def _sinking(hand: Hand, sways: Sequence[WorkedSway]) -> dict[str, Expr]:
    """How far each spring goes down, in terms of the unknowns EIΔ."""
    settled, sinking = settled_springs(hand), {}
    for joint in hand.structure.springs:
        terms = [settled[joint]] if joint in settled else []
        for worked in sways:
            if part := -worked.sway.movements[joint][1]:
                delta = Named(worked.name, over(Symbol(f"EI{worked.name}"), hand.reference_rigidity))
                terms.append(multiple(hand.datum(part), delta))
        sinking[joint] = total(terms)
    return sinking


def _cut_member(hand: Hand, still: End, force: SwayForce) -> FreeBody:
    """A member with its unknown actions, each drawn the way in which the equations count it."""
    member = hand.structure.member_at[still]
    turn = "" if hand.sense > 0 else MINUS
    push = MINUS if sum(member.normal) > 0 else ""
    letter = force.shears[still].name[0]
    first, second = (EndAction(turn + moment_name(end)) for end in member.ends)
    near, far = (EndAction(f"{push}{letter}_{{{end.name}}}") for end in member.ends)
    return FreeBody(member, (first, second), (near, far))


def _state_movements(hand: Hand, record: Record, found: Mapping[str, Known]) -> None:
    """θ and Δ over EI and, where EI has a value, in radians and in a small unit of length."""
    if not found:
        return
    record.state("movements", rigidity=bool(hand.structure.rigidity))
    for name, known in found.items():
        label = name.removeprefix("EI")
        if not hand.structure.rigidity:
            quotient = (
                signed(known.value, over(plain(abs(known.number)), times(E, I)))
                if known.value
                else plain(ZERO)
            )
            record.add(Equation((label,), quotient, quotient))
            continue
        quotient = over(plain(known.number), hand.reference_rigidity)
        if label.startswith("θ"):
            record.line(label, quotient, hand.data("rad"))
        else:
            factor, small = hand.structure.units.small_length
            record.line(label, times(quotient, Integer(factor)) if factor > 1 else quotient, hand.data(small))


def _final_moments(
    hand: Hand, record: Record, members: Mapping[End, MemberEquation], found: Mapping[str, Known]
) -> EndMoments:
    record.section("final_moments_title")
    if found:
        record.explain("substitute_reason")
    values = {name: plain(known.number) for name, known in found.items()}
    final = {}
    for end, equation in members.items():
        constant = [plain(equation.constant)] if equation.constant or not equation.terms else []
        note = Remark("from_note", {"number": equation.number}) if equation.number else None
        expression = total([*constant, *substituted(equation.terms, values)])
        final[end] = record.line(moment_name(end), expression, hand.moments, note).number
    return {end: final[end] for end in hand.structure.ends}
