"""A stretch of member between loads, where shear and moment are single polynomials."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from math import factorial

from sympy import Expr, Integer, Symbol

from ..loading.resultants import size_terms
from ..model.curves import Curve, Piece, intensity_from
from ..model.loads import DistributedLoad, Load
from ..model.members import Member
from ..numbers import ZERO, Number, exactly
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
            rate = over(total(size_terms(calc, change)), calc.distance(load.extent))
            rates.append(signed(sign, rate))
            sizes += [signed(sign, times(rate, calc.distance(x - load.start)))] if x > load.start else []
    units = calc.structure.units
    record.state("stretch_load", x=calc.datum(x), units=units, way=member.way(way) if net or slope else None)
    w = record.line("w", total(sizes), calc.data(units.intensity)).number
    q = record.line("q", total(rates), calc.data(units.force_times(-2))).number if slope else ZERO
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
        """In the text, ± is the sign of the load on the moment's side, and ∓ the same on the shear's."""
        for mark, sign in (("±", self.load.way), ("∓", self.load.way * self.calc.options.shear_sense)):
            text = text.replace(f"({mark}", "(" if sign > 0 else "(-").replace(mark, "+" if sign > 0 else "-")
        return formula(text, V=self.shear, M=self.moment, w=self.load.w, q=self.load.q, **values)

    def variable(self, distance: Number | None) -> Symbol:
        """The distance past the start, which is x itself in a member's first stretch."""
        letter = "s" if self.start else "x"
        return Symbol(letter) if distance is None else Known(letter, distance)

    def _series(self, terms: Mapping[str, tuple[int, int]], distance: Number | None, keep: str = "") -> Expr:
        """M, V, w and q with their signs, times s⁰, s¹, s²/2 and so on. A load of zero is left out."""
        sizes = {
            "M": self.moment.value,
            "V": self.shear.value,
            "w": self.load.w.value,
            "q": self.load.q.value,
        }
        found = []
        for letter, (power, sign) in terms.items():
            text = {0: letter, 1: f"{letter}*s"}.get(power, f"{letter}*s**{power}/{factorial(power)}")
            if sizes[letter] or letter in keep:
                found.append(signed(sign, self._formula(text, s=self.variable(distance))))
        return total(found)

    def shear_at(self, distance: Number | None) -> Expr:
        load = -self.load.way * self.calc.options.shear_sense
        return self._series({"V": (0, 1), "w": (1, load), "q": (2, load)}, distance, keep="V")

    def moment_at(self, distance: Number | None) -> Expr:
        return self.moment_integral(distance, 0)

    def moment_integral(self, distance: Number | None, times_over: int) -> Expr:
        """The moment, integrated so many times from the start of the stretch."""
        signs = (1, self.calc.options.shear_sense, -self.load.way, -self.load.way)
        terms = {
            letter: (times_over + n, sign) for n, (letter, sign) in enumerate(zip("MVwq", signs, strict=True))
        }
        return self._series(terms, distance, keep="" if times_over else "MV")

    def distance_to(self, place: Number) -> Number:
        if not self.start:
            return place
        distance = place.value - self.calc.datum(self.start).value
        if not self.calc.in_symbols:
            return self.calc.datum(distance)
        # A fraction stays one however long it is, and a rounded place must not become one.
        measure = self.calc.positions(self.member)
        return (
            measure.in_decimals(distance)
            if place.decimals
            else exactly(distance) or self.calc.datum(distance)
        )

    def moment_line(self, letter: str, place: Number) -> Equation:
        moment = self.moment_at(self.distance_to(place))
        return worked_out([f"{letter}({place.printed})"], moment, self.calc.moments)

    def zero_shear(self, record: Record, roots: Sequence[float], free: bool = False) -> list[Number]:
        """Where the shear is zero: the member's own, or that of the `free` span."""
        if not self.load.q:
            formulas = ["(∓(V/w))"]
        elif not self.load.w:
            formulas = ["sqrt((∓(2*V/q)))"]
        else:
            formulas = ["(sqrt(w**2 ∓ 2*q*V) - w)/q", "-((sqrt(w**2 ∓ 2*q*V) + w)/q)"]
        return self._places(record, formulas, roots, "free_shear" if free else "zero_shear")

    def contraflexure(self, record: Record, roots: Sequence[float]) -> list[Number]:
        if self.load.q:
            formulas = []
        elif not self.load.w:
            formulas = ["-(M/V)" if self.calc.options.shear_sense > 0 else "M/V"]
        elif not self.moment.value:
            formulas = ["(∓(2*V/w))"]
        elif not self.shear.value:
            formulas = ["sqrt((±(2*M/w)))"]
        else:
            formulas = []  # the quadratic is written out, with its roots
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
        """Each root by whichever formula gives it or, failing that, the equation with all of its roots."""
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
        facts = {"places": places, "start": self.calc.datum(self.start), "unit": measure.unit, "shear": shear}
        note = Remark("by_trial", {**facts, "free": of == "free_shear", "cubic": self.load.q and not shear})
        side = self.shear_at(None) if shear else self.moment_at(None)
        record.add(Relation(side, Integer(0), note, numeric=True))
        return places

    def _printed_curve(self) -> Curve:
        """The moment as the sheet's own equation has it, which is what a reader's trials would solve."""
        w, q = (-self.load.way * float(size) for size in (self.load.w, self.load.q))
        coefficients = (
            float(self.moment.number),
            self.calc.options.shear_sense * float(self.shear.number),
            w / 2,
            q / 6,
        )
        return Curve((Piece(float(self.start), float(self.end), coefficients),))


def _miss(place: Expr, at: float) -> float:
    try:
        return abs(float(evaluate(place)) - at)
    except (ZeroDivisionError, ValueError):
        return float("inf")
