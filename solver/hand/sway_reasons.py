"""The facts behind the sentences that say why a structure sways and how its sway is held."""

from collections.abc import Sequence

from .context import Hand, Record
from .movement import WorkedSway, is_translation, way
from .resultants import RIGHT, Body
from .sway_force import SwayForce
from .symmetry import asymmetries


def stays_still(hand: Hand) -> bool:
    """Whether the props would carry nothing: no sway happens, though some could."""
    moved = hand.exact.movements
    return not any(moved[sway.joint][sway.heading != RIGHT] for sway in hand.skeleton.sways)


def explain_freedoms(hand: Hand, record: Record, sways: Sequence[WorkedSway]) -> None:
    structure = hand.structure
    freedoms = [(worked.name, worked.sway.joint, way(worked.sway.heading)) for worked in sways]
    record.state("freedoms", freedoms=freedoms, beam=structure.is_beam, springs=hand.structure.springs)
    if structure.is_beam:
        return
    causes = asymmetries(structure)
    pushed = Body(hand, structure.members, list(structure.joints)).force_terms(RIGHT)
    if causes and pushed:
        causes = ["side_load", *(cause for cause in causes if cause != "loading")]
    record.explain("sway_causes", causes=causes, still=stays_still(hand))


def sway_facts(hand: Hand, worked: WorkedSway, force: SwayForce) -> dict[str, object]:
    movements = worked.sway.movements
    return {
        "cut": is_translation(worked.sway),
        "way": way(worked.sway.heading),
        "shears": [(shear.name, end) for end, shear in force.shears.items()],
        "travels": bool(force.travels),
        "springs": [joint for joint in hand.structure.springs if movements[joint][1]],
    }
