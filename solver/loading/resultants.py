"""Loads as the terms of a hand's sums: 20 × 6 for a force, and 20 × 6 × 3 for its moment."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from sympy import Expr, Integer

from ..model.loads import Couple, DistributedLoad, Force, Load, PointLoad
from ..model.members import End, Member, Vector, dot
from ..record.calculation import Calculation
from ..record.formulas import over, signed, times, total

RIGHT: Vector = (Fraction(1), Fraction(0))
UP: Vector = (Fraction(0), Fraction(1))
DOWN: Vector = (Fraction(0), Fraction(-1))


@dataclass(frozen=True)
class Resultant:
    """A force as a product of positive factors, and its distance along the member."""

    sign: Fraction
    factors: tuple[Expr, ...]
    at: Fraction
    triangle: DistributedLoad | None = None  # the load under it, if it stands at a third-point of one

    def term(self, *factors: Expr, sign: Fraction = Fraction(1)) -> Expr:
        """The force as a term of a sum or, with a lever arm or a movement, its moment or its work."""
        return signed(self.sign * sign, times(*self.factors, *factors))

    def moment(self, calc: Calculation, lever: Fraction, growth: int) -> Expr:
        """Its moment, where the lever arm lies along the member and grows (1) or shrinks (−1) with x."""
        return self.term(self.distance(calc, abs(lever), growth if lever > 0 else -growth), sign=lever)

    def distance(self, calc: Calculation, size: Fraction, growth: int) -> Expr:
        """A distance to the force. That to a triangle goes to its nearer edge, and then a third or two."""
        if not (load := self.triangle):
            return calc.plain(size)
        inset = self.at - load.start if growth > 0 else load.end - self.at
        extent = calc.plain(load.extent)
        thirds = over(times(Integer(2), extent) if 2 * inset > load.extent else extent, Integer(3))
        return total([*size_terms(calc, [size - inset]), thirds])


def resultants(
    calc: Calculation, load: Force, share: Fraction = Fraction(1), length: Fraction | None = None
) -> Iterator[Resultant]:
    """The resultants of `share` of a load on a member of this length, with a trapezium taken in two parts."""
    if not share:
        return
    slant = (calc.cosine(share),) if abs(share) != 1 else ()
    if isinstance(load, PointLoad):
        if load.force:
            yield Resultant(load.force * share, (calc.plain(abs(load.force)), *slant), load.at)
        return
    # The projection of a whole member is one of the figure's dimensions.
    extent = (
        (calc.plain(load.extent * abs(share)),)
        if load.extent == length
        else (calc.plain(load.extent), *slant)
    )
    base, rise, rising = rectangle_and_triangle(load)
    if base:
        yield Resultant(base * share, (calc.plain(abs(base)), *extent), load.start + load.extent / 2)
    if rise:
        factors = (over(Integer(1), Integer(2)), triangle_height(calc, load), *extent)
        yield Resultant(rise * share, factors, load.start + load.extent * (2 if rising else 1) / 3, load)


def triangle_height(calc: Calculation, load: DistributedLoad) -> Expr:
    """The size of the triangle in a varying load, from the two intensities that were given."""
    base, rise, _ = rectangle_and_triangle(load)
    return total(size_terms(calc, [abs(base + rise), -base if rise > 0 else base]))


def rectangle_and_triangle(load: DistributedLoad) -> tuple[Fraction, Fraction, bool]:
    """The uniform part, the height of the triangle on it, and whether the peak is at the far end."""
    rising = abs(load.w2) >= abs(load.w1)
    base, peak = (load.w1, load.w2) if rising else (load.w2, load.w1)
    return base, peak - base, rising


def force_terms(calc: Calculation, loads: Iterable[Load]) -> list[Expr]:
    """The forces among loads that already act along one axis of their member."""
    return [part.term() for load in loads if not isinstance(load, Couple) for part in resultants(calc, load)]


def moment_terms(calc: Calculation, loads: Iterable[Load], section: Fraction) -> list[Expr]:
    """The anticlockwise moments of a member's transverse loads about a section of it."""
    terms = []
    for load in loads:
        if isinstance(load, Couple):
            terms += size_terms(calc, [-load.moment])
        else:
            parts = (part for part in resultants(calc, load) if part.at != section)
            terms += [part.moment(calc, section - part.at, growth=-1) for part in parts]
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
            for load in member.loads:
                if not isinstance(load, Couple):
                    for part in resultants(self.calc, load, member.share(load, axis), member.length):
                        yield part, member.point(part.at), member
        for name in self.joints:
            load, joint = structure.load_at(name), structure.joints[name]
            for size, heading in ((load.x, RIGHT), (load.y, UP)):
                for part in resultants(self.calc, PointLoad(size, Fraction(0)), dot(heading, axis)):
                    yield part, (joint.x, joint.y), name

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
        couples = [
            load.moment for member in self.members for load in member.loads if isinstance(load, Couple)
        ]
        couples += [self.calc.structure.load_at(name).moment for name in self.joints]
        return terms + size_terms(self.calc, (sense * couple for couple in couples))

    def _arm(self, part: Resultant, place: Member | str, lever: Fraction, across: Vector) -> Expr:
        """The size of a lever arm, written so that it can be traced to the dimensions that were given."""
        calc = self.calc
        if not isinstance(place, Member):
            return calc.plain(abs(lever))
        growth = dot(place.tangent, across) * (1 if lever > 0 else -1)
        if not growth or (2 * part.at in (0, place.length, 2 * place.length) and not part.triangle):
            return calc.plain(abs(lever))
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
