"""Joints, and the straight members between them."""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from ..numbers import square_root
from .angles import RIGHT, TINY, UP, Vector, dot, way
from .heat import Heat
from .loads import Force, Load

SPRING = "~"  # stands for the far end of a rotational spring, and is no joint's name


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
        return self.near + ("s" if self.is_spring else self.far)

    @property
    def is_spring(self) -> bool:
        """A rotational spring takes a moment from its joint just as a member's end does."""
        return self.far == SPRING

    @property
    def opposite(self) -> "End":
        return End(self.far, self.near)


class Action(NamedTuple):
    """A force or moment that statics deals in: a reaction at `joint`, or what acts on a member's end there.

    A reaction's `part` is H, V, M, or F at right angles to a slope. An end's is M, N, or S for its shear.
    """

    part: str
    joint: str
    far: str = ""  # the member's other joint

    @property
    def end(self) -> End:
        return End(self.joint, self.far)

    @property
    def is_reaction(self) -> bool:
        return not self.far


@dataclass(frozen=True)
class Member:
    """A straight prismatic member; `inertia` is its I as a multiple of the reference I."""

    first: Joint
    second: Joint
    inertia: Fraction = Fraction(1)
    loads: tuple[Load, ...] = ()
    heat: Heat = field(default_factory=Heat)
    area: Fraction = Fraction(1)  # relative to the other members'; no member changes length, whatever it is

    @cached_property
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
        return square_root(self.dx**2 + self.dy**2) if self.is_inclined else abs(self.dx or self.dy)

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
        return self.tangent[1], -self.tangent[0]

    def point(self, distance: Fraction) -> Vector:
        """The coordinates of the point at this distance from the first joint."""
        across, up = self.tangent
        x, y = self.first.x, self.first.y
        return x + distance * across if across else x, y + distance * up if up else y

    def way(self, side: Fraction | int) -> str:
        """The key of the words for a direction across the member: to its right-hand side if positive."""
        return way(self.normal, side)

    def way_of(self, load: Force, size: Fraction) -> str:
        """The key of the words for the direction in which a load of this sign acts."""
        return way(self.heading(load), size)

    def heading(self, load: Force) -> Vector:
        """The unit vector along which a positive load acts."""
        return load.heading(self.normal)

    def share(self, load: Force, axis: Vector) -> Fraction:
        """The factor that turns a load's stated size into its part along `axis`, per length of member."""
        heading = self.heading(load)
        share = dot(heading, axis)
        if load.is_projected:
            share *= abs(dot(heading, self.normal))
        return share if not share or abs(share) > TINY else Fraction(0)

    @cached_property
    def forces(self) -> tuple[Force, ...]:
        """The loads that have a direction."""
        return tuple(load for load in self.loads if isinstance(load, Force))

    def loads_along(self, axis: Vector) -> tuple[Force, ...]:
        """The parts of the forces along `axis`. Only their sizes and positions have meaning."""
        return tuple(load.scaled(share) for load in self.forces if (share := self.share(load, axis)))

    @cached_property
    def bending_loads(self) -> tuple[Load, ...]:
        """The parts of the forces towards the right-hand side, and the couples."""
        return (*self.loads_along(self.normal), *(load for load in self.loads if not isinstance(load, Force)))


def shear_axis(member: Member) -> Vector:
    """The way in which an end shear is positive: up, to the right, or towards a slope's left-hand side."""
    if member.is_inclined:
        return -member.normal[0], -member.normal[1]
    return UP if member.dx else RIGHT


def shear_letter(member: Member) -> str:
    return {UP: "V", RIGHT: "H"}.get(shear_axis(member), "S")
