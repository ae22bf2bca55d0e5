"""The exact answer, by the direct stiffness method. It shares no formula with the hand methods.

Loads enter through the cubic shape functions. Members are given one enormous EA, which makes
them inextensible to 30 figures and shares any undetermined lengthwise force as equal EA would;
110-digit arithmetic leaves room for that.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal, localcontext
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from ..model.angles import RIGHT, UP, Vector, dot
from ..model.curves import Curve, deflection_curve, moment_curve
from ..model.kinematics import Freedom, free_stretch, held_directions
from ..model.loads import Force, Load
from ..model.members import End, Member
from ..model.structure import Structure

_DIGITS = 110
_AXIAL_RIGIDITY = Decimal(10) ** 36
_NOISE = Decimal(10) ** -20

Row = dict[Freedom, Decimal]


class Reaction(NamedTuple):
    """The forces on the structure from one support: to the right, up, and clockwise."""

    H: float
    V: float
    M: float


class Displacement(NamedTuple):
    """The movement of a joint: to the right, and up."""

    x: float
    y: float


@dataclass(frozen=True)
class Exact:
    """The exact solution. Where EI is a symbol, movements are those for EI = 1."""

    end_moments: Mapping[End, float]  # clockwise on the member
    axial_forces: Mapping[End, float]  # tension at each end
    reactions: Mapping[str, Reaction]
    movements: Mapping[str, Displacement]
    rotations: Mapping[End, float]  # clockwise

    def movement_along(self, joint: str, heading: Vector) -> float:
        x, y = self.movements[joint]
        return x * float(heading[0]) + y * float(heading[1])

    def bending_moment(self, member: Member) -> Curve:
        return moment_curve(
            member.bending_loads, member.length, *(self.end_moments[end] for end in member.ends)
        )

    def bending(self, structure: Structure, member: Member) -> Curve:
        """The member's deflection from its chord, towards its right-hand side."""
        thermal = float(member.heat.curvature(structure.expansion))
        return deflection_curve(self.bending_moment(member), float(structure.rigidity_of(member)), thermal)

    def deflection(self, structure: Structure, member: Member) -> Curve:
        """The same, from where the member stood."""
        first, second = (self.movement_along(joint, member.normal) for joint in member.ends[0])
        return self.bending(structure, member).plus_line(first, second)


@dataclass(frozen=True)
class _Element:
    """A member in its own axes: along, to the left, and anticlockwise, at each end in turn."""

    member: Member
    axes: Sequence[Row]  # each local movement in terms of the structure's freedoms
    stiffness: Sequence[Sequence[Decimal]]
    loads: Sequence[Decimal]
    thrust: Decimal  # that would stop it from growing as it warms; kept apart, because EA makes it enormous

    @property
    def all_loads(self) -> list[Decimal]:
        first, left, turn, second, *rest = self.loads
        return [first - self.thrust, left, turn, second + self.thrust, *rest]

    def local(self, movements: Row) -> list[Decimal]:
        return [_value(axis, movements) for axis in self.axes]

    def end_forces(self, local: Sequence[Decimal]) -> list[Decimal]:
        return [
            sum((k * d for k, d in zip(row, local, strict=True) if k), -load)
            for row, load in zip(self.stiffness, self.all_loads, strict=True)
        ]


def solve_exactly(structure: Structure) -> Exact:
    """Solve a structure that `require_stable` has passed."""
    with localcontext(prec=_DIGITS):
        axial = _AXIAL_RIGIDITY * _decimal(
            (structure.rigidity or 1) * max(member.inertia / member.length**2 for member in structure.members)
        )
        elements = [_element(structure, member, axial) for member in structure.members]
        rows, loads = _assemble(structure, elements)
        movements = _solve(rows, loads, _prescribed(structure))
        return _results(structure, elements, movements, _force_scale(structure, elements))


def _decimal(value: Fraction) -> Decimal:
    top, bottom = value.as_integer_ratio()
    return Decimal(top) / bottom


def _value(axis: Row, movements: Row) -> Decimal:
    total = Decimal(0)
    for freedom, factor in axis.items():
        total += factor * movements[freedom]
    return total


