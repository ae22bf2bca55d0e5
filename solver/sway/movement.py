"""The geometry of settlement and sway: how far each member's ends move across it."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from sympy import Expr, Integer, Symbol

from ..model.angles import Vector, dot
from ..model.kinematics import Movements, Sway, chord_rotation
from ..model.members import Member
from ..numbers import Number, given
from ..record.calculation import Calculation
from ..record.figures import Prop, SwayShape
from ..record.formulas import Known, Named, evaluate, formula, multiple, total
from ..record.recorder import Record
from ..record.steps import Equation, Grid, Remark


@dataclass(frozen=True)
class WorkedSway:
    """A sway with the δ of each member that it turns, over Δ, signed as the sheet's rotations are."""

    sway: Sway
    suffix: str
    across: Mapping[str, Number]
    turning: tuple[Member, ...]

    @cached_property
    def slides(self) -> bool:
        return is_translation(self.sway)

    @property
    def prop(self) -> Prop:
        return Prop(self.sway.joint, self.sway.heading, self.suffix, self.sway.image)

    @property
    def name(self) -> str:
        return f"Δ{self.suffix}"


def worked_sways(calc: Calculation) -> list[WorkedSway]:
    sways = []
    for index, sway in enumerate(calc.skeleton.sways, start=1):
        suffix = "" if len(calc.skeleton.sways) == 1 else f"_{index}" if index < 10 else f"_{{{index}}}"
        turning = [member for member in calc.skeleton.spans if chord_rotation(member, sway.movements)]
        across = {
            member.name: calc.datum(evaluate(_across(calc, member, sway.movements))) for member in turning
        }
        sways.append(WorkedSway(sway, suffix, across, tuple(turning)))
    return sways


def way(heading: Vector) -> str:
    return "right" if heading[0] else "down"


def relative_movement(calc: Calculation, member: Member, movements: Movements, *delta: Symbol) -> Expr:
    """δ: how far one end moves across the member, relative to the other."""
    return (_across if member.is_inclined else _difference)(calc, member, movements, *delta)


def _offsets(calc: Calculation, member: Member, movements: Movements, *delta: Symbol) -> dict[str, Expr]:
    """Where the second end lies from the first (X, Y), and how it moves from it (u, v)."""
    (x1, y1), (x2, y2) = (movements[joint] for joint in member.ends[0])
    places = {name: Known(name, calc.datum(value)) for name, value in (("X", member.dx), ("Y", member.dy))}
    moves = {
        name: Named(name, multiple(calc.datum(value), *delta))
        for name, value in (("u", x2 - x1), ("v", y2 - y1))
    }
    return {**places, **moves}


def _across(calc: Calculation, member: Member, movements: Movements, *delta: Symbol) -> Expr:
    """The second end's relative movement resolved across the member."""
    text = "(Y*u - X*v)/L" if calc.sense > 0 else "(X*v - Y*u)/L"
    return formula(text, L=calc.length(member), **_offsets(calc, member, movements, *delta))


def displaced_shape(calc: Calculation, record: Record, worked: WorkedSway) -> None:
    """Draw one sway and show the δ of every member that it turns, unless the sheet has already."""
    sway, delta, across = worked.sway, Symbol(worked.name), worked.across
    shape = SwayShape(
        calc.structure, worked.prop, sway.movements, {name: abs(n) for name, n in across.items()}
    )
    if record.has(shape):
        record.explain("sway_shape_above", joint=sway.joint, way=way(sway.heading), delta=delta.name)
        return
    facts = {"delta": delta.name, "clockwise": calc.sense > 0}
    moves = {"joint": sway.joint, "way": way(sway.heading), "image": sway.image}
    record.explain("sway_shape_reason", others=bool(worked.suffix), **moves, **facts)
    with record.detail():
        record.add(shape)
    if is_translation(sway):
        forward = [name for name, number in across.items() if number.value > 0]
        record.state(
            "sway_across",
            again=not record.is_first("across"),
            forward=forward,
            backward=[n for n in across if n not in forward],
            **facts,
        )
        return
    _geometry(calc, record, worked, delta)


def _geometry(calc: Calculation, record: Record, worked: WorkedSway, delta: Symbol) -> None:
    """The joints' movements, the proof that they stretch no sloping member, and each δ."""
    movements, turning = worked.sway.movements, worked.turning
    supports = calc.structure.supports.items()
    slopes = {
        joint: given(abs(each.slope)) for joint, each in supports if each.slope and any(movements[joint])
    }
    record.explain("sway_geometry_reason", slopes=slopes, again=not record.is_first("geometry"))
    record.add(movement_grid(calc, movements, delta))
    for member in turning:
        stretch = formula("X*u + Y*v", **_offsets(calc, member, movements, delta))
        if member.is_inclined and not evaluate(stretch, {delta.name: Fraction(1)}):
            note = Remark("keeps_length", {"member": member.name})
            with record.detail():
                record.add(Equation(("Xu + Yv",), stretch, Integer(0), note=note, shows_formula=False))
    record.explain_once("sway_resolved_reason", clockwise=calc.sense > 0)
    for member in turning:
        expression = relative_movement(calc, member, movements, delta)
        line = Equation((f"δ_{{{member.name}}}",), expression, multiple(worked.across[member.name], delta))
        record.add(record.abridged("across", line))


def _difference(calc: Calculation, member: Member, movements: Movements, *delta: Symbol) -> Expr:
    """For a level or plumb member, the two ends' own movements across it."""
    first, second = (calc.sense * dot(movements[joint], member.normal) for joint in member.ends[0])
    parts = sorted((part for part in (-first, second) if part), reverse=True)
    return total(multiple(calc.datum(part), *delta) for part in parts)


def is_translation(sway: Sway) -> bool:
    """Whether all that moves slides as one body, so that a cut through the members gives its equilibrium."""
    return all(moved == sway.heading or not any(moved) for moved in sway.movements.values())


def movement_grid(calc: Calculation, movements: Movements, *delta: Symbol) -> Grid:
    def cell(part: Fraction) -> Equation:
        amount = multiple(calc.datum(part), *delta)
        return Equation((), amount, amount)

    tips = calc.skeleton.tips
    moving = {joint: moved for joint, moved in movements.items() if any(moved) and joint not in tips}
    return Grid(
        Remark("movement_heads"), tuple((joint, cell(u), cell(v)) for joint, (u, v) in moving.items())
    )
