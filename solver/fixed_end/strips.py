"""A load on part of a span, taken as point loads w·dx and summed by integration."""

from fractions import Fraction
from functools import partial

from sympy import Expr

from ..model.loads import DistributedLoad
from ..model.members import Member
from ..numbers import Number, given, significant, tidy
from ..record.calculation import Calculation
from ..record.formulas import formula, plain
from ..record.recorder import Measure, Record
from .standard_cases import strip_integral

# The fixed-end moments are small differences between the integrals, which costs figures.
_SPARE_FIGURES = 3


def strip_integrals(
    calc: Calculation, record: Record, member: Member, load: DistributedLoad, primes: str
) -> dict[str, Number | Expr]:
    """J1, J2 and J3 of the load. `primes` tell them from those of the member's earlier loads."""
    units, figures = calc.structure.units, calc.precision.figures + _SPARE_FIGURES
    if (load.w1 or load.w2) < 0:
        load = load.scaled(Fraction(-1))  # w is a size; the term's sign gives its direction
    a, b = (calc.datum(x) if calc.in_symbols else given(x, figures) for x in load.positions)
    w1, w2 = calc.datum(load.w1), calc.datum(load.w2)
    values: dict[str, Number | Expr] = {
        "x_1": a,
        "x_2": b,
        "w": w1,
        "w_1": plain(w1, like="w"),
        "w_2": plain(w2, like="w"),
    }
    facts = {
        "joint": member.first.name,
        "varying": not load.is_uniform,
        "again": not record.is_first("strips"),
    }
    record.explain("partial_reason", a=a, b=b, units=units, **facts)
    if not load.is_uniform:
        for name, text, unit in (
            ("q", "(w_2 - w_1)/(x_2 - x_1)", units.force_times(-2)),
            ("p", "w_1 - q*x_1", units.intensity),
        ):
            values[name] = record.line(
                name, formula(text, **values), Measure(unit, partial(tidy, figures=figures), calc.in_symbols)
            )
    return {
        f"J{power}": record.line(
            f"J{primes}_{power}",
            formula(strip_integral(power, not load.is_uniform), **values),
            Measure(units.force_times(power), partial(significant, figures=figures), calc.in_symbols),
        )
        for power in (1, 2, 3)
    }
