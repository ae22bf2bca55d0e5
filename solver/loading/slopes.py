"""The lengths and slopes of members, and their loads across and along them."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from sympy import Expr

from ..model.angles import Vector, acute, dot, unit_vector
from ..model.loads import Force, Load
from ..model.members import Member
from ..numbers import given
from ..record.calculation import Calculation
from ..record.formulas import Known, formula, over, plain, times
from ..record.recorder import Record, outcome, worked_out
from ..record.steps import Remark


@dataclass(frozen=True)
class MemberLoads:
    """A member's loads as printed: towards its right-hand side (with the couples), and along it."""

    across: tuple[Load, ...]
    along: tuple[Force, ...]


Loading = Mapping[str, MemberLoads]


def resolve_loads(calc: Calculation, record: Record) -> Loading:
    """Split every load across and along its member, showing the work where either of them slopes."""
    structure = calc.structure
    sloping = [member for member in structure.members if member.is_inclined]
    record.section("slopes_title", members=bool(sloping))
    if sloping:
        record.explain("slopes_reason")
    alike: dict[tuple[Fraction, Fraction], list[str]] = {}
    for member in sloping:
        alike.setdefault((abs(member.dx), abs(member.dy)), []).append(member.name)
    for (run, rise), names in alike.items():
        _slope_triangle(calc, record, names, calc.distance(run), calc.distance(rise))
    _angles(calc, record)
    slanted = [load for member in structure.members for load in member.forces if _is_slanted(member, load)]
    if slanted:
        facts = {"projected": any(load.is_projected for load in slanted)}
        record.explain("resolve_reason", angled=any(load.is_angled for load in slanted), **facts)
    return {member.name: _resolved(calc, record, member) for member in structure.members}


def _slope_triangle(calc: Calculation, record: Record, names: list[str], run: Expr, rise: Expr) -> None:
    """Once for all the members that share it."""

    def line(symbol: str, expression: Expr, unit: str = "") -> Known:
        equation = worked_out([f"{symbol}_{{{name}}}" for name in names], expression, calc.data(unit))
        record.add(equation)
        return outcome(equation)

    length = line("L", formula("sqrt(x**2 + y**2)", x=run, y=rise), calc.structure.units.length)
    line("cos φ", over(run, plain(length.number, like="L")))
    line("sin φ", over(rise, plain(length.number, like="L")))


def _angles(calc: Calculation, record: Record) -> None:
    """The sine and the cosine of each angle that a force or a roller makes with the horizontal."""
    structure = calc.structure
    forces = [load for member in structure.members for load in member.forces]
    forces += [load for joint_load in structure.joint_loads.values() for load in joint_load.slanted]
    angles = [Fraction(load.direction) for load in forces if load.is_angled]
    slopes = [abs(support.slope) for support in structure.supports.values() if support.slope]
    angles += slopes
    if angles:
        record.explain("angles_reason")
    for angle in dict.fromkeys(map(acute, angles)):
        for ratio, size in zip(("cos", "sin"), unit_vector(angle), strict=True):
            record.line(f"{ratio} {given(angle).printed}°", calc.cosine(size), calc.data())
        if angle in slopes:
            cosine, sine = unit_vector(angle)
            record.line(f"tan {given(angle).printed}°", calc.plain(sine / cosine), calc.data())


def _is_slanted(member: Member, load: Force) -> bool:
    return load.is_angled or (member.is_inclined and member.heading(load) != member.normal)


def _resolved(calc: Calculation, record: Record, member: Member) -> MemberLoads:
    across: list[Load] = []
    along: list[Force] = []
    for load in member.loads:
        if not isinstance(load, Force):
            across.append(load)
            continue
        for axis, found in ((member.normal, across), (member.tangent, along)):
            share = member.share(load, axis)
            if share and _is_slanted(member, load):
                found.append(_component(calc, record, member, load, axis))
            elif share:
                # A unit vector along an irrational length is a unit only to 40 figures.
                found.append(load.scaled(Fraction(round(share))))
    return MemberLoads(tuple(across), tuple(along))


def _component(calc: Calculation, record: Record, member: Member, load: Force, axis: Vector) -> Force:
    """The load's part across or along a member, with a line for each of its sizes."""
    is_across = axis == member.normal
    ratios = _ratio(calc, member, load, member.normal) if load.is_projected else ()
    ratios += _ratio(calc, member, load, axis)
    label = f"{load.letter}_{'n' if is_across else 't'}"
    note = Remark("across_note" if is_across else "along_note", {"member": member.name})
    units = calc.structure.units
    measure = calc.data(units.intensity if len(load.positions) > 1 else units.force)

    def resolved(size: Fraction) -> Fraction:
        if not size:
            return size
        printed = record.line(label, times(calc.plain(abs(size)), *ratios), measure, note).value
        return printed if size * member.share(load, axis) > 0 else -printed

    return load.resized(resolved)


def _ratio(calc: Calculation, member: Member, load: Force, axis: Vector) -> tuple[Expr, ...]:
    """For a vertical or horizontal load, this is a side of the slope triangle over the member's length."""
    heading = member.heading(load)
    if load.is_angled:
        return calc.slant(heading, axis)
    side = abs(dot(heading, axis)) * member.length
    return (over(calc.distance(side), calc.distance(member.length)),)
