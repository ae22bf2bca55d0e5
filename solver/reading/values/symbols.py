"""Lengths written as multiples of L, and loads as multiples of w or P: 2L, 3wL, wL^2/2, 2P/L."""

import re
from dataclasses import dataclass
from fractions import Fraction

from ...model.units import Symbols
from .. import limits
from ..faults import Faults, quoted, refusal
from ..text.characters import plain
from ..text.tree import Node
from .numerals import split_number
from .quantities import FORCE, INTENSITY, LENGTH, MOMENT, Kind

_NUMBER = r"\d+(?:\.\d+)?|\.\d+"
_LETTER = r"([wPLWpQqFMHlah])(?:(?:\^|\*\*)?(\d))?"
_LETTERS = rf"(?:[ *]*{re.sub(r'[(](?![?])', '(?:', _LETTER)})"
_TERM = re.compile(
    rf"(?P<sign>[-+]?) ?(?:\(?(?P<times>(?:{_NUMBER})(?: ?/ ?\d+)?)\)?(?: ?x)?)?(?P<above>{_LETTERS}{{1,4}})"
    rf"(?: ?/ ?\(?(?=[\w.])(?P<over>{_NUMBER})?(?P<below>{_LETTERS}{{0,2}})\)?)?",
    re.ASCII,
)
_REMEDY = "Write every length as a multiple of L, and every load as a multiple of w or else of P"
# For each kind of quantity, how it is written with each load.
_EXAMPLES = {
    LENGTH.noun: "L, 2L or L/2",
    FORCE.noun: "3wL or 2P",
    INTENSITY.noun: "2w or 2P/L",
    MOMENT.noun: "wL^2/2 or PL",
}


@dataclass(frozen=True)
class Term:
    """A coefficient times a load symbol, if it has one, times a power of L."""

    coefficient: Fraction
    load: str
    power: int

    def measures(self, kind: Kind) -> bool:
        lengths = self.power - 1 if self.load == "w" else self.power
        return kind.dimension == LENGTH.dimension._replace(force=int(bool(self.load)), length=lengths)


def parse_term(text: str) -> Term | None:
    """None if the text is not in symbols. Where it is, but in others than these, an InputError."""
    found = _TERM.fullmatch(plain(text)) if len(text) <= limits.QUANTITY_CHARACTERS else None
    if not found:
        return None
    above, below = (_letters(found[part] or "") for part in ("above", "below"))
    if strangers := sorted(set(above + below) - set("wPL")):
        if found["times"]:  # it may well be a number and its unit
            return None
        raise refusal(f"'{strangers[0]}' is not a number, nor one of the symbols L, w and P.", f"{_REMEDY}.")
    loads = above.replace("L", "")
    if len(loads) > 1 or below.strip("L"):
        raise refusal(f"{quoted(text)} is not a multiple of one load.", f"{_REMEDY}, like 3wL or 2P/L.")
    coefficient = split_number(found["sign"] + (found["times"] or "1"))[0]
    share = split_number(f"1/{found['over'] or 1}")[0]
    return Term(coefficient * share, loads, above.count("L") - len(below))


def _letters(text: str) -> str:
    """With each power written out: wLL for wL^2."""
    return "".join(letter * int(power or 1) for letter, power in re.findall(_LETTER, text))


class Notation:
    """Notes which data are in symbols and which in numbers, since a problem must keep to one."""

    def __init__(self, faults: Faults, numbers_only: bool) -> None:
        self._faults, self._numbers_only = faults, numbers_only
        # The first datum with each symbol, and the first in numbers: its name in messages, and its line.
        self._symbols: dict[str, tuple[str, int | None]] = {}
        self._number: tuple[str, int | None] | None = None

    @property
    def has_lengths(self) -> bool:
        return "L" in self._symbols

    def note_number(self, node: Node, what: str) -> None:
        self._number = self._number or (what, node.line)

    def coefficient(self, term: Term, kind: Kind, node: Node, what: str) -> Fraction | None:
        if self._numbers_only:
            cause = f"In {what}, symbols are used, but this problem is set and marked in numbers."
            return self._faults.add(node.line, cause, "Give a number, or a variable like $L.")
        if kind.noun not in _EXAMPLES:
            return self._faults.add(node.line, f"In {what}, a symbol cannot be used.", "Give a number.")
        if not term.measures(kind):
            cause = f"In {what}, the symbols do not make {kind.noun}."
            return self._faults.add(node.line, cause, f"Write it like {_EXAMPLES[kind.noun]}.")
        self._symbols.setdefault(term.load or "L", (what, node.line))
        return term.coefficient

    def symbols(self, units: Node | None) -> Symbols | None:
        """What the results are multiples of, once all is read; None for a problem in numbers."""
        if not self._symbols:
            return None
        loads = [letter for letter in self._symbols if letter != "L"]
        if len(loads) > 1:
            (first, _), (second, line) = (self._symbols[letter] for letter in loads)
            cause = (
                f"There are two independent load symbols: {loads[0]} in {first}, and {loads[1]} in {second}."
            )
            remedy = (
                "Write one in terms of the other, like wL for P, or solve for each alone and add the answers."
            )
            self._faults.add(line, cause, remedy)
        if self._number:
            (what, line), (symbolic, _) = self._number, next(iter(self._symbols.values()))
            cause = f"Symbols are mixed with numbers: {symbolic} is in symbols, but {what} is a number."
            remedy = f"{_REMEDY}, with no value for EI, springs, settlements or heat. Or use only numbers."
            self._faults.add(line, cause, remedy)
        elif units:
            self._faults.add(units.line, "A problem in symbols has no units.", "Remove 'units'.")
        return Symbols.of(loads[0] if loads else "w")
