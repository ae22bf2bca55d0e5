"""Remove from a method's end moments what is plainly only rounding, and say so."""

from fractions import Fraction

from ..model.members import End
from ..model.symmetry import end_images, joint_images
from ..numbers import ZERO
from ..record.calculation import Calculation, end_row
from ..record.names import EndMoments
from ..record.precision import END_MOMENT_TOLERANCE
from ..record.recorder import Record
from ..record.steps import MomentTable, Remark
from ..sway.reasons import claim_symmetry


def tidied(calc: Calculation, record: Record, moments: EndMoments, fixed_end: EndMoments) -> EndMoments:
    if _is_residue(calc, moments, fixed_end):
        record.state("residue")
        moments = dict.fromkeys(moments, ZERO)
    moments = {end: calc.moments.round(number.value) for end, number in moments.items()}
    return moments if calc.asymmetries else _mirrored(calc, record, moments)


def _is_residue(calc: Calculation, moments: EndMoments, fixed_end: EndMoments) -> bool:
    """Whether moments that should all have cancelled have left only a trace of rounding."""
    largest, start = (max(abs(number.value) for number in stage.values()) for stage in (moments, fixed_end))
    trace = max(start / 1000, Fraction(3, 10**calc.precision.moment))
    return not calc.largest_moment and 0 < largest <= trace


def _mirrored(calc: Calculation, record: Record, moments: EndMoments) -> EndMoments:
    """Where rounding has parted the two halves of a symmetric structure, give each pair of ends its mean."""
    joints = joint_images(calc.structure)
    springs = {end: End(joints[end.near], end.far) for end in calc.columns if end.is_spring}
    images = end_images(calc.structure) | springs
    gap = max((abs(moments[end].value + moments[image].value) for end, image in images.items()), default=0)
    rounding = 2 * END_MOMENT_TOLERANCE * calc.largest_moment + 2 * 10.0**-calc.precision.moment
    if not 0 < gap <= rounding:
        return moments
    means = {
        end: calc.moments.round((moments[end].value - moments[image].value) / 2)
        for end, image in images.items()
    }
    moments = {**moments, **means}
    record.state("mirrored")
    claim_symmetry(calc, record)
    record.add(MomentTable("sum", calc.columns, (end_row(calc, "total", Remark("final_row"), moments),)))
    return moments
