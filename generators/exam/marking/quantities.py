"""The quantities that can be asked, their exact values, and how close an answer must come."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from ....solver.exact.stiffness import Exact
from ....solver.model.kinematics import Skeleton
from ....solver.model.nodes import nodes_of
from ....solver.model.structure import Structure
from ....solver.numbers import Number, magnitude, rounded, significant
from ....solver.record.precision import places_for
from ..definition.model import Tolerance

Results = Mapping[str, float]

_FLOOR_SHARE = 0.25  # by default, no answer is judged more finely than one of this share of the largest
_PRECISE_FIGURES = 10
_LEAST_TOLERANCE = 1e-6  # of the largest


@dataclass(frozen=True)
class Answer:
    """An exact value in the question's sign convention. The tolerance is as it is printed."""

    name: str
    value: float
    unit: str
    tolerance: Number

    @property
    def symbol(self) -> str:
        return f"{self.name[0]}_{{{self.name[2:]}}}"

    @property
    def width(self) -> int:
        """How many characters the answer takes in a table."""
        return len(str(self.shown()))

    def shown(self, value: float | None = None) -> Number:
        """The answer, or another value for it, to the places of the tolerance."""
        return rounded(self.value if value is None else value, self.tolerance.decimals or 0)

    def precise(self, value: float | None = None) -> Number:
        """The same for a program to read."""
        return significant(self.value if value is None else value, _PRECISE_FIGURES)

    def admits(self, value: float) -> bool:
        return abs(value - self.value) <= float(self.tolerance)


def results_of(structure: Structure, exact: Exact) -> dict[str, float]:
    """Every end moment and reaction by name, in the structure's own sign convention."""
    sense = structure.options.sense
    results = {f"M_{end.name}": sense * exact.end_moments[end] + 0.0 for end in structure.ends}
    for joint, (across, up, moment) in exact.reactions.items():
        results |= {f"H_{joint}": across, f"V_{joint}": up, f"M_{joint}": sense * moment + 0.0}
    return results


def is_reaction(name: str) -> bool:
    """A reaction is named for one joint, and an end moment for two."""
    return sum(map(str.isalpha, name[2:])) == 1


def largest_like(name: str, results: Results) -> float:
    """The largest moment if this is a moment, and otherwise the largest force."""
    return max(abs(value) for other, value in results.items() if (other[0] == "M") == (name[0] == "M"))


def group(word: str, skeleton: Skeleton) -> Iterator[str]:
    """The names that `end_moments` or `reactions` stands for, less those that the others give away."""
    structure = skeleton.structure
    if word == "reactions":
        for joint in filter(structure.supports.__contains__, structure.joints):
            yield from (f"{part}_{joint}" for part in structure.supports[joint].components if part != "M")
        return
    for node in nodes_of(skeleton, release_pins=True):
        ends = [*node.spans, *(end for end in node.ends if end not in node.spans)]
        if node.kind != "overhang":
            yield from (
                f"M_{end.name}" for end in (ends if node.kind == "fixed" or node.springs else ends[:-1])
            )


def answer(name: str, structure: Structure, results: Results, rule: Tolerance, at_least: float = 0) -> Answer:
    size, largest = abs(results[name]), largest_like(name, results) or 1.0
    floor = float(rule.relative) * _FLOOR_SHARE * largest
    # A floor that was not asked for must not grow until it admits zero.
    floor = float(rule.absolute) if rule.absolute is not None else min(floor, size / 4 or floor)
    tolerance = max(float(rule.relative) * size, floor, at_least, _LEAST_TOLERANCE * largest)
    decimals = max(places_for(largest), 1 - magnitude(tolerance))
    printed = Fraction(math.ceil(tolerance * 10**decimals - 1e-9), 10**decimals)
    unit = structure.units.moment if name[0] == "M" else structure.units.force
    return Answer(name, results[name], unit, Number(printed, decimals))


def alike(first: Mapping[str, Answer], second: Mapping[str, Answer]) -> bool:
    """Whether one student could hand in the other's answers."""
    shared = False
    for name, one in first.items():
        if other := second.get(name):
            if not (one.admits(other.value) or other.admits(one.value)):
                return False
            shared = True
    return shared
