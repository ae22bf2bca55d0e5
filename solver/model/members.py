"""Joints, and the straight members between them."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from ..numbers import square_root
from .loads import Couple, Direction, DistributedLoad, Force, Load

Vector = tuple[Fraction, Fraction]

_COMPASS = {Direction.DOWN: (0, -1), Direction.UP: (0, 1), Direction.LEFT: (-1, 0), Direction.RIGHT: (1, 0)}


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
