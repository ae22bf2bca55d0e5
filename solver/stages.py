"""The stages of the working, in the order of the sheet."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from .checks.comparison import compare_with_exact
from .checks.compatibility import check_rotations, check_springs
from .checks.equilibrium import check_equilibrium
from .fixed_end.moments import fixed_end_moments
from .loading.conversions import convert_units
from .loading.slopes import Loading, resolve_loads
from .methods.distribution.method import moment_distribution
from .methods.slope_deflection.method import slope_deflection
from .methods.tidying import tidied
from .record.answer import Answer
from .record.calculation import Calculation
from .record.names import EndMoments
from .record.recorder import Record
from .statics.axial import axial_forces
from .statics.diagrams import diagrams
from .statics.joint_forces import Joints, Reactions, reactions
from .statics.shears import end_shears

# A method turns the fixed-end moments into the final ones, recording its steps as it goes.
METHODS: Mapping[str, Callable[[Calculation, Record, EndMoments], Answer]] = {
    "moment-distribution": moment_distribution,
    "slope-deflection": slope_deflection,
}


@dataclass(frozen=True)
class Analysis:
    """The working as far as the end moments, by each method that was asked for."""

    calc: Calculation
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


def analyse(calc: Calculation) -> Analysis:
    record = Record()
    convert_units(calc, record)
    loading = resolve_loads(calc, record)
    fixed_end = fixed_end_moments(calc, record, loading)
    answers = {}
    for name in METHODS if calc.options.method == "both" else [calc.options.method]:
        # Where all is overhang, statics has already given the moments.
        answer = METHODS[name](calc, record, fixed_end) if calc.skeleton.spans else Answer(fixed_end)
        answers[name] = replace(answer, moments=tidied(calc, record, answer.moments, fixed_end))
    return Analysis(calc, record, loading, fixed_end, answers)


def finish(analysis: Analysis) -> Reactions:
    """Add the statics, the checks and the diagrams to an analysis's record."""
    calc, record, loading, moments = analysis.calc, analysis.record, analysis.loading, analysis.answer.moments
    shears = end_shears(calc, record, loading, moments)
    joints = Joints(calc, shears, axial_forces(calc, record, loading, shears))
    found = reactions(calc, record, moments, joints)
    check_equilibrium(calc, record, moments, found)
    check_rotations(calc, record, analysis.fixed_end, analysis.answer)
    check_springs(calc, record, analysis.answer, found)
    compare_with_exact(calc, record, analysis.by_method)
    diagrams(calc, record, loading, moments, joints)
    return found
