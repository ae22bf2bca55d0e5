"""The side of each member on which a positive shear or axial force is drawn."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from ....solver.record.figures import Trace
from ..kit.shapes import Point, along
from ..kit.view import View


def is_column(trace: Trace) -> bool:
    return abs(trace.member.dy) > abs(trace.member.dx)


def positive_sides(view: View, traces: Sequence[Trace], flipped: bool = False) -> dict[str, Point]:
    """By member name: above a beam, and left of a column unless its right overlaps the beams' areas less.

    Columns that stand one on another change sides together. If `flipped`, it is below and right.
    """
    sense = -1 if flipped else 1
    sides = {trace.member.name: sense * view.upper_side(trace.member) for trace in traces}
    beams = [trace for trace in traces if not is_column(trace)]
    stacks = defaultdict(list)
    for trace in filter(is_column, traces):
        stacks[trace.member.first.x, trace.member.second.x].append(trace)
    for stack in stacks.values():
        if sum(_overlap(view, sides, column, beam) for column, beam in product(stack, beams)) > 1e-9:
            sides |= {trace.member.name: -sides[trace.member.name] for trace in stack}
    return sides


def _overlap(view: View, sides: Mapping[str, Point], column: Trace, beam: Trace) -> float:
    """Roughly the area that two diagrams share at a corner, negative if only a change of side brings it."""
    return sum(
        along(ordinate, beam_arm) * max(0.0, along(beam_ordinate, arm))
        for joint, arm, ordinate in _ends(view, sides, column)
        if joint in beam.member.ends[0]
        for beam_joint, beam_arm, beam_ordinate in _ends(view, sides, beam)
        if beam_joint == joint
    )


def _ends(view: View, sides: Mapping[str, Point], trace: Trace) -> Iterator[tuple[str, Point, Point]]:
    """Each joint, with the direction in which the member leaves it and the ordinate on the usual side."""
    member = trace.member
    tangent, side = view.tangent(member), sides[member.name]
    yield member.first.name, tangent, side * trace.curve(0)
    yield member.second.name, -tangent, side * trace.curve(trace.curve.pieces[-1].end)
