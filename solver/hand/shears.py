"""End shears, from the free body of each member."""

from collections.abc import Mapping

from sympy import Expr

from ..figures import EndAction, FreeBodies, FreeBody
from ..formulas import Known, Named, minus, over, signed, total
from ..model import End, Member
from ..numbers import Number
from .context import EndMoments, Hand, Record, moment_name, named_moments, outcome, worked_out
from .data import Loading
from .resultants import beyond, force_terms, moment_terms

EndForces = Mapping[End, Known]


def end_shears(hand: Hand, record: Record, loading: Loading, moments: EndMoments) -> EndForces:
    """The force across each member end, positive towards the member's left-hand side."""
    record.section("shears_title")
    record.explain(
        "shears_reason",
        both=hand.options.method == "both",
        upright=hand.structure.runs_left_to_right,
        spans=bool(hand.skeleton.spans),
        overhangs=bool(hand.skeleton.overhangs),
    )
    named, lines, shears = named_moments(moments), [], {}
    for member in hand.structure.members:
        start, expression = _first_shear(hand, member, loading, named)
        forces = force_terms(hand, loading[member.name].across)
        lines.append(worked_out([_name(hand, start)], expression, hand.forces))
        shears[start] = outcome(lines[-1])
        rest = total([*([Named("ΣW", total(forces))] if forces else []), minus(shears[start])])
        lines.append(worked_out([_name(hand, start.opposite)], rest, hand.forces))
        shears[start.opposite] = outcome(lines[-1])
    bodies = tuple(_free_body(hand, member, moments, shears) for member in hand.structure.members)
    record.add(FreeBodies(hand.structure, bodies), *(record.abridged("shear", line) for line in lines))
    return shears


def _name(hand: Hand, end: End) -> str:
    return f"{hand.shear_letter}_{{{end.name}}}"


def _first_shear(hand: Hand, member: Member, loading: Loading, moments: EndForces) -> tuple[End, Expr]:
    """A span starts from moments about its second end, and an overhang from the loads past its tip."""
    for root in member.ends:
        if root in hand.skeleton.overhangs:
            left = (-member.normal[0], -member.normal[1])
            return root.opposite, total(beyond(hand, root).force_terms(left))
    loads = moment_terms(hand, loading[member.name].across, member.length)
    if not loads:
        return member.ends[0], signed(
            -hand.sense, over(total(moments[end] for end in member.ends), hand.length(member))
        )
    ends = [signed(-hand.sense, moments[end]) for end in member.ends]
    return member.ends[0], over(total([Named("ΣWb", total(loads)), *ends]), hand.length(member))


def clockwise(hand: Hand, moment: Number) -> Number:
    return moment if hand.sense > 0 else -moment


def _free_body(hand: Hand, member: Member, moments: EndMoments, shears: EndForces) -> FreeBody:
    def action(name: str, number: Number) -> EndAction | None:
        return EndAction(name, number) if number else None

    first, second = (action(moment_name(end), clockwise(hand, moments[end])) for end in member.ends)
    near, far = (action(shears[end].name, shears[end].number) for end in member.ends)
    return FreeBody(member, (first, second), (near, far))
