"""Loads as the terms of a hand's sums: 20 × 6 for a force, and 20 × 6 × 3 for its moment."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from sympy import Expr, Integer

from ..model.angles import DOWN, RIGHT, TINY, UP, Vector, dot
from ..model.loads import Force, Load
from ..model.members import End, Member
from ..record.calculation import Calculation
from ..record.formulas import over, signed, times, total


@dataclass(frozen=True)
class Resultant:
    """A force as a product of positive factors, and its distance along the member."""

    sign: Fraction
    factors: tuple[Expr, ...]
    at: Fraction
    triangle: tuple[Fraction, Fraction] | None = None  # the edges of the triangle whose centroid this is

    def term(self, *factors: Expr, sign: Fraction = Fraction(1)) -> Expr:
        """The force as a term of a sum or, with a lever arm or a movement, its moment or its work."""
        return signed(self.sign * sign, times(*self.factors, *factors))

    def moment(self, calc: Calculation, lever: Fraction, growth: int) -> Expr:
        """Its moment, where the lever arm lies along the member and grows (1) or shrinks (−1) with x."""
        return self.term(self.distance(calc, abs(lever), growth if lever > 0 else -growth), sign=lever)

    def distance(self, calc: Calculation, size: Fraction, growth: int) -> Expr:
        """A distance to the force. That to a triangle goes to its nearer edge, and then a third or two."""
        if not self.triangle:
            return calc.distance(size)
        start, end = self.triangle
        inset = self.at - start if growth > 0 else end - self.at
        extent = calc.distance(end - start)
        thirds = over(times(Integer(2), extent) if 2 * inset > end - start else extent, Integer(3))
        return total([*size_terms(calc, [size - inset]), thirds])


def resultants(
    calc: Calculation,
    load: Load,
    sign: Fraction = Fraction(1),
    slant: Sequence[Expr] = (),
    reach: Fraction | None = None,
) -> Iterator[Resultant]:
    """The load's blocks as products, resolved by the factors in `slant` or else spread over `reach`."""
    for block in load.blocks:
        height = sum(block.sizes, Fraction(0))
        factors = [total(size_terms(calc, block.sizes if height > 0 else (-size for size in block.sizes)))]
        if block.edges:
            factors.append(calc.distance(reach or block.edges[1] - block.edges[0]))
        if block.is_triangle:
            factors.insert(0, over(Integer(1), Integer(2)))
        yield Resultant(
            sign * height, (*factors, *slant), block.centroid, block.edges if block.is_triangle else None
        )


def force_terms(calc: Calculation, loads: Iterable[Load]) -> list[Expr]:
    """The forces among loads that already act along one axis of their member."""
    return [part.term() for load in loads for part in resultants(calc, load)]


def moment_terms(calc: Calculation, loads: Iterable[Load], section: Fraction) -> list[Expr]:
    """The anticlockwise moments of a member's transverse loads about a section of it."""
    terms = []
    for load in loads:
        parts = (part for part in resultants(calc, load) if part.at != section)
        terms += [part.moment(calc, section - part.at, growth=-1) for part in parts]
        terms += size_terms(calc, [-load.couple])
    return terms


def size_terms(calc: Calculation, sizes: Iterable[Fraction]) -> list[Expr]:
    return [signed(size, calc.plain(abs(size))) for size in sizes if size]


@dataclass(frozen=True)
class Body:
    """Part of the structure, whose loads are summed in the directions of the page."""

    calc: Calculation
    members: Sequence[Member]
    joints: Sequence[str]

    def forces(self, axis: Vector) -> Iterator[tuple[Resultant, Vector, Member | str]]:
        """Each load's part along `axis`, with the point where it acts and what it acts on."""
        structure = self.calc.structure
        for member in self.members:
            for load in member.forces:
                for part in self._resolved(member, load, axis):
                    yield part, member.point(part.at), member
        for name in self.joints:
            joint = structure.joints[name]
            for load in structure.load_at(name).forces:
                if abs(share := dot(load.heading(), axis)) > TINY:
                    for part in resultants(self.calc, load, share, self.calc.slant(load.heading(), axis)):
                        yield part, (joint.x, joint.y), name

    def _resolved(self, member: Member, load: Force, axis: Vector) -> Iterable[Resultant]:
        if not (share := member.share(load, axis)):
            return ()
        # The projection of a whole member is one of the figure's dimensions, and needs no cosine.
        if load.positions == (0, member.length) and not load.is_angled:
            return resultants(self.calc, load, share, reach=member.length * abs(share))
        heading = member.heading(load)
        slant = self.calc.slant(heading, axis)
        if load.is_projected:
            slant += self.calc.slant(heading, member.normal)
        return resultants(self.calc, load, share, slant)

    def force_terms(self, axis: Vector) -> list[Expr]:
        return [part.term() for part, _, _ in self.forces(axis)]

    def moment_terms(self, joint: str, sense: int = 1) -> list[Expr]:
        """The loads' moments about a joint: clockwise, or anticlockwise for a sense of −1."""
        centre = self.calc.structure.joints[joint]
        terms = []
        for axis, across in ((DOWN, RIGHT), (RIGHT, UP)):
            for part, (x, y), place in self.forces(axis):
                if lever := dot((x - centre.x, y - centre.y), across):
                    terms.append(part.term(self._arm(part, place, lever, across), sign=sense * lever))
        couples = [load.couple for member in self.members for load in member.loads]
        couples += [self.calc.structure.load_at(name).moment for name in self.joints]
        return terms + size_terms(self.calc, (sense * couple for couple in couples))

    def _arm(self, part: Resultant, place: Member | str, lever: Fraction, across: Vector) -> Expr:
        """The size of a lever arm, written so that it can be traced to the dimensions that were given."""
        calc = self.calc
        if not isinstance(place, Member):
            return calc.distance(abs(lever))
        growth = dot(place.tangent, across) * (1 if lever > 0 else -1)
        if not growth or (2 * part.at in (0, place.length, 2 * place.length) and not part.triangle):
            return calc.distance(abs(lever))
        if not place.is_inclined:
            return part.distance(calc, abs(lever), round(growth))
        to_first = abs(lever) - growth * part.at
        onward = signed(growth, times(part.distance(calc, part.at, 1), calc.cosine(growth)))
        return total([*size_terms(calc, [to_first]), onward])


def beyond(calc: Calculation, root: End) -> Body:
    """The tip joint of an overhanging member, and all that hangs from it."""
    members, joints = [], [root.far]
    for joint in joints:
        for branch in calc.skeleton.overhangs:
            if branch.near == joint:
                members.append(calc.structure.member_at[branch])
                joints.append(branch.far)
    return Body(calc, members, joints)
