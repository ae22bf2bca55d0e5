"""Share a question's marks among its answers, and among the stages of its working."""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

from ....solver.methods.descriptor import Marked, methods_of
from ....solver.model.kinematics import chord_rotation, skeleton_of
from ....solver.model.structure import Structure
from ....solver.patterns.envelope import all_loaded
from .quantities import Answer, family, is_reaction

_PARTS_OF_A_MARK = (1, 2, 4, 10, 20, 100, 1_000, 10_000, 1_000_000)
_DERIVED_STAGES = {
    "Vmax": "shears",
    "Msag": "span_moments",
    "Mmax": "span_moments",
    "xmax": "span_moments",
    "theta": "rotations",
    "Delta": "sway_size",
}


def shared(total: Fraction, weights: Sequence[int]) -> list[Fraction]:
    """Shares that add up exactly, in the largest pieces that leave none empty."""
    parts = next(n for n in _PARTS_OF_A_MARK if (total * n).denominator == 1 and total * n >= len(weights))
    return [Fraction(count, parts) for count in _apportioned(int(total * parts), tuple(weights))]


@lru_cache(maxsize=256)  # it is the same for most of a class
def _apportioned(total: int, weights: tuple[int, ...]) -> tuple[int, ...]:
    due = [Fraction(total * weight, sum(weights)) for weight in weights]
    counts = [max(1, math.floor(share)) for share in due]
    while excess := sum(counts) - total:
        if excess < 0:
            counts[max(range(len(due)), key=lambda i: due[i] - counts[i])] += 1
        else:
            counts[counts.index(max(counts))] -= 1
    return tuple(counts)


def answer_marks(marks: Fraction, answers: Sequence[Answer]) -> list[Fraction]:
    return shared(marks, [1] * len(answers))


def whole_weights(marks: Fraction, answers: Sequence[Answer]) -> list[int]:
    """Moodle's weights are whole, so they add up to a multiple of the marks if the marks are too few."""
    shares = answer_marks(marks, answers)
    scale = math.lcm(*(share.denominator for share in shares))
    return [int(share * scale) for share in shares]


def stages(
    structure: Structure, answers: Sequence[Answer], marks: Fraction, sways: bool
) -> dict[str, Fraction]:
    """The marks for each stage that this structure calls for, by the stage's key in the prose."""
    opening = {"substitute_frame": 1} if structure.options.floor else {}
    opening |= {"arrangements": 2} if structure.patterns else {}
    closing = {"greatest": 1} if structure.patterns and not structure.options.is_two_cycle else {}
    structure = all_loaded(structure)
    skeleton = skeleton_of(structure)
    is_loaded = (
        any(member.bending_loads or member.heat.gradient for member in structure.members)
        or any(chord_rotation(member, skeleton.settled) for member in structure.members)
        or any(settlement.rotation for settlement in structure.settlements.values())
        or bool(skeleton.overhangs)
    )
    methods = methods_of(structure.options).values()
    weights = {"fixed_end": 2} if is_loaded and any(method.clamps for method in methods) else {}
    for method in methods if skeleton.spans else ():
        weights |= method.stages(Marked(skeleton, sways, is_loaded))
    if any(is_reaction(answer.name) for answer in answers):
        weights["reactions"] = 2
    asked = {family(answer.name) for answer in answers}
    weights |= {stage: 2 for kind, stage in _DERIVED_STAGES.items() if kind in asked}
    weights = opening | (weights or {"final": 1}) | closing
    return dict(zip(weights, shared(marks, list(weights.values())), strict=True))
