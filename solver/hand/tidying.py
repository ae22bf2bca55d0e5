"""Remove from a method's end moments what is plainly only rounding, and say so."""

from fractions import Fraction

from ..numbers import ZERO
from ..symmetry import end_images
from ..working import MomentTable, Remark
from .context import EndMoments, Hand, Record
from .precision import END_MOMENT_TOLERANCE
from .sway_reasons import claim_symmetry
from .tables import end_row


def tidied(hand: Hand, record: Record, moments: EndMoments, fixed_end: EndMoments) -> EndMoments:
    if _is_residue(hand, moments, fixed_end):
        record.state("residue")
        moments = dict.fromkeys(moments, ZERO)
    moments = {end: hand.moments.round(number.value) for end, number in moments.items()}
    return moments if hand.asymmetries else _mirrored(hand, record, moments)


def _is_residue(hand: Hand, moments: EndMoments, fixed_end: EndMoments) -> bool:
    """Whether moments that should all have cancelled have left only a trace of rounding."""
    largest, start = (max(abs(number.value) for number in stage.values()) for stage in (moments, fixed_end))
    trace = max(start / 1000, Fraction(3, 10**hand.precision.moment))
    return not hand.largest_moment and 0 < largest <= trace


def _mirrored(hand: Hand, record: Record, moments: EndMoments) -> EndMoments:
    """Where rounding has parted the two halves of a symmetric structure, give each pair of ends its mean."""
    images = end_images(hand.structure)
    gap = max((abs(moments[end].value + moments[image].value) for end, image in images.items()), default=0)
    rounding = 2 * END_MOMENT_TOLERANCE * hand.largest_moment + 2 * 10.0**-hand.precision.moment
    if not 0 < gap <= rounding:
        return moments
    means = {
        end: hand.moments.round((moments[end].value - moments[image].value) / 2)
        for end, image in images.items()
    }
    moments = {**moments, **means}
    record.state("mirrored")
    claim_symmetry(hand, record)
    record.add(
        MomentTable("sum", hand.structure.ends, (end_row(hand, "total", Remark("final_row"), moments),))
    )
    return moments
