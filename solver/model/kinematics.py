"""How the joints can move when no member stretches: overhangs, sways and settlement."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from ..linear import Equations
from .angles import DOWN, RIGHT, Vector, dot
from .members import End, Member
from .structure import Structure
from .symmetry import Mirror

Freedom = tuple[str, str]  # a joint, and "x" or "y"
Movements = Mapping[str, Vector]

_SHIFT = ("", "x")  # how far the axis of symmetry itself moves


@dataclass(frozen=True)
class Sway:
    """One way to move: `joint` goes one unit along `heading` while the other sways are held."""

    joint: str
    heading: Vector
    movements: Movements
    image: str | None = None  # with a mirror, the joint that must be propped together with `joint`


@dataclass(frozen=True)
class Skeleton:
    """A stable structure seen as pin-jointed bars, with its overhangs set apart."""

    structure: Structure
    overhangs: tuple[End, ...]  # the root end of each overhanging member, outermost first
    sways: tuple[Sway, ...]
    settled: Movements  # the joints' movements from settlement and warming, with every sway held

    @cached_property
    def overhang_ends(self) -> frozenset[End]:
        return frozenset(end for root in self.overhangs for end in (root, root.opposite))

    @cached_property
    def tips(self) -> frozenset[str]:
        """The joints that only overhangs reach."""
        return frozenset(root.far for root in self.overhangs)

    @cached_property
    def spans(self) -> tuple[Member, ...]:
        """The members that are not overhangs."""
        return tuple(member for member in self.structure.members if member.ends[0] not in self.overhang_ends)


def skeleton_of(structure: Structure, mirror: Mirror | None = None) -> Skeleton:
    """Find the overhangs and the sways of a stable structure: with a `mirror`, only the sways of its kind."""
    overhangs = _overhangs(structure)
    tips = {root.far for root in overhangs}
    # Sideways movements of low joints on the left come first, so they are the ones that name the sways.
    joints = sorted((j for j in structure.joints.values() if j.name not in tips), key=lambda j: (j.y, j.x))
    equations = Equations([*((joint.name, axis) for axis in "xy" for joint in joints), _SHIFT])
    for joint, direction, movement in held_directions(structure):
        equations.add(along(joint, direction), movement)
    for member in structure.members:
        if tips.isdisjoint(member.ends[0]):
            equations.add(stretch(member), free_stretch(structure, member))
    paired = _tie(equations, mirror, [joint.name for joint in joints]) if mirror else set()

    def movements(values: Mapping[Freedom, Fraction], sign: int = 1) -> Movements:
        moved = {joint.name: (values[joint.name, "x"], values[joint.name, "y"]) for joint in joints}
        if sign < 0:
            moved = {name: (-x, -y) for name, (x, y) in moved.items()}
        for root in reversed(overhangs):
            moved[root.far] = moved[root.near]
        return {name: moved[name] for name in structure.joints}

    sways = []
    for joint, axis in (freedom for freedom in equations.free if freedom != _SHIFT):
        # A sway is counted to the right, or else downwards, as loads usually push.
        moved = movements(equations.mode((joint, axis)), sign=1 if axis == "x" else -1)
        image = mirror.joints[joint] if mirror and (joint, axis) in paired else None
        sways.append(Sway(joint, RIGHT if axis == "x" else DOWN, moved, image))
    return Skeleton(structure, overhangs, tuple(sways), movements(equations.solution()))


def _tie(equations: Equations[Freedom], mirror: Mirror, joints: list[str]) -> set[Freedom]:
    """Make each joint move as its image does. Returns the freedoms that would otherwise differ."""
    modes = [equations.mode(freedom) for freedom in equations.free]
    paired = set()
    for joint in filter(mirror.joints.__contains__, joints):
        image = mirror.joints[joint]
        for axis, sign in (("x", -mirror.sign), ("y", mirror.sign)):
            tie = Counter({(joint, axis): 1})
            tie[image, axis] -= sign
            if axis == "x" and mirror.slides and mirror.sign > 0:
                tie[_SHIFT] = -2
            elif image != joint and any(mode[joint, axis] != sign * mode[image, axis] for mode in modes):
                paired.add((joint, axis))
            equations.add(tie)
    return paired


def _overhangs(structure: Structure) -> tuple[End, ...]:
    remaining = {joint: list(ends) for joint, ends in structure.ends_at.items()}
    roots = []
    waiting = list(remaining)
    for joint in waiting:
        if len(remaining[joint]) == 1 and joint not in structure.supports:
            root = remaining[joint].pop().opposite
            remaining[root.near].remove(root)
            roots.append(root)
            waiting.append(root.near)
    return tuple(roots)


def held_directions(structure: Structure) -> Iterator[tuple[str, Vector, Fraction]]:
    """Each joint and direction that a support holds rigidly, and how far settlement moves it that way."""
    for joint, support in structure.supports.items():
        moved = structure.settlement_at(joint)
        yield from ((joint, direction, dot((moved.x, moved.y), direction)) for direction in support.held)
    if rests_on_rollers(structure):
        yield next(iter(structure.supports)), RIGHT, Fraction(0)


def along(joint: str, direction: Vector) -> dict[Freedom, Fraction]:
    """A joint's movement in one direction."""
    return {(joint, "x"): direction[0], (joint, "y"): direction[1]}


def rests_on_rollers(structure: Structure) -> bool:
    """Whether this is a straight beam that could roll sideways, but that nothing pushes sideways."""
    if not structure.supports or any("H" in support.components for support in structure.supports.values()):
        return False
    line = structure.members[0]
    straight = all(member.dx * line.dy == member.dy * line.dx for member in structure.members)
    return straight and bool(line.dx) and not structure.is_pushed_sideways


def stretch(member: Member) -> dict[Freedom, Fraction]:
    """The member's extension, times its length, in terms of its joints' movements."""
    first, second = member.ends[0]
    return {
        (first, "x"): -member.dx,
        (first, "y"): -member.dy,
        (second, "x"): member.dx,
        (second, "y"): member.dy,
    }


def free_stretch(structure: Structure, member: Member) -> Fraction:
    """What `stretch` must come to: nothing, unless the member warms."""
    if not member.heat:
        return Fraction(0)
    return member.heat.strain(structure.expansion) * (member.dx**2 + member.dy**2)


def turn(member: Member) -> dict[Freedom, Fraction]:
    """The clockwise rotation of the member's chord in terms of its joints' movements."""
    first, second = member.ends[0]
    square = member.dx**2 + member.dy**2
    x, y = member.dy / square, -member.dx / square
    return {(first, "x"): -x, (first, "y"): -y, (second, "x"): x, (second, "y"): y}


def chord_rotation(member: Member, movements: Movements) -> Fraction:
    """The clockwise rotation of the member's chord when the joints move so."""
    if movements[member.first.name] == movements[member.second.name]:
        return Fraction(0)
    (x1, y1), (x2, y2) = (movements[joint] for joint in member.ends[0])
    return (member.dy * (x2 - x1) - member.dx * (y2 - y1)) / (member.dx**2 + member.dy**2)


def connected_parts(links: Iterable[End]) -> list[set[str]]:
    """The groups of joints that these member ends tie together."""
    parts: list[set[str]] = []
    for link in links:
        touching = [part for part in parts if not part.isdisjoint(link)]
        parts = [part for part in parts if part.isdisjoint(link)] + [set(link).union(*touching)]
    return parts
