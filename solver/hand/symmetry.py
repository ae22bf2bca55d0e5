"""Why a frame sways, or does not: compare it with its own mirror image."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from fractions import Fraction

from ..loads import Couple, PointLoad
from ..model import Member, Structure

_Features = Callable[[Structure, int], Iterator[Hashable]]


def asymmetries(structure: Structure) -> list[str]:
    """The ways in which the structure differs from its reflection in its vertical centre line."""
    if _differs(structure, _shape):
        return ["shape"]
    aspects = {"sections": _sections, "supports": _supports, "loading": _loading, "settlement": _settlement}
    return [name for name, features in aspects.items() if _differs(structure, features)]


def _differs(structure: Structure, features: _Features) -> bool:
    return Counter(features(structure, 1)) != Counter(features(structure, -1))


def _place(structure: Structure, joint: str, side: int) -> tuple[Fraction, Fraction]:
    return side * (structure.joints[joint].x - structure.middle), structure.joints[joint].y


def _line(structure: Structure, member: Member, side: int) -> frozenset[tuple[Fraction, Fraction]]:
    return frozenset(_place(structure, joint, side) for joint in member.ends[0])


def _shape(structure: Structure, side: int) -> Iterator[Hashable]:
    return (_line(structure, member, side) for member in structure.members)


def _sections(structure: Structure, side: int) -> Iterator[Hashable]:
    return ((_line(structure, member, side), member.inertia) for member in structure.members)


def _supports(structure: Structure, side: int) -> Iterator[Hashable]:
    yield from ((_place(structure, joint, side), support) for joint, support in structure.supports.items())
    yield from (tuple(_place(structure, joint, side) for joint in end) for end in structure.hinges)


def _settlement(structure: Structure, side: int) -> Iterator[Hashable]:
    for joint, moved in structure.settlements.items():
        yield _place(structure, joint, side), side * moved.x, moved.y, side * moved.rotation


def _loading(structure: Structure, side: int) -> Iterator[Hashable]:
    for joint, load in structure.joint_loads.items():
        yield _place(structure, joint, side), side * load.x, load.y, side * load.moment
    for member in structure.members:
        for load in member.loads:
            # Rounded, because places along an irrational length are not exact.
            places = [
                (round(side * (x - structure.middle), 20), round(y, 20))
                for x, y in map(member.point, load.positions)
            ]
            if isinstance(load, Couple):
                yield places[0], side * load.moment
                continue
            sizes = (load.force,) if isinstance(load, PointLoad) else (load.w1, load.w2)
            x, y = (member.share(load, (Fraction(a), Fraction(b))) for a, b in ((side, 0), (0, 1)))
            yield frozenset((place, size * x, size * y) for place, size in zip(places, sizes, strict=True))
