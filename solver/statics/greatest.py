"""Which of a member's moments are its greatest, and which are only lesser peaks or dips."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from ..exact.claims import Greatest
from ..model.members import Member
from ..numbers import Number
from ..record.calculation import Calculation
from ..record.recorder import Record
from ..record.steps import Equation, Remark, Step


@dataclass(frozen=True)
class Ordinate:
    """A moment that the sheet has worked out at x, on the `side` of any couple there (−1 before, 1 after)."""

    x: Number
    at: float
    side: int
    moment: Number
    place: Literal["end", "load", "point load", "zero shear"]
    turn: int = 0  # 1 where the shear goes from positive to negative, and −1 where it goes the other way
    line: Equation | None = None  # at zero shear, the line that gives the moment

    @property
    def is_peak(self) -> bool:
        """Whether the size of the moment falls away on both sides. At a dip it grows."""
        return self.turn * self.moment.value > 0


def greatest_of(calc: Calculation, member: Member, ordinates: Sequence[Ordinate]) -> list[Ordinate]:
    """The greatest of each sign, with any that equal them. A sign that only rounding gives has none."""
    exact, found = calc.exact.bending_moment(member), []
    for sign in (1, -1):
        top = max(sign * each.moment.value for each in ordinates)
        for each in ordinates:
            is_real = sign * exact.beside(each.at, each.side) > 1e-9 * exact.largest()
            if sign * each.moment.value == top > 0 and is_real:
                found.append(each)
    return found


def name_turn(calc: Calculation, record: Record, member: Member, turn: Ordinate, is_greatest: bool) -> Step:
    """The line or the sentence that says what the moment does where the shear changes sign."""
    facts = _facts(calc, turn)
    if is_greatest:
        record.claim(Greatest(member, turn.at, turn.side, float(turn.moment)))
    if turn.line:
        note = Remark("peak_note" if is_greatest else "turn_note", facts)
        return record.abridged("peak", replace(turn.line, note=note))
    return Remark("peak_under_load" if is_greatest else "turn_at_load", facts)


def state_other_greatest(
    calc: Calculation,
    record: Record,
    member: Member,
    ordinates: Sequence[Ordinate],
    greatest: Sequence[Ordinate],
) -> None:
    """Name a greatest moment that is at no turn. One at an end is named only if a peak could mislead."""
    for sign in (1, -1):
        tops = [each for each in greatest if sign * each.moment.value > 0]
        has_peak = any(each.is_peak and sign * each.moment.value > 0 for each in ordinates)
        if not tops or any(each.is_peak for each in tops):
            continue
        top = tops[0]
        if top.place != "end" or has_peak:
            record.state("greatest_at", **_facts(calc, top))
            record.claim(Greatest(member, top.at, top.side, float(top.moment)))


def _facts(calc: Calculation, ordinate: Ordinate) -> dict[str, object]:
    return {
        "x": ordinate.x,
        "moment": ordinate.moment,
        "side": ordinate.side,
        "place": ordinate.place,
        "positive": ordinate.moment.value > 0,
        "peak": ordinate.is_peak,
        "upright": calc.structure.runs_left_to_right,
        "units": calc.structure.units,
    }
