"""The stages of the working, in the order of the sheet."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from .checks.comparison import compare_with_exact
from .checks.compatibility import check_rotations, check_springs
from .checks.equilibrium import check_equilibrium
from .fixed_end.moments import fixed_end_moments
from .loading.conversions import convert_units
from .loading.slopes import Loading, resolve_loads
from .methods.descriptor import methods_of
from .methods.tidying import tidied
from .record.answer import Answer
from .record.calculation import Calculation
from .record.names import EndMoments
from .record.recorder import Record
from .statics.axial import axial_forces
from .statics.diagrams import diagrams
from .statics.joint_forces import Joints, Reactions, reactions
from .statics.shears import end_shears
from .statics.springs import spring_forces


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
    for name, method in methods_of(calc.options).items():
        if fault := method.unsuited(calc.skeleton):
            raise calc.structure.origin.refusal("members", fault.cause, fault.remedy)
        # Where all is overhang, statics has already given the moments.
        answer = method.work(calc, record, fixed_end) if calc.skeleton.spans else Answer(fixed_end)
        answers[name] = replace(answer, moments=tidied(calc, record, answer.moments, fixed_end))
    return Analysis(calc, record, loading, fixed_end, answers)


def finish(analysis: Analysis) -> Reactions:
    """Add the statics, the checks and the diagrams to an analysis's record."""
    calc, record, loading, moments = analysis.calc, analysis.record, analysis.loading, analysis.answer.moments
    shears = end_shears(calc, record, loading, moments)
    springs = spring_forces(calc, analysis.answer)
    joints = Joints(calc, shears, axial_forces(calc, record, loading, shears, springs))
    found = reactions(calc, record, moments, joints)
    check_equilibrium(calc, record, moments, found)
    check_rotations(calc, record, analysis.fixed_end, analysis.answer)
    check_springs(calc, record, springs, found)
    distributes = any(method.distributes for method in methods_of(calc.options).values())
    compare_with_exact(calc, record, analysis.by_method, distributes)
    diagrams(calc, record, loading, moments, joints)
    return found
