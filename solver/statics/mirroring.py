"""In a symmetric structure, what is found for one member serves for its mirror image."""

from dataclasses import dataclass, replace
from fractions import Fraction

from ..model.angles import Vector, dot
from ..model.members import End, Member
from ..numbers import Number
from ..record.calculation import Calculation
from ..record.figures import Mark, Trace


@dataclass(frozen=True)
class Reflection:
    """Takes a member to its `image`, which may be named from the other end."""

    member: Member
    image: Member
    sign: int  # 1 under symmetric loads, and −1 under antisymmetric ones
    reverses: bool

    def end(self, end: End) -> End:
        index = self.member.ends.index(end)
        return self.image.ends[1 - index if self.reverses else index]

    def force(self, axis: Vector, image_axis: Vector) -> int:
        """The sign that takes a force along `axis` to its image along `image_axis`."""
        return self.sign * round(dot((-axis[0], axis[1]), image_axis))

    @property
    def bending(self) -> int:
        """The same for a bending moment or a deflection. A mirror swaps the right-hand side for the left."""
        return self.sign if self.reverses else -self.sign

    def at(self, x: float) -> float:
        return float(self.member.length) - x if self.reverses else x

    def place(self, calc: Calculation, x: Number) -> Number:
        if not self.reverses:
            return x
        rest = calc.length(self.member).value - x.value
        return calc.positions(self.member).in_decimals(rest) if x.decimals else calc.datum(rest)

    def trace(self, calc: Calculation, trace: Trace, sign: int) -> Trace:
        def mark(own: Mark) -> Mark:
            number = own.number if sign > 0 else -own.number
            if own.kind == "zero":
                number = self.place(calc, own.number)
            side = -own.side if self.reverses else own.side
            return replace(own, at=self.at(own.at), number=number, side=side)

        curve = trace.curve.reversed() if self.reverses else trace.curve
        return Trace(self.image, curve.scaled(sign), tuple(map(mark, trace.marks)))


def reflection_of(calc: Calculation, member: Member) -> Reflection | None:
    """None if there is no symmetry, or if a load on a joint is written on a member on one side only."""
    mirror = calc.symmetry.mirror
    if not (mirror and mirror.is_complete):
        return None
    first = mirror.ends[member.ends[0]]
    image = calc.structure.member_at[first]
    reflection = Reflection(member, image, mirror.sign, reverses=first != image.ends[0])
    alike = all(_end_load(member, end) == _end_load(image, reflection.end(end)) for end in member.ends)
    return reflection if alike else None


def _end_load(member: Member, end: End) -> tuple[Fraction, ...]:
    x = Fraction(0) if end == member.ends[0] else member.length
    parts = (
        sum(load.force_at(x) for load in member.loads_along(axis)) for axis in (member.normal, member.tangent)
    )
    return tuple(round(abs(Fraction(part)), 20) for part in parts)