def _axis(structure: Structure, joint: str, direction: Vector) -> Row:
    """A joint's movement in one direction. At a sloping roller its freedoms follow the slope."""
    x, y = direction
    if joint in structure.supports and structure.supports[joint].slope:
        (across,) = structure.supports[joint].held
        x, y = dot(direction, (across[1], -across[0])), dot(direction, across)
    return {(joint, name): _decimal(part) for name, part in (("x", x), ("y", y)) if part}


def _element(structure: Structure, member: Member, axial_rigidity: Decimal) -> _Element:
    length = _decimal(member.length)
    left = (-member.normal[0], -member.normal[1])
    axes: list[Row] = []
    for end in member.ends:
        rotation = (end.name if end in structure.hinges else end.near, "turn")
        axes += [
            _axis(structure, end.near, member.tangent),
            _axis(structure, end.near, left),
            {rotation: Decimal(1)},
        ]
    a, o = axial_rigidity / length, Decimal(0)
    b = _decimal(structure.rigidity_of(member)) / length
    c, d = 6 * b / length, 12 * b / length**2
    stiffness = [
        [a, o, o, -a, o, o],
        [o, d, c, o, -d, c],
        [o, c, 4 * b, o, -c, 2 * b],
        [-a, o, o, a, o, o],
        [o, -d, -c, o, d, -c],
        [o, c, 2 * b, o, -c, 4 * b],
    ]
    growth = _decimal(free_stretch(structure, member) / member.length)
    return _Element(member, axes, stiffness, _nodal_loads(structure, member), a * growth)


def _nodal_loads(structure: Structure, member: Member) -> list[Decimal]:
    """The end loads that do the same work as the member's loads, and that bend it as its heat does."""
    length, zero = _decimal(member.length), Decimal(0)
    thermal = _decimal(structure.rigidity_of(member) * member.heat.curvature(structure.expansion))
    nodal = [zero, zero, -thermal, zero, zero, thermal]
    for load in member.loads:
        along = left = zero
        if isinstance(load, Force):
            along = _decimal(member.share(load, member.tangent))
            left = -_decimal(member.share(load, member.normal))
        own = _equivalent_loads(load, length, along, left)
        nodal = [total + part for total, part in zip(nodal, own, strict=True)]
    return nodal


@lru_cache(maxsize=1024)  # an exam's papers, and each one's likely mistakes, have many loads in common
def _equivalent_loads(load: Load, length: Decimal, along: Decimal, left: Decimal) -> tuple[Decimal, ...]:
    nodal = [Decimal(0)] * 6
    for at, force, couple in (map(_decimal, sample) for sample in load.samples):
        shapes = _shape_functions(at / length, length)
        nodal = [
            total + force * (along * u + left * v) - couple * slope
            for total, (u, v, slope) in zip(nodal, shapes, strict=True)
        ]
    return tuple(nodal)


def _shape_functions(t: Decimal, length: Decimal) -> list[tuple[Decimal | int, ...]]:
    """For a unit of each end movement: how a point t of the way along moves along, to the left, and turns."""
    rise, bend, arch = t * t * (3 - 2 * t), 6 * t * (1 - t) / length, length * t * (1 - t)
    return [
        (1 - t, 0, 0),
        (0, 1 - rise, -bend),
        (0, arch * (1 - t), (1 - t) * (1 - 3 * t)),
        (t, 0, 0),
        (0, rise, bend),
        (0, -arch * t, t * (3 * t - 2)),
    ]


def _joint_loads(structure: Structure) -> Row:
    loads: Row = defaultdict(Decimal)
    for joint, load in structure.joint_loads.items():
        loads |= _axis(structure, joint, load.resultant)
        loads[joint, "turn"] = -_decimal(load.moment)
    return loads


def _assemble(structure: Structure, elements: list[_Element]) -> tuple[dict[Freedom, Row], Row]:
    rows: dict[Freedom, Row] = defaultdict(lambda: defaultdict(Decimal))
    loads = _joint_loads(structure)

    def stiffen(axes: Sequence[Row], stiffness: Sequence[Sequence[Decimal]]) -> None:
        parts = [(i, freedom, factor) for i, axis in enumerate(axes) for freedom, factor in axis.items()]
        for i, freedom, factor in parts:
            row, stiffnesses = rows[freedom], stiffness[i]
            for j, other, other_factor in parts:
                if k := stiffnesses[j]:
                    row[other] += factor * k * other_factor

    for element in elements:
        stiffen(element.axes, element.stiffness)
        for axis, load in zip(element.axes, element.all_loads, strict=True):
            for freedom, factor in axis.items():
                loads[freedom] += factor * load
    for joint, support in structure.supports.items():
        for spring in support.springs:
            axis = (
                {(joint, "turn"): Decimal(1)}
                if spring.part == "M"
                else _axis(structure, joint, spring.heading)
            )
            stiffen([axis], [[_decimal(spring.stiffness)]])
    return rows, loads


