"""What every stage of the working needs: the structure, the conventions and a place to write."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property, partial

from sympy import Expr

from ..claims import Claim
from ..formulas import E, I, Known, Named, evaluate, plain, times
from ..kinematics import Skeleton
from ..model import End, Member, Structure
from ..numbers import ZERO, Number, given, rounded, significant
from ..options import Options
from ..stiffness import Exact
from ..working import Equation, Remark, Section, Step, Working
from .nodes import Node, nodes_of
from .precision import Precision, places_for

EndMoments = Mapping[End, Number]

_REPEATS_IN_FULL = 10


@dataclass(frozen=True)
class Measure:
    """A kind of result: its unit, and how it is rounded."""

    unit: str
    round: Callable[[Fraction | float], Number]


@dataclass(frozen=True)
class Hand:
    """One attempt at the working. `exact` only guides choices of scale; no printed step uses it unsaid."""

    skeleton: Skeleton
    exact: Exact
    options: Options
    precision: Precision
    asymmetries: tuple[str, ...]

    @property
    def structure(self) -> Structure:
        return self.skeleton.structure

    @property
    def sense(self) -> int:
        return self.options.sense

    @cached_property
    def nodes(self) -> tuple[Node, ...]:
        return nodes_of(self.skeleton, release_pins=self.options.pinned_ends == "modified")

    @cached_property
    def node_at(self) -> Mapping[End, Node]:
        return {end: node for node in self.nodes for end in node.ends}

    @cached_property
    def largest_moment(self) -> float:
        return max(map(abs, self.exact.end_moments.values()))

    @property
    def shear_letter(self) -> str:
        return "V" if self.structure.runs_left_to_right else "S"

    @property
    def moments(self) -> Measure:
        return Measure(self.structure.units.moment, partial(rounded, decimals=self.precision.moment))

    @property
    def forces(self) -> Measure:
        return Measure(self.structure.units.force, partial(rounded, decimals=self.precision.force))

    def positions(self, member: Member) -> Measure:
        decimals = places_for(float(member.length), figures=3)
        return Measure(self.structure.units.length, partial(rounded, decimals=decimals))

    def data(self, unit: str = "") -> Measure:
        return Measure(unit, self.datum)

    def fine(self, unit: str = "") -> Measure:
        return Measure(unit, partial(significant, figures=self.precision.fine_figures))

    def datum(self, value: Fraction | float) -> Number:
        return given(Fraction(value), self.precision.figures)

    def plain(self, value: Fraction) -> Known:
        return plain(self.datum(value))

    def length(self, member: Member) -> Known:
        return Known("L", self.datum(member.length))

    def cosine(self, share: Fraction) -> Known:
        """The size of a sine or a cosine of some member's slope, as the sheet has worked it out."""
        return plain(self._cosines.get(abs(share)) or self.datum(abs(share)))

    @cached_property
    def _cosines(self) -> Mapping[Fraction, Number]:
        return {
            abs(side) / member.length: self.datum(self.datum(abs(side)).value / self.length(member).value)
            for member in self.structure.members
            for side in (member.dx, member.dy)
        }

    def couple(self, node: Node) -> Number:
        """The couple applied to a node, in the sheet's convention."""
        return self.datum(self.sense * node.couple)

    def support_rotation(self, end: End) -> Fraction:
        """The clockwise rotation that a support gives this end."""
        if end in self.structure.hinges:
            return Fraction(0)
        return self.structure.settlement_at(end.near).rotation

    def inertia(self, member: Member) -> Named:
        """I, standing for the member's own multiple of the reference."""
        return Named("I", I if member.inertia == 1 else times(self.plain(member.inertia), I))

    def rigidity(self, member: Member) -> Named:
        """EI, standing for E(2I) or the like."""
        return Named("EI", times(E, self.inertia(member).meaning))

    def rigidities(self, unit: str = "") -> Measure:
        """E, I and EI keep extra figures, so that their product looks like the true one."""
        return Measure(unit, lambda value: given(Fraction(value), self.precision.figures + 2))

    @cached_property
    def reference_rigidity(self) -> Known:
        """The value of EI as the sheet has printed it."""
        structure, printed = self.structure, self.rigidities().round
        if structure.modulus and structure.inertia:
            return Known("EI", printed(printed(structure.modulus).value * printed(structure.inertia).value))
        return Known("EI", printed(structure.rigidity or 1))


@dataclass(frozen=True)
class Answer:
    """What a method finds: the end moments, and EI times each sway that it has worked, by the sway's name."""

    moments: EndMoments
    sways: Mapping[str, Known] = field(default_factory=dict)


def moment_name(end: End, mark: str = "") -> str:
    return f"M{mark}_{{{end.name}}}"


def fixed_end_name(end: End) -> str:
    return f"M_{{F{end.name}}}"


def named_moments(moments: EndMoments, mark: str = "") -> dict[End, Known]:
    return {end: Known(moment_name(end, mark), number) for end, number in moments.items()}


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
        self._sections: list[tuple[Remark, list[Step]]] = []
        self._claims: list[Claim] = []
        self._numbered = 0
        self._repeats: Counter[str] = Counter()

    def section(self, key: str, **facts: object) -> None:
        self._sections.append((Remark(key, facts), []))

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
        sections = tuple(Section(title, tuple(steps)) for title, steps in self._sections if steps)
        return Working(sections, tuple(self._claims))
