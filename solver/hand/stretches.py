"""A stretch of member between loads, where shear and moment are single polynomials."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from sympy import Expr, Integer, Symbol

from ..curves import Piece
from ..formulas import Known, evaluate, formula, minus, plain, total
from ..model import Member
from ..numbers import Number
from ..working import Relation, Remark
from .context import Hand, Record

# A root formula fed with coarsely rounded values may miss; beyond this share of the length it is not used.
_FARTHEST_MISS = 0.01


@dataclass(frozen=True)
class Stretch:
    """From `start` the shear and the moment are as given, under a load w that grows by q per length."""

    hand: Hand
    member: Member
    piece: Piece
    start: Number
    shear: Known
    moment: Known
    w: Number
    q: Number

    @property
    def is_loaded(self) -> bool:
        return bool(self.w or self.q)

    def _formula(self, text: str, **values: Number | Expr) -> Expr:
        return formula(text, V=self.shear, M=self.moment, w=self.w, q=self.q, **values)

    def _less_load(self, first: Sequence[str], uniform: str, varying: str, distance: Number | None) -> Expr:
        letter = "s" if self.start else "x"
        s = Symbol(letter) if distance is None else Known(letter, distance)
        load = [
            minus(self._formula(text, s=s)) for text, size in ((uniform, self.w), (varying, self.q)) if size
        ]
        return total([*(self._formula(text, s=s) for text in first), *load])

    def shear_at(self, distance: Number | None) -> Expr:
        return self._less_load(["V"], "w*s", "q*s**2/2", distance)

    def moment_at(self, distance: Number | None) -> Expr:
        return self._less_load(["M", "V*s"], "w*s**2/2", "q*s**3/6", distance)

    def zero_shear(self, record: Record, roots: Sequence[float]) -> list[Number]:
        quadratic = (
            ["(sqrt(w**2 + 2*q*V) - w)/q", "-((sqrt(w**2 + 2*q*V) + w)/q)"] if self.w else ["sqrt(2*V/q)"]
        )
        return self._places(record, quadratic if self.q else ["V/w"], roots, shear=True)

    def contraflexure(self, record: Record, roots: Sequence[float]) -> list[Number]:
        formulas = [f"(V {sign} sqrt(V**2 + 2*w*M))/w" for sign in "+-"] if self.w else ["-(M/V)"]
        return self._places(record, [] if self.q else formulas, roots, shear=False)

    def peak(self, record: Record, place: Number) -> Number:
        """The moment where the shear is zero."""
        moment = self.moment_at(self.hand.datum(place.value - self.start.value) if self.start else place)
        note = Remark(
            "peak_note", {"positive": evaluate(moment) > 0, "upright": self.hand.structure.runs_left_to_right}
        )
        return record.line(f"M({place.printed})", moment, self.hand.moments, note, routine=note.key).number

    def shear_peak(self, record: Record) -> Number:
        """The shear where a load that changes sign is zero."""
        shear = self._formula("V + w**2/(2*q)")
        return record.line(self.hand.shear_letter, shear, self.hand.forces, Remark("shear_peak_note")).number

    def _places(
        self, record: Record, formulas: Sequence[str], roots: Sequence[float], shear: bool
    ) -> list[Number]:
        """Each root by whichever formula gives it or, failing that, all of them by trial."""
        measure = self.hand.positions(self.member)
        offset = [plain(self.start)] if self.start else []
        candidates = [total([*offset, self._formula(text)]) for text in formulas] if roots else []
        best = [min(candidates, key=partial(_miss, at=at)) for at in roots if candidates]
        if len(best) == len(roots) and all(
            miss < _FARTHEST_MISS * self.member.length for miss in map(_miss, best, roots)
        ):
            note = Remark("zero_shear_note" if shear else "contraflexure_note")
            return [record.line("x", place, measure, note, routine=note.key).number for place in best]
        places = [measure.round(at) for at in roots]
        record.add(Relation(self.shear_at(None) if shear else self.moment_at(None), Integer(0)))
        record.state("by_trial", places=places, start=self.start, unit=measure.unit, shear=shear)
        return places


def _miss(place: Expr, at: float) -> float:
    try:
        return abs(float(evaluate(place)) - at)
    except (ZeroDivisionError, ValueError):
        return float("inf")
