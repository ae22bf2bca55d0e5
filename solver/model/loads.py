"""Loads on a member. Distances run along the member from its first joint."""

from dataclasses import dataclass, replace
from enum import StrEnum
from fractions import Fraction


class Direction(StrEnum):
    """The way a force acts. NORMAL is towards the right-hand side, walking along the member."""

    DOWN = "down"
    UP = "up"
    LEFT = "left"
    RIGHT = "right"
    NORMAL = "normal"


@dataclass(frozen=True)
class PointLoad:
    """A force at one point."""

    force: Fraction
    at: Fraction
    direction: Direction = Direction.DOWN

    @property
    def positions(self) -> tuple[Fraction, ...]:
        return (self.at,)

    @property
    def total(self) -> Fraction:
        return self.force

    def scaled(self, factor: Fraction) -> "PointLoad":
        return replace(self, force=self.force * factor)


@dataclass(frozen=True)
class DistributedLoad:
    """A load whose intensity runs in a straight line from `w1` at `start` to `w2` at `end`.

    It is per length of member or, if `projected`, per length at right angles to the load.
    """

    w1: Fraction
    w2: Fraction
    start: Fraction
    end: Fraction
    direction: Direction = Direction.DOWN
    projected: bool = False

    @property
    def positions(self) -> tuple[Fraction, ...]:
        return (self.start, self.end)

    @property
    def is_uniform(self) -> bool:
        return self.w1 == self.w2

    @property
    def extent(self) -> Fraction:
        return self.end - self.start

    @property
    def slope(self) -> Fraction:
        return (self.w2 - self.w1) / self.extent

    @property
    def total(self) -> Fraction:
        return (self.w1 + self.w2) * self.extent / 2

    def intensity(self, x: Fraction) -> Fraction:
        return self.w1 + self.slope * (x - self.start)

    def scaled(self, factor: Fraction) -> "DistributedLoad":
        return replace(self, w1=self.w1 * factor, w2=self.w2 * factor)


@dataclass(frozen=True)
class Couple:
    """A clockwise couple. At either end it acts just inside the member."""

    moment: Fraction
    at: Fraction

    @property
    def positions(self) -> tuple[Fraction, ...]:
        return (self.at,)


Force = PointLoad | DistributedLoad
Load = PointLoad | DistributedLoad | Couple
