"""Directions in the plane. Angles are in degrees, anticlockwise from the right."""

from decimal import Decimal, localcontext
from fractions import Fraction
from functools import cache

Vector = tuple[Fraction, Fraction]

RIGHT: Vector = (Fraction(1), Fraction(0))
UP: Vector = (Fraction(0), Fraction(1))
LEFT: Vector = (Fraction(-1), Fraction(0))
DOWN: Vector = (Fraction(0), Fraction(-1))

# Below this a cosine is the residue of an irrational length or angle, and not a slope.
TINY = Fraction(1, 10**30)

_PI = Decimal("3.14159265358979323846264338327950288419716939937510582")
_PLACES = 40


def dot(a: Vector, b: Vector) -> Fraction:
    # Most members are level or plumb, and fractions are slow to multiply and add.
    if not (a[0] and b[0]):
        return a[1] and b[1] and a[1] * b[1]
    return a[0] * b[0] + a[1] * b[1] if a[1] and b[1] else a[0] * b[0]


@cache
def unit_vector(degrees: Fraction) -> Vector:
    """The cosine and the sine, rounded to 40 places so that sin 30° is a half and sin 45° equals cos 45°."""
    turn = degrees % 360
    with localcontext(prec=_PLACES + 15):
        angle = _PI * turn.numerator / turn.denominator / 180
        cosine, sine, term = Decimal(0), Decimal(0), Decimal(1)
        for n in range(1, 90, 2):  # the two Taylor series, a term of each in turn
            cosine += term
            term *= angle / n
            sine += term
            term *= -angle / (n + 1)
    return round(Fraction(cosine), _PLACES), round(Fraction(sine), _PLACES)


def acute(degrees: Fraction) -> Fraction:
    """The angle between a direction and the horizontal."""
    return min(degrees % 180, -degrees % 180)


def way(heading: Vector, sign: Fraction | int = 1) -> str:
    """The key of the words for a direction, or for its reverse: "down", or "up-left" for a slanting one."""
    x, y = heading if sign >= 0 else (-heading[0], -heading[1])
    words = {"up": y > 0, "down": y < 0, "right": x > 0, "left": x < 0}
    return "-".join(word for word, applies in words.items() if applies)
