"""Refuse members that are almost in line, as rounded coordinates leave them.

Members do not stretch, so the slightest kink at a free joint is an arch with an enormous thrust.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from ...errors import InputError
from ...model.members import Joint
from ...model.structure import Structure
from .. import limits
from ..values.numerals import exact_text

Neighbours = Mapping[
    Joint, Sequence[Joint]
]  # each free joint on a nearly straight line, and its two neighbours


def require_no_slight_kinks(structure: Structure) -> None:
    neighbours_of = _nearly_straight_joints(structure)
    kinked = [joint for joint, (one, other) in neighbours_of.items() if _turn(one, joint, other)[0]]
    faults = []
    while kinked:
        run = _run_through(kinked[0], neighbours_of)
        faults += _refusal(structure, run, kinked[0]).faults
        kinked = [joint for joint in kinked if joint not in run[1:-1]]
    if faults:
        raise InputError(*faults)


def _nearly_straight_joints(structure: Structure) -> Neighbours:
    neighbours = defaultdict(list)
    for member in structure.members:
        neighbours[member.first].append(member.second)
        neighbours[member.second].append(member.first)
    return {
        joint: others
        for joint, others in neighbours.items()
        if len(others) == 2 and joint.name not in structure.supports and _is_nearly_straight(joint, *others)
    }


def _turn(one: Joint, joint: Joint, other: Joint) -> tuple[Fraction, Fraction]:
    """The sine and the cosine of the change of direction at a joint, both times the same factor."""
    (a, b), (c, d) = (joint.x - one.x, joint.y - one.y), (other.x - joint.x, other.y - joint.y)
    return a * d - b * c, a * c + b * d


def _is_nearly_straight(joint: Joint, one: Joint, other: Joint) -> bool:
    sine, cosine = _turn(one, joint, other)
    return abs(sine) < limits.SLIGHTEST_KINK * cosine


def _run_through(joint: Joint, neighbours_of: Neighbours) -> list[Joint]:
    """The whole line, end to end, since mending one kink alone would only move it to the next joint."""
    run = [neighbours_of[joint][0], joint]
    for _ in range(2):  # to one end, and then to the other
        while run[-1] in neighbours_of:
            run.append(next(other for other in neighbours_of[run[-1]] if other != run[-2]))
        run.reverse()
    return run


def _in_line(joint: Joint, start: Joint, end: Joint) -> Joint:
    dx, dy = end.x - start.x, end.y - start.y
    if abs(dx) >= abs(dy):
        return replace(joint, y=start.y + (joint.x - start.x) * dy / dx)
    return replace(joint, x=start.x + (joint.y - start.y) * dx / dy)


def _refusal(structure: Structure, run: Sequence[Joint], kink: Joint) -> InputError:
    start, *inner, end = run
    moved = [placed for joint in inner if (placed := _in_line(joint, start, end)) != joint]
    places = ", ".join(f"{joint.name}: [{exact_text(joint.x)}, {exact_text(joint.y)}]" for joint in moved)
    cause = (
        f"The members at joint {kink.name} are almost in line, but not exactly. "
        "So slight a kink can act as a flat arch, with an enormous thrust."
    )
    remedy = (
        f"For a straight line from {start.name} to {end.name}, write {places}. Fractions like 10/3 are exact."
    )
    return structure.origin.refusal("joints", cause, remedy)
