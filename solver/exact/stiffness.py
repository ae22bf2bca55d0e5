"""The exact answer, by the direct stiffness method. It shares no formula with the hand methods.

Loads enter through the cubic shape functions. Members are given one enormous EA, which makes
them inextensible to 30 figures and shares any undetermined lengthwise force as equal EA would;
110-digit arithmetic leaves room for that.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal, localcontext
from fractions import Fraction
from typing import NamedTuple

from ..model.curves import Curve, moment_curve
from ..model.kinematics import Freedom, held_freedoms
from ..model.loads import Couple, Load, PointLoad
from ..model.members import End, Member, Vector
from ..model.structure import Structure

_DIGITS = 110
_AXIAL_RIGIDITY = Decimal(10) ** 36
_NOISE = Decimal(10) ** -20
_BOOLE_WEIGHTS = (7, 32, 12, 32, 7)  # over 90; exact for the quartics met here

Row = dict[Freedom, Decimal]


class Reaction(NamedTuple):
    """The forces on the structure from one support: to the right, up, and clockwise."""

    H: float
    V: float
    M: float


@dataclass(frozen=True)
class Exact:
    """The exact solution. Where EI is a symbol, movements are those for EI = 1."""

    end_moments: Mapping[End, float]  # clockwise on the member
    axial_forces: Mapping[End, float]  # tension at each end
    reactions: Mapping[str, Reaction]
    movements: Mapping[str, tuple[float, float]]

    def movement_along(self, joint: str, heading: Vector) -> float:
        x, y = self.movements[joint]
        return x * float(heading[0]) + y * float(heading[1])

    def bending_moment(self, member: Member) -> Curve:
        return moment_curve(
            member.bending_loads, member.length, *(self.end_moments[end] for end in member.ends)
        )


@dataclass(frozen=True)
class _Element:
    """A member in its own axes: along, to the left, and anticlockwise, at each end in turn."""

    member: Member
    axes: Sequence[Row]  # each local movement in terms of the structure's freedoms
    stiffness: Sequence[Sequence[Decimal]]
    loads: Sequence[Decimal]

    def end_forces(self, movements: Row) -> list[Decimal]:
        local = [sum(factor * movements[freedom] for freedom, factor in axis.items()) for axis in self.axes]
        return [
            sum((k * d for k, d in zip(row, local, strict=True) if k), -load)
            for row, load in zip(self.stiffness, self.loads, strict=True)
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
        return _results(structure, elements, movements, _force_scale(structure, loads))


def _decimal(value: Fraction) -> Decimal:
    return Decimal(value.numerator) / value.denominator


def _element(structure: Structure, member: Member, axial_rigidity: Decimal) -> _Element:
    length = _decimal(member.length)
    cos, sin = _decimal(member.dx) / length, _decimal(member.dy) / length
    axes: list[Row] = []
    for end in member.ends:
        x, y = (end.near, "x"), (end.near, "y")
        rotation = (end.name if end in structure.hinges else end.near, "turn")
        axes += [{x: cos, y: sin}, {x: -sin, y: cos}, {rotation: Decimal(1)}]
    a, o = axial_rigidity / length, Decimal(0)
    b = _decimal((structure.rigidity or 1) * member.inertia) / length
    c, d = 6 * b / length, 12 * b / length**2
    stiffness = [
        [a, o, o, -a, o, o],
        [o, d, c, o, -d, c],
        [o, c, 4 * b, o, -c, 2 * b],
        [-a, o, o, a, o, o],
        [o, -d, -c, o, d, -c],
        [o, c, 2 * b, o, -c, 4 * b],
    ]
    return _Element(
        member, [{f: v for f, v in axis.items() if v} for axis in axes], stiffness, _nodal_loads(member)
    )


def _nodal_loads(member: Member) -> list[Decimal]:
    """The end loads that do the same work as the member's loads."""
    length = _decimal(member.length)
    nodal = [Decimal(0)] * 6
    for load in member.loads:
        for size, t in _samples(load, length):
            if isinstance(load, Couple):
                bend = 6 * t * (1 - t) / length
                shapes = (0, bend, (1 - t) * (3 * t - 1), 0, -bend, t * (2 - 3 * t))
            else:
                along = _decimal(member.share(load, member.tangent))
                left = -_decimal(member.share(load, member.normal))
                rise, arch = t * t * (3 - 2 * t), left * length * t * (1 - t)
                shapes = (
                    along * (1 - t),
                    left * (1 - rise),
                    arch * (1 - t),
                    along * t,
                    left * rise,
                    -arch * t,
                )
            nodal = [total + size * shape for total, shape in zip(nodal, shapes, strict=True)]
    return nodal


