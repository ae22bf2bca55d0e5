"""Filters with which the prose words a structure's data, and its last typographic touches."""

import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache

from ...solver.model.angles import acute, way
from ...solver.model.structure import Structure
from ...solver.model.units import Units
from ...solver.numbers import GIVEN_FIGURES, Number, exactly, given, magnitude
from ...solver.words import listed
from ..notation.names import bare_name
from ..notation.symbols import is_symbols, joined_to_symbols

_BEFORE_UNIT = re.compile(r"(?<=\d) (?=(?:kN|N|kip|lb|t|mm|cm|m|ft|in|rad)\b)")


@lru_cache(maxsize=2048)
def tidied(prose: str) -> str:
    """One line, with true apostrophes, in which no value can be parted from its name or its unit."""
    line = re.sub("[ \n]+", " ", prose).strip().replace("'", "’").replace(" = ", "\u00a0=\u00a0")
    return joined_to_symbols(_BEFORE_UNIT.sub("\u00a0", re.sub(r" (?=[.,;] |[.,;]$)", "", line)))


def datum(value: Fraction, units: Units, figures: int = GIVEN_FIGURES) -> Number:
    """As `given`, but the coefficient of a symbol is a fraction, as it is in the figures."""
    return (units.are_symbols and exactly(value)) or given(value, figures)


def coefficient_of(number: Number, unit: str) -> str:
    """A number that shares its unit with others. It cannot share symbols, so it takes them itself."""
    return f"{number.printed} {unit}" if is_symbols(unit) else number.printed


def small_length(length: Fraction, units: Units) -> str:
    """A settlement as an engineer gives it: 9 mm, and not 0.009 m."""
    factor, unit = units.small_length
    return f"{given(length * factor).printed}\u00a0{unit}"


def movement(structure: Structure, joint: str, axis: str) -> str:
    """How far a support moves along "x" or "y": in the unit that the file gave, or else in a small one."""
    size = abs(getattr(structure.settlement_at(joint), axis))
    symbol = f"{'Δ' if axis == 'x' else 'δ'}_{joint}"
    for conversion in structure.conversions:
        if bare_name(conversion.symbol) == symbol:
            return f"{given(abs(conversion.value)).printed}\u00a0{conversion.unit}"
    return small_length(size, structure.units)


def as_written(structure: Structure, symbol: str) -> str:
    """E, I or EI in the unit that the file gave it, with a power of ten if it is large or small."""
    units = structure.units
    own = {
        "E": (structure.modulus, f"{units.intensity}²"),
        "I": (structure.inertia, f"{units.length}⁴"),
        "EI": (structure.rigidity, units.rigidity),
    }
    written = {conversion.symbol: (conversion.value, conversion.unit) for conversion in structure.conversions}
    value, unit = written.get(symbol, own[symbol])
    assert value
    power = 3 * (magnitude(value) // 3)
    if -3 <= power <= 3:
        return f"{given(value).printed}\u00a0{unit}"
    return f"{scientific(value, power)}\u00a0{unit}"


def scientific(value: Fraction, power: int | None = None) -> str:
    """The value with a power of ten: by default that of its leading digit."""
    power = magnitude(value) if power is None else power
    lead = given(value / Fraction(10) ** power)
    ten = f"10^{{{given(power).printed}}}"
    return f"${ten}$" if lead.value == 1 else f"${lead.printed} × {ten}$"


FILTERS: Mapping[str, Callable[..., object]] = {
    "acute": acute,
    "as_written": as_written,
    "datum": datum,
    "given": given,
    "in_words": lambda key, words: words[key],
    "listed": listed,
    "of": coefficient_of,
    "math": lambda name: f"${name}$",
    "movement": movement,
    "scientific": scientific,
    "small_length": small_length,
    "way": way,
}
