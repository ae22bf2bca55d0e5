"""Axial forces and reactions, from the equilibrium of the joints."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from sympy import Expr

from ..loading.resultants import RIGHT, UP, Body, size_terms
from ..model.members import End, Vector, dot
from ..record.calculation import Calculation
from ..record.formulas import Known, minus, signed, times, total
from ..record.names import EndMoments, named_moments
from ..record.recorder import Record
from .shears import EndForces

Reactions = Mapping[str, Mapping[str, Known]]

# Below this a direction cosine is the residue of an irrational length, and not a slope.
TINY = Fraction(1, 10**30)


@dataclass(frozen=True)
class Joints:
    """The forces that the member ends put on the joints, as far as they are known."""

    calc: Calculation
    shears: EndForces
    axial: EndForces

    def outward(self, end: End, axis: Vector) -> Fraction:
        """The part along `axis` of a unit tension pulling on this end's joint."""
        member = self.calc.structure.member_at[end]
        return dot(member.tangent, axis) * (1 if end == member.ends[0] else -1)

    def terms(self, joint: str, axis: Vector) -> list[Expr]:
        """The known forces on a joint along `axis`."""
        terms = []
        for end in self.calc.structure.ends_at[joint]:
            member = self.calc.structure.member_at[end]
            terms += self._part(self.shears[end], member.normal, axis, dot(member.normal, axis))
            if end in self.axial:
                terms += self._part(self.axial[end], member.tangent, axis, self.outward(end, axis))
        return terms + Body(self.calc, [], [joint]).force_terms(axis)

    def cosine(self, line: Vector, axis: Vector) -> Expr | None:
        """The size of the cosine between two lines, from the slopes of members; None if they are parallel."""
        share = dot(line, axis)
        if 1 - abs(share) < TINY:
            return None
        terms = []
        for pair in zip(line, axis, strict=True):
            factors = [self.calc.cosine(part) for part in pair if abs(part) != 1]
            terms += [signed(share * pair[0] * pair[1], times(*factors))] if all(pair) else []
        return total(terms)

    def _part(self, force: Known, line: Vector, axis: Vector, share: Fraction) -> list[Expr]:
        if abs(share) < TINY:
            return []
        cosine = self.cosine(line, axis)
        return [signed(share, force if cosine is None else times(cosine, force))]


def reactions(calc: Calculation, record: Record, moments: EndMoments, joints: Joints) -> Reactions:
    """What each support must supply to keep its joint in equilibrium."""
    structure, named = calc.structure, named_moments(moments)

    def reaction(joint: str, part: str) -> Known:
        if part == "M":
            couple = size_terms(calc, [-calc.sense * structure.load_at(joint).moment])
            terms = [*(named[end] for end in structure.rigid_ends(joint)), *couple]
        else:
            terms = map(minus, joints.terms(joint, RIGHT if part == "H" else UP))
        return record.line(f"{part}_{{{joint}}}", total(terms), calc.moments if part == "M" else calc.forces)

    wanted = {
        joint: [part for part in structure.supports[joint].components if part != "H" or joints.axial]
        for joint in structure.joints
        if joint in structure.supports
    }
    record.section("reactions_title")
    record.explain("reactions_reason")
    record.state("reaction_senses", parts="".join(map("".join, wanted.values())), clockwise=calc.sense > 0)
    return {joint: {part: reaction(joint, part) for part in parts} for joint, parts in wanted.items()}