def _samples(load: Load, length: Decimal) -> Iterator[tuple[Decimal, Decimal]]:
    """A load as sizes at fractions of the length."""
    if isinstance(load, PointLoad | Couple):
        yield _decimal(load.force if isinstance(load, PointLoad) else load.moment), _decimal(load.at) / length
        return
    w1, w2, start, extent = map(_decimal, (load.w1, load.w2, load.start, load.extent))
    for index, weight in enumerate(_BOOLE_WEIGHTS):
        yield (w1 + (w2 - w1) * index / 4) * extent * weight / 90, (start + extent * index / 4) / length


def _joint_loads(structure: Structure) -> Row:
    loads: Row = defaultdict(Decimal)
    for joint, load in structure.joint_loads.items():
        for axis, size in (("x", load.x), ("y", load.y), ("turn", -load.moment)):
            loads[joint, axis] = _decimal(size)
    return loads


def _assemble(structure: Structure, elements: list[_Element]) -> tuple[dict[Freedom, Row], Row]:
    rows: dict[Freedom, Row] = defaultdict(lambda: defaultdict(Decimal))
    loads = _joint_loads(structure)
    for element in elements:
        for axis, stiffnesses, load in zip(element.axes, element.stiffness, element.loads, strict=True):
            for freedom, factor in axis.items():
                loads[freedom] += factor * load
                for other_axis, k in zip(element.axes, stiffnesses, strict=True):
                    for other, other_factor in other_axis.items() if k else ():
                        rows[freedom][other] += factor * k * other_factor
    for joint, support in structure.supports.items():
        rows[joint, "y"][joint, "y"] += _decimal(support.stiffness)
    return rows, loads


def _prescribed(structure: Structure) -> Row:
    known = {freedom: _decimal(movement) for freedom, movement in held_freedoms(structure).items()}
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


def _force_scale(structure: Structure, loads: Row) -> Decimal:
    """The size of the forces at work, against which a result may be only noise."""
    shortest = min(member.length for member in structure.members)
    moved = sum(abs(s.x) + abs(s.y) + abs(s.rotation) * shortest for s in structure.settlements.values())
    return max(map(abs, loads.values())) + _decimal((structure.rigidity or 1) * moved / shortest**3)


def _results(structure: Structure, elements: list[_Element], movements: Row, scale: Decimal) -> Exact:
    def clean(value: Decimal, size: Decimal = scale) -> float:
        return float(value) if abs(value) > _NOISE * size else 0.0

    moments, axial = {}, {}
    unbalanced = defaultdict(Decimal, {freedom: -load for freedom, load in _joint_loads(structure).items()})
    for element in elements:
        forces = element.end_forces(movements)
        first, second = element.member.ends
        moments |= {first: clean(-forces[2]), second: clean(-forces[5])}
        axial |= {first: clean(-forces[0]), second: clean(forces[3])}
        for axis, force in zip(element.axes, forces, strict=True):
            for freedom, factor in axis.items():
                unbalanced[freedom] += factor * force
    reactions = {
        joint: Reaction(
            clean(unbalanced[joint, "x"]), clean(unbalanced[joint, "y"]), clean(-unbalanced[joint, "turn"])
        )
        for joint in structure.joints
        if joint in structure.supports
    }
    reach = scale * _decimal(
        min(member.length for member in structure.members) ** 3 / (structure.rigidity or 1)
    )
    moved = {j: (clean(movements[j, "x"], reach), clean(movements[j, "y"], reach)) for j in structure.joints}
    return Exact(moments, axial, reactions, moved)
