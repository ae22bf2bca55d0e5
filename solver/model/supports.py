"""Supports, and the movements that they are given."""

from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction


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
