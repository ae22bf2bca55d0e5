"""End shears, from the free body of each member."""

from collections.abc import Mapping

from sympy import Expr

from ..loading.resultants import beyond, force_terms, moment_terms
from ..loading.slopes import Loading
from ..model.members import End, Member
from ..numbers import Number
from ..record.calculation import Calculation
from ..record.figures import EndAction, FreeBodies, FreeBody
from ..record.formulas import Known, Named, minus, over, signed, total
from ..record.names import EndMoments, moment_name, named_moments
from ..record.recorder import Record, outcome, worked_out
from ..record.steps import Exercise

EndForces = Mapping[End, Known]


def end_shears(calc: Calculation, record: Record, loading: Loading, moments: EndMoments) -> EndForces:
    """The force across each member end, positive towards the member's left-hand side."""
    record.section("shears_title", Exercise(room=120))
    record.explain(
        "shears_reason",
        both=len(calc.options.methods) > 1,
        method=calc.options.methods[0],
        upright=calc.structure.runs_left_to_right,
        spans=bool(calc.skeleton.spans),
        overhangs=bool(calc.skeleton.overhangs),
    )
    named, lines, shears = named_moments(moments), [], {}
    for member in calc.structure.members:
        start, expression = _first_shear(calc, member, loading, named)
        forces = force_terms(calc, loading[member.name].across)
        lines.append(worked_out([_name(calc, start)], expression, calc.forces))
        shears[start] = outcome(lines[-1])
        rest = total([*([Named("ΣW", total(forces))] if forces else []), minus(shears[start])])
        lines.append(worked_out([_name(calc, start.opposite)], rest, calc.forces))
        shears[start.opposite] = outcome(lines[-1])
    bodies = tuple(_free_body(calc, member, moments, shears) for member in calc.structure.members)
    record.add(FreeBodies(calc.structure, bodies), *(record.abridged("shear", line) for line in lines))
    return shears


def _name(calc: Calculation, end: End) -> str:
    return f"{calc.shear_letter}_{{{end.name}}}"


def _first_shear(calc: Calculation, member: Member, loading: Loading, moments: EndForces) -> tuple[End, Expr]:
    """A span starts from moments about its second end, and an overhang from the loads past its tip."""
    for root in member.ends:
        if root in calc.skeleton.overhangs:
            left = (-member.normal[0], -member.normal[1])
            return root.opposite, total(beyond(calc, root).force_terms(left))
    loads = moment_terms(calc, loading[member.name].across, member.length)
    if not loads:
        return member.ends[0], signed(
            -calc.sense, over(total(moments[end] for end in member.ends), calc.length(member))
        )
    ends = [signed(-calc.sense, moments[end]) for end in member.ends]
    return member.ends[0], over(total([Named("ΣWb", total(loads)), *ends]), calc.length(member))


def clockwise(calc: Calculation, moment: Number) -> Number:
    return moment if calc.sense > 0 else -moment


def _free_body(calc: Calculation, member: Member, moments: EndMoments, shears: EndForces) -> FreeBody:
    def action(name: str, number: Number) -> EndAction | None:
        return EndAction(name, number) if number else None

    first, second = (action(moment_name(end), clockwise(calc, moments[end])) for end in member.ends)
    near, far = (action(shears[end].name, shears[end].number) for end in member.ends)
    return FreeBody(member, (first, second), (near, far))
