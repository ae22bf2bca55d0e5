"""The stages of the working, in the order of the sheet."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from ..numbers import ZERO
from .axial import axial_forces
from .checks import check_equilibrium, compare_with_exact
from .context import EndMoments, Hand, Record
from .data import Loading, convert_units, resolve_loads
from .diagrams import diagrams
from .fixed_end import fixed_end_moments
from .joint_forces import Joints, Reactions, reactions
from .moment_distribution import moment_distribution
from .shears import end_shears
from .slope_deflection import slope_deflection

# A method turns the fixed-end moments into the final ones, recording its steps as it goes.
METHODS: Mapping[str, Callable[[Hand, Record, EndMoments], EndMoments]] = {
    "moment-distribution": moment_distribution,
    "slope-deflection": slope_deflection,
}


@dataclass(frozen=True)
class Analysis:
    """The working as far as the end moments, by each method that was asked for."""

    hand: Hand
    record: Record
    loading: Loading
    by_method: Mapping[str, EndMoments]

    @property
    def moments(self) -> EndMoments:
        """The first method's moments, from which the statics go on."""
        return next(iter(self.by_method.values()))


def analyse(hand: Hand) -> Analysis:
    record = Record()
    convert_units(hand, record)
    loading = resolve_loads(hand, record)
    fixed_end = fixed_end_moments(hand, record, loading)
    by_method = {}
    for name in METHODS if hand.options.method == "both" else [hand.options.method]:
        # Where all is overhang, statics has already given the moments.
        moments = METHODS[name](hand, record, fixed_end) if hand.skeleton.spans else fixed_end
        if _is_residue(hand, moments, fixed_end):
            record.state("residue")
            moments = dict.fromkeys(moments, ZERO)
        by_method[name] = {end: hand.moments.round(number.value) for end, number in moments.items()}
    return Analysis(hand, record, loading, by_method)


def _is_residue(hand: Hand, moments: EndMoments, fixed_end: EndMoments) -> bool:
    """Whether moments that should all have cancelled have left only a trace of rounding."""
    largest, start = (max(abs(number.value) for number in stage.values()) for stage in (moments, fixed_end))
    return not hand.largest_moment and 0 < largest <= max(
        start / 1000, Fraction(3, 10**hand.precision.moment)
    )


def finish(analysis: Analysis) -> Reactions:
    """Add the statics, the checks and the diagrams to an analysis's record."""
    hand, record, loading, moments = analysis.hand, analysis.record, analysis.loading, analysis.moments
    shears = end_shears(hand, record, loading, moments)
    joints = Joints(hand, shears, axial_forces(hand, record, loading, shears))
    found = reactions(hand, record, moments, joints)
    check_equilibrium(hand, record, moments, found)
    compare_with_exact(hand, record, analysis.by_method)
    diagrams(hand, record, loading, moments, joints)
    return found
