"""All that the rest of the program knows of a method."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from importlib import import_module

from ..errors import Fault
from ..exact.assumed import Assumption, solve_assuming
from ..exact.stiffness import Exact, solve_exactly
from ..model.kinematics import Skeleton
from ..model.members import End
from ..model.structure import Structure
from ..model.supports import Part
from ..options import Options
from ..record.answer import Answer
from ..record.calculation import Calculation
from ..record.names import EndMoments
from ..record.recorder import Record
from .formulas import Formula


@dataclass(frozen=True)
class Marked:
    """What decides the stages for which an exam question gives marks."""

    skeleton: Skeleton
    sways: bool  # whether a sway really happens
    has_fixed_end_moments: bool


@dataclass(frozen=True)
class Slip:
    """A likely mistake: the key that follows `slip_` in the prose, and the clockwise end moments it gives."""

    key: str
    members: tuple[str, ...]
    moments: Mapping[End, float]
    spared: tuple[Part, ...] = ()  # the kinds of reaction that are found before the slip, and so stay right


@dataclass(frozen=True)
class Method:
    """Each method's folder has a `descriptor` module whose `METHOD` is one of these."""

    # Turns the fixed-end moments into the final ones, recording its steps as it goes.
    work: Callable[[Calculation, Record, EndMoments], Answer]
    # The weight of each stage in a marking scheme, by the key that follows `stage_` in the prose.
    stages: Callable[[Marked], Mapping[str, int]] = lambda marked: {"final": 4}
    # About how many numbers a student writes, so that an exam's papers are equally long.
    effort: Callable[[Skeleton], float] = lambda skeleton: 4 * len(skeleton.structure.ends)
    # Why it cannot solve a structure, if it cannot.
    unsuited: Callable[[Skeleton], Fault | None] = lambda skeleton: None
    # The likely mistakes that are its own, beside those that any method invites.
    slips: Callable[[Skeleton], Iterable[Slip]] = lambda skeleton: ()
    # Its part of the formula page, given whether any problem is heated. Fixed-end moments lead if it clamps.
    formulas: Callable[[Options, bool], Iterable[Formula]] = lambda options, heated: ()
    # What `--theory` must derive for this working: names that `theory/lesson.py` or its own lesson knows.
    topics: Callable[[Calculation], Iterable[str]] = lambda calc: ()
    # Writes its own derivations of any such topics. The flag is the `apart` of their titles.
    lesson: Callable[[Record, Collection[str], bool], None] = lambda record, topics, apart: None
    # Whether it shares out moments by stiffness, cycle after cycle.
    distributes: bool = False
    # Whether it works in cycles of any kind, which `cycles` may cut short.
    iterates: bool = False
    # Whether it starts from clamped joints. If not, the sheet opens with the overhangs' moments alone.
    clamps: bool = True
    # Whether it can work half of a symmetric structure, from the nodes of a `Half`.
    halves: bool = True
    # For an approximate method, the assumptions that make a structure determinate. Its working is checked,
    # and its exams are marked, against the answer that they give with equilibrium, and not the exact one.
    assumes: Callable[[Structure], Iterable[Assumption]] | None = None


def methods_of(options: Options) -> dict[str, Method]:
    """The methods that these options ask for, by name."""
    folders = {name: name.replace("-", "_") for name in options.methods}
    return {
        name: import_module(f"..{folder}.descriptor", __name__).METHOD for name, folder in folders.items()
    }


def approximate_methods(options: Options) -> list[str]:
    return [name for name, method in methods_of(options).items() if method.assumes]


def is_approximate(options: Options) -> bool:
    """Whether the answers are approximations, as they are if the first method's are."""
    return options.methods[0] in approximate_methods(options)


def require_suited(skeleton: Skeleton, options: Options) -> None:
    for method in methods_of(options).values():
        if fault := method.unsuited(skeleton):
            raise skeleton.structure.origin.refusal("members", fault.cause, fault.remedy)


def approximations_of(structure: Structure) -> dict[str, Exact]:
    """The unrounded answer of each approximate method that is asked for. They must suit the structure."""
    methods = methods_of(structure.options).items()
    return {
        name: solve_assuming(structure, each.assumes(structure)) for name, each in methods if each.assumes
    }


def target_of(structure: Structure) -> Exact:
    """What the first method should reach, and an exam is marked against."""
    return approximations_of(structure).get(structure.options.methods[0]) or solve_exactly(structure)
