"""The diagrams, which carry the numbers that the working has printed."""

from collections.abc import Iterator, Sequence

from ..loading.slopes import Loading
from ..model.curves import force_curve
from ..model.loads import Force
from ..model.members import Member
from ..record.calculation import Calculation
from ..record.figures import (
    DeflectedShape,
    Diagram,
    JointMark,
    Mark,
    SpanMark,
    Superimposed,
    Trace,
)
from ..record.recorder import Record
from ..record.steps import Exercise
from .deflections import Deflections
from .free_moments import free_moments
from .joint_forces import Joints, Reactions, reactions_figure
from .shears import EndForces
from .walk import Walked

_MOST_MARKED_JOINTS = 12  # on a larger structure the rotations would bury the shape


def diagrams(
    calc: Calculation,
    record: Record,
    loading: Loading,
    walks: Sequence[Walked],
    joints: Joints,
    reactions: Reactions,
    deflections: Deflections | None,
) -> None:
    structure, side = calc.structure, calc.options.bmd_side
    shears, bending = tuple(walked.shear for walked in walks), tuple(walked.moment for walked in walks)
    record.section("diagrams_title", Exercise(room=200))
    zeros = any(mark.kind == "zero" for trace in (*shears, *bending) for mark in trace.marks)
    facts = {"upright": structure.runs_left_to_right, "slope": calc.options.shear_sense > 0}
    record.explain("diagrams_reason", zeros=zeros, **facts)
    if structure.is_beam:
        record.add(reactions_figure(calc, reactions))
    record.add(Diagram("shear", structure, shears), Diagram("moment", structure, bending, side))
    with record.detail():
        if structure.is_beam and any(mark.number for walked in walks for mark in walked.fixing.marks):
            _superimpose(calc, record, loading, walks)
        if joints.axial:
            traces = (
                _axial(calc, member, loading[member.name].along, joints.axial) for member in structure.members
            )
            record.add(Diagram("axial", structure, tuple(traces)))
        record.add(_deflected_shape(calc, deflections))


def _superimpose(calc: Calculation, record: Record, loading: Loading, walks: Sequence[Walked]) -> None:
    free = free_moments(calc, record, loading, walks)
    if any(trace.marks for trace in free.values()):
        fixing = tuple(walked.fixing if walked.member in free else walked.moment for walked in walks)
        record.add(Superimposed(calc.structure, tuple(free.values()), fixing, calc.options.bmd_side))


def _axial(calc: Calculation, member: Member, loads: Sequence[Force], axial: EndForces) -> Trace:
    first, second = (axial[end].number for end in member.ends)
    curve = force_curve(loads, member.length, float(first))
    at_second = sum(load.total for load in loads if load.positions == (member.length,))
    marks = [Mark("end", 0.0, calc.forces.round(curve.pieces[0](0.0)))]
    for before, after in zip(curve.pieces, curve.pieces[1:], strict=False):
        a, b = (calc.forces.round(piece(before.end)) for piece in (before, after))
        marks += [
            Mark("station", before.end, n, side) for n, side in ([(a, 0)] if a == b else [(a, -1), (b, 1)])
        ]
    marks.append(Mark("end", float(member.length), calc.forces.round(second.value + at_second)))
    return Trace(member, curve, tuple(marks))


def _deflected_shape(calc: Calculation, deflections: Deflections | None) -> DeflectedShape:
    structure = calc.structure
    curves = {member.ends[0]: calc.exact.bending(structure, member) for member in structure.members}
    marks = tuple(_marks(deflections)) if deflections else ()
    return DeflectedShape(structure, calc.exact.movements, curves, marks)


def _marks(deflections: Deflections) -> Iterator[JointMark | SpanMark]:
    movements = deflections.movements
    joints = movements.calc.structure.joints
    for node in movements.calc.nodes:
        theta = movements.rotations.get(node.name)
        if theta is not None and theta.number and len(joints) <= _MOST_MARKED_JOINTS:
            yield JointMark(node.ends[0].near, theta.name, theta.number, "")
    for worked, delta in movements.sways:
        if delta.number:
            yield JointMark(worked.sway.joint, delta.name, *movements.in_small_units(delta.number))
    for each in deflections.greatest:
        yield SpanMark(each.member, float(each.x), "", *movements.in_small_units(abs(each.size)))
