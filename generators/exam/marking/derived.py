"""The quantities that follow from the end moments: rotations, sways, and the peaks of the spans.

Their names are theta_B or theta_BA, Delta_B, Mmax_AB and xmax_AB. EItheta_B and EIDelta_B are the
movements times the reference EI, which are all that can be found where EI has no value.
"""

from collections.abc import Iterator

from ....solver.exact.stiffness import Exact
from ....solver.model.curves import Point
from ....solver.model.kinematics import Skeleton
from ....solver.model.loads import Force
from ....solver.model.members import End, Member
from ....solver.model.nodes import nodes_of

_RIVAL = 0.99  # of a peak: another moment so large leaves its place in doubt
_NEARBY = 0.1  # of the span: but not if it is as near as this


def turning_ends(skeleton: Skeleton) -> dict[str, End]:
    """By joint and by member end, all that the working finds a rotation for, with the end that gives it."""
    structure, found = skeleton.structure, {}
    for node in nodes_of(skeleton, release_pins=True):
        if node.kind in ("free", "pinned"):
            joint = node.ends[0].near
            names = [joint] if len(node.ends) == len(structure.ends_at[joint]) else []
            found |= dict.fromkeys([*names, *(end.name for end in node.ends)], node.spans[0])
    return found


def swaying_joints(skeleton: Skeleton) -> list[str]:
    joints = (joint for joint in skeleton.structure.joints if joint not in skeleton.tips)
    return [joint for joint in joints if any(sway.movements[joint][0] for sway in skeleton.sways)]


def bulge(member: Member) -> int:
    """The sign of the moment that the member's loads would give it on simple supports."""
    pushed = sum(load.total for load in member.bending_loads if isinstance(load, Force))
    return -1 if pushed < 0 else 1


def derived_results(skeleton: Skeleton, exact: Exact) -> dict[str, float]:
    """Those that exist, by name. Rotations follow the sign convention, and sways are in small units."""
    structure = skeleton.structure
    movements = [
        ("theta", place, structure.options.sense * exact.rotations[end] + 0.0, 1)
        for place, end in turning_ends(skeleton).items()
    ]
    small, _ = structure.units.small_length
    movements += [("Delta", joint, exact.movements[joint].x, small) for joint in swaying_joints(skeleton)]
    results = {}
    for kind, place, value, scale in movements:
        if structure.rigidity:
            results[f"{kind}_{place}"] = scale * value
        results[f"EI{kind}_{place}"] = float(structure.rigidity or 1) * value
    for member in skeleton.spans:
        results |= _peak(member, exact)
    return results


def _peak(member: Member, exact: Exact) -> Iterator[tuple[str, float]]:
    """The size of the greatest moment, if it lies between the ends; and its place, if that is plain."""
    curve, length = exact.bending_moment(member).scaled(bulge(member)), float(member.length)
    top = curve.extremes()[1]
    if top.value <= max(0, curve(0), curve(length)) * (1 + 1e-9):
        return
    yield f"Mmax_{member.name}", top.value
    stops = (Point(x, p(x)) for p in curve.pieces for x in (p.start, *p.turning_points(), p.end))
    if all(stop.value < _RIVAL * top.value or abs(stop.at - top.at) < _NEARBY * length for stop in stops):
        yield f"xmax_{member.name}", top.at
