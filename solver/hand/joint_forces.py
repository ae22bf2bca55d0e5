"""Axial forces and reactions, from the equilibrium of the joints."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from sympy import Expr

from ..formulas import Known, minus, signed, times, total
from ..model import End, Vector, dot
from .context import EndMoments, Hand, Record, named_moments
from .resultants import RIGHT, UP, Body, size_terms
from .shears import EndForces

Reactions = Mapping[str, Mapping[str, Known]]

# Below this a direction cosine is the residue of an irrational length, and not a slope.
TINY = Fraction(1, 10**30)


@dataclass(frozen=True)
class Joints:
    """The forces that the member ends put on the joints, as far as they are known."""

    hand: Hand
    shears: EndForces
    axial: EndForces

    def outward(self, end: End, axis: Vector) -> Fraction:
        """The part along `axis` of a unit tension pulling on this end's joint."""
        member = self.hand.structure.member_at[end]
        return dot(member.tangent, axis) * (1 if end == member.ends[0] else -1)

    def terms(self, joint: str, axis: Vector) -> list[Expr]:
        """The known forces on a joint along `axis`."""
        terms = []
        for end in self.hand.structure.ends_at[joint]:
            member = self.hand.structure.member_at[end]
            terms += self._part(self.shears[end], member.normal, axis, dot(member.normal, axis))
            if end in self.axial:
                terms += self._part(self.axial[end], member.tangent, axis, self.outward(end, axis))
        return terms + Body(self.hand, [], [joint]).force_terms(axis)

    def cosine(self, line: Vector, axis: Vector) -> Expr | None:
        """The size of the cosine between two lines, from the slopes of members; None if they are parallel."""
        share = dot(line, axis)
        if 1 - abs(share) < TINY:
            return None
        terms = []
        for pair in zip(line, axis, strict=True):
            factors = [self.hand.cosine(part) for part in pair if abs(part) != 1]
            terms += [signed(share * pair[0] * pair[1], times(*factors))] if all(pair) else []
        return total(terms)

    def _part(self, force: Known, line: Vector, axis: Vector, share: Fraction) -> list[Expr]:
        if abs(share) < TINY:
            return []
        cosine = self.cosine(line, axis)
        return [signed(share, force if cosine is None else times(cosine, force))]


def reactions(hand: Hand, record: Record, moments: EndMoments, joints: Joints) -> Reactions:
    """What each support must supply to keep its joint in equilibrium."""
    structure, named = hand.structure, named_moments(moments)

    def reaction(joint: str, part: str) -> Known:
        if part == "M":
            couple = size_terms(hand, [-hand.sense * structure.load_at(joint).moment])
            terms = [*(named[end] for end in structure.rigid_ends(joint)), *couple]
        else:
            terms = map(minus, joints.terms(joint, RIGHT if part == "H" else UP))
        return record.line(f"{part}_{{{joint}}}", total(terms), hand.moments if part == "M" else hand.forces)

    wanted = {
        joint: [part for part in structure.supports[joint].components if part != "H" or joints.axial]
        for joint in structure.joints
        if joint in structure.supports
    }
    record.section("reactions_title")
    record.explain("reactions_reason")
    record.state("reaction_senses", parts="".join(map("".join, wanted.values())), clockwise=hand.sense > 0)
    return {joint: {part: reaction(joint, part) for part in parts} for joint, parts in wanted.items()}
