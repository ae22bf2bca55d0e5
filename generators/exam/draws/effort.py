"""How much work a structure is by hand, estimated without doing the work."""

import math
from collections.abc import Sequence

from ....solver.model.kinematics import Skeleton, chord_rotation
from ....solver.model.nodes import Node, nodes_of

_SETTLED = 0.005  # a student stops once the carry-overs fall to this share
_TRIAL_CYCLES = 8


def effort_of(skeleton: Skeleton) -> float:
    """About how many numbers a student writes down."""
    structure, options = skeleton.structure, skeleton.structure.options
    nodes = nodes_of(skeleton, release_pins=options.pinned_ends == "modified")
    free = [node for node in nodes if node.kind == "free"]
    terms = sum(len(member.bending_loads) for member in structure.members)
    terms += sum(bool(chord_rotation(member, skeleton.settled)) for member in skeleton.spans)
    effort = 2.0 * terms + 3 * len(structure.ends)
    if options.method != "slope-deflection":
        balanced = sum(len(node.spans) for node in free)
        table = 2 * len(structure.ends) + 2 * balanced * (options.cycles or _cycles(skeleton, nodes))
        effort += 2 * balanced + (1 + len(skeleton.sways)) * table
    if options.method != "moment-distribution":
        unknowns = len(free) + len(skeleton.sways)
        effort += 4 * len(structure.ends) + unknowns**2 * (unknowns + 1)
    return effort


def _cycles(skeleton: Skeleton, nodes: Sequence[Node]) -> float:
    """Pass a unit moment from joint to joint, and see how fast it dies away."""
    node_at = {end: node for node in nodes for end in node.ends}
    passed: dict[str, list[tuple[str, float]]] = {}
    for node in (node for node in nodes if node.kind == "free"):
        stiffnesses = []
        for end in node.spans:
            member, far = skeleton.structure.member_at[end], node_at[end.opposite]
            stiffnesses.append(
                (far, float(member.inertia / member.length) * (3 if far.kind == "pinned" else 4))
            )
        whole = sum(stiffness for _, stiffness in stiffnesses)
        passed[node.name] = [(far.name, k / whole / 2) for far, k in stiffnesses if far.kind == "free"]
    moments = dict.fromkeys(passed, 1.0)
    for _ in range(_TRIAL_CYCLES):
        moments = {
            name: sum(share * moments[far] for far, share in onward) for name, onward in passed.items()
        }
    left = max(moments.values(), default=0)
    return max(1.0, _TRIAL_CYCLES * math.log(_SETTLED) / math.log(left)) if left else 1.0
