"""The joints' rotations and movements in real units, where EI has a value."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from sympy import Expr

from ..loading.resultants import size_terms
from ..model.angles import RIGHT, TINY, UP, Vector, dot
from ..model.members import End
from ..model.nodes import Node
from ..numbers import Number, magnitude, rounded
from ..record.answer import Answer
from ..record.calculation import Calculation
from ..record.formulas import Known, minus, over, plain, signed, times, total
from ..record.names import named_moments
from ..record.precision import places_for
from ..record.recorder import Measure, Record
from ..record.steps import Remark
from ..sway.movement import WorkedSway, worked_sways
from .rotations import Rotations


@dataclass(frozen=True)
class Movements:
    calc: Calculation
    rotations: Mapping[str, Known]  # θ by node, in the sheet's convention
    sways: tuple[tuple[WorkedSway, Known], ...]  # each with its Δ
    angles: Measure
    lengths: Measure

    def slope_at(self, end: End) -> Expr:
        """The clockwise rotation of an end: its joint's, or whatever its support gives it."""
        node = self.calc.node_at[end]
        if node.name in self.rotations:
            return signed(self.calc.sense, self.rotations[node.name])
        return self.calc.plain(self.calc.support_rotation(end))

    def along(self, joint: str, direction: Vector) -> Expr:
        """A joint's movement in one direction, from settlement and from each sway."""
        calc, terms = self.calc, []
        causes: list[tuple[Vector, tuple[Expr, ...]]] = [(calc.skeleton.settled[joint], ())]
        causes += [(worked.sway.movements[joint], (delta,)) for worked, delta in self.sways]
        for moved, delta in causes:
            for part, axis in zip(moved, (RIGHT, UP), strict=True):
                if abs(share := part * dot(axis, direction)) > TINY:
                    size = () if delta and abs(part) == 1 else (calc.plain(abs(part)),)
                    terms.append(signed(share, times(*size, *delta, *calc.slant(axis, direction))))
        return total(terms)

    def in_small_units(self, length: Number) -> tuple[Number, str]:
        """As an engineer quotes a movement: in millimetres or inches."""
        factor, unit = self.calc.structure.units.small_length
        places = max(0, (length.decimals or 0) - magnitude(Fraction(factor)))
        return rounded(length.value * factor, places), unit


def _spring_rotation(calc: Calculation, answer: Answer, node: Node) -> Expr:
    """Where only overhangs meet a rotational spring, it takes all that their moments leave unbalanced."""
    structure, named = calc.structure, named_moments(answer.moments)
    couple = size_terms(calc, [calc.sense * structure.load_at(node.name).moment])
    moment = total([*couple, *(minus(named[end]) for end in structure.rigid_ends(node.name))])
    return over(moment, calc.spring_stiffness(node.name, structure.rotation_spring(node.name)))


def joint_movements(
    calc: Calculation, record: Record, answer: Answer, rotations: Rotations | None, largest: float
) -> Movements:
    """Divide each EIθ and EIΔ by EI. `largest` is the size of the greatest deflection."""
    units, rigidity = calc.structure.units, calc.reference_rigidity
    steepest = max(map(abs, calc.exact.rotations.values())) or largest
    figures = calc.precision.figures
    angles = Measure("rad", partial(rounded, decimals=places_for(steepest, figures)))
    lengths = Measure(units.length, partial(rounded, decimals=places_for(largest, figures)))
    table, found = rotations.values if rotations else {}, {}
    for node in calc.nodes:
        if node.kind in ("free", "pinned") and (node.name in answer.rotations or table):
            own = answer.rotations.get(node.name)
            size = own.number if own is not None else table[node.spans[0]]
            found[node.name] = record.line(
                f"θ_{{{node.name}}}", over(plain(size), rigidity), angles, routine="θ"
            )
    for node in calc.nodes:
        if node.kind == "overhang" and calc.structure.resists_rotation(node.name):
            turn, note = _spring_rotation(calc, answer, node), Remark("spring_turn_note")
            found[node.name] = record.line(f"θ_{{{node.name}}}", turn, angles, note)
    sways, scale = [], Movements(calc, found, (), angles, lengths)
    for worked in worked_sways(calc):
        if answer.sways and worked.name in answer.sways:
            quotient = over(plain(answer.sways[worked.name].number), rigidity)
            size, unit = scale.in_small_units(lengths.round(answer.sways[worked.name].value / rigidity.value))
            note = Remark("size_note", {"size": size, "unit": unit}) if unit != units.length else None
            sways.append((worked, record.line(worked.name, quotient, lengths, note, routine="θ")))
    return Movements(calc, found, tuple(sways), angles, lengths)
