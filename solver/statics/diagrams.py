"""The last two sections: the values along the members, and the diagrams that carry them."""

from collections.abc import Sequence

from ..loading.slopes import Loading
from ..model.curves import deflection_curve, force_curve, moment_curve
from ..model.loads import DistributedLoad, Force
from ..model.members import Member
from ..record.calculation import Calculation
from ..record.figures import DeflectedShape, Diagram, Mark, Superimposed, Trace
from ..record.names import EndMoments
from ..record.recorder import Record
from ..record.steps import Exercise
from .along_members import along_member
from .free_moments import free_moment
from .joint_forces import Joints
from .shears import EndForces, clockwise


def diagrams(
    calc: Calculation, record: Record, loading: Loading, moments: EndMoments, joints: Joints
) -> None:
    structure, side = calc.structure, calc.options.bmd_side
    # Free moments are worked only where they are drawn: on a beam, over its fixing moments.
    superimposes = structure.is_beam and any(moments.values())
    spans = calc.skeleton.spans if superimposes else ()
    _introduce(calc, record, loading, free=any(loading[member.name].across for member in spans))
    shears, bending, free, fixing = [], [], [], []
    for member in structure.members:
        loads = loading[member.name].across
        walked = along_member(calc, record, member, loads, moments, joints.shears)
        shears.append(walked.shear)
        bending.append(walked.moment)
        free += [free_moment(calc, record, member, loads, walked)] if member in spans else []
        fixing.append(_fixing(calc, member, moments) if member in spans else walked.moment)
    record.section("diagrams_title", Exercise(room=200))
    zeros = any(mark.kind == "zero" for trace in (*shears, *bending) for mark in trace.marks)
    record.explain("diagrams_reason", zeros=zeros, upright=calc.structure.runs_left_to_right)
    record.add(Diagram("shear", structure, tuple(shears)), Diagram("moment", structure, tuple(bending), side))
    if any(trace.marks for trace in free):
        record.add(Superimposed(structure, tuple(free), tuple(fixing), side))
    if joints.axial:
        traces = (
            _axial(calc, member, loading[member.name].along, joints.axial) for member in structure.members
        )
        record.add(Diagram("axial", structure, tuple(traces)))
    record.add(_deflected_shape(calc))


def _introduce(calc: Calculation, record: Record, loading: Loading, free: bool) -> None:
    across = [load for loads in loading.values() for load in loads.across]
    spread = [load for load in across if isinstance(load, DistributedLoad)]
    record.section("along_title")
    record.explain(
        "along_reason",
        letter=calc.shear_letter,
        upright=calc.structure.runs_left_to_right,
        clockwise=calc.sense > 0,
        spread=bool(spread),
        spans=free,
        varying=any(not load.is_uniform for load in spread),
        reversed=any(min(load.w1, load.w2) < 0 for load in spread),
        jumps=len(spread) < len(across),
    )


def _fixing(calc: Calculation, member: Member, moments: EndMoments) -> Trace:
    first, second = (clockwise(calc, moments[end]) for end in member.ends)
    line = moment_curve((), member.length, float(first), float(second))
    return Trace(member, line, (Mark("end", 0.0, first), Mark("end", float(member.length), -second)))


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


def _deflected_shape(calc: Calculation) -> DeflectedShape:
    structure = calc.structure
    deflections = {
        member.ends[0]: deflection_curve(
            calc.exact.bending_moment(member),
            float(structure.rigidity_of(member)),
            float(member.heat.curvature(structure.expansion)),
        )
        for member in structure.members
    }
    return DeflectedShape(structure, calc.exact.movements, deflections)
