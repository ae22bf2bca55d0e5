"""Read what a question varies, and what it requires of the values."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from ....solver.errors import InputError
from ....solver.reading.toolkit import (
    Broken,
    Entry,
    Faults,
    Items,
    Node,
    Quantity,
    Scalar,
    Table,
    exact_text,
    inline,
    is_blank,
    parse_quantity,
    plain,
    quoted,
    read_entries,
    read_fields,
    read_items,
    read_scalar,
    spelling,
)
from .. import limits
from . import keys
from .arithmetic import Term
from .expressions import NAME, RESERVED, Scope, parse_condition

_RANGE = "{from: 4, to: 8, step: 0.5}"
_BOUND = r"(-?\d+(?:\.\d+)?(?: ?(?!to\b|by\b|step\b|in steps)[a-z°][\w/^.]*(?<!\.))??)"
_RANGE_IN_WORDS = re.compile(
    rf"(?:from )?{_BOUND} ?(?:\.\.+|to|-) ?{_BOUND}(?:,? (?:step:?|by|in steps of) {_BOUND})?", re.IGNORECASE
)


@dataclass(frozen=True)
class Steps:
    """Evenly spaced values, made only when they are drawn."""

    start: Fraction
    step: Fraction
    count: int
    unit: str
    line: int | None

    def __len__(self) -> int:
        return self.count

    def __getitem__(self, index: int) -> Node:
        return Scalar(f"{exact_text(self.start + index * self.step)} {self.unit}".strip(), self.line)


@dataclass(frozen=True)
class Variable:
    name: str
    choices: Steps | tuple[Node, ...]
    line: int | None

    @property
    def listed(self) -> tuple[Node, ...]:
        """The choices that were written out one by one."""
        return () if isinstance(self.choices, Steps) else self.choices


@dataclass(frozen=True)
class Condition:
    text: str
    term: Term
    line: int | None


def read_variables(node: Node | None, faults: Faults) -> list[Variable]:
    """A variable whose values are at fault is kept, so that its uses are not reported too."""
    entries = read_entries(node, "'vary'", f"{{L: {_RANGE}, w: [10, 12]}}", faults) or ()
    if entries and len(entries) > limits.VARIABLES:
        faults.stop(
            entries[0].line, f"'vary' passes the limit of {limits.VARIABLES} variables.", "Use fewer."
        )
    variables: dict[str, Variable] = {}
    for entry in entries:
        name = plain(entry.key).removeprefix("$")
        if not re.fullmatch(NAME, name) or name.lower() in RESERVED:
            remedy = "Use letters, digits and _, like L1 or far_end."
            faults.add(entry.line, f"{quoted(entry.key)} cannot be the name of a variable.", remedy)
        elif name in variables:
            faults.add(entry.line, f"'{name}' is given twice in 'vary'.", "Keep one of the two.")
        else:
            variables[name] = Variable(name, _choices(name, entry, faults) or (Broken(),), entry.line)
    return list(variables.values())


def _choices(name: str, entry: Entry, faults: Faults) -> Steps | tuple[Node, ...] | None:
    node = _spelt_out(entry.value)
    if isinstance(node, Table):
        return _steps(name, node, faults)
    remedy = f"Write a list like [10, 12, 15], or a range like {_RANGE}."
    if not (choices := read_items(node)):
        return faults.add(entry.line, f"The variable '{name}' has no values.", remedy)
    if isinstance(node, Scalar) and _means_several(node.text):
        return faults.add(node.line, f"The values of '{name}' cannot be {quoted(node.text)}.", remedy)
    return choices


def _spelt_out(node: Node) -> Node:
    """`4 to 8` as a range, and `4, 5, 6` as a list."""
    only = read_items(node)
    text = plain(only[0].text[: limits.QUANTITY_CHARACTERS]) if only and isinstance(only[0], Scalar) else ""
    if len(only) == 1 and (match := _RANGE_IN_WORDS.fullmatch(text)) and not _is_quantity(text):
        bounds = zip(keys.RANGE, match.groups(), strict=True)
        return Table(tuple(Entry(key, Scalar(part, node.line)) for key, part in bounds if part), node.line)
    if isinstance(node, Scalar) and re.fullmatch(r"[\d.]+(, [\d.]+)+", node.text):
        return Items(tuple(Scalar(part, node.line) for part in node.text.split(", ")), node.line)
    return node


def _is_quantity(text: str) -> bool:
    """Such as 1e-5, or 12 ft-6 in."""
    try:
        return bool(parse_quantity(text))
    except InputError:
        return False


def _means_several(text: str) -> bool:
    """A range or a list that could not be spelt out. The comma in `min($a, 2)` does not count."""
    is_range = re.fullmatch(r"[\d.]+ ?(?:\.\.+|to|-) ?\d.*", plain(text))
    return bool(is_range) or (", " in text and "(" not in text)


def _steps(name: str, node: Table, faults: Faults) -> Steps | None:
    what = f"the range of '{name}'"
    fields = read_fields(node, keys.RANGE, what, _RANGE, faults) or {}
    read = {key: _bound(value, f"'{key}' in {what}", faults) for key, value in fields.items()}
    for key in ("from", "to"):
        if key not in fields:
            read[key] = faults.add(node.line, f"There is no '{key}' in {what}.", f"Write it like {_RANGE}.")
    bounds = {key: quantity for key, quantity in read.items() if quantity}
    if len(bounds) < len(read):
        return None
    start, end, step = (bounds.get(key, Quantity(Fraction(1))).value for key in keys.RANGE)
    units = {quantity.unit.name for quantity in bounds.values() if quantity.unit}
    if len(units) > 1:
        return faults.add(node.line, f"There is more than one unit in {what}.", "Use the same throughout.")
    if "step" not in bounds and (end - start).denominator != 1:
        ends = ", ".join(f"{key}: {inline(fields[key])}" for key in ("from", "to"))
        remedy = f"Add the gap between its values, like {{{ends}, step: 0.5}}."
        return faults.add(node.line, f"There is no 'step' in {what}.", remedy)
    if step <= 0:
        return faults.add(
            node.line, f"The step in {what} is not above zero.", "Give a step greater than zero."
        )
    if end < start:
        return faults.add(node.line, f"In {what}, 'to' is less than 'from'.", "Put the smaller value first.")
    if (count := (end - start) // step + 1) > limits.RANGE_VALUES:
        cause = f"The values in {what} pass the limit of {limits.RANGE_VALUES}."
        return faults.add(node.line, cause, "Use a larger step.")
    return Steps(start, step, count, "".join(units), node.line)


def _bound(node: Node, what: str, faults: Faults) -> Quantity | None:
    if (text := read_scalar(node, what, "4 or 2.5", faults)) is None:
        return None
    if "$" in text:
        remedy = "Give the widest range, and narrow it under 'require', like a < L - 1."
        return faults.add(node.line, f"{what} cannot use a variable.", remedy)
    try:
        return parse_quantity(text)
    except InputError as error:
        return faults.absorb(error, node.line)


def overridden(own: list[Variable], changes: list[Variable], faults: Faults) -> list[Variable]:
    """A family's variables, with the values that a question gives some of them."""
    variables = {variable.name: variable for variable in own}
    for change in changes:
        if name := spelling(change.name, variables):
            variables[name] = replace(change, name=name)
        else:
            cause = f"The family has no variable {quoted(change.name)}."
            faults.add(change.line, cause, f"Use one of: {', '.join(variables)}.")
    return list(variables.values())


def read_conditions(node: Node | None, scope: Scope, faults: Faults) -> Iterator[Condition]:
    items = [item for item in read_items(node) if not is_blank(item)]
    if len(items) > limits.CONDITIONS:
        faults.stop(
            items[0].line, f"'require' passes the limit of {limits.CONDITIONS} conditions.", "Use fewer."
        )
    for item in items:
        if (text := read_scalar(item, "a condition", "L1 != L2", faults)) is not None:
            try:
                yield Condition(text, parse_condition(text, scope), item.line)
            except InputError as error:
                faults.absorb(error, item.line)
