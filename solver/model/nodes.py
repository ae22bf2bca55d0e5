"""Groups of member ends that turn together: a rigid joint, or one hinged end on its own."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from .kinematics import Skeleton
from .members import SPRING, End
from .structure import Structure

NodeKind = Literal["fixed", "pinned", "free", "overhang"]


@dataclass(frozen=True)
class Node:
    """A fixed node cannot turn. A pinned one has a single span and no spring, so statics gives its moment."""

    name: str
    kind: NodeKind
    ends: tuple[End, ...]
    spans: tuple[End, ...]  # the ends that resist turning; the rest belong to overhangs
    couple: Fraction  # applied, clockwise
    springs: tuple[End, ...] = ()  # a rotational spring, if there is one and it has spans to share with

    @property
    def resisting(self) -> tuple[End, ...]:
        """All that takes a share of an unbalanced moment."""
        return (*self.spans, *self.springs)

    @property
    def balanced(self) -> tuple[End, ...]:
        """All whose moments add up to the couple."""
        return (*self.ends, *self.springs)


@dataclass(frozen=True)
class EndStiffness:
    """The moment that turns an end through one radian, and the part of it that reaches the far end."""

    over_rigidity: Fraction  # K, as a multiple of the reference EI
    carry_over: Fraction
    factor: int = 0  # the 4 of 4EI/L; a spring has none


def nodes_of(skeleton: Skeleton, release_pins: bool) -> tuple[Node, ...]:
    """The nodes, joint by joint. Without `release_pins` a pin is balanced like any free joint."""
    structure = skeleton.structure

    def node(name: str, ends: tuple[End, ...], is_joint: bool) -> Node:
        spans = tuple(end for end in ends if end not in skeleton.overhang_ends)
        couple = structure.load_at(name).moment if is_joint else Fraction(0)
        if is_joint and structure.holds_rotation(name):
            return Node(name, "fixed", ends, spans, couple)
        if not spans:
            return Node(name, "overhang", ends, spans, couple)
        if is_joint and structure.resists_rotation(name):
            return Node(name, "free", ends, spans, couple, (End(name, SPRING),))
        return Node(name, "pinned" if len(spans) == 1 and release_pins else "free", ends, spans, couple)

    nodes = []
    for joint, ends in structure.ends_at.items():
        if rigid := structure.rigid_ends(joint):
            nodes.append(node(joint, rigid, is_joint=True))
        nodes += [node(end.name, (end,), is_joint=False) for end in ends if end not in rigid]
    return tuple(nodes)


def end_stiffnesses(structure: Structure, nodes: Sequence[Node]) -> dict[End, EndStiffness]:
    """For every end that resists turning, as its far end is held or has been released."""
    released = {end for node in nodes if node.kind == "pinned" for end in node.ends}
    found = {}
    for node in nodes:
        for end in node.spans:
            member = structure.member_at[end]
            factor, carry_over = (3, Fraction(0)) if end.opposite in released else (4, Fraction(1, 2))
            found[end] = EndStiffness(factor * member.inertia / member.length, carry_over, factor)
        for end in node.springs:
            stiffness = structure.rotation_spring(end.near).stiffness
            found[end] = EndStiffness(stiffness / (structure.rigidity or 1), Fraction(0))
    return found
