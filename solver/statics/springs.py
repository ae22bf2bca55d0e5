"""The force in a spring, from how far the method has found that its joint moves."""

from collections.abc import Mapping

from sympy import Expr

from ..model.supports import Spring
from ..record.answer import Answer
from ..record.calculation import Calculation
from ..record.formulas import Named, over, plain, times, total
from ..sway.movement import worked_sways
from ..sway.springs import spring_travels


def spring_forces(calc: Calculation, answer: Answer) -> Mapping[tuple[str, Spring], Expr]:
    """Each spring's push against its travel: upwards, or to the left. Empty if the method found no sways."""
    if answer.sways is None:
        return {}
    sizes = [
        (
            worked.sway,
            Named(worked.name, over(plain(answer.sways[worked.name].number), calc.reference_rigidity)),
        )
        for worked in worked_sways(calc)
        if worked.name in answer.sways
    ]
    travels = spring_travels(calc, sizes)
    return {
        key: times(calc.spring_stiffness(*key), travels[key]) if key in travels else total([])
        for key in calc.structure.springs
    }


def spring_force_name(joint: str, spring: Spring) -> str:
    return f"F{spring.symbol(joint).removeprefix('c')}"
