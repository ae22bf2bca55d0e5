"""A figure in words, as its alternative text."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from ...solver.model.loads import Force
from ...solver.model.structure import Structure
from ...solver.record.figures import Figure, LoadedStructure
from ..notation.plain import TextPrinter
from .phrasebook import Phrasebook
from .templating import Templates


def descriptions(templates: Templates, figure: Figure, parts: int = 1) -> list[str]:
    """Plain text for each part of a figure. The first describes the whole."""
    phrases, structure = Phrasebook(TextPrinter(), templates), figure.structure
    actions = []
    if isinstance(figure, LoadedStructure):
        actions = [*_member_loads(phrases, structure), *_joint_actions(phrases, structure)]
    key = f"description_{type(figure).__name__}"
    whole = phrases.say(key, figure=figure, units=structure.units, actions=actions)
    return [whole, *(phrases.say("description_part", part=part, parts=parts) for part in range(2, parts + 1))]


def _member_loads(phrases: Phrasebook, structure: Structure) -> Iterator[str]:
    say = partial(phrases.say, units=structure.units)
    for member in structure.members:
        start = member.first.name
        for load in member.loads:
            if not isinstance(load, Force):
                yield say(
                    "description_couple",
                    place=member.name,
                    moment=load.couple,
                    at=load.positions[0],
                    start=start,
                )
                continue
            sense = Fraction(-1 if load.total < 0 else 1)
            x, y = member.heading(load)
            way = say("description_way", x=sense * x, y=sense * y)
            yield say("description_force", member=member, load=load.scaled(sense), way=way)


def _joint_actions(phrases: Phrasebook, structure: Structure) -> Iterator[str]:
    """The loads on joints, and the movements of supports."""
    say = partial(phrases.say, units=structure.units)
    for joint in structure.joints:
        load, moved = structure.load_at(joint), structure.settlement_at(joint)
        for axis in "xy":
            if force := getattr(load, axis):
                yield say("description_joint_force", joint=joint, size=force, way=_way(phrases, axis, force))
            if shift := getattr(moved, axis):
                way = _way(phrases, axis, shift)
                yield say("description_settlement", structure=structure, joint=joint, axis=axis, way=way)
        if load.moment:
            yield say("description_couple", place=joint, moment=load.moment, at=None)
        if moved.rotation:
            yield say("description_rotation", joint=joint, angle=moved.rotation)


def _way(phrases: Phrasebook, axis: str, size: Fraction) -> str:
    return phrases.say("description_way", **{"x": 0, "y": 0, axis: size})
