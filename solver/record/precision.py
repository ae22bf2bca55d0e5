"""How many figures the hand keeps, and how it keeps more when the first try is not good enough."""

from dataclasses import dataclass
from fractions import Fraction

from ..numbers import magnitude

END_MOMENT_TOLERANCE = 0.002  # of the largest end moment
STATICS_TOLERANCE = 0.005  # of the largest force, or of the largest bending moment
_FIGURES = 4
_FIRST_TOLERANCE = Fraction(5, 10_000)


@dataclass(frozen=True)
class Precision:
    moment: int  # decimal places
    force: int
    figures: int  # significant figures of factors, and of data that do not terminate
    fine_figures: int  # of values that later steps subtract from one another, which costs figures
    tolerance: Fraction  # a table stops once its carry-overs fall to this share of its moments
    is_exact: bool = False  # fractions are kept, and the places are only for what is irrational

    @staticmethod
    def suited(moment: float, force: float, effort: int) -> "Precision":
        """Four figures for the largest values. Odd efforts add cycles, and even ones a decimal."""
        more = effort // 2
        tolerance = _FIRST_TOLERANCE / 10 ** ((effort + 1) // 2)
        places = places_for(moment) + more
        # Equations multiply out to the moments, so their coefficients need one figure more.
        fine_figures = magnitude(moment) + places + 2
        return Precision(places, places_for(force) + more, _FIGURES + more, fine_figures, tolerance)

    def with_decimals(self, decimals: int) -> "Precision":
        """The user's own number of places, with tables that run until the last of them is still."""
        more = max(0, decimals - self.moment)
        return Precision(decimals, decimals, self.figures + more, self.fine_figures + more, Fraction(0))


def places_for(largest: float, figures: int = _FIGURES) -> int:
    """Enough places for so many figures; anything under a thousand gets the customary two."""
    places = max(0, figures - 1 - magnitude(largest))
    return max(places, 2) if largest < 10 ** (figures - 1) else places


class TooCoarseError(ArithmeticError):
    """The working cannot go on at this precision: a divisor rounds to zero, or exact cycles never end."""
