"""Read the quantities of one problem, and keep a note of each change of unit."""

from collections import defaultdict
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from ...errors import InputError
from ...model.units import Conversion, Units
from ..faults import Faults
from ..text.characters import plain
from ..text.tree import Broken, Items, Node, Scalar
from .matching import read_scalar
from .quantities import ANGLE, Kind, Quantity, convert, parse_quantity
from .symbols import Notation, Term, parse_term


class Datum(NamedTuple):
    """A quantity's name in messages, and the letter and subscript of its symbol on the sheet."""

    what: str
    letter: str
    subscript: str = ""


class Measures:
    """Reads values into the problem's units. A value at fault is reported and comes back as None."""

    def __init__(self, units: Units | None, faults: Faults, numbers_only: bool = False) -> None:
        self.units = units or Units()
        self.units_known = units is not None
        self.faults = faults
        self.notation = Notation(faults, numbers_only)
        # Under each symbol, the values written for it, with the factor and the new unit of those that change.
        self._written: dict[tuple[str, str], dict[Quantity, tuple[Fraction, str] | None]] = defaultdict(dict)

    @property
    def length_name(self) -> str:
        """What a message calls the unit of length."""
        return "L" if self.notation.has_lengths else self.units.length

    def quantity(
        self, node: Node, what: str, parse: Callable[[str], Quantity] = parse_quantity
    ) -> Quantity | None:
        text = read_scalar(node, what, "4 or 2.5", self.faults)
        try:
            return None if text is None else parse(text)
        except InputError as error:
            return self._report(error, node, what)

    def converted(self, quantity: Quantity, kind: Kind, node: Node, what: str) -> Fraction | None:
        try:
            value = convert(quantity, kind, self.units)
        except InputError as error:
            return self._report(error, node, what)
        # Where the problem's units are at fault, a converted value would only lead to false faults.
        return value if self.units_known or not quantity.unit else None

    def read(self, node: Node, kind: Kind, datum: Datum, span: Fraction | None = None) -> Fraction | None:
        """A number, or the coefficient of some symbols. Among numbers, L may stand for a `span`."""
        try:
            term = parse_term(node.text) if isinstance(node, Scalar) else None
        except InputError as error:
            return self._report(error, node, datum.what)
        if term:
            return self._multiple(term, kind, node, datum.what, span)
        quantity = self.quantity(node, datum.what)
        if quantity and quantity.value and kind is not ANGLE:
            self.notation.note_number(node, datum.what)
        value = quantity and self.converted(quantity, kind, node, datum.what)
        if quantity and value is not None:
            self.note(datum, quantity, kind)
        return value

    def _multiple(
        self, term: Term, kind: Kind, node: Node, what: str, span: Fraction | None
    ) -> Fraction | None:
        if span is not None and term.measures(kind) and not self.notation.has_lengths:
            return term.coefficient * span
        coefficient = self.notation.coefficient(term, kind, node, what)
        return None if coefficient is None else self.converted(Quantity(coefficient), kind, node, what)

    def positive(self, node: Node, kind: Kind, datum: Datum) -> Fraction | None:
        return self.require_positive(self.read(node, kind, datum), node, datum.what)

    def require_positive(self, value: Fraction | None, node: Node, what: str) -> Fraction | None:
        if value is not None and value <= 0:
            cause = f"{what[0].upper()}{what[1:]} is {'negative' if value else 'zero'}."
            return self.faults.add(node.line, cause, "Give a value greater than zero.")
        return value

    def pair(
        self, node: Node, kind: Kind, data: tuple[Datum, Datum], example: str
    ) -> tuple[Fraction, Fraction] | None:
        """Two values: a list, or text like `0, 4` or `(0; 4,5)`."""
        if isinstance(node, Broken):
            return None
        parts = _parts(node)
        if len(parts) != 2:
            comma = " Inside brackets, use a decimal point, not a comma." if len(parts) > 2 else ""
            what = data[0].what
            cause = f"{what[0].upper()}{what[1:]} needs two values, not {len(parts)}."
            return self.faults.add(node.line, cause, f"Write it like {example}.{comma}")
        first, second = (self.read(part, kind, datum) for part, datum in zip(parts, data, strict=True))
        return None if first is None or second is None else (first, second)

    def note(self, datum: Datum, quantity: Quantity, kind: Kind) -> None:
        unit, target = quantity.unit, kind.unit(self.units)
        differs = unit and quantity.value and unit.powers != target.powers
        change = (unit.size / target.size, target.name) if unit and differs else None
        self._written[datum.letter, datum.subscript][quantity] = change

    def note_change(self, datum: Datum, quantity: Quantity, factor: Fraction, target: str) -> None:
        self._written[datum.letter, datum.subscript][quantity] = (factor, target)

    def conversions(self) -> tuple[Conversion, ...]:
        """The changes of unit in the order read. Data that would share a symbol are numbered."""
        found = []
        for (letter, subscript), written in self._written.items():
            for number, (quantity, change) in enumerate(written.items(), start=1):
                if change and quantity.unit:
                    symbol = _symbol(letter, f"{subscript},{number}" if len(written) > 1 else subscript)
                    found.append(Conversion(symbol, quantity.value, quantity.unit.name, *change))
        return tuple(found)

    def _report(self, error: InputError, node: Node, what: str) -> None:
        for fault in error.faults:
            self.faults.add(node.line, f"In {what}, {fault.cause}", fault.remedy)


def _symbol(letter: str, subscript: str) -> str:
    if len(subscript) > 1:
        return f"{letter}_{{{subscript}}}"
    return f"{letter}_{subscript}" if subscript else letter


def _parts(node: Node) -> tuple[Node, ...]:
    if isinstance(node, Items):
        return node.items
    if not isinstance(node, Scalar):
        return ()
    text = plain(node.text[:300])
    bracketed = text.startswith("(") and text.endswith(")")
    text = text[1:-1] if bracketed else text
    if ";" in text:
        separator = ";"
    elif bracketed and ", " not in text:
        separator = ","
    else:
        separator = ", "  # with no brackets and no space, a comma may be a decimal one
    return tuple(Scalar(part.strip(), node.line) for part in text.split(separator) if text)
