"""Loads as the terms of a hand's sums: 20 × 6 for a force, and 20 × 6 × 3 for its moment."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from sympy import Expr, Integer

from ..formulas import over, signed, times
from ..loads import Couple, DistributedLoad, Force, Load, PointLoad
from ..model import End, Member, Vector, dot
from .context import Hand

RIGHT: Vector = (Fraction(1), Fraction(0))
UP: Vector = (Fraction(0), Fraction(1))
DOWN: Vector = (Fraction(0), Fraction(-1))


@dataclass(frozen=True)
class Resultant:
    """A force as a product of positive factors, and its distance along the member."""

    sign: Fraction
    factors: tuple[Expr, ...]
    at: Fraction

    def term(self, hand: Hand, lever: Fraction | None = None) -> Expr:
        """The force as a term of a sum or, with a lever arm or a movement, its moment or its work."""
        if lever is None:
            return signed(self.sign, times(*self.factors))
        return signed(self.sign * lever, times(*self.factors, hand.plain(abs(lever))))


def resultants(hand: Hand, load: Force, share: Fraction = Fraction(1)) -> Iterator[Resultant]:
    """The resultants of `share` of a load. A trapezium is a rectangle and a triangle."""
    if isinstance(load, PointLoad):
        slant = (hand.plain(abs(share)),) if abs(share) != 1 else ()
        if load.force and share:
            yield Resultant(load.force * share, (hand.plain(abs(load.force)), *slant), load.at)
        return
    extent = hand.plain(load.extent * abs(share))
    base, rise, rising = rectangle_and_triangle(load)
    if base and share:
        yield Resultant(base * share, (hand.plain(abs(base)), extent), load.start + load.extent / 2)
    if rise and share:
        factors = (over(Integer(1), Integer(2)), hand.plain(abs(rise)), extent)
        yield Resultant(rise * share, factors, load.start + load.extent * (2 if rising else 1) / 3)


def rectangle_and_triangle(load: DistributedLoad) -> tuple[Fraction, Fraction, bool]:
    """The uniform part, the height of the triangle on it, and whether the peak is at the far end."""
    rising = abs(load.w2) >= abs(load.w1)
    base, peak = (load.w1, load.w2) if rising else (load.w2, load.w1)
    return base, peak - base, rising


def force_terms(hand: Hand, loads: Iterable[Load]) -> list[Expr]:
    """The forces among loads that already act along one axis of their member."""
    return [
        part.term(hand) for load in loads if not isinstance(load, Couple) for part in resultants(hand, load)
    ]


def moment_terms(hand: Hand, loads: Iterable[Load], section: Fraction) -> list[Expr]:
    """The anticlockwise moments of a member's transverse loads about a section of it."""
    terms = []
    for load in loads:
        if isinstance(load, Couple):
            terms += size_terms(hand, [-load.moment])
        else:
            terms += [
                part.term(hand, section - part.at) for part in resultants(hand, load) if part.at != section
            ]
    return terms


def size_terms(hand: Hand, sizes: Iterable[Fraction]) -> list[Expr]:
    return [signed(size, hand.plain(abs(size))) for size in sizes if size]


@dataclass(frozen=True)
class Body:
    """Part of the structure, whose loads are summed in the directions of the page."""

    hand: Hand
    members: Sequence[Member]
    joints: Sequence[str]

    def forces(self, axis: Vector) -> Iterator[tuple[Resultant, Vector, Member | str]]:
        """Each load's part along `axis`, with the point where it acts and what it acts on."""
        structure = self.hand.structure
        for member in self.members:
            for load in member.loads:
                if not isinstance(load, Couple):
                    for part in resultants(self.hand, load, member.share(load, axis)):
                        yield part, member.point(part.at), member
        for name in self.joints:
            load, joint = structure.load_at(name), structure.joints[name]
            for size, heading in ((load.x, RIGHT), (load.y, UP)):
                for part in resultants(self.hand, PointLoad(size, Fraction(0)), dot(heading, axis)):
                    yield part, (joint.x, joint.y), name

    def force_terms(self, axis: Vector) -> list[Expr]:
        return [part.term(self.hand) for part, _, _ in self.forces(axis)]

    def moment_terms(self, joint: str, sense: int = 1) -> list[Expr]:
        """The loads' moments about a joint: clockwise, or anticlockwise for a sense of −1."""
        centre = self.hand.structure.joints[joint]
        levers = [(part, x - centre.x) for part, (x, _), _ in self.forces(DOWN)]
        levers += [(part, y - centre.y) for part, (_, y), _ in self.forces(RIGHT)]
        couples = [
            load.moment for member in self.members for load in member.loads if isinstance(load, Couple)
        ]
        couples += [self.hand.structure.load_at(name).moment for name in self.joints]
        terms = [part.term(self.hand, sense * lever) for part, lever in levers if lever]
        return terms + size_terms(self.hand, (sense * couple for couple in couples))


def beyond(hand: Hand, root: End) -> Body:
    """The tip joint of an overhanging member, and all that hangs from it."""
    members, joints = [], [root.far]
    for joint in joints:
        for branch in hand.skeleton.overhangs:
            if branch.near == joint:
                members.append(hand.structure.member_at[branch])
                joints.append(branch.far)
    return Body(hand, members, joints)
