"""Shear and moment along each member: values at the loads, zero shear, peaks and contraflexure."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from sympy import Expr

from ..exact.claims import ChangesSign
from ..loading.resultants import size_terms
from ..model.curves import Piece, breakpoints, moment_curve
from ..model.loads import Load
from ..model.members import Member
from ..numbers import Number
from ..record.calculation import Calculation
from ..record.figures import Mark, MarkKind, Trace
from ..record.formulas import Known, total
from ..record.names import EndMoments
from ..record.recorder import Measure, Record, outcome
from .greatest import Ordinate, greatest_of, name_turn, state_other_greatest
from .shears import EndForces, clockwise
from .stretches import Stretch, intensity


@dataclass(frozen=True)
class Section:
    """The printed shear and moment on one face of a section."""

    shear: Known
    moment: Known


@dataclass(frozen=True)
class Walked:
    """A member's SFD and BMD, and the printed values that they were drawn from."""

    shear: Trace
    moment: Trace
    ends: tuple[Section, Section]  # outside any load at the very end
    stretches: tuple[Stretch, ...]
    ordinates: tuple[Ordinate, ...]


def along_member(
    calc: Calculation,
    record: Record,
    member: Member,
    loads: Sequence[Load],
    moments: EndMoments,
    shears: EndForces,
) -> Walked:
    """Walk from the first joint to the second."""
    first, second = (clockwise(calc, moments[end]) for end in member.ends)
    walk = _Walk(calc, record, member, loads, (first, second))
    start = walk.section(Fraction(0), shears[member.ends[0]].number, first)
    end = walk.section(member.length, -shears[member.ends[1]].number, -second)
    record.heading("member_heading", member=member.name, beam=calc.structure.is_beam)
    ends = {"shears": (start.shear, end.shear), "moments": (start.moment, end.moment)}
    listed = {key: [(known.name, known.number) for known in pair] for key, pair in ends.items()}
    record.state("end_values", units=calc.structure.units, **listed)
    return walk.run(start, end)


