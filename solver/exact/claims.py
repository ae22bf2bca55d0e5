"""What the words of a sheet assert, in a form that the exact solution can confirm or deny.

A stage that writes "greatest", "contraflexure", "sways to the left" or the like records the claim
beside the sentence. No sheet is written until every claim holds.
"""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal, Protocol

from ..model.angles import Vector
from ..model.members import Member
from ..model.structure import Structure
from ..model.symmetry import Mirror
from .stiffness import Exact, solve_exactly

PLACE_TOLERANCE = 0.01  # of a member's length
DEFLECTION_TOLERANCE = 0.01  # of the member's greatest, and a hundredth as much of the whole structure's
_NOISE = 1e-9


class Claim(Protocol):
    def holds(self, exact: Exact, slack: float) -> bool:
        """Whether it is true, given that a printed moment may miss the exact one by `slack`."""
        ...


@dataclass(frozen=True)
class Greatest:
    """No moment of this sign in the member is greater than `moment`, which is reached `at` this place."""

    member: Member
    at: float
    side: int  # the face of a couple there: −1 before it, 1 after it
    moment: float

    def holds(self, exact: Exact, slack: float) -> bool:
        curve = exact.bending_moment(self.member).scaled(1 if self.moment > 0 else -1)
        greatest = curve.extremes()[1].value
        slack = min(slack, greatest / 50)  # a small moment must still be recognisably the greatest
        return greatest > 0 and curve.beside(self.at, self.side) >= greatest - slack


@dataclass(frozen=True)
class ChangesSign:
    """The moment (at a point of contraflexure) or the shear passes through zero at this place."""

    member: Member
    at: float
    of: Literal["moment", "shear"]

    def holds(self, exact: Exact, slack: float) -> bool:
        moment = exact.bending_moment(self.member)
        curve = moment if self.of == "moment" else moment.derivative()
        changes, reach = curve.sign_changes(), PLACE_TOLERANCE * float(self.member.length)
        # Where the curve runs along zero for a while, any place on that run will do.
        is_zero = abs(curve(self.at)) <= _NOISE * curve.largest()
        return any(is_zero or abs(at - self.at) <= reach for at in changes)


@dataclass(frozen=True)
class Moves:
    """The joint moves along `heading` (1), against it (−1) or neither way (0)."""

    joint: str
    heading: Vector
    sign: int

    def holds(self, exact: Exact, slack: float) -> bool:
        moved = exact.movement_along(self.joint, self.heading)
        return (moved > 0) - (moved < 0) == self.sign


@dataclass(frozen=True)
class DeflectsMost:
    """The member moves furthest across itself `at` this place, by `deflection` to its right-hand side."""

    structure: Structure
    member: Member
    at: float
    deflection: float
    largest: float  # in the whole structure, which sets the places that are kept

    def holds(self, exact: Exact, slack: float) -> bool:
        curve = exact.deflection(self.structure, self.member)
        error = DEFLECTION_TOLERANCE * (curve.largest() + self.largest / 100)
        return (
            abs(curve(self.at)) >= curve.largest() - error and abs(curve(self.at) - self.deflection) <= error
        )


@dataclass(frozen=True)
class Symmetric:
    """Each end has the opposite moment to its mirror image or, under antisymmetric loads, the same."""

    mirror: Mirror

    def holds(self, exact: Exact, slack: float) -> bool:
        moments = exact.end_moments
        noise = _NOISE * max(map(abs, moments.values()))
        sign, images = self.mirror.sign, self.mirror.ends
        return all(abs(moments[end] + sign * moments[image]) <= noise for end, image in images.items())


@dataclass(frozen=True)
class Determinate:
    """Statics alone gives the moments, so other stiffnesses would leave them as they are."""

    structure: Structure

    def holds(self, exact: Exact, slack: float) -> bool:
        members = (
            replace(member, inertia=member.inertia * Fraction(index + 2))
            for index, member in enumerate(self.structure.members)
        )
        other = solve_exactly(replace(self.structure, members=tuple(members))).end_moments
        return all(abs(other[end] - moment) <= 1e-6 * slack for end, moment in exact.end_moments.items())


@dataclass(frozen=True)
class CheckPasses:
    """A check on the sheet must not find fault with a working that is accurate."""

    passes: bool

    def holds(self, exact: Exact, slack: float) -> bool:
        return self.passes
