"""A stretch of member between loads, where shear and moment are single polynomials."""

from collections.abc import Sequence
from dataclasses import dataclass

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

    def peak(self, record: Record, at: float) -> tuple[Number, Number]:
        """Where the shear is zero, and the moment there."""
        roots = [f"(-w {sign} sqrt(w**2 + 2*q*V))/q" for sign in "+-"] if self.w else ["sqrt(2*V/q)"]
        note = Remark("zero_shear_note")
        place = self._root(record, roots if self.q else ["V/w"], at, note, self.shear_at(None))
        moment = self.moment_at(self._distance(place))
        facts = {"positive": evaluate(moment) > 0, "upright": self.hand.runs_left_to_right}
        return place, record.line(
            f"M({place.printed})", moment, self.hand.moments, Remark("peak_note", facts)
        ).number

    def shear_peak(self, record: Record) -> Number:
        """The shear where a load that changes sign is zero."""
        shear = self._formula("V + w**2/(2*q)")
        return record.line(self.hand.shear_letter, shear, self.hand.forces, Remark("shear_peak_note")).number

    def contraflexure(self, record: Record, at: float) -> Number:
        roots = [f"(V {sign} sqrt(V**2 + 2*w*M))/w" for sign in "+-"] if self.w else ["-(M/V)"]
        return self._root(
            record, [] if self.q else roots, at, Remark("contraflexure_note"), self.moment_at(None)
        )

    def _distance(self, place: Number) -> Number:
        return self.hand.datum(place.value - self.start.value) if self.start else place

    def _root(
        self, record: Record, roots: Sequence[str], at: float, note: Remark, polynomial: Expr
    ) -> Number:
        """The place by whichever formula gives this root or, failing one, by trial."""
        measure = self.hand.positions(self.member)
        offset = [plain(self.start)] if self.start else []
        misses = {
            place: _miss(place, at) for place in (total([*offset, self._formula(text)]) for text in roots)
        }
        best = min(misses, key=misses.__getitem__, default=None)
        if best is not None and misses[best] < _FARTHEST_MISS * self.member.length:
            return record.line("x", best, measure, note).number
        record.add(Relation(polynomial, Integer(0)))
        place = measure.round(at)
        record.state(
            "by_trial", x=place, start=self.start, unit=measure.unit, shear=note.key == "zero_shear_note"
        )
        return place


def _miss(place: Expr, at: float) -> float:
    try:
        return abs(float(evaluate(place)) - at)
    except (ZeroDivisionError, ValueError):
        return float("inf")
