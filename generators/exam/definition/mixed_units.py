"""Refuse conditions and sums that mix scales, such as millimetres with metres or radians with degrees."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ....solver.errors import InputError
from ....solver.reading.toolkit import (
    IN_DEGREES,
    Faults,
    Items,
    Node,
    Scalar,
    Table,
    exact_text,
    parse_quantity,
    quoted,
    spelling,
)
from .arithmetic import COMPARISONS, Measure, Name, Operation, Term, names_in, parts_of
from .expressions import Scope
from .model import Question
from .substitution import amount, scalars
from .variables import Steps, Variable

Complaint = tuple[str, str]  # what the condition does, and the remedy


def check_scales(question: Question, faults: Faults) -> None:
    """The question's expressions must be free of faults."""
    scales = _Scales.of(question)
    for condition in question.conditions:
        parts = (part for part in parts_of(condition.term) if isinstance(part, Operation))
        for comparison in (part for part in parts if part.operator in COMPARISONS):
            if complaint := next(scales.complaints(comparison), None):
                faults.add(condition.line, f"{quoted(condition.text)} {complaint[0]}.", complaint[1])
    _check_degrees(question, scales, faults)


def _check_degrees(question: Question, scales: "_Scales", faults: Faults) -> None:
    """Arithmetic drops a variable's unit and leaves radians, which a slope would then take for degrees."""
    stripped: dict[str, str] = {}  # variables worked out from one with a unit, and the name of that one

    def loses_unit(node: Node) -> str | None:
        for term, _ in _amounts(node, question.scope):
            for name in names_in(term):
                if name in stripped:
                    return stripped[name]
                if name in scales.carried and not isinstance(term, Name):
                    return name
        return None

    for variable in question.variables:
        if source := loses_unit(Items(variable.listed)):
            stripped[variable.name] = source
    choices = (choice for variable in question.variables for choice in variable.listed)
    for value in _in_degrees(Items((question.problem, *choices))):
        if source := loses_unit(value):
            cause = f"{quoted(value.text)} does arithmetic on '{source}', whose unit would be lost."
            faults.add(value.line, cause, f"Give the values of '{source}' as bare numbers of degrees.")


def _in_degrees(node: Node) -> Iterator[Scalar]:
    """The values under those keys whose bare numbers are degrees."""
    if isinstance(node, Items):
        for item in node.items:
            yield from _in_degrees(item)
    elif isinstance(node, Table):
        for entry in node.entries:
            yield from scalars(entry.value) if spelling(entry.key, IN_DEGREES) else _in_degrees(entry.value)


@dataclass(frozen=True)
class _Scales:
    """How the variables come by their units. A foreign unit is one that is not the problem's own."""

    scope: Scope
    carried: Mapping[str, str]  # the unit that a variable's values have
    appended: Mapping[str, str]  # the foreign unit written after a variable, as in `$sink mm`
    direct: frozenset[str]  # variables that are a whole value somewhere, and so in the problem's units

    @classmethod
    def of(cls, question: Question) -> "_Scales":
        scope, variables = question.scope, question.variables
        choices = (choice for variable in variables for choice in variable.listed)
        uses = list(_amounts(Items((question.problem, *choices)), scope))
        first_units = {v.name: next(filter(None, _units(v, scope)), "") for v in variables}
        carried = {name: unit for name, unit in first_units.items() if unit}
        foreign = [(term, unit) for term, unit in uses if _is_foreign(unit, scope)]
        appended = {name: unit for term, unit in foreign for name in names_in(term) if name not in carried}
        return cls(scope, carried, appended, frozenset(t.name for t, _ in uses if isinstance(t, Name)))

    def complaints(self, comparison: Operation) -> Iterator[Complaint]:
        units = [part.unit for part in parts_of(comparison) if isinstance(part, Measure)]
        if units:
            for name in names_in(comparison):
                yield from self._beside_units(name, units)
        for one, other in (comparison.operands, comparison.operands[::-1]):
            if isinstance(one, Name):
                yield from self._compared_directly(one.name, other)

    def _beside_units(self, name: str, units: Sequence[str]) -> Iterator[Complaint]:
        cause = f"has a unit, but the values of '{name}' are bare numbers"
        is_known = name in self.carried or name in self.direct
        if unit := self.appended.get(name):
            yield (
                f"{cause}, to which the problem adds {unit}",
                f"Write the number in {unit}, without its unit.",
            )
        elif not is_known and any(_is_foreign(unit, self.scope) for unit in units):
            yield cause, f"Write the number without a unit, on the same scale as the values of '{name}'."

    def _compared_directly(self, name: str, other: Term) -> Iterator[Complaint]:
        unit = self.carried.get(name, "")
        if isinstance(other, Fraction) and other and _is_foreign(unit, self.scope):
            remedy = f"Give the number its unit, like {exact_text(other)} {unit}."
            yield f"has a bare number, but the values of '{name}' are in {unit}", remedy
        unit = self.appended.get(name)
        if isinstance(other, Name) and unit and unit != self.appended.get(other.name):
            cause = f"compares '{name}', a bare number of {unit}, with '{other.name}', which is not"
            yield cause, f"Give the values of '{name}' their unit under 'vary', or scale one side yourself."


def _amounts(node: Node, scope: Scope) -> Iterator[tuple[Term, str]]:
    return (amount(scalar.text, scope) for scalar in scalars(node) if "$" in scalar.text)


def _units(variable: Variable, scope: Scope) -> Iterator[str]:
    if isinstance(variable.choices, Steps):
        yield variable.choices.unit
    for scalar in scalars(Items(variable.listed)):
        try:
            text = f"1 {amount(scalar.text, scope)[1]}" if "$" in scalar.text else scalar.text
            unit = parse_quantity(text).unit
        except InputError:  # a word
            continue
        yield unit.name if unit else ""


def _is_foreign(unit: str, scope: Scope) -> bool:
    try:
        return scope.number(parse_quantity(f"1 {unit}")) != 1
    except InputError:  # a multiple, such as I
        return False
