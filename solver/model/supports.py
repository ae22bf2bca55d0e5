"""Supports, as the directions that they hold rigidly or by springs, and the movements given to them."""

from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from typing import Literal

from .angles import DOWN, RIGHT, UP, Vector, unit_vector

Part = Literal["H", "V", "M"]  # a direction, named for the reaction along it


class SupportKind(StrEnum):
    """What is held rigidly. It also chooses the support's symbol and its words."""

    FIXED = "fixed"
    PIN = "pin"
    ROLLER = "roller"
    SIDE_ROLLER = "side_roller"
    GUIDED = "guided"
    SLIDER = "slider"
    SPRING = "spring"  # springs alone


HELD = {
    SupportKind.FIXED: "HVM",
    SupportKind.PIN: "HV",
    SupportKind.ROLLER: "V",
    SupportKind.SIDE_ROLLER: "H",
    SupportKind.GUIDED: "HM",
    SupportKind.SLIDER: "VM",
    SupportKind.SPRING: "",
}


@dataclass(frozen=True)
class Spring:
    """It resists by its `stiffness`: a force for each unit of length, or for "M" a moment for each radian."""

    part: Part
    stiffness: Fraction

    @property
    def heading(self) -> Vector:
        """The direction in which its joint's movement is counted: that of a sway."""
        return RIGHT if self.part == "H" else DOWN

    def symbol(self, joint: str) -> str:
        return f"c_{{{ {'H': 'x', 'V': '', 'M': 'θ'}[self.part] }{joint}}}"


@dataclass(frozen=True)
class Support:
    kind: SupportKind
    springs: tuple[Spring, ...] = ()
    slope: Fraction = Fraction(0)  # degrees by which a roller's plane rises to the right

    @cached_property
    def held(self) -> tuple[Vector, ...]:
        """The directions in which the joint cannot move."""
        if self.slope:
            return (unit_vector(self.slope + 90),)
        return tuple(axis for part, axis in (("H", RIGHT), ("V", UP)) if part in HELD[self.kind])

    def holds(self, part: Part) -> bool:
        """Whether this direction is held rigidly. A sloping roller holds neither H nor V by itself."""
        return part in HELD[self.kind] and not self.slope

    @property
    def holds_rotation(self) -> bool:
        return "M" in HELD[self.kind]

    def spring(self, part: Part) -> Spring | None:
        return next((spring for spring in self.springs if spring.part == part), None)

    @cached_property
    def resisted(self) -> tuple[Vector, ...]:
        """The directions in which the support can give a force, rigidly or by a spring."""
        return (*self.held, *(spring.heading for spring in self.springs if spring.part != "M"))

    @property
    def resists_rotation(self) -> bool:
        return self.holds_rotation or self.spring("M") is not None

    @cached_property
    def components(self) -> tuple[str, ...]:
        """Which of the reactions H, V and M the support can give."""
        gives = {
            "H": any(x for x, _ in self.resisted),
            "V": any(y for _, y in self.resisted),
            "M": self.resists_rotation,
        }
        return tuple(part for part, given in gives.items() if given)


@dataclass(frozen=True)
class Settlement:
    """The movement of a support: to the right, up, and clockwise in radians."""

    x: Fraction = Fraction(0)
    y: Fraction = Fraction(0)
    rotation: Fraction = Fraction(0)
