"""How far each spring is pushed: down, or to the right."""

from collections.abc import Mapping, Sequence

from sympy import Expr

from ..model.angles import dot
from ..model.kinematics import Sway
from ..model.structure import Structure
from ..model.supports import Spring
from ..record.calculation import Calculation
from ..record.formulas import signed, times, total

SpringTravels = Mapping[tuple[str, Spring], Expr]


def springs_moved(structure: Structure, sways: Sequence[Sway]) -> list[tuple[str, Spring]]:
    return [
        (joint, spring)
        for joint, spring in structure.springs
        if any(dot(sway.movements[joint], spring.heading) for sway in sways)
    ]


def spring_travels(
    calc: Calculation, sizes: Sequence[tuple[Sway, Expr]] = (), settled: bool = True
) -> SpringTravels:
    """The travel of each spring that moves, from sways of these sizes and, if `settled`, from settlement."""
    travels = {}
    for joint, spring in calc.structure.springs:
        imposed = dot(calc.skeleton.settled[joint], spring.heading)
        terms: list[Expr] = [calc.plain(imposed)] if imposed and settled else []
        for sway, size in sizes:
            if part := dot(sway.movements[joint], spring.heading):
                terms.append(signed(part, size if abs(part) == 1 else times(calc.plain(abs(part)), size)))
        if terms:
            travels[joint, spring] = total(terms)
    return travels
