"""Put the values of a draw into a problem and into its wording."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from ....solver.errors import InputError
from ....solver.numbers import given
from ....solver.reading.toolkit import (
    Broken,
    Faults,
    Items,
    Node,
    Scalar,
    Table,
    exact_text,
    folded,
    map_scalars,
    parse_quantity,
    quoted,
    refusal,
)
from .arithmetic import Name, Term, Value, evaluate, names_in
from .expressions import NAME, Scope, parse_amount
from .problem_text import as_typed

_IN_PROSE = re.compile(rf"\$(?:{NAME}|\{{[^{{}}]*\}}|\((?:[^()]|\([^()]*\))*\))")

amount = lru_cache(maxsize=4096)(parse_amount)


def scalars(node: Node) -> Iterator[Scalar]:
    if isinstance(node, Scalar):
        yield node
    elif isinstance(node, Items | Table):
        children = node.items if isinstance(node, Items) else (entry.value for entry in node.entries)
        for child in children:
            yield from scalars(child)


def check_values(node: Node, scope: Scope, faults: Faults) -> set[str]:
    """Report the expressions in a tree that cannot be read, and return the variables that it uses."""
    used: set[str] = set()
    for scalar in scalars(node):
        if "$" not in scalar.text:
            continue
        try:
            term, _ = amount(scalar.text, scope)
            used.update(names_in(term))
        except InputError as error:
            faults.absorb(error, scalar.line)
    return used


def terms_in_prose(text: str, scope: Scope) -> dict[str, Term | None]:
    """Each `$name` or `$(sum)` in some wording. One that names no variable is None, and stays as text."""
    found: dict[str, Term | None] = dict.fromkeys(_IN_PROSE.findall(text))
    for written in found:
        if written[1] in "({" or written[1:] in scope.names:
            with suppress(InputError):
                term = amount(written, scope)[0]
                found[written] = term if any(names_in(term)) else None
    return found


@dataclass(frozen=True)
class Setting:
    """One value for each variable: as it was written, and as arithmetic sees it."""

    scope: Scope
    nodes: dict[str, Node]
    values: dict[str, Value]
    with_units: set[str]

    @classmethod
    def of(cls, choices: Mapping[str, Node], scope: Scope) -> "Setting":
        """A choice may itself use the variables before it."""
        setting = cls(scope, {}, {}, set())
        for name, choice in choices.items():
            node = setting.nodes[name] = map_scalars(choice, setting._value)
            setting.values[name], has_unit = _meaning(as_typed(node), scope)
            if has_unit:
                setting.with_units.add(name)
        return setting

    @property
    def texts(self) -> dict[str, str]:
        return {name: as_typed(node) for name, node in self.nodes.items()}

    def filled(self, node: Node, faults: Faults) -> Node:
        def fill(scalar: Scalar) -> Node:
            try:
                return self._value(scalar)
            except InputError as error:
                faults.absorb(error, scalar.line)
                return Broken(scalar.line)

        return map_scalars(node, fill)

    def worded(self, text: str) -> str:
        terms = terms_in_prose(text, self.scope)

        def words(match: re.Match[str]) -> str:
            if (term := terms[match[0]]) is None:
                return match[0]
            return self.texts[term.name] if isinstance(term, Name) else str(given(self._number(term)))

        return _IN_PROSE.sub(words, text).strip()

    def _value(self, scalar: Scalar) -> Node:
        if "$" not in scalar.text:
            return scalar
        term, unit = amount(scalar.text, self.scope)
        if isinstance(term, Name) and not unit:
            return self.nodes[term.name]
        if unit and (names := self.with_units.intersection(names_in(term))):
            cause = f"{quoted(scalar.text)} has a unit, but the values of '{min(names)}' have one already."
            raise refusal(cause, "Give the unit in one place only.")
        return Scalar(f"{exact_text(self._number(term))} {unit}".strip(), scalar.line)

    def _number(self, term: Term) -> Fraction:
        if not isinstance(value := evaluate(term, self.values), Fraction):
            raise refusal(f"{quoted(str(value))} is not a number.", "Write the variable on its own.")
        return value


@lru_cache(maxsize=4096)
def _meaning(text: str, scope: Scope) -> tuple[Value, bool]:
    """A choice as a number or as a word, and whether it has a unit."""
    try:
        quantity = parse_quantity(text)
    except InputError:
        return folded(text), False
    return scope.number(quantity), bool(quantity.unit)