def _prescribed(structure: Structure) -> Row:
    known = {}
    for joint, direction, movement in held_directions(structure):
        ((freedom, factor),) = _axis(structure, joint, direction).items()
        known[freedom] = _decimal(movement) / factor
    for joint in filter(structure.holds_rotation, structure.supports):
        known[joint, "turn"] = -_decimal(structure.settlement_at(joint).rotation)
    return known


def _solve(rows: dict[Freedom, Row], loads: Row, known: Row) -> Row:
    """Gaussian elimination, shortest row first so that the matrix stays sparse."""
    rows = {freedom: row for freedom, row in rows.items() if freedom not in known}
    right = {
        f: loads[f] - sum(row.pop(held) * known[held] for held in row.keys() & known)
        for f, row in rows.items()
    }
    eliminated = []
    while rows:
        pivot = min(rows, key=lambda freedom: len(rows[freedom]))
        row = rows.pop(pivot)
        diagonal = row.pop(pivot)
        for freedom in row:
            ratio = rows[freedom].pop(pivot) / diagonal
            right[freedom] -= ratio * right[pivot]
            for other, value in row.items():
                rows[freedom][other] -= ratio * value
        eliminated.append((pivot, diagonal, row))
    movements = dict(known)
    for pivot, diagonal, row in reversed(eliminated):
        movements[pivot] = (
            right[pivot] - sum(value * movements[other] for other, value in row.items())
        ) / diagonal
    return movements


def _force_scale(structure: Structure, elements: list[_Element]) -> Decimal:
    """The size of the forces at work, against which a result may be only noise."""
    shortest = min(member.length for member in structure.members)
    moved = sum(abs(s.x) + abs(s.y) + abs(s.rotation) * shortest for s in structure.settlements.values())
    moved += sum(abs(free_stretch(structure, m)) / m.length for m in structure.members if m.heat)
    loads = [*_joint_loads(structure).values(), *(load for element in elements for load in element.loads)]
    return max(map(abs, loads)) + _decimal((structure.rigidity or 1) * moved / shortest**3)


def _results(structure: Structure, elements: list[_Element], movements: Row, scale: Decimal) -> Exact:
    def clean(value: Decimal, size: Decimal = scale) -> float:
        return float(value) if abs(value) > _NOISE * size else 0.0

    def across_and_up(joint: str, values: Row, size: Decimal) -> list[float]:
        return [clean(_value(_axis(structure, joint, axis), values), size) for axis in (RIGHT, UP)]

    shortest = min(member.length for member in structure.members)
    reach = scale * _decimal(shortest**3 / (structure.rigidity or 1))
    angle = reach / _decimal(shortest)
    moments, axial, rotations = {}, {}, {}
    # What the members and the loads leave unbalanced at a joint is what its support supplies.
    unbalanced = defaultdict(Decimal, {freedom: -load for freedom, load in _joint_loads(structure).items()})
    for element in elements:
        moved = element.local(movements)
        forces = element.end_forces(moved)
        first, second = element.member.ends
        moments |= {first: clean(-forces[2]), second: clean(-forces[5])}
        axial |= {first: clean(-forces[0]), second: clean(forces[3])}
        for end, turn in ((first, moved[2]), (second, moved[5])):
            rotations[end] = clean(-turn, angle)
        for axis, force in zip(element.axes, forces, strict=True):
            for freedom, factor in axis.items():
                unbalanced[freedom] += factor * force
    reactions = {
        joint: Reaction(*across_and_up(joint, unbalanced, scale), M=clean(-unbalanced[joint, "turn"]))
        for joint in structure.joints
        if joint in structure.supports
    }
    displacements = {
        joint: Displacement(*across_and_up(joint, movements, reach)) for joint in structure.joints
    }
    return Exact(moments, axial, reactions, displacements, rotations)
