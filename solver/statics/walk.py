"""Walk along one member: its values at the loads, zero shear, peaks and contraflexure."""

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
from ..record.calculation import Calculation
from ..record.figures import Mark, MarkKind, Trace
from ..record.formulas import Known, evaluate, formula, signed, total
from ..record.names import EndMoments, named_moments
from ..record.recorder import Measure, Record, outcome, worked_out
from .greatest import Ordinate, greatest_of, name_turn, state_other_greatest
from .mirroring import Reflection
from .shears import EndForces, leftward, with_sign
from .stretches import Stretch, intensity


@dataclass(frozen=True)
class Section:
    """The printed shear and moment on one face of a section."""

    shear: Known
    moment: Known


@dataclass(frozen=True)
class Walked:
    """A member's diagrams, and the printed values that they were drawn from."""

    member: Member
    shear: Trace
    moment: Trace
    fixing: Trace  # the straight line between its end moments
    end_moments: tuple[Known, ...] = ()
    stretches: tuple[Stretch, ...] = ()
    ordinates: tuple[Ordinate, ...] = ()
    greatest: tuple[Ordinate, ...] = ()  # of each sign, where that lies between its ends
    original: Reflection | None = None  # how it mirrors another member, if it was not walked itself


def walk_along(
    calc: Calculation,
    record: Record,
    member: Member,
    loads: Sequence[Load],
    moments: EndMoments,
    shears: EndForces,
) -> Walked:
    """Go from the first joint to the second."""
    named = named_moments({end: moments[end] for end in member.ends})
    first, second = member.ends
    # Seen along the member, the actions on its second end are those of the first with their signs changed.
    side = leftward(member) * calc.options.shear_sense
    start = signed(side, shears[first]), signed(calc.sense, named[first])
    end = signed(-side, shears[second]), signed(-calc.sense, named[second])
    return _Walk(calc, record, member, loads, (named[first], named[second])).run(start, end)


