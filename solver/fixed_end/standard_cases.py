"""The standard formulas. The working and the formula page are both made from these."""

from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction

from sympy import Expr

from ..numbers import Number
from ..record.formulas import formula, signed


@dataclass(frozen=True)
class Case:
    """The clockwise moments at the first and the second end of a fixed span, each as sign and size.

    Loads act towards the right-hand side; couples, θ and the chord rotation δ/L are clockwise.
    """

    key: str
    first: tuple[int, str]
    second: tuple[int, str]

    def moments(self, sign: Fraction | int, **values: Number | Expr) -> tuple[Expr, Expr]:
        first, second = (
            signed(sign * own, formula(text, **values)) for own, text in (self.first, self.second)
        )
        return first, second


CENTRAL_POINT = Case("central_point", (-1, "W*L/8"), (1, "W*L/8"))
POINT = Case("point", (-1, "W*a*b**2/L**2"), (1, "W*a**2*b/L**2"))
UNIFORM = Case("uniform", (-1, "w*L**2/12"), (1, "w*L**2/12"))
RISING = Case("rising", (-1, "w*L**2/30"), (1, "w*L**2/20"))
FALLING = Case("falling", (-1, "w*L**2/20"), (1, "w*L**2/30"))
COUPLE = Case("couple", (1, "C*b*(2*a - b)/L**2"), (1, "C*a*(2*b - a)/L**2"))
# J1, J2 and J3 are the integrals of w·x, w·x² and w·x³ over the loaded length.
PARTIAL = Case("partial", (-1, "J1 - 2*J2/L + J3/L**2"), (1, "J2/L - J3/L**2"))
SETTLEMENT = Case("settlement", (-1, "6*EI*δ/L**2"), (-1, "6*EI*δ/L**2"))
ROTATION = Case("rotation", (1, "4*EI*θ/L"), (1, "2*EI*θ/L"))
# The left-hand face is warmer by T than the other, across the depth h.
GRADIENT = Case("gradient", (1, "EI*α*T/h"), (-1, "EI*α*T/h"))
CASES = {case.key: case for case in (CENTRAL_POINT, POINT, UNIFORM, RISING, FALLING, COUPLE, PARTIAL)}

PROPPED_SWAY = "3*EI*δ/L**2"


def stiffness(factor: int, relative: bool, **values: Number | Expr) -> Expr:
    """K for an end whose stiffness is `factor` times EI/L. Relative stiffnesses leave out the 4E."""
    if not relative:
        return formula(f"{factor}*EI/L", **values)
    return formula("I/L" if factor == 4 else f"{Fraction(factor, 4)}*(I/L)", **values)


def slope_deflection(factor: int, sways: bool, without: Collection[str], **values: Number | Expr) -> Expr:
    """The part of an end moment that comes from the rotations of `near`, `far` and the chord.

    The end's stiffness is `factor` times EI/L. Unless that is 4, the far end's rotation has been eliminated.
    A rotation that is already in the fixed-end moments is named in `without`.
    """
    if factor == 4:
        stiffness, terms = "2*EI/L", {"near": "+ 2*near", "far": "+ far", "chord": "- 3*δ/L"}
    else:
        stiffness, terms = f"{factor}*EI/L", {"near": "+ near", "chord": "- δ/L"}
    kept = [text for name, text in terms.items() if name not in without and (sways or name != "chord")]
    return formula(f"{stiffness}*({' '.join(kept).removeprefix('+ ')})" if kept else "0", **values)


def strip_integral(power: int, varying: bool) -> str:
    """J for a load w = p + qx, or for a uniform w, between x_1 and x_2."""
    n = power + 1
    if varying:
        return f"p*((x_2**{n} - x_1**{n})/{n}) + q*((x_2**{n + 1} - x_1**{n + 1})/{n + 1})"
    return f"w*((x_2**{n} - x_1**{n})/{n})"
