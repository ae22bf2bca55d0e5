"""Refuse a structure that cannot stand, and say what can move."""

from collections.abc import Mapping
from fractions import Fraction

from ..linear import Equations
from ..words import listed
from .kinematics import (
    Freedom,
    along,
    connected_parts,
    free_stretch,
    held_directions,
    rests_on_rollers,
    stretch,
    turn,
)
from .members import Member
from .structure import Structure


def require_stable(structure: Structure) -> None:
    """Raise InputError for a loose part, a mechanism, or a movement that the supports prevent."""
    _require_one_piece(structure)
    _require_no_mechanism(structure)
    _require_couples_carried(structure)
    _require_no_stretch(structure)


def redundants(structure: Structure) -> int:
    """How many more unknown forces a stable structure has than equations of equilibrium."""
    reactions = sum(len(each.resisted) + each.resists_rotation for each in structure.supports.values())
    unknowns = 3 * len(structure.members) - len(structure.hinges) + reactions
    # A joint with nothing but hinges gives no equation of moments, and ΣH says nothing of a beam on rollers.
    pins = sum(not (structure.rigid_ends(j) or structure.resists_rotation(j)) for j in structure.joints)
    return unknowns - (3 * len(structure.joints) - pins - rests_on_rollers(structure))


def is_determinate_in_bending(structure: Structure) -> bool:
    """Whether statics gives the moments. A beam's second and later supports lengthwise do not affect them."""
    supports = structure.supports.values()
    if not structure.is_beam or any(support.slope for support in supports):
        return not redundants(structure)
    lengthwise = sum("H" in support.components for support in supports)
    return redundants(structure) == max(0, lengthwise - 1)


def _joints(names: list[str]) -> str:
    return f"{'joints' if len(names) > 1 else 'joint'} {listed(names)}"


def _require_one_piece(structure: Structure) -> None:
    parts = connected_parts(member.ends[0] for member in structure.members)
    if len(parts) > 1:
        main = max(parts, key=lambda part: (not part.isdisjoint(structure.supports), len(part)))
        loose = [joint for joint in structure.joints if joint not in main]
        cause = f"The structure has a loose part: no member connects {_joints(loose)} to the rest."
        raise structure.origin.refusal("members", cause, "Add the missing member, or remove the loose part.")


def _require_no_mechanism(structure: Structure) -> None:
    """A mechanism is a movement in which no member bends or stretches and no spring is loaded."""
    turning = [joint for joint in structure.joints if structure.rigid_ends(joint)]
    shifts = [(joint, axis) for joint in structure.joints for axis in "xy"]
    equations = Equations(shifts + [(joint, "turn") for joint in turning])
    for joint, direction, _ in held_directions(structure):
        equations.add(along(joint, direction))
    for joint, spring in structure.springs:
        equations.add(along(joint, spring.heading))
    for joint in filter(structure.resists_rotation, turning):
        equations.add({(joint, "turn"): 1})
    for member in structure.members:
        equations.add(stretch(member))
        chord = turn(member)
        for end in member.ends:
            if end not in structure.hinges:
                equations.add({**chord, (end.near, "turn"): -1})
    if equations.free:
        cause = f"The structure is unstable (a mechanism): {_movement(equations.mode(equations.free[0]))}."
        remedy = "Add a support or use a stronger one" + (", or remove a hinge." if structure.hinges else ".")
        raise structure.origin.refusal("hinges" if structure.hinges else "supports", cause, remedy)


def _movement(mode: Mapping[Freedom, Fraction]) -> str:
    shifts = [(joint, axis) for (joint, axis), value in mode.items() if value and axis != "turn"]
    moving = list(dict.fromkeys(joint for joint, _ in shifts))
    way = {"x": " sideways", "y": " up and down"}.get("".join({axis for _, axis in shifts}), "")
    pivots = [
        joint for (joint, axis), value in mode.items() if value and axis == "turn" and joint not in moving
    ]
    about = f", turning about {listed(pivots)}," if pivots else ""
    return f"{_joints(moving)} can move{way}{about} without bending any member"


def _require_couples_carried(structure: Structure) -> None:
    for joint, load in structure.joint_loads.items():
        if load.moment and not structure.rigid_ends(joint) and not structure.resists_rotation(joint):
            cause = f"Joint {joint} is a hinge, so the couple on it would spin it: that is a mechanism."
            remedy = "Put the couple on the end of one member, as a `moment` among that member's loads."
            raise structure.origin.refusal("joint_loads", cause, remedy)


def _require_no_stretch(structure: Structure) -> None:
    """Find the members whose lengths settlement would change, or whose warming the supports prevent."""
    settles = any(moved.x or moved.y for moved in structure.settlements.values())
    members = list(structure.members)
    if not (settles or structure.is_warmed) or _fits(structure, members):
        return
    # Drop each member that is not needed for the misfit, to leave only those that lock one another.
    for member in structure.members:
        if not _fits(structure, fewer := [other for other in members if other is not member]):
            members = fewer
    concerned = [joint for joint in structure.joints if any(joint in member.ends[0] for member in members)]
    locked = f"{listed(member.name for member in members)} ({_joints(concerned)})"
    if any(member.heat.warming for member in members):
        cause = (
            f"The change of temperature in {locked} is fully prevented from changing any length. "
            "The force that results depends on EA, and members are taken not to stretch under load."
        )
        remedy = "Let the members expand, by making a support a roller; or leave out `temperature`."
        raise structure.origin.refusal("members", cause, remedy)
    cause = f"The settlement would stretch or shorten {locked}, and members are taken to keep their length."
    remedy = "Move the supports at both ends alike, or make one of them a roller."
    raise structure.origin.refusal("settlements", cause, remedy)


def _fits(structure: Structure, members: list[Member]) -> bool:
    equations = Equations([(joint, axis) for joint in structure.joints for axis in "xy"])
    for joint, direction, movement in held_directions(structure):
        equations.add(along(joint, direction), movement)
    return all(equations.add(stretch(member), free_stretch(structure, member)) for member in members)
