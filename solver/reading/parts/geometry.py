"""Refuse members that overlap, pass through a joint, or differ absurdly in length."""

from collections.abc import Sequence

from ...model.members import Member
from .. import limits
from ..faults import Faults

Placed = tuple[Member, int | None]  # a member and its line

_TOUCHING = 1e-6  # of a member's length


def check_geometry(members: Sequence[Placed], is_frame: bool, faults: Faults) -> None:
    if members and _lengths_sound(members, faults) and is_frame:
        _check_clear(members, faults)


def _lengths_sound(members: Sequence[Placed], faults: Faults) -> bool:
    shortest, line = min(members, key=lambda placed: placed[0].length)
    longest = max((member for member, _ in members), key=lambda member: member.length)
    if shortest.length < limits.SHORTEST_MEMBER:
        cause = f"The length of {shortest.name} is below the limit of {float(limits.SHORTEST_MEMBER)}."
    elif longest.length > limits.LENGTH_RATIO * shortest.length:
        cause = (
            f"The length of {longest.name} passes the limit of {limits.LENGTH_RATIO} times {shortest.name}."
        )
    else:
        return True
    faults.add(line, cause, "Check the lengths and their units.")
    return False


def _check_clear(members: Sequence[Placed], faults: Faults) -> None:
    """Members that overlap always leave an end of one inside the other, so one test finds both faults."""
    joints = {joint.name: joint for member, _ in members for joint in (member.first, member.second)}
    corner = members[0][0].first
    points = {name: complex(joint.x - corner.x, joint.y - corner.y) for name, joint in joints.items()}
    for member, line in members:
        first, second = member.ends[0]
        chord = complex(member.dx, member.dy)
        for name, point in points.items():
            # The real part is the share of the way along the member, and the imaginary part that across it.
            local = (point - points[first]) / chord
            if abs(local.imag) < _TOUCHING and 0 < local.real < 1 and name not in (first, second):
                cause = (
                    f"Member {member.name} passes through joint {name}, so members overlap or are not joined."
                )
                remedy = f"Split it there: give {first}{name} and {name}{second}, once each."
                faults.add(line, cause, remedy)
                break
