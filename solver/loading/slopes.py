"""The lengths and slopes of members, and their loads across and along them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from sympy import Expr

from ..model.loads import Couple, DistributedLoad, Force, Load, PointLoad
from ..model.members import Member, Vector
from ..record.calculation import Calculation
from ..record.formulas import formula, over, plain, times
from ..record.recorder import Record
from ..record.steps import Remark


@dataclass(frozen=True)
class MemberLoads:
    """A member's loads as printed: towards its right-hand side (with the couples), and along it."""

    across: tuple[Load, ...]
    along: tuple[Force, ...]


Loading = Mapping[str, MemberLoads]


def resolve_loads(calc: Calculation, record: Record) -> Loading:
    """Split every load across and along its member, showing the work where the member slopes."""
    record.section("slopes_title")
    sloping = [member for member in calc.structure.members if member.is_inclined]
    if sloping:
        record.explain("slopes_reason")
    for member in sloping:
        rise = formula("sqrt(x**2 + y**2)", x=calc.plain(abs(member.dx)), y=calc.plain(abs(member.dy)))
        length = record.line(f"L_{{{member.name}}}", rise, calc.data(calc.structure.units.length))
        for ratio, side in (("cos", member.dx), ("sin", member.dy)):
            quotient = over(calc.plain(abs(side)), plain(length.number))
            record.line(f"{ratio} φ_{{{member.name}}}", quotient, calc.data())
    slanted = [load for member in sloping for load in member.loads if _is_slanted(member, load)]
    if slanted:
        projected = any(isinstance(load, DistributedLoad) and load.projected for load in slanted)
        record.explain("resolve_reason", projected=projected)
    return {member.name: _resolved(calc, record, member) for member in calc.structure.members}


def _is_slanted(member: Member, load: Load) -> bool:
    return not isinstance(load, Couple) and member.heading(load) != member.normal and member.is_inclined


def _resolved(calc: Calculation, record: Record, member: Member) -> MemberLoads:
    across: list[Load] = []
    along: list[Force] = []
    for load in member.loads:
        if isinstance(load, Couple):
            across.append(load)
        elif _is_slanted(member, load):
            across.append(_component(calc, record, member, load, member.normal))
            along.append(_component(calc, record, member, load, member.tangent))
        else:
            for axis, found in ((member.normal, across), (member.tangent, along)):
                # A unit vector along an irrational length is a unit only to 40 figures.
                if share := round(member.share(load, axis)):
                    found.append(load.scaled(Fraction(share)))
    return MemberLoads(tuple(across), tuple(along))


def _component(calc: Calculation, record: Record, member: Member, load: Force, axis: Vector) -> Force:
    """The load's part along one axis of a sloping member, from the sides of its slope triangle."""
    is_across = axis == member.normal
    sides = (member.dx, member.dy) if member.heading(load)[1] else (member.dy, member.dx)
    cosine, sine = (over(calc.plain(abs(side)), plain(calc.length(member).number)) for side in sides)
    ratios: list[Expr] = [cosine] if isinstance(load, DistributedLoad) and load.projected else []
    ratios.append(cosine if is_across else sine)
    note = Remark("across_note" if is_across else "along_note", {"member": member.name})
    sign = 1 if member.share(load, axis) > 0 else -1

    def size(letter: str, value: Fraction, unit: str) -> Fraction:
        if not value:
            return value
        label = f"{letter}_{'n' if is_across else 't'}"
        printed = record.line(label, times(calc.plain(abs(value)), *ratios), calc.data(unit), note)
        return printed.value * sign * (1 if value > 0 else -1)

    units = calc.structure.units
    if isinstance(load, PointLoad):
        return replace(load, force=size("W", load.force, units.force))
    w1 = size("w", load.w1, units.intensity)
    return replace(load, w1=w1, w2=w1 if load.is_uniform else size("w", load.w2, units.intensity))
