"""Find asked quantities that tell no student from another: those always zero, or always the same."""

import math
from collections.abc import Iterator, Sequence
from itertools import takewhile

from ....solver.errors import Fault, InputError
from ....solver.numbers import significant
from ..marking.quantities import parts_of
from .fairness import Norms
from .trials import Trial

_FIGURES = 4


def idle_warnings(norms: Norms, sample: Sequence[Trial]) -> Iterator[str]:
    """Raises InputError if nothing is asked but zeros."""
    question = norms.question
    asked = dict.fromkeys(name for trial in sample for name in norms.asked(trial))
    for name in asked:
        opening = f"Question {question.number} asks for {name}, which is"
        if name in norms.always_zero:
            remedy = _instead(name, norms, sample)
            fault = Fault(f"{opening} always zero.", remedy, question.file, question.ask_line)
            if asked.keys() <= norms.always_zero:
                raise InputError(fault)
            yield f"{Fault(fault.cause, '', fault.file, fault.line)} {remedy}"
        elif _is_constant(name, sample):
            value = significant(sample[0].results[name], _FIGURES)
            cause = f"{opening} {value} on every paper. Vary what it depends on, or do not ask for it."
            yield str(Fault(cause, "", question.file, question.ask_line))


def _is_constant(name: str, sample: Sequence[Trial]) -> bool:
    first, *others = (trial.results.get(name, math.nan) for trial in sample)
    return bool(others) and all(math.isclose(first, other) for other in others)


def _instead(name: str, norms: Norms, sample: Sequence[Trial]) -> str:
    """Offer what is not zero: the end moments at the same joint, else its reactions, else anything."""
    names = dict.fromkeys(other for trial in sample for other in trial.results)
    live = [other for other in names if other not in norms.always_zero]
    near = [other for other in live if _joint(other) == _joint(name)]
    offered = [other for other in near if parts_of(other)[0] == parts_of(name)[0]] or near or live
    return f"Ask for {' or '.join(offered)} instead." if offered else "Give the structure a load."


def _joint(name: str) -> str:
    """The joint of a reaction, or the near joint of an end moment."""
    _, place = parts_of(name)
    return place[0] + "".join(takewhile(str.isdigit, place[1:]))
