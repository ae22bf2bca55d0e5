"""Remove from a method's end moments what is plainly only rounding, and say so."""

from fractions import Fraction

from ..model.symmetry import Mirror
from ..numbers import ZERO
from ..record.calculation import Calculation
from ..record.names import EndMoments
from ..record.precision import END_MOMENT_TOLERANCE
from ..record.recorder import Record
from ..sway.reasons import claim_symmetry


def tidied(calc: Calculation, record: Record, moments: EndMoments, fixed_end: EndMoments) -> EndMoments:
    if _is_residue(calc, moments, fixed_end):
        record.state("residue")
        moments = dict.fromkeys(moments, ZERO)
    moments = {end: calc.moments.round(number.value) for end, number in moments.items()}
    return _mirrored(calc, record, moments, calc.symmetry.mirror) if calc.symmetry.mirror else moments


def _is_residue(calc: Calculation, moments: EndMoments, fixed_end: EndMoments) -> bool:
    """Whether moments that should all have cancelled have left only a trace of rounding."""
    largest, start = (max(abs(number.value) for number in stage.values()) for stage in (moments, fixed_end))
    trace = max(start / 1000, Fraction(3, 10**calc.precision.moment))
    return not calc.largest_moment and 0 < largest <= trace


def _mirrored(calc: Calculation, record: Record, moments: EndMoments, mirror: Mirror) -> EndMoments:
    """Where rounding has parted the two halves of a symmetric structure, give each pair of ends its mean."""
    paired = [end for end in calc.columns if end.is_spring or end in mirror.ends]
    expected = {end: -mirror.sign * moments[mirror.image(end)].value for end in paired}
    gap = max((abs(moments[end].value - value) for end, value in expected.items()), default=0)
    if not 0 < gap <= 2 * END_MOMENT_TOLERANCE * calc.largest_moment + 2 * 10.0**-calc.precision.moment:
        return moments
    record.state("mirrored", opposite=mirror.sign > 0)
    claim_symmetry(calc, record)
    return {
        **moments,
        **{end: calc.moments.round((moments[end].value + value) / 2) for end, value in expected.items()},
    }
