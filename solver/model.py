"""The structure to be analysed. A beam is a frame whose joints lie on one level line.

Every value is exact and in the structure's own units; x runs to the right and y up.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from .errors import Fault, InputError
from .loads import Couple, Direction, DistributedLoad, Force, Load
from .numbers import square_root
from .options import Options

Vector = tuple[Fraction, Fraction]

_COMPASS = {Direction.DOWN: (0, -1), Direction.UP: (0, 1), Direction.LEFT: (-1, 0), Direction.RIGHT: (1, 0)}


@dataclass(frozen=True)
class Units:
    """The units of bare numbers and of all results."""

    force: str = "kN"
    length: str = "m"

    @property
    def moment(self) -> str:
        return f"{self.force}·{self.length}"

    @property
    def intensity(self) -> str:
        return f"{self.force}/{self.length}"

    @property
    def rigidity(self) -> str:
        return f"{self.moment}²"

    @property
    def small_length(self) -> tuple[int, str]:
        """The unit in which movements are quoted, and how many of it make one of `length`."""
        return {"m": (1000, "mm"), "cm": (10, "mm"), "ft": (12, "in")}.get(self.length, (1, self.length))


@dataclass(frozen=True)
class Conversion:
    """A datum written in other units: `symbol` = `value` `unit` = `value` × `factor` `target`."""

    symbol: str  # in the notation of the record: "EI", "δ_B", "L_{AB}"
    value: Fraction
    unit: str  # tidied for print: "N·mm²"
    factor: Fraction
    target: str


@dataclass(frozen=True)
class Joint:
    name: str
    x: Fraction
    y: Fraction


class End(NamedTuple):
    """The end at joint `near` of the member that runs to joint `far`."""

    near: str
    far: str

    @property
    def name(self) -> str:
        return self.near + self.far

    @property
    def opposite(self) -> "End":
        return End(self.far, self.near)


@dataclass(frozen=True)
class Member:
    """A straight prismatic member; `inertia` is its I as a multiple of the reference I."""

    first: Joint
    second: Joint
    inertia: Fraction = Fraction(1)
    loads: tuple[Load, ...] = ()

    @property
    def name(self) -> str:
        return self.first.name + self.second.name

    @cached_property
    def ends(self) -> tuple[End, End]:
        return End(self.first.name, self.second.name), End(self.second.name, self.first.name)

    @cached_property
    def dx(self) -> Fraction:
        return self.second.x - self.first.x

    @cached_property
    def dy(self) -> Fraction:
        return self.second.y - self.first.y

    @cached_property
    def length(self) -> Fraction:
        return square_root(self.dx**2 + self.dy**2)

    @property
    def is_inclined(self) -> bool:
        return bool(self.dx and self.dy)

    @cached_property
    def tangent(self) -> Vector:
        """The unit vector from the first joint to the second."""
        return self.dx / self.length, self.dy / self.length

    @cached_property
    def normal(self) -> Vector:
        """The unit vector towards the right-hand side: down, on a left-to-right beam."""
        return self.dy / self.length, -self.dx / self.length

    def point(self, distance: Fraction) -> Vector:
        """The coordinates of the point at this distance from the first joint."""
        share = distance / self.length
        return self.first.x + share * self.dx, self.first.y + share * self.dy

    def way(self, side: Fraction | int) -> str:
        """The key of the words for a direction across the member: to its right-hand side if positive."""
        return _way(self.normal, side)

    def way_of(self, load: Force, size: Fraction) -> str:
        """The key of the words for the direction in which a load of this sign acts."""
        return _way(self.heading(load), size)

    def heading(self, load: Force) -> Vector:
        """The unit vector along which a positive load acts."""
        if load.direction is Direction.NORMAL:
            return self.normal
        x, y = _COMPASS[load.direction]
        return Fraction(x), Fraction(y)

    def share(self, load: Force, axis: Vector) -> Fraction:
        """The factor that turns a load's stated size into its part along `axis`, per length of member."""
        heading = self.heading(load)
        projected = isinstance(load, DistributedLoad) and load.projected
        return dot(heading, axis) * (abs(dot(heading, self.normal)) if projected else 1)

    def loads_along(self, axis: Vector) -> tuple[Force, ...]:
        """The parts of the forces along `axis`. Only their sizes and positions have meaning."""
        forces = (load for load in self.loads if not isinstance(load, Couple))
        return tuple(load.scaled(share) for load in forces if (share := self.share(load, axis)))

    @cached_property
    def bending_loads(self) -> tuple[Load, ...]:
        """The couples, and the parts of the forces towards the right-hand side."""
        return (*self.loads_along(self.normal), *(load for load in self.loads if isinstance(load, Couple)))


def _way(heading: Vector, sign: Fraction | int) -> str:
    """Such as "down", or "up-left" for a slanting direction."""
    x, y = heading if sign >= 0 else (-heading[0], -heading[1])
    words = {"up": y > 0, "down": y < 0, "right": x > 0, "left": x < 0}
    return "-".join(word for word, applies in words.items() if applies)


def dot(a: Vector, b: Vector) -> Fraction:
    return a[0] * b[0] + a[1] * b[1]


class SupportKind(StrEnum):
    FIXED = "fixed"
    PIN = "pin"
    ROLLER = "roller"
    SIDE_ROLLER = "side_roller"
    GUIDED = "guided"
    SPRING = "spring"


