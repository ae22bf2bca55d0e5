"""Read a unit, however it is spelt, as a product of known units."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from math import prod
from typing import NamedTuple

from ..faults import quoted, refusal
from .matching import nearest

PROBLEM_FORCES = ("kN", "N", "kip", "lb", "t")
PROBLEM_LENGTHS = ("m", "mm", "cm", "ft", "in")


class Dimension(NamedTuple):
    force: int = 0
    length: int = 0
    angle: int = 0
    temperature: int = 0


class _Known(NamedTuple):
    size: Fraction
    dimension: Dimension


_GRAVITY = Fraction("9.80665")
_POUND = Fraction("0.45359237") * _GRAVITY
_INCH = Fraction("0.0254")
_FOOT = 12 * _INCH
_PI = Fraction("3.14159265358979323846")

# Sizes in newtons, metres and radians.
_SIZES: dict[Dimension, dict[str, Fraction | int]] = {
    Dimension(1, 0): {"N": 1, "daN": 10, "kN": 10**3, "MN": 10**6, "GN": 10**9}
    | {"kgf": _GRAVITY, "t": 1000 * _GRAVITY, "lb": _POUND, "kip": 1000 * _POUND},
    Dimension(0, 1): {"mm": Fraction(1, 1000), "cm": Fraction(1, 100), "dm": Fraction(1, 10), "m": 1}
    | {"km": 1000, "in": _INCH, "ft": _FOOT, "yd": 3 * _FOOT},
    Dimension(1, -1): {"plf": _POUND / _FOOT, "klf": 1000 * _POUND / _FOOT, "pli": _POUND / _INCH},
    Dimension(1, -2): {"Pa": 1, "kPa": 10**3, "MPa": 10**6, "GPa": 10**9}
    | {"psi": _POUND / _INCH**2, "ksi": 1000 * _POUND / _INCH**2}
    | {"psf": _POUND / _FOOT**2, "ksf": 1000 * _POUND / _FOOT**2},
    Dimension(angle=1): {"rad": 1, "mrad": Fraction(1, 1000), "°": _PI / 180},
    # One problem keeps to one scale, so a degree is never converted.
    Dimension(temperature=1): {"°C": 1, "°F": 1},
}
_KNOWN = {
    name: _Known(Fraction(size), kind) for kind, sizes in _SIZES.items() for name, size in sizes.items()
}
_OTHER_NAMES = {
    "N": "newton newtons",
    "kN": "kilonewton kilonewtons",
    "MN": "meganewton meganewtons",
    "kgf": "kg",
    "t": "tf tonne tonnes",
    "lb": "lbf lbs pound pounds",
    "kip": "k kips kipf klb klbf",
    "mm": "millimetre millimetres millimeter millimeters",
    "cm": "centimetre centimetres centimeter centimeters",
    "m": "metre metres meter meters",
    "in": 'inch inches "',
    "ft": "foot feet '",
    "yd": "yard yards",
    "rad": "rads radian radians",
    "°": "deg degs degree degrees",
    "°C": "c celsius centigrade kelvin kelvins",
    "°F": "f fahrenheit",
}
_SPELLINGS = {name.lower(): name for name in _KNOWN} | {
    other: name for name, others in _OTHER_NAMES.items() for other in others.split()
}
_FACTOR = re.compile(
    r"""([a-z]+|['"°])(?:\.? ?\^ ?[({]?([-+]?\d)[)}]?|(-?\d))?(?!\d)[-*. ]*(?:x )?""", re.I | re.A
)
_DEGREES_OF = re.compile(
    r"(?:°|\bdeg(?:ree)?s?\.?) ?(?=(?:[cfk]|celsius|centigrade|fahrenheit|kelvin)\b)", re.I
)
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Unit:
    """Known units and their powers, force first. `bare_k` marks a kip written only as k."""

    powers: tuple[tuple[str, int], ...]
    bare_k: bool = False

    @cached_property
    def size(self) -> Fraction:
        return prod((_KNOWN[name].size ** power for name, power in self.powers), start=Fraction(1))

    @cached_property
    def dimension(self) -> Dimension:
        totals = [0] * len(Dimension())
        for name, power in self.powers:
            for axis, exponent in enumerate(_KNOWN[name].dimension):
                totals[axis] += exponent * power
        return Dimension(*totals)

    @cached_property
    def name(self) -> str:
        """The unit tidied for print: kN·m², N/mm."""
        above = "·".join(_raised(name, power) for name, power in self.powers if power > 0)
        below = "·".join(_raised(name, -power) for name, power in self.powers if power < 0)
        return f"{above or 1}/{below}" if below else above


def _raised(name: str, power: int) -> str:
    return name if power == 1 else name + str(power).translate(_RAISED)


@lru_cache(maxsize=256)
def unit_for(dimension: Dimension, force: str, length: str) -> Unit:
    """The unit that this dimension has in a problem's own units."""
    powers = zip((force, length, "rad", "°C"), dimension, strict=True)
    return Unit(tuple((name, power) for name, power in powers if power))


@lru_cache(maxsize=256)
def parse_unit(text: str) -> Unit:
    """The unit in some plain text. Whatever follows a slash divides."""
    spelt = re.sub(r"(?i) ?\bper\b ?", "/", re.sub(r"(?i) run$", "", text)).replace("**", "^")
    above, *below = _DEGREES_OF.sub("", spelt).split("/")
    factors = [] if below and above.strip() in ("", "1") else _factors(above, text)
    factors += [(word, -power) for part in below for word, power in _factors(part, text)]
    powers: dict[str, int] = {}
    for word, power in factors:
        name = _SPELLINGS[word]
        powers[name] = powers.get(name, 0) + power
    ordered = sorted(powers.items(), key=lambda item: -_KNOWN[item[0]].dimension.force)
    # Beside feet or inches, a k can only be a kip.
    bare_k = any(word == "k" for word, _ in factors) and powers.keys().isdisjoint(("ft", "in"))
    return Unit(tuple(item for item in ordered if item[1]), bare_k)


def _factors(part: str, text: str) -> list[tuple[str, int]]:
    part = part.strip()
    part = part[1:-1].strip() if part.startswith("(") and part.endswith(")") else part
    factors, position = [], 0
    while position < len(part) or not factors:
        if not (factor := _FACTOR.match(part, position)):
            raise refusal(f"{quoted(text)} is not a unit.", "Write a unit like m, kN/m or N.mm^2.")
        *others, last = _words(factor[1])
        factors += [*((word, 1) for word in others), (last, int(factor[2] or factor[3] or 1))]
        position = factor.end()
    return factors


def _words(run: str) -> tuple[str, ...]:
    """The one unit in a run of letters, or the force and the length that it joins, as in kNm."""
    word = run.lower()
    if run == "mN":
        raise refusal("'mN' could be a millinewton, a meganewton or a metre-newton.", "Write N, MN or N.m.")
    if word in ("ton", "tons", "tonf"):
        raise refusal(
            f"{quoted(run)} could be a metric, short or long ton.", "Write t for tonnes, or use kip."
        )
    if word in _SPELLINGS:
        return (word,)
    for cut in range(1, len(word)):
        halves = word[:cut], word[cut:]
        dimensions = {_KNOWN[_SPELLINGS[half]].dimension for half in halves if half in _SPELLINGS}
        if dimensions == {Dimension(force=1), Dimension(length=1)}:
            return halves
    meant = nearest(word, _SPELLINGS)
    remedy = (
        f"Did you mean '{_SPELLINGS[meant]}'?" if meant else "Use units such as kN, N, kip, m, mm, ft or GPa."
    )
    raise refusal(f"{quoted(run)} is not a known unit.", remedy)