class _Walk:
    """Goes from load to load, each value from the printed one before it, gathering the diagrams' marks."""

    def __init__(
        self,
        calc: Calculation,
        record: Record,
        member: Member,
        loads: Sequence[Load],
        ends: tuple[Known, Known],
    ) -> None:
        self._calc, self._record, self._member, self._loads, self._ends = calc, record, member, loads, ends
        self._clockwise = [with_sign(calc.sense, end.number) for end in ends]
        self._moment = moment_curve(loads, member.length, *map(float, self._clockwise))
        self._slope = self._moment.derivative()
        # A swing of a unit or so in the last place is rounding, and so is one that the exact solution lacks.
        exact = calc.exact.bending_moment(member)
        self._least_moment = 1.5 * 10.0**-calc.precision.moment
        self._contraflexure = self._moment.sign_changes(self._least_moment, exact)
        self._turns = self._slope.sign_changes(1.5 * 10.0**-calc.precision.force, exact.derivative())
        self._shears: list[Mark] = []
        self._moments: list[Mark] = []
        self._ordinates: list[Ordinate] = []
        # What a turn is called is known only at the far end, so each keeps a place among the steps.
        self._places: list[tuple[int, Ordinate]] = []

    def run(self, start: tuple[Expr, Expr], end: tuple[Expr, Expr]) -> Walked:
        calc, member, stretches = self._calc, self._member, []
        here, last = self._open(start, end)
        stops = pairwise(breakpoints(self._loads, member.length))
        for piece, (x, onward) in zip(self._slope.pieces, stops, strict=True):
            load = intensity(calc, self._record, member, self._loads, x)
            stretches.append(Stretch(calc, member, x, onward, here.shear, here.moment, load))
            if self._loads:
                self._inside(stretches[-1], piece)
            else:
                self._straight()
            if onward < member.length:
                here = self._station(stretches[-1])
        self._mark_end(member.length, last)
        return Walked(
            member,
            Trace(member, self._slope.scaled(calc.options.shear_sense), tuple(self._shears)),
            Trace(member, self._moment, tuple(self._moments)),
            self._fixing(),
            self._ends,
            tuple(stretches),
            tuple(self._ordinates),
            self._conclude(),
        )

    def _open(self, start: tuple[Expr, Expr], end: tuple[Expr, Expr]) -> tuple[Section, Section]:
        """The values just inside both ends, stated if there is a load to work through."""
        calc, member = self._calc, self._member
        if self._loads:
            self._record.heading("member_heading", member=member.name, beam=calc.structure.is_beam)
        first, last = self._just_inside(Fraction(0), start, 1), self._just_inside(member.length, end, -1)
        self._mark_end(Fraction(0), first)
        if self._loads:
            pairs = {"shears": (first.shear, last.shear), "moments": (first.moment, last.moment)}
            facts = {key: [(known.name, known.number) for known in pair] for key, pair in pairs.items()}
            self._record.state(
                "end_values", units=calc.structure.units, inside=self._has_end_loads(), **facts
            )
        return first, last

    def _has_end_loads(self) -> bool:
        return any(any(self._jumps(x)) for x in (Fraction(0), self._member.length))

    def _just_inside(self, x: Fraction, outside: tuple[Expr, Expr], inwards: int) -> Section:
        calc, values = self._calc, []
        kinds = ((calc.shear_letter, calc.forces), ("M", calc.moments))
        for (letter, measure), action, sizes in zip(kinds, outside, self._jumps(x), strict=True):
            steps = size_terms(calc, (inwards * size for size in sizes))
            line = worked_out([self._name(letter, x)], total([action, *steps]), measure)
            # A load alone at a free end needs no sum.
            if steps and (evaluate(action) or steps[1:]):
                self._record.add(line)
            values.append(outcome(line))
        return Section(*values)

    def _mark_end(self, x: Fraction, inside: Section) -> None:
        self._mark("end", x, inside, inside)
        side = (-1 if x else 1) if self._jumps(x)[1] else 0
        self._ordinates.append(Ordinate(self._calc.datum(x), float(x), side, inside.moment.number, "end"))

    def _fixing(self) -> Trace:
        member, (first, second) = self._member, self._clockwise
        line = moment_curve((), member.length, float(first), float(second))
        return Trace(member, line, (Mark("end", 0.0, first), Mark("end", float(member.length), -second)))

    def _straight(self) -> None:
        """With no load across it, a member's diagram is a straight line, which similar triangles cut."""
        calc, member, (first, second) = self._calc, self._member, self._ends
        for at in self._contraflexure:
            self._record.explain_once("straight_reason")
            share = formula("L*first/(first + second)", L=calc.length(member), first=first, second=second)
            x = self._record.line(f"x_{{{member.name}}}", share, calc.positions(member), routine="straight")
            self._moments.append(Mark("zero", at, x.number))
            self._record.claim(ChangesSign(member, float(x.number), "moment"))

    def _conclude(self) -> tuple[Ordinate, ...]:
        """Name the turns, and return the greatest moments that lie between the ends."""
        calc, record, member = self._calc, self._record, self._member
        greatest = greatest_of(calc, member, self._ordinates)
        for place, turn in self._places:
            record.fill(place, name_turn(calc, record, member, turn, turn.is_peak and turn in greatest))
        state_other_greatest(calc, record, member, self._ordinates, greatest)
        if len(self._moment.sign_changes(self._least_moment)) > len(self._contraflexure):
            record.state("false_contraflexure", others=bool(self._contraflexure), member=member.name)
        inner = {each.moment.value: each for each in reversed(greatest) if each.place != "end"}
        return tuple(inner.values())

    def _name(self, letter: str, x: Fraction, side: int = 0) -> str:
        raised = {-1: "^−", 0: "", 1: "^+"}[side]
        return f"{letter}({self._calc.datum(x).printed}{raised})"

    def _jumps(self, x: Fraction) -> tuple[list[Fraction], list[Fraction]]:
        """What the loads at x add to the shear, and to the moment."""
        forces = [
            -force * self._calc.options.shear_sense for load in self._loads if (force := load.force_at(x))
        ]
        return forces, [couple for load in self._loads if (couple := load.couple_at(x))]

    def _across(self, x: Fraction, section: Section) -> Section:
        """The values just past the loads at x."""

        def jumped(letter: str, known: Known, sizes: list[Fraction], measure: Measure) -> Known:
            if not sizes:
                return known
            return self._record.line(
                self._name(letter, x, 1),
                total([known, *size_terms(self._calc, sizes)]),
                measure,
                routine="jump",
            )

        forces, couples = self._jumps(x)
        shear = jumped(self._calc.shear_letter, section.shear, forces, self._calc.forces)
        return Section(shear, jumped("M", section.moment, couples, self._calc.moments))

    def _station(self, stretch: Stretch) -> Section:
        """Reach the load at the end of a stretch, and cross it."""
        calc, record, x = self._calc, self._record, stretch.end
        place, distance = calc.datum(x), calc.datum(x - stretch.start)
        forces, couples = self._jumps(x)
        shear = Known(self._name(calc.shear_letter, x, -1 if forces else 0), stretch.shear.number)
        if stretch.is_loaded:
            shear = record.line(shear.name, stretch.shear_at(distance), calc.forces, routine="station")
        moment = record.line(
            self._name("M", x, -1 if couples else 0),
            stretch.moment_at(distance),
            calc.moments,
            routine="peak",
        )
        after = self._across(x, Section(shear, moment))
        self._mark("station", x, Section(shear, moment), after)
        if couples:
            faces = ((-1, moment), (1, after.moment))
            self._ordinates += [Ordinate(place, float(x), side, m.number, "load") for side, m in faces]
        elif float(x) in self._turns and shear.value * after.shear.value < 0:
            turn = 1 if shear.value * calc.options.shear_sense > 0 else -1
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
