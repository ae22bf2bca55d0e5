"""Read a number with its unit, and express it in a problem's own units."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from ...model.units import Units
from .. import limits
from ..faults import quoted, refusal
from ..text.characters import plain
from .numerals import split_number
from .units import Dimension, Unit, parse_unit, unit_for

_INCHES_AFTER_FEET = re.compile(r"(?:'|ft(?!\d$)\.?|feet|foot) ?-? ?(\d.*)", re.IGNORECASE)
_OPENS_UNIT = re.compile(r"""[^\W\d]|['"°]|\([a-zA-Z]|(?:1 ?)?/ ?[a-zA-Z°]""")
_MULTIPLE = re.compile(r"(.*?) ?[*x]? ?(?:E ?)?I(?:_?[0o])?(?: ?/ ?(\d+))?", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True)
class Quantity:
    """An exact value, and its unit if one was written."""

    value: Fraction
    unit: Unit | None = None


@dataclass(frozen=True)
class Kind:
    """What a quantity measures, and the powers of ten between which its size must lie."""

    noun: str
    dimension: Dimension
    powers: tuple[int, int]
    fixed_unit: str = ""  # that of bare numbers, where it does not follow from the problem's units

    def unit(self, units: Units) -> Unit:
        if self.fixed_unit:
            return parse_unit(self.fixed_unit)
        return unit_for(self.dimension, units.force, units.length)


LENGTH = Kind("a length", Dimension(0, 1), limits.LENGTH_POWERS)
FORCE = Kind("a force", Dimension(1, 0), limits.LOAD_POWERS)
INTENSITY = Kind("a force per length", Dimension(1, -1), limits.LOAD_POWERS)
MOMENT = Kind("a moment", Dimension(1, 1), limits.LOAD_POWERS)
RIGIDITY = Kind("a rigidity", Dimension(1, 2), limits.STIFFNESS_POWERS)
MODULUS = Kind("a force per area", Dimension(1, -2), limits.STIFFNESS_POWERS)
INERTIA = Kind("a second moment of area", Dimension(0, 4), limits.STIFFNESS_POWERS)
SPRING = Kind("a force per length", Dimension(1, -1), limits.STIFFNESS_POWERS)
ROTATION = Kind("an angle", Dimension(angle=1), limits.ROTATION_POWERS)
ROTATION_SPRING = Kind("a moment per radian", Dimension(1, 1, angle=-1), limits.STIFFNESS_POWERS)
ANGLE = Kind("an angle", Dimension(angle=1), limits.ANGLE_POWERS, fixed_unit="°")
TEMPERATURE = Kind("a temperature", Dimension(temperature=1), limits.TEMPERATURE_POWERS)
EXPANSION = Kind("an expansion per degree", Dimension(temperature=-1), limits.EXPANSION_POWERS)
MULTIPLE = Kind("a multiple", Dimension(), limits.MULTIPLE_POWERS)

_NOUNS = {
    kind.dimension: kind.noun
    for kind in (LENGTH, FORCE, INTENSITY, MOMENT, MODULUS, INERTIA, ROTATION, ROTATION_SPRING, TEMPERATURE)
}


@lru_cache(maxsize=4096)
def parse_quantity(text: str) -> Quantity:
    """The quantity in some text, or an InputError that has no place yet."""
    value, rest = split_number(written := _short(text))
    rest = rest.replace("''", '"')
    if inches := _INCHES_AFTER_FEET.fullmatch(rest):
        extra = _inches(inches[1], written) / 12
        return Quantity(value - extra if written.startswith("-") else value + extra, parse_unit("ft"))
    if not rest:
        return Quantity(value)
    if not _OPENS_UNIT.match(rest) or re.match(r"[xX] ?\d", rest):
        remedy = "Write one number, like 4.5, 3/2 or 2 x 10^5; sums are not worked out."
        raise refusal(f"{quoted(text)} is not a number followed by a unit.", remedy)
    return Quantity(value, parse_unit(rest))


def parse_inertia(text: str) -> Quantity:
    """A member's I: a quantity, or a multiple written like 2I, I/2 or 1.5 EI."""
    multiple = _MULTIPLE.fullmatch(_short(text))
    if not multiple or re.search("[a-df-wyz]", multiple[1], re.IGNORECASE):
        return parse_quantity(text)
    times = parse_quantity(multiple[1].removeprefix("(").removesuffix(")") or "1")
    return Quantity(times.value * parse_quantity(f"1/{multiple[2] or 1}").value, times.unit)


def _short(text: str) -> str:
    if len(text) > limits.QUANTITY_CHARACTERS:
        cause = f"{quoted(text)} passes the limit of {limits.QUANTITY_CHARACTERS} characters for a number."
        raise refusal(cause, "Write one number and its unit.")
    return plain(text)


def _inches(text: str, whole: str) -> Fraction:
    inches, mark = split_number(re.sub(r"(?<=\d)-(?=\d+/)", " ", text))
    if (
        inches >= 12
        or re.match(r"\d{3}", text)
        or mark.lower() not in ("", '"', "in", "in.", "inch", "inches")
    ):
        raise refusal(f"{quoted(whole)} is not a length in feet and inches.", "Write it like 12 ft 6 in.")
    return inches


def in_units(quantity: Quantity, units: Units) -> Fraction:
    """The quantity in a problem's own units, whatever it measures."""
    if quantity.unit is None:
        return quantity.value
    target = unit_for(quantity.unit.dimension, units.force, units.length)
    return quantity.value * quantity.unit.size / target.size


def convert(quantity: Quantity, kind: Kind, units: Units) -> Fraction:
    """The quantity's value in the problem's units, once its dimension and size are checked."""
    value, unit, target = quantity.value, quantity.unit, kind.unit(units)
    if unit:
        if unit.dimension != kind.dimension:
            found = f" ({_NOUNS[unit.dimension]})" if unit.dimension in _NOUNS else ""
            cause = f"the unit is {unit.name or 'a ratio'}{found}, but {kind.noun} is needed."
            raise refusal(cause, f"Use {target.name} or a unit of the same kind.")
        if unit.bare_k and units.force not in ("kip", "lb"):
            raise refusal("'k' could mean kips, kilonewtons or thousands.", "Write kip or kN.")
        value *= unit.size / target.size
    least, most = kind.powers
    if value and not 10.0**least * 0.999 < abs(float(value)) < 10.0**most * 1.001:
        size = f"{float(value):.4g} {target.name}".strip()
        cause = f"{size} is out of range: the limits are 1e{least} and 1e{most}."
        raise refusal(cause, "Check the number and its unit.")
    return value
