"""How a sheet in symbols is spelt: a coefficient with its symbols, and the letters that give way to them."""

import re
from collections.abc import Mapping
from functools import lru_cache

from ...solver.model.loads import DistributedLoad
from ...solver.model.structure import Structure
from ...solver.model.units import GIVEN
from ...solver.numbers import MINUS, Number

_LETTERS = "".join(GIVEN.values())
_POWERS = dict(zip("²³⁴⁵", "2345", strict=True))
_PRODUCT = f"(?:[{_LETTERS}][²³⁴⁵]?)+"
_IN_PROSE = re.compile(rf"(?:(?<![\w.])({MINUS}?\d+(?:[./]\d+)?)\s)?({_PRODUCT}(?:/{_PRODUCT})?)")
_AS_TYPED = str.maketrans({given: letter for letter, given in GIVEN.items()})
# What is lowered is a joint's name or a word, and so is LHS.
_VARIABLE = re.compile(r"_(?:\{[^}]*\}|.)|LHS|.")
_SECTION = re.compile(r"(?<=[MVS}]\()[\d./]+(?=[)^])")  # the place in M(1/2)


@lru_cache(maxsize=4096)
def is_symbols(unit: str) -> bool:
    return any(letter in unit for letter in _LETTERS)


def as_typed(symbols: str) -> str:
    """In keyboard characters: wL^2."""
    return re.sub("[²³⁴⁵]", lambda power: f"^{_POWERS[power[0]]}", in_plain_letters(symbols))


def in_plain_letters(name: str) -> str:
    return name.translate(_AS_TYPED)


def term(coefficient: str, symbols: str) -> str:
    """A printed number and its symbols on one line: 3wL/8, −wL², 0.0833wL², P/(2L) or 0."""
    sign = MINUS if coefficient.startswith(MINUS) else ""
    top, _, bottom = coefficient.removeprefix(MINUS).partition("/")
    if not float(top):
        return "0"
    above, _, below = symbols.partition("/")
    under = f"({bottom}{below})" if bottom and below else bottom + below
    return f"{sign}{'' if top == '1' else top}{above}{'/' if under else ''}{under}"


def with_unit(number: Number, unit: str) -> str:
    """A figure's label: 12 kN, or 3wL/8."""
    return f"${term(number.printed, unit)}$" if is_symbols(unit) else f"{number.printed} {unit}"


def with_symbols(number: Number, unit: str) -> str:
    """A label that leaves a unit to the caption, but not its symbols."""
    return with_unit(number, unit) if is_symbols(unit) else number.printed


def joined_to_symbols(prose: str) -> str:
    """Prose puts a unit after its number. Symbols go into it instead, so that 3/8 wL reads 3wL/8."""

    def joined(found: re.Match[str]) -> str:
        return f"${term(found[1] or '1', found[2])}$"

    if not is_symbols(prose):
        return prose
    pieces = enumerate(prose.split("$"))
    return "$".join(piece if index % 2 else _IN_PROSE.sub(joined, piece) for index, piece in pieces)


def other_letters(structure: Structure) -> dict[str, str]:
    """The formulas' L and w take other letters, unless they can only mean the given L and w."""
    if not structure.units.are_symbols:
        return {}
    letters = {} if all(member.length == 1 for member in structure.members) else {"L": "ℓ"}
    spread = [
        (member, [load for load in member.loads if isinstance(load, DistributedLoad)])
        for member in structure.members
    ]
    is_always_w = not structure.patterns and all(
        len(loads) == 1
        and abs(load.w1) == 1
        and load.is_uniform
        and not (member.is_inclined or load.is_angled)
        for member, loads in spread
        for load in loads
    )
    if GIVEN["w"] in structure.units.force and not is_always_w:
        letters |= {"w": "q", "q": "q′"}
    return letters


def respelt(name: str, letters: Mapping[str, str]) -> str:
    """A name as a sheet in symbols has it: with its `other_letters`, and M(L/2) for M(1/2)."""
    name = _VARIABLE.sub(lambda found: letters.get(found[0], found[0]), name)
    return _SECTION.sub(lambda place: term(place[0], GIVEN["L"]), name)
