"""Groups of member ends that turn together: a rigid joint, or one hinged end on its own."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

from .half import Half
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

    @cached_property
    def resisting(self) -> tuple[End, ...]:
        """All that takes a share of an unbalanced moment."""
        return (*self.spans, *self.springs)

    @cached_property
    def balanced(self) -> tuple[End, ...]:
        """All whose moments add up to the couple."""
        return (*self.ends, *self.springs)


@dataclass(frozen=True)
class EndStiffness:
    """The moment that turns an end through one radian, and the part of it that reaches the far end."""

    over_rigidity: Fraction  # K, as a multiple of the reference EI
    carry_over: Fraction
    factor: int = 0  # the 4 of 4EI/L; a spring has none


def nodes_of(skeleton: Skeleton, release_pins: bool, half: Half | None = None) -> tuple[Node, ...]:
    """The nodes, joint by joint. Without `release_pins` a pin is balanced like any free joint."""
    structure = skeleton.structure

    def node(name: str, ends: tuple[End, ...], is_joint: bool) -> Node:
        spans = tuple(end for end in ends if end not in skeleton.overhang_ends)
        spring = End(ends[0].near, SPRING)
        # A joint on the axis is shared with the other half, or else cannot turn at all.
        share = half.share(spring) if half and is_joint else 1
        couple = structure.load_at(name).moment * share if is_joint else Fraction(0)
        if is_joint and (structure.holds_rotation(name) or (spans and not share)):
            return Node(name, "fixed", ends, spans, couple)
        if not spans:
            return Node(name, "overhang", ends, spans, couple)
        if is_joint and structure.resists_rotation(name):
            return Node(name, "free", ends, spans, couple, (spring,))
        return Node(name, "pinned" if len(spans) == 1 and release_pins else "free", ends, spans, couple)

    nodes = []
    for joint, every_end in structure.ends_at.items():
        ends = [end for end in every_end if not half or half.share(end)]
        if rigid := tuple(end for end in ends if end not in structure.hinges):
            nodes.append(node(joint, rigid, is_joint=True))
        nodes += [node(end.name, (end,), is_joint=False) for end in ends if end not in rigid]
    return tuple(nodes)


def end_stiffnesses(
    structure: Structure, nodes: Sequence[Node], half: Half | None = None
) -> dict[End, EndStiffness]:
    """For every end that resists turning, according to what its far end does meanwhile."""
    released = {end for node in nodes if node.kind == "pinned" for end in node.ends}
    found = {}
    for end in (end for node in nodes for end in node.resisting):
        share = half.share(end) if half else 1
        if end.is_spring:
            stiffness = structure.rotation_spring(end.near).stiffness
            found[end] = EndStiffness(share * stiffness / (structure.rigidity or 1), Fraction(0))
            continue
        if half and half.is_cut(end):
            factor = 2 if half.mirror.sign > 0 else 6  # the far end turns the opposite way, or the same way
        else:
            factor = 3 if end.opposite in released else 4
        member = structure.member_at[end]
        carry_over = Fraction(1, 2) if factor == 4 else Fraction(0)
        found[end] = EndStiffness(share * factor * member.inertia / member.length, carry_over, factor)
    return found
