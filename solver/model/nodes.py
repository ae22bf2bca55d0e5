"""Groups of member ends that turn together: a rigid joint, or one hinged end on its own."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from .kinematics import Skeleton
from .members import End

NodeKind = Literal["fixed", "pinned", "free", "overhang"]


@dataclass(frozen=True)
class Node:
    """A fixed node cannot turn. A pinned one has a single span, so statics gives its moment."""

    name: str
    kind: NodeKind
    ends: tuple[End, ...]
    spans: tuple[End, ...]  # the ends that resist turning; the rest belong to overhangs
    couple: Fraction  # applied, clockwise


def nodes_of(skeleton: Skeleton, release_pins: bool) -> tuple[Node, ...]:
    """The nodes, joint by joint. Without `release_pins` a pin is balanced like any free joint."""
    structure = skeleton.structure

    def node(name: str, ends: tuple[End, ...], couple: Fraction, held: bool) -> Node:
        spans = tuple(end for end in ends if end not in skeleton.overhang_ends)
        turning = "overhang" if not spans else "pinned" if len(spans) == 1 and release_pins else "free"
        return Node(name, "fixed" if held else turning, ends, spans, couple)

    nodes = []
    for joint, ends in structure.ends_at.items():
        if rigid := structure.rigid_ends(joint):
            nodes.append(node(joint, rigid, structure.load_at(joint).moment, structure.holds_rotation(joint)))
        nodes += [node(end.name, (end,), Fraction(0), False) for end in ends if end not in rigid]
    return tuple(nodes)
