"""What each member has drawn, so that no label is put where it would be read as another member's."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from .occupancy import Occupancy
from .shapes import Box

_REACH = 16.0  # a label any further from its owners is no longer beside them
_NEARER = 1.5  # by at least this much a label must be nearer to its owner than to any other


class Claim(NamedTuple):
    """A line or an area of one member's, and the box round it."""

    owner: str
    ground: Occupancy
    bounds: Box


def reads_as(owners: Collection[str], box: Box, claims: Iterable[Claim]) -> bool:
    """Whether a label here is plainly nearer to one of these owners than to any other."""
    if not owners:
        return True
    around = box.grown(_REACH + _NEARER, _REACH + _NEARER)
    near = [claim for claim in claims if claim.bounds.meets(around)]
    if not (rivals := [claim for claim in near if claim.owner not in owners]):
        return True
    gap = _REACH
    for claim in reversed(near):  # a member's diagram is claimed after its line, and is mostly nearer
        if claim.owner in owners:
            gap = min(gap, claim.ground.distance(box, gap))
    gap += _NEARER
    around = box.grown(gap, gap)
    return all(claim.ground.distance(box, gap) >= gap for claim in rivals if claim.bounds.meets(around))
