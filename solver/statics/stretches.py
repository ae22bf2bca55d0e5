"""A stretch of member between loads, where shear and moment are single polynomials."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from sympy import Expr, Integer, Symbol

from ..loading.resultants import size_terms
from ..model.curves import Curve, Piece, intensity_from
from ..model.loads import DistributedLoad, Load
from ..model.members import Member
from ..numbers import ZERO, Number
from ..record.calculation import Calculation
from ..record.formulas import Known, evaluate, formula, over, plain, signed, times, total
from ..record.recorder import Record, worked_out
from ..record.steps import Equation, Relation, Remark

# A root formula fed with coarsely rounded values may miss; beyond this share of the length it is not used.
_FARTHEST_MISS = 0.01


@dataclass(frozen=True)
class Intensity:
    """A load of size w that grows by q per length, towards the right-hand side (way 1) or the left (−1)."""

    way: int = 1
    w: Number = ZERO
    q: Number = ZERO


def intensity(
    calc: Calculation, record: Record, member: Member, loads: Sequence[Load], x: Fraction
) -> Intensity:
    """The spread load just past x, with its working unless it is the member's one uniform load."""
    spread = [load for load in loads if isinstance(load, DistributedLoad) and (load.w1 or load.w2)]
    acting = [load for load in spread if load.start <= x < load.end]
    net, slope = intensity_from(acting, x)
    way = -1 if (net or slope) < 0 else 1
    if not acting or (len(spread) == 1 and not slope):
        return Intensity(way, calc.datum(abs(net)))
    sizes, rates = [], []
    for load in acting:
        sizes += size_terms(calc, [way * load.w1])
        if not load.is_uniform:
            sign = 1 if way * load.slope > 0 else -1
            change = sorted((sign * way * load.w2, -sign * way * load.w1), reverse=True)
            rate = over(total(size_terms(calc, change)), calc.plain(load.extent))
            rates.append(signed(sign, rate))
            sizes += [signed(sign, times(rate, calc.plain(x - load.start)))] if x > load.start else []
    units = calc.structure.units
    record.state("stretch_load", x=calc.datum(x), units=units, way=member.way(way) if net or slope else None)
    w = record.line("w", total(sizes), calc.data(units.intensity)).number
    q = record.line("q", total(rates), calc.data(f"{units.intensity}²")).number if slope else ZERO
    return Intensity(way, w, q)


@dataclass(frozen=True)
class Stretch:
    """From `start` to `end`, where the shear and the moment begin with these printed values."""

    calc: Calculation
    member: Member
    start: Fraction
    end: Fraction
    shear: Known
    moment: Known
    load: Intensity

    @property
    def is_loaded(self) -> bool:
        return bool(self.load.w or self.load.q)

    def _formula(self, text: str, **values: Number | Expr) -> Expr:
        """In the text, ± is a plus under a load towards the right-hand side and a minus otherwise."""
        text = text.replace("(±", "(" if self.load.way > 0 else "(-").replace(
            "±", "+" if self.load.way > 0 else "-"
        )
        return formula(text, V=self.shear, M=self.moment, w=self.load.w, q=self.load.q, **values)

    def _less_load(self, first: Sequence[str], uniform: str, varying: str, distance: Number | None) -> Expr:
        letter = "s" if self.start else "x"
        s = Symbol(letter) if distance is None else Known(letter, distance)
        parts = [text for text, size in ((uniform, self.load.w), (varying, self.load.q)) if size]
        load = [signed(-self.load.way, self._formula(text, s=s)) for text in parts]
        return total([*(self._formula(text, s=s) for text in first), *load])

    def shear_at(self, distance: Number | None) -> Expr:
        return self._less_load(["V"], "w*s", "q*s**2/2", distance)

    def moment_at(self, distance: Number | None) -> Expr:
        return self._less_load(["M", "V*s"], "w*s**2/2", "q*s**3/6", distance)

    def distance_to(self, place: Number) -> Number:
        if not self.start:
            return place
        return self.calc.datum(place.value - self.calc.datum(self.start).value)

    def moment_line(self, letter: str, place: Number) -> Equation:
        moment = self.moment_at(self.distance_to(place))
        return worked_out([f"{letter}({place.printed})"], moment, self.calc.moments)

    def zero_shear(self, record: Record, roots: Sequence[float], free: bool = False) -> list[Number]:
        """Where the shear is zero: the member's own, or that of the `free` span."""
        if not self.load.q:
            formulas = ["(±(V/w))"]
        elif not self.load.w:
            formulas = ["sqrt((±(2*V/q)))"]
        else:
            formulas = ["(sqrt(w**2 ± 2*q*V) - w)/q", "-((sqrt(w**2 ± 2*q*V) + w)/q)"]
        return self._places(record, formulas, roots, "free_shear" if free else "zero_shear")

    def contraflexure(self, record: Record, roots: Sequence[float]) -> list[Number]:
        if self.load.q:
            formulas = []
        elif not self.load.w:
            formulas = ["-(M/V)"]
        elif not self.moment.value:
            formulas = ["(±(2*V/w))"]
        elif not self.shear.value:
            formulas = ["sqrt((±(2*M/w)))"]
        else:
            formulas = [f"(±V {sign} sqrt(V**2 ± 2*w*M))/w" for sign in "+-"]
        return self._places(record, formulas, roots, "contraflexure")

    def shear_peak(self, record: Record) -> Number:
        """The shear where a load that changes its direction is zero."""
        note = Remark("shear_peak_note")
        measure = self.calc.positions(self.member)
        place = record.line("x", self._from_start("-(w/q)"), measure, note).number
        name = f"{self.calc.shear_letter}({place.printed})"
        return record.line(name, self.shear_at(self.distance_to(place)), self.calc.forces).number

    def _from_start(self, text: str) -> Expr:
        offset = [plain(self.calc.datum(self.start))] if self.start else []
        return total([*offset, self._formula(text)])

    def _places(
        self, record: Record, formulas: Sequence[str], roots: Sequence[float], of: str
    ) -> list[Number]:
        """Each root by whichever formula gives it or, failing that, all of them by trial."""
        if not roots:
            return []
        measure, shear = self.calc.positions(self.member), of != "contraflexure"
        candidates = [self._from_start(text) for text in formulas]
        best = [min(candidates, key=partial(_miss, at=at)) for at in roots if candidates]
        if best and all(miss < _FARTHEST_MISS * self.member.length for miss in map(_miss, best, roots)):
            note = Remark(f"{of}_note")
            return [record.line("x", place, measure, note, routine=note.key).number for place in best]
        printed = (self._printed_curve().derivative() if shear else self._printed_curve()).sign_changes()
        places = [measure.round(min(printed or [at], key=lambda x, at=at: abs(x - at))) for at in roots]
        record.add(Relation(self.shear_at(None) if shear else self.moment_at(None), Integer(0)))
        start = self.calc.datum(self.start)
        record.state(
            "by_trial", places=places, start=start, unit=measure.unit, shear=shear, free=of == "free_shear"
        )
        return places

    def _printed_curve(self) -> Curve:
        """The moment as the sheet's own equation has it, which is what a reader's trials would solve."""
        w, q = (-self.load.way * float(size) for size in (self.load.w, self.load.q))
        coefficients = (float(self.moment.number), float(self.shear.number), w / 2, q / 6)
        return Curve((Piece(float(self.start), float(self.end), coefficients),))


def _miss(place: Expr, at: float) -> float:
    try:
        return abs(float(evaluate(place)) - at)
    except (ZeroDivisionError, ValueError):
        return float("inf")