class _Walk:
    """Goes from load to load, each value from the printed one before it, gathering the diagrams' marks."""

    def __init__(
        self,
        calc: Calculation,
        record: Record,
        member: Member,
        loads: Sequence[Load],
        ends: tuple[Number, Number],
    ) -> None:
        self._calc, self._record, self._member, self._loads = calc, record, member, loads
        self._moment = moment_curve(loads, member.length, *map(float, ends))
        self._shear = self._moment.derivative()
        # A swing of a unit or so in the last place is rounding, and so is one that the exact solution lacks.
        exact = calc.exact.bending_moment(member)
        self._least_moment = 1.5 * 10.0**-calc.precision.moment
        self._contraflexure = self._moment.sign_changes(self._least_moment, exact)
        self._turns = self._shear.sign_changes(1.5 * 10.0**-calc.precision.force, exact.derivative())
        self._shears: list[Mark] = []
        self._moments: list[Mark] = []
        self._ordinates: list[Ordinate] = []
        # What a turn is called is known only at the far end, so each keeps a place among the steps.
        self._places: list[tuple[int, Ordinate]] = []

    def section(self, x: Fraction, shear: Number, moment: Number) -> Section:
        return Section(
            Known(self._name(self._calc.shear_letter, x), shear), Known(self._name("M", x), moment)
        )

    def run(self, start: Section, end: Section) -> Walked:
        calc, member, stretches = self._calc, self._member, []
        here = self._end(Fraction(0), start, 1)
        stops = pairwise(breakpoints(self._loads, member.length))
        for piece, (x, onward) in zip(self._shear.pieces, stops, strict=True):
            load = intensity(calc, self._record, member, self._loads, x)
            stretches.append(Stretch(calc, member, x, onward, here.shear, here.moment, load))
            self._inside(stretches[-1], piece)
            here = self._end(onward, end, -1) if onward == member.length else self._station(stretches[-1])
        self._conclude()
        shear, moment = (
            Trace(member, self._shear, (*self._shears,)),
            Trace(member, self._moment, (*self._moments,)),
        )
        return Walked(shear, moment, (start, end), tuple(stretches), tuple(self._ordinates))

    def _conclude(self) -> None:
        calc, record, member = self._calc, self._record, self._member
        greatest = greatest_of(calc, member, self._ordinates)
        for place, turn in self._places:
            record.fill(place, name_turn(calc, record, member, turn, turn.is_peak and turn in greatest))
        state_other_greatest(calc, record, member, self._ordinates, greatest)
        if len(self._moment.sign_changes(self._least_moment)) > len(self._contraflexure):
            record.state("false_contraflexure", others=bool(self._contraflexure))

    def _name(self, letter: str, x: Fraction, side: int = 0) -> str:
        raised = {-1: "^−", 0: "", 1: "^+"}[side]
        return f"{letter}({self._calc.datum(x).printed}{raised})"

    def _jumps(self, x: Fraction) -> tuple[list[Fraction], list[Fraction]]:
        """What the loads at x add to the shear, and to the moment."""
        forces = [-force for load in self._loads if (force := load.force_at(x))]
        return forces, [couple for load in self._loads if (couple := load.couple_at(x))]

    def _across(self, x: Fraction, section: Section, side: int) -> Section:
        """The values on the other face of the loads at x, going forwards (1) or backwards (−1)."""

        def jumped(letter: str, known: Known, sizes: list[Fraction], measure: Measure) -> Known:
            terms: list[Expr] = [known, *size_terms(self._calc, (side * size for size in sizes))]
            return self._record.line(self._name(letter, x, side), total(terms), measure) if sizes else known

        forces, couples = self._jumps(x)
        shear = jumped(self._calc.shear_letter, section.shear, forces, self._calc.forces)
        return Section(shear, jumped("M", section.moment, couples, self._calc.moments))

    def _end(self, x: Fraction, outside: Section, inwards: int) -> Section:
        if any(self._jumps(x)):
            joint = self._member.first if inwards > 0 else self._member.second
            self._record.explain("inside_end_reason", joint=joint.name)
        inside = self._across(x, outside, inwards)
        self._mark("end", x, inside, inside)
        side = inwards if self._jumps(x)[1] else 0
        self._ordinates.append(Ordinate(self._calc.datum(x), float(x), side, inside.moment.number, "end"))
        return inside

    def _station(self, stretch: Stretch) -> Section:
        """Reach the load at the end of a stretch, and cross it."""
        calc, record, x = self._calc, self._record, stretch.end
        place, distance = calc.datum(x), calc.datum(x - stretch.start)
        forces, couples = self._jumps(x)
        shear = Known(self._name(calc.shear_letter, x, -1 if forces else 0), stretch.shear.number)
        if stretch.is_loaded:
            shear = record.line(shear.name, stretch.shear_at(distance), calc.forces)
        moment = record.line(
            self._name("M", x, -1 if couples else 0), stretch.moment_at(distance), calc.moments
        )
        after = self._across(x, Section(shear, moment), 1)
        self._mark("station", x, Section(shear, moment), after)
        if couples:
            faces = ((-1, moment), (1, after.moment))
            self._ordinates += [Ordinate(place, float(x), side, m.number, "load") for side, m in faces]
        elif float(x) in self._turns and shear.value * after.shear.value < 0:
            turn = 1 if shear.value > 0 else -1
            self._turn(Ordinate(place, float(x), 0, moment.number, "point load", turn))
        else:
            self._ordinates.append(Ordinate(place, float(x), 0, moment.number, "load"))
        if float(x) in self._contraflexure:
            self._moments.append(Mark("zero", float(x), place))
            record.state("contraflexure_at_load", x=place, units=calc.structure.units)
            record.claim(ChangesSign(self._member, float(x), "moment"))
        return after

    def _inside(self, stretch: Stretch, shear: Piece) -> None:
        record, member = self._record, self._member
        turns = [at for at in self._turns if shear.start < at < shear.end]
        for at, place in zip(turns, stretch.zero_shear(record, turns), strict=True):
            line, turn = stretch.moment_line("M", place), 1 if shear.derivative()(at) < 0 else -1
            self._turn(Ordinate(place, at, 0, outcome(line).number, "zero shear", turn, line))
            self._shears.append(Mark("zero", at, place))
            self._moments.append(Mark("peak", at, outcome(line).number))
        for at in shear.turning_points():
            self._shears.append(Mark("peak", at, stretch.shear_peak(record)))
        changes = [at for at in self._contraflexure if shear.start < at < shear.end]
        for at, place in zip(changes, stretch.contraflexure(record, changes), strict=True):
            self._moments.append(Mark("zero", at, place))
            record.claim(ChangesSign(member, float(place), "moment"))

    def _turn(self, ordinate: Ordinate) -> None:
        self._ordinates.append(ordinate)
        self._places.append((self._record.reserve(), ordinate))
        self._record.claim(ChangesSign(self._member, float(ordinate.x), "shear"))

    def _mark(self, kind: MarkKind, x: Fraction, before: Section, after: Section) -> None:
        for marks, a, b in (
            (self._shears, before.shear, after.shear),
            (self._moments, before.moment, after.moment),
        ):
            faces = [(a, 0)] if a.number == b.number else [(a, -1), (b, 1)]
            marks += [Mark(kind, float(x), known.number, side) for known, side in faces]
