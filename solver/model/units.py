"""The units of a problem, and the data that were given in others."""

from dataclasses import dataclass
from fractions import Fraction


@dataclass(frozen=True)
class Units:
    """The units of bare numbers and of all results."""

    force: str = "kN"
    length: str = "m"

    @property
    def moment(self) -> str:
        return f"{self.force}·{self.length}"

    @property
    def intensity(self) -> str:
        return f"{self.force}/{self.length}"

    @property
    def rigidity(self) -> str:
        return f"{self.moment}²"

    @property
    def small_length(self) -> tuple[int, str]:
        """The unit in which movements are quoted, and how many of it make one of `length`."""
        return {"m": (1000, "mm"), "cm": (10, "mm"), "ft": (12, "in")}.get(self.length, (1, self.length))


@dataclass(frozen=True)
class Conversion:
    """A datum written in other units: `symbol` = `value` `unit` = `value` × `factor` `target`."""

    symbol: str  # in the notation of the record: "EI", "δ_B", "L_{AB}"
    value: Fraction
    unit: str  # tidied for print: "N·mm²"
    factor: Fraction
    target: str
