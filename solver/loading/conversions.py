"""Bring the data into the units of the working."""

from dataclasses import replace
from fractions import Fraction

from ..model.units import Conversion
from ..numbers import given, places, significant
from ..record.calculation import Calculation
from ..record.formulas import formula, over, plain, times
from ..record.recorder import Record, worked_out
from ..record.steps import Equation, Exercise

_EXACT_FIGURES = 14


def convert_units(calc: Calculation, record: Record) -> None:
    structure = calc.structure
    record.section("units_title", Exercise(room=45))
    if structure.conversions:
        record.explain("units_reason", units=structure.units)
    record.add(*(_conversion(calc, conversion) for conversion in structure.conversions))
    if structure.modulus and structure.inertia:
        measure = calc.rigidities(structure.units.rigidity)
        product = formula("E*I", E=measure.round(structure.modulus), I=measure.round(structure.inertia))
        record.line("EI", product, measure)


def _conversion(calc: Calculation, conversion: Conversion) -> Equation:
    """Multiply or divide, whichever has an exact factor."""
    factor, written = conversion.factor, plain(given(conversion.value, _EXACT_FIGURES))
    if (
        factor < 1
        and (1 / factor).denominator == 1
        and (factor > Fraction(1, 10**4) or places(factor) is None)
    ):
        expression = over(written, plain(given(1 / factor)))
    elif places(factor) is None and places(1 / factor) is not None:
        expression = over(written, plain(significant(1 / factor, _EXACT_FIGURES)))
    else:
        expression = times(written, plain(given(factor, 9)))
    measure = calc.rigidities if conversion.symbol in ("E", "I", "EI") else calc.data
    equation = worked_out([conversion.symbol], expression, measure(conversion.target))
    return replace(equation, source_unit=conversion.unit)
