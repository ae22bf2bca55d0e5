"""The work that the loads do when the skeleton sways by one unit."""

from dataclasses import dataclass
from fractions import Fraction

from sympy import Expr

from ..loading.resultants import Body, Resultant
from ..model.angles import DOWN, RIGHT, Vector, dot
from ..model.kinematics import Movements, chord_rotation
from ..model.members import Member
from ..record.calculation import Calculation
from ..record.formulas import Known, Named, formula, plain, signed, times
from ..record.recorder import outcome, worked_out
from ..record.steps import Equation, Remark


@dataclass(frozen=True)
class LoadWork:
    travels: tuple[Equation, ...] = ()  # how far each load moves, where it is not as far as a joint
    terms: tuple[Expr, ...] = ()


def load_work(calc: Calculation, movements: Movements) -> LoadWork:
    """Each force times the distance that it moves, and each couple times the turn of its member."""
    structure = calc.structure
    travels, terms = [], []
    for axis in (RIGHT, DOWN):
        for part, _, place in Body(calc, structure.members, list(structure.joints)).forces(axis):
            joints = place.ends[0] if isinstance(place, Member) else (place, place)
            moved, other = (dot(movements[joint], axis) for joint in joints)
            if isinstance(place, Member) and moved != other:
                travel = _travel(calc, place, part, axis, (moved, other))
                travels += [travel] if travel not in travels else []
                moved = outcome(travel).value
            terms += [part.term(calc.plain(abs(moved)), sign=moved)] if moved else []
    for member in structure.members:
        if turned := chord_rotation(member, movements):
            couples = [load.couple for load in member.loads if load.couple]
            terms += [
                signed(turned * c, times(plain(calc.datum(abs(c)), like="C"), calc.plain(abs(turned))))
                for c in couples
            ]
    return LoadWork(tuple(travels), tuple(terms))


def _travel(
    calc: Calculation, member: Member, part: Resultant, axis: Vector, ends: tuple[Fraction, Fraction]
) -> Equation:
    """The chord stays straight, so a point of it moves in proportion between its two ends."""
    first, second = (Known(f"m_{{{j}}}", calc.datum(m)) for j, m in zip(member.ends[0], ends, strict=True))
    place = {"a": Named("a", part.distance(calc, part.at, 1)), "L": calc.length(member)}
    is_central = 2 * part.at == member.length
    text = "(first + second)/2" if is_central else "first + (second - first)*(a/L)"
    between = formula(text, first=first, second=second, **place)
    note = Remark("travel_note", {"member": member.name, "right": axis == RIGHT, "central": is_central})
    return worked_out(["m"], between, calc.data(), note)
