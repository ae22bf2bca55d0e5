"""The unbalanced force along a sway: by a cut through the members, or by virtual work.

With the sway held it is the force on the prop; in slope-deflection it is zero. The two forms
are the same sum, since a sway that slides as one body moves every load on it by the same amount.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from sympy import Expr

from ..loading.resultants import Body
from ..model.angles import RIGHT, dot
from ..model.members import End, Member
from ..record.calculation import Calculation
from ..record.formulas import Known, Named, over, plain, signed, times, total
from ..record.steps import Equation
from .load_work import LoadWork, load_work
from .movement import WorkedSway
from .springs import SpringTravels


@dataclass(frozen=True)
class SwayForce:
    """The force is Σ sign × shear + Σ others. Each shear is worth a line of its own."""

    shears: Mapping[End, Named]  # on the still end of each cut member: to the right, or up
    sign: int
    others: tuple[Expr, ...]
    travels: tuple[Equation, ...] = ()  # the movements of the loads, for virtual work


def sway_force(
    calc: Calculation,
    worked: WorkedSway,
    moments: Mapping[End, Expr],
    travels: SpringTravels,
    loaded: bool,
    mark: str = "",
) -> SwayForce:
    """The force along a sway from these end moments, the springs' `travels` and, if `loaded`, the loads."""
    sway = worked.sway
    turning = worked.turning
    springs = _spring_terms(calc, worked, travels)
    if not worked.slides:
        # With no moments anywhere, as in a held frame that is loaded only at its joints, only loads do work.
        has_moments = not all(isinstance(each, Known) and not each.value for each in moments.values())
        bending = [_bending_work(calc, member, worked, moments) for member in turning if has_moments]
        work = load_work(calc, sway.movements) if loaded else LoadWork()
        loads = [Named("ΣWm", total(work.terms))] if work.terms else []
        return SwayForce({}, 1, (*bending, *loads, *springs), work.travels)
    still = [next(end for end in member.ends if not any(sway.movements[end.near])) for member in turning]
    letter = "H" if sway.heading == RIGHT else "V"
    shears = {
        end: Named(f"{letter}{mark}_{{{end.name}}}", _end_shear(calc, end, moments, loaded)) for end in still
    }
    loads = _moving_part(calc, worked).force_terms(sway.heading) if loaded else []
    return SwayForce(shears, 1 if letter == "H" else -1, (*loads, *springs))


def _moving_part(calc: Calculation, worked: WorkedSway) -> Body:
    moving = [joint for joint, moved in worked.sway.movements.items() if any(moved)]
    members = [member for member in calc.structure.members if not set(member.ends[0]).isdisjoint(moving)]
    return Body(calc, members, moving)


def _end_shear(calc: Calculation, end: End, moments: Mapping[End, Expr], loaded: bool) -> Expr:
    """The force on this end of a plumb or level member, from moments about its other end."""
    member = calc.structure.member_at[end]
    near, far = (calc.structure.joints[joint] for joint in end)
    # To the right at the foot of a column, or up at the right of a beam, the force turns anticlockwise.
    side = calc.sense * (1 if far.y > near.y or far.x < near.x else -1)
    loads = Body(calc, [member], []).moment_terms(end.far, calc.sense) if loaded else []
    return signed(side, over(total([moments[end], moments[end.opposite], *loads]), calc.length(member)))


def _bending_work(calc: Calculation, member: Member, worked: WorkedSway, moments: Mapping[End, Expr]) -> Expr:
    across, ends = worked.across[member.name], total(moments[end] for end in member.ends)
    length = calc.distance(member.length)
    work = over(ends, length) if abs(across.value) == 1 else times(ends, over(plain(abs(across)), length))
    return signed(across.value, work)


def _spring_terms(calc: Calculation, worked: WorkedSway, travels: SpringTravels) -> list[Expr]:
    """Each spring pushes back with its stiffness times its travel, and this sway moves it against that."""
    terms = []
    for (joint, spring), travel in travels.items():
        if moved := dot(worked.sway.movements[joint], spring.heading):
            lever = [calc.plain(abs(moved))] if abs(moved) != 1 else []
            terms.append(signed(-moved, times(calc.spring_stiffness(joint, spring), travel, *lever)))
    return terms
