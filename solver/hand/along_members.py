"""Shear and moment along each member: values at the loads, zero shear, peaks and contraflexure."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from sympy import Expr

from ..curves import Curve, breakpoints, intensity_from, moment_curve
from ..figures import Mark, MarkKind, Trace
from ..formulas import Known, total
from ..loads import Couple, DistributedLoad, Load, PointLoad
from ..model import Member
from ..numbers import Number
from .context import EndMoments, Hand, Measure, Record
from .resultants import size_terms
from .shears import EndForces, clockwise
from .stretches import Stretch


@dataclass(frozen=True)
class _Section:
    """The printed shear and moment on one face of a section."""

    shear: Known
    moment: Known


def along_member(
    hand: Hand, record: Record, member: Member, loads: Sequence[Load], moments: EndMoments, shears: EndForces
) -> tuple[Trace, Trace]:
    """Walk from the first joint to the second, and return the member's SFD and BMD."""
    first, second = (clockwise(hand, moments[end]) for end in member.ends)
    curve = moment_curve(loads, member.length, float(first), float(second))
    walk = _Walk(hand, record, member, loads, curve)
    start = walk.section(Fraction(0), shears[member.ends[0]].number, first)
    end = walk.section(member.length, -shears[member.ends[1]].number, -second)
    record.heading("member_heading", member=member.name, beam=hand.structure.is_beam)
    ends = {"shears": (start.shear, end.shear), "moments": (start.moment, end.moment)}
    listed = {key: [(known.name, known.number) for known in pair] for key, pair in ends.items()}
    record.state("end_values", units=hand.structure.units, **listed)
    walk.run(start, end)
    return Trace(member, curve.derivative(), tuple(walk.shears)), Trace(member, curve, tuple(walk.moments))


class _Walk:
    """Goes from load to load, each value from the printed one before it, gathering the diagrams' marks."""

    def __init__(
        self, hand: Hand, record: Record, member: Member, loads: Sequence[Load], curve: Curve
    ) -> None:
        self._hand, self._record, self._member, self._loads, self._curve = hand, record, member, loads, curve
        self.shears: list[Mark] = []
        self.moments: list[Mark] = []
        # A swing of a unit or so in the last place is rounding, and not a change of sign.
        self._contraflexure = curve.sign_changes(negligible=1.5 * 10.0**-hand.precision.moment)

    def section(self, x: Fraction, shear: Number, moment: Number) -> _Section:
        return _Section(
            Known(self._name(self._hand.shear_letter, x), shear), Known(self._name("M", x), moment)
        )

    def run(self, start: _Section, end: _Section) -> None:
        length, spread = self._member.length, sum(isinstance(load, DistributedLoad) for load in self._loads)
        here = self._across(Fraction(0), start, 1)
        self._mark("end", Fraction(0), here, here)
        for piece, (x, onward) in zip(
            self._curve.pieces, pairwise(breakpoints(self._loads, length)), strict=True
        ):
            w, q = (self._hand.datum(value) for value in intensity_from(self._loads, x))
            stretch = Stretch(
                self._hand, self._member, piece, self._hand.datum(x), here.shear, here.moment, w, q
            )
            if q or (w and spread > 1):
                self._record.state("load_from", x=stretch.start, w=w, q=q, units=self._hand.structure.units)
            self._inside(stretch)
            if onward == length:
                here = self._across(length, end, -1)
                self._mark("end", length, here, here)
            else:
                before = self._step(stretch, x, onward)
                here = self._across(onward, before, 1)
                self._station(onward, before, here)

    def _name(self, letter: str, x: Fraction, side: int = 0) -> str:
        return f"{letter}({self._hand.datum(x).printed}{('', '^+', '^−')[side]})"

    def _jumps(self, x: Fraction) -> tuple[list[Fraction], list[Fraction]]:
        """What the loads at x add to the shear, and to the moment."""
        forces = [
            -load.force for load in self._loads if isinstance(load, PointLoad) and load.at == x and load.force
        ]
        return forces, [
            load.moment for load in self._loads if isinstance(load, Couple) and load.at == x and load.moment
        ]

    def _step(self, stretch: Stretch, start: Fraction, x: Fraction) -> _Section:
        hand, distance = self._hand, self._hand.datum(x - start)
        forces, couples = self._jumps(x)
        name = self._name(hand.shear_letter, x, -bool(forces))
        shear = Known(name, stretch.shear.number)
        if stretch.is_loaded:
            shear = self._record.line(name, stretch.shear_at(distance), hand.forces)
        moment = self._record.line(
            self._name("M", x, -bool(couples)), stretch.moment_at(distance), hand.moments
        )
        return _Section(shear, moment)

    def _across(self, x: Fraction, section: _Section, side: int) -> _Section:
        """The values on the other face of the loads at x, going forwards (1) or backwards (−1)."""

        def jumped(letter: str, known: Known, sizes: list[Fraction], measure: Measure) -> Known:
            terms: list[Expr] = [known, *size_terms(self._hand, (side * size for size in sizes))]
            return self._record.line(self._name(letter, x, side), total(terms), measure) if sizes else known

        forces, couples = self._jumps(x)
        if (forces or couples) and x in (0, self._member.length):
            self._record.explain("inside_end_reason", joint=self._member.ends[0][bool(x)])
        shear = jumped(self._hand.shear_letter, section.shear, forces, self._hand.forces)
        return _Section(shear, jumped("M", section.moment, couples, self._hand.moments))

    def _mark(self, kind: MarkKind, x: Fraction, before: _Section, after: _Section) -> None:
        for marks, a, b in (
            (self.shears, before.shear, after.shear),
            (self.moments, before.moment, after.moment),
        ):
            faces = [(a, 0)] if a.number == b.number else [(a, -1), (b, 1)]
            marks += [Mark(kind, float(x), known.number, side) for known, side in faces]

    def _station(self, x: Fraction, before: _Section, after: _Section) -> None:
        hand, place = self._hand, self._hand.datum(x)
        self._mark("station", x, before, after)
        facts = {"x": place, "units": hand.structure.units}
        if before.shear.value * after.shear.value < 0 and before.moment.number == after.moment.number:
            self.moments[-1] = Mark("peak", float(x), after.moment.number)
            self._record.state("peak_under_load", moment=after.moment.number, **facts)
        if any(abs(at - x) < 1e-9 * self._member.length for at in self._contraflexure):
            self.moments.append(Mark("zero", float(x), place))
            self._record.state("contraflexure_at_load", **facts)

    def _inside(self, stretch: Stretch) -> None:
        piece, margin = stretch.piece, 1e-9 * float(self._member.length)
        slope = Curve((piece.derivative(),))
        least = 1.5 * 10.0**-self._hand.precision.force
        if min(slope.extremes()[1].value, -slope.extremes()[0].value) > least:
            turns = piece.turning_points()
            for at, place in zip(turns, stretch.zero_shear(self._record, turns), strict=True):
                self.shears.append(Mark("zero", at, place))
                self.moments.append(Mark("peak", at, stretch.peak(self._record, place)))
        for at in slope.pieces[0].turning_points():
            self.shears.append(Mark("peak", at, stretch.shear_peak(self._record)))
        changes = [at for at in self._contraflexure if piece.start + margin < at < piece.end - margin]
        for at, place in zip(changes, stretch.contraflexure(self._record, changes), strict=True):
            self.moments.append(Mark("zero", at, place))
