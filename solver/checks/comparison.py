"""The worked end moments beside the exact ones."""

from collections.abc import Mapping
from fractions import Fraction

from ..numbers import significant
from ..record.calculation import Calculation, end_row
from ..record.names import EndMoments
from ..record.precision import END_MOMENT_TOLERANCE
from ..record.recorder import Record
from ..record.steps import MomentTable, Remark


def compare_with_exact(calc: Calculation, record: Record, workings: Mapping[str, EndMoments]) -> None:
    """Set each method's end moments beside the stiffness solution's, and state the largest error."""
    exact = {end: calc.sense * moment for end, moment in calc.exact.end_moments.items()}
    shown = {end: calc.moments.round(moment) for end, moment in exact.items()}
    rows = [
        end_row(calc, "other", Remark("worked_row", {"method": method, "alone": len(workings) == 1}), moments)
        for method, moments in workings.items()
    ]
    record.heading("exact_heading", both=len(workings) > 1)
    record.add(
        MomentTable(
            "comparison", calc.structure.ends, (*rows, end_row(calc, "other", Remark("exact_row"), shown))
        )
    )
    errors = [abs(moments[end].value - shown[end].value) for moments in workings.values() for end in exact]
    largest = max(abs(number.value) for number in shown.values())
    record.state(
        "exact_verdict",
        error=calc.moments.round(max(errors)),
        percent=significant(100 * max(errors) / largest, 2) if largest else None,
        unit=calc.structure.units.moment,
        cycles=calc.options.cycles if "moment-distribution" in workings else None,
        decimals=calc.options.decimals,
        rough=max(errors) > END_MOMENT_TOLERANCE * largest + Fraction(1, 10**calc.precision.moment),
    )