@dataclass(frozen=True)
class Support:
    """A support. A spring is vertical, and resists by its `stiffness` rather than holding y."""

    kind: SupportKind
    stiffness: Fraction = Fraction(0)

    @property
    def holds_x(self) -> bool:
        return self.kind not in (SupportKind.ROLLER, SupportKind.SPRING)

    @property
    def holds_y(self) -> bool:
        return self.kind in (SupportKind.FIXED, SupportKind.PIN, SupportKind.ROLLER)

    @property
    def holds_rotation(self) -> bool:
        return self.kind in (SupportKind.FIXED, SupportKind.GUIDED)

    @property
    def components(self) -> tuple[str, ...]:
        """Which of the reactions H, V and M the support can give."""
        gives = (self.holds_x, self.holds_y or self.kind is SupportKind.SPRING, self.holds_rotation)
        return tuple(name for name, given in zip("HVM", gives, strict=True) if given)


@dataclass(frozen=True)
class Settlement:
    """The movement of a support: to the right, up, and clockwise in radians."""

    x: Fraction = Fraction(0)
    y: Fraction = Fraction(0)
    rotation: Fraction = Fraction(0)


@dataclass(frozen=True)
class JointLoad:
    """The load on a joint: to the right, up, and clockwise."""

    x: Fraction = Fraction(0)
    y: Fraction = Fraction(0)
    moment: Fraction = Fraction(0)


@dataclass(frozen=True)
class Origin:
    """The file that a structure came from, and the line of each top-level key, for messages."""

    file: str = ""
    lines: Mapping[str, int] = field(default_factory=dict)

    def refusal(self, key: str, cause: str, remedy: str) -> InputError:
        return InputError(Fault(cause, remedy, self.file, self.lines.get(key, self.lines.get("members"))))


@dataclass(frozen=True, kw_only=True)
class Structure:
    """A beam or plane frame with its loads. Make one with `load`, `parse` or `build`."""

    members: tuple[Member, ...]
    supports: Mapping[str, Support]  # a free joint has no entry
    joint_loads: Mapping[str, JointLoad] = field(default_factory=dict)
    settlements: Mapping[str, Settlement] = field(default_factory=dict)
    hinges: frozenset[End] = frozenset()  # the member ends that carry no moment
    units: Units = Units()
    rigidity: Fraction | None = None  # the reference EI; None leaves it a symbol
    modulus: Fraction | None = None  # E and the reference I, where they were given apart
    inertia: Fraction | None = None
    conversions: tuple[Conversion, ...] = ()
    title: str = ""
    question: str = ""
    options: Options = field(default_factory=Options)
    origin: Origin = field(default_factory=Origin, compare=False)

    @cached_property
    def joints(self) -> Mapping[str, Joint]:
        """The joints by name: left to right in a beam, and otherwise in the order of their names."""
        joints = {joint for member in self.members for joint in (member.first, member.second)}
        if self.is_beam:
            return {joint.name: joint for joint in sorted(joints, key=lambda joint: (joint.x, joint.name))}
        ordered = sorted(joints, key=lambda joint: (joint.name[0], len(joint.name), joint.name))
        return {joint.name: joint for joint in ordered}

    @cached_property
    def is_beam(self) -> bool:
        return len({joint.y for member in self.members for joint in (member.first, member.second)}) == 1

    @cached_property
    def runs_left_to_right(self) -> bool:
        """Whether "up" and "sagging" describe the positive shear and moment of every member."""
        return self.is_beam and all(member.dx > 0 for member in self.members)

    @cached_property
    def is_pushed_sideways(self) -> bool:
        """Whether any load has a horizontal part."""
        on_members = any(member.loads_along((Fraction(1), Fraction(0))) for member in self.members)
        return on_members or any(load.x for load in self.joint_loads.values())

    @cached_property
    def springs(self) -> tuple[str, ...]:
        """The joints that rest on springs."""
        return tuple(joint for joint, support in self.supports.items() if support.kind is SupportKind.SPRING)

    @cached_property
    def middle(self) -> Fraction:
        """The x of the vertical line halfway across the structure."""
        across = [joint.x for joint in self.joints.values()]
        return (min(across) + max(across)) / 2

    @cached_property
    def member_at(self) -> Mapping[End, Member]:
        """The member that each end belongs to."""
        return {end: member for member in self.members for end in member.ends}

    @cached_property
    def ends_at(self) -> Mapping[str, tuple[End, ...]]:
        """The member ends at each joint. Those to the joints before and after it stand next to them."""
        rank = {name: index for index, name in enumerate(self.joints)}

        def place(end: End) -> tuple[int, int]:
            step = rank[end.far] - rank[end.near]
            return step if abs(step) == 1 else 0, step

        ends: dict[str, list[End]] = {name: [] for name in self.joints}
        for end in sorted(self.member_at, key=place):
            ends[end.near].append(end)
        return {name: tuple(found) for name, found in ends.items()}

    @cached_property
    def ends(self) -> tuple[End, ...]:
        """Every member end, joint by joint: the columns of a distribution table."""
        return tuple(end for ends in self.ends_at.values() for end in ends)

    def rigid_ends(self, joint: str) -> tuple[End, ...]:
        """The member ends that turn with this joint."""
        return tuple(end for end in self.ends_at[joint] if end not in self.hinges)

    def is_plain_point(self, joint: str) -> bool:
        """Whether the joint is only a point on a straight run: no corner, no hinge and no support."""
        members = [self.member_at[end] for end in self.rigid_ends(joint)]
        if joint in self.supports or not len(members) == len(self.ends_at[joint]) == 2:
            return False
        return members[0].dx * members[1].dy == members[0].dy * members[1].dx

    def holds_rotation(self, joint: str) -> bool:
        return joint in self.supports and self.supports[joint].holds_rotation

    def load_at(self, joint: str) -> JointLoad:
        return self.joint_loads.get(joint, _NO_LOAD)

    def settlement_at(self, joint: str) -> Settlement:
        return self.settlements.get(joint, _NO_SETTLEMENT)


_NO_LOAD = JointLoad()
_NO_SETTLEMENT = Settlement()
