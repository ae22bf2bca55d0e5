"""The units of a problem, and the data that were given in others."""

from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar

# The given L, w and P have characters of their own, so that a formula's L is never taken for the given one.
GIVEN = {"L": "𝐿", "w": "𝑤", "P": "𝑃"}
_RAISED = {1: "", 2: "²", 3: "³", 4: "⁴", 5: "⁵"}


@dataclass(frozen=True)
class Units:
    """The units of bare numbers and of all results."""

    force: str = "kN"
    length: str = "m"
    are_symbols: ClassVar[bool] = False

    def force_times(self, power: int) -> str:
        """The unit of a force times this power of a length."""
        return f"{self.force}{'·' if power > 0 else '/'}{self.length}{_RAISED[abs(power)]}"

    @property
    def moment(self) -> str:
        return self.force_times(1)

    @property
    def intensity(self) -> str:
        return self.force_times(-1)

    @property
    def rigidity(self) -> str:
        return self.force_times(2)

    @property
    def small_length(self) -> tuple[int, str]:
        """The unit in which movements are quoted, and how many of it make one of `length`."""
        return {"m": (1000, "mm"), "cm": (10, "mm"), "ft": (12, "in")}.get(self.length, (1, self.length))


@dataclass(frozen=True)
class Symbols(Units):
    """The units of a problem in symbols, whose every number is a coefficient: of L, of wL or P, and so on."""

    are_symbols: ClassVar[bool] = True

    @staticmethod
    def of(load: str) -> "Symbols":
        return Symbols(GIVEN["P"] if load == "P" else GIVEN["w"] + GIVEN["L"], GIVEN["L"])

    def force_times(self, power: int) -> str:
        return self.product(1, power)

    def product(self, forces: int, lengths: int) -> str:
        """The symbols of a quantity with these powers of force and length: wL², P/L or 1/L."""
        load = self.force[0]
        powers = {load: forces, self.length: lengths + forces * self.force.count(self.length)}
        above = "".join(letter + _RAISED[power] for letter, power in powers.items() if power > 0)
        below = "".join(letter + _RAISED[-power] for letter, power in powers.items() if power < 0)
        return f"{above or 1}/{below}" if below else above


@dataclass(frozen=True)
class Conversion:
    """A datum written in other units: `symbol` = `value` `unit` = `value` × `factor` `target`."""

    symbol: str  # in the notation of the record: "EI", "δ_B", "L_{AB}"
    value: Fraction
    unit: str  # tidied for print: "N·mm²"
    factor: Fraction
    target: str
