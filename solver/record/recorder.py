"""Gather the steps of a working as they are done."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from sympy import Expr

from ..exact.claims import Claim
from ..numbers import ZERO, Number
from .formulas import Known, evaluate, plain
from .steps import Equation, Exercise, Remark, Section, Step, Working

_REPEATS_IN_FULL = 10


@dataclass(frozen=True)
class Measure:
    """A kind of result: its unit, and how it is rounded."""

    unit: str
    round: Callable[[Fraction | float], Number]


def worked_out(
    labels: Sequence[str], expression: Expr, measure: Measure, note: Remark | None = None
) -> Equation:
    """The equation whose result is the rounded value of its own substitution."""
    return Equation(tuple(labels), expression, plain(measure.round(evaluate(expression))), measure.unit, note)


def outcome(equation: Equation) -> Known:
    """An equation's printed result under its label, for the steps that go on from it."""
    assert isinstance(equation.result, Known)
    return Known(equation.labels[0], equation.result.number)


class Record:
    """Gathers the steps as they are worked."""

    def __init__(self) -> None:
        self._sections: list[tuple[Section, list[Step]]] = []
        self._claims: list[Claim] = []
        self._numbered = 0
        self._repeats: Counter[str] = Counter()

    def section(self, key: str, exercise: Exercise | None = None, /, **facts: object) -> None:
        self._sections.append((Section(Remark(key, facts), (), exercise or Exercise()), []))

    def add(self, *steps: Step) -> None:
        self._sections[-1][1].extend(steps)

    def reserve(self) -> int:
        """Keep a place in this section for a step that only later working can word."""
        self.add(Remark(""))
        return len(self._sections[-1][1]) - 1

    def fill(self, place: int, step: Step) -> None:
        self._sections[-1][1][place] = step

    def claim(self, *claims: Claim) -> None:
        self._claims.extend(claims)

    def has(self, step: Step) -> bool:
        return any(step in steps for _, steps in self._sections)

    def heading(self, key: str, **facts: object) -> None:
        self.add(Remark(key, facts, "heading"))

    def explain(self, key: str, **facts: object) -> None:
        self.add(Remark(key, facts, "reason"))

    def state(self, key: str, **facts: object) -> None:
        self.add(Remark(key, facts, "statement"))

    def line(
        self, label: str, expression: Expr, measure: Measure, note: Remark | None = None, routine: str = ""
    ) -> Known:
        equation = worked_out([label], expression, measure, note)
        self.add(self.abridged(routine, equation) if routine else equation)
        return outcome(equation)

    def key_line(self, label: str, expression: Expr, measure: Measure, note: Remark | None = None) -> Known:
        equation = worked_out([label], expression, measure, note)
        self.add(replace(equation, is_key=True))
        return outcome(equation)

    def abridged(self, routine: str, equation: Equation) -> Equation:
        """A hand stops writing out the formula of a step that it has done many times."""
        self._repeats[routine] += 1
        return replace(equation, shows_formula=self._repeats[routine] <= _REPEATS_IN_FULL)

    def zeros(self, labels: Sequence[str], note: Remark | None = None) -> None:
        """Values that are plainly zero share one line."""
        if labels:
            self.add(Equation(tuple(labels), plain(ZERO), plain(ZERO), note=note))

    def next_number(self) -> int:
        self._numbered += 1
        return self._numbered

    def finished(self) -> Working:
        sections = tuple(replace(section, steps=tuple(steps)) for section, steps in self._sections if steps)
        return Working(sections, tuple(self._claims))
