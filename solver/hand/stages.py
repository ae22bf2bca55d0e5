"""The stages of the working, in the order of the sheet."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from .axial import axial_forces
from .checks import check_equilibrium, compare_with_exact
from .compatibility import check_rotations, check_springs
from .context import Answer, EndMoments, Hand, Record
from .data import Loading, convert_units, resolve_loads
from .diagrams import diagrams
from .fixed_end import fixed_end_moments
from .joint_forces import Joints, Reactions, reactions
from .moment_distribution import moment_distribution
from .shears import end_shears
from .slope_deflection import slope_deflection
from .tidying import tidied

# A method turns the fixed-end moments into the final ones, recording its steps as it goes.
METHODS: Mapping[str, Callable[[Hand, Record, EndMoments], Answer]] = {
    "moment-distribution": moment_distribution,
    "slope-deflection": slope_deflection,
}


@dataclass(frozen=True)
class Analysis:
    """The working as far as the end moments, by each method that was asked for."""

    hand: Hand
    record: Record
    loading: Loading
    fixed_end: EndMoments
    answers: Mapping[str, Answer]

    @property
    def by_method(self) -> dict[str, EndMoments]:
        return {name: answer.moments for name, answer in self.answers.items()}

    @property
    def answer(self) -> Answer:
        """The first method's, from which the statics go on."""
        return next(iter(self.answers.values()))


def analyse(hand: Hand) -> Analysis:
    record = Record()
    convert_units(hand, record)
    loading = resolve_loads(hand, record)
    fixed_end = fixed_end_moments(hand, record, loading)
    answers = {}
    for name in METHODS if hand.options.method == "both" else [hand.options.method]:
        # Where all is overhang, statics has already given the moments.
        answer = METHODS[name](hand, record, fixed_end) if hand.skeleton.spans else Answer(fixed_end)
        answers[name] = replace(answer, moments=tidied(hand, record, answer.moments, fixed_end))
    return Analysis(hand, record, loading, fixed_end, answers)


def finish(analysis: Analysis) -> Reactions:
    """Add the statics, the checks and the diagrams to an analysis's record."""
    hand, record, loading, moments = analysis.hand, analysis.record, analysis.loading, analysis.answer.moments
    shears = end_shears(hand, record, loading, moments)
    joints = Joints(hand, shears, axial_forces(hand, record, loading, shears))
    found = reactions(hand, record, moments, joints)
    check_equilibrium(hand, record, moments, found)
    check_rotations(hand, record, analysis.fixed_end, analysis.answer)
    check_springs(hand, record, analysis.answer, found)
    compare_with_exact(hand, record, analysis.by_method)
    diagrams(hand, record, loading, moments, joints)
    return found
