"""The fixed-end moments of a sway, their ratio, and round values to start its table from."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from sympy import Expr, Symbol

from ...fixed_end import standard_cases as cases
from ...model.members import End
from ...numbers import Number, fraction, given, magnitude, tidy
from ...record.calculation import Calculation, is_released
from ...record.formulas import E, I, Named, evaluate, formula, minus, multiple, over, plain, times
from ...record.names import EndMoments, moment_name
from ...record.recorder import Record, outcome, worked_out
from ...record.steps import Equation, Ratio
from ...sway.movement import WorkedSway
from ...sway.springs import SpringTravels, spring_travels, springs_moved

_LARGEST_RATIO_TERM = 100

# Ends that share one formula and one value, with their moment as a multiple of EIΔ.
_Groups = Mapping[tuple[End, ...], Number]


@dataclass(frozen=True)
class AssumedSway:
    moments: EndMoments
    size: Expr  # EIΔ′
    travels: SpringTravels


def assumed_sway(calc: Calculation, record: Record, worked: WorkedSway) -> AssumedSway:
    groups = _sway_moments(calc, record, worked)
    moments = dict.fromkeys(calc.columns, calc.moments.round(0))
    actual = abs(calc.exact.movement_along(worked.sway.joint, worked.sway.heading))
    name, unit = f"Δ′{worked.suffix}", calc.structure.units.length
    if lead := max(groups, key=lambda ends: abs(groups[ends].value), default=None):
        # Assumed moments of the size of the real ones keep k from magnifying their rounding.
        needed = float(abs(groups[lead].value) * (calc.structure.rigidity or 1)) * actual
        least = 10.0 ** (2 - calc.precision.moment)
        scale = Fraction(10) ** (magnitude(max(needed, calc.largest_moment / 3, least) / 2) + 1)
        scale = max(scale, Fraction(1)) if calc.precision.is_exact else scale
        for ends, number in _round_values(calc, record, groups, lead, scale).items():
            moments |= dict.fromkeys(ends, number)
        moment, per_unit = plain(abs(moments[lead[0]]), like="M"), plain(abs(groups[lead]))
        size = over(moment, per_unit)
        delta, measure = over(moment, times(per_unit, calc.reference_rigidity)), calc.fine(unit)
    else:
        delta, measure = calc.plain(Fraction(10) ** magnitude(actual)), calc.data(unit)
        size = times(calc.reference_rigidity, delta)
    if not springs_moved(calc.structure, [worked.sway]):
        return AssumedSway(moments, size, {})
    record.state("spring_sway", bends=bool(lead))
    known = record.line(name, delta, measure)
    return AssumedSway(moments, size, spring_travels(calc, [(worked.sway, known)], settled=False))


def _name(calc: Calculation, end: End) -> str:
    return calc.shared_name(moment_name(end, "′"), end)


def _sway_moments(calc: Calculation, record: Record, worked: WorkedSway) -> _Groups:
    delta = Symbol(worked.name)
    alike: dict[Expr, list[End]] = {}
    for member in filter(calc.works, calc.skeleton.spans):
        if across := worked.across.get(member.name):
            values = {
                "EI": calc.rigidity(member),
                "δ": Named("δ", multiple(across, delta)),
                "L": calc.length(member),
            }
            for end in member.ends:
                if end in calc.node_at and calc.node_at[end].kind != "pinned":
                    propped = minus(formula(cases.PROPPED_SWAY, **values))
                    moment = propped if is_released(calc, end) else cases.SETTLEMENT.moments(1, **values)[0]
                    alike.setdefault(moment, []).append(end)
    released = any(is_released(calc, end) for ends in alike.values() for end in ends)
    if not alike or record.is_first(("sway moments", released)):
        record.explain("sway_moments_reason", bends=bool(alike), released=released)
    groups = {}
    for moment, ends in alike.items():
        # A fraction that comes from a rounded length would only pretend to be exact.
        member = calc.structure.member_at[ends[0]]
        written = tidy if calc.length(member).value == member.length else given
        size = evaluate(moment, {delta.name: Fraction(1)})
        coefficient = (
            calc.coefficient(size) if calc.precision.is_exact else written(size, calc.precision.figures)
        )
        groups[tuple(ends)] = coefficient
        labels = tuple(_name(calc, end) for end in ends)
        record.add(record.abridged("sway", Equation(labels, moment, multiple(coefficient, E, I, delta))))
    return groups


def _round_values(
    calc: Calculation, record: Record, groups: _Groups, lead: tuple[End, ...], scale: Fraction
) -> _Groups:
    """Whole numbers in the exact ratio where it is simple; otherwise a round largest moment."""
    values = [number.value for number in groups.values()]
    common = Fraction(math.gcd(*(v.numerator for v in values)), math.lcm(*(v.denominator for v in values)))
    largest = abs(groups[lead].value) / common
    simple = largest <= _LARGEST_RATIO_TERM
    if len(groups) > 1:
        forms = (
            tuple(groups.values()),
            *([tuple(fraction(value / common) for value in values)] if simple else []),
        )
        record.add(Ratio(tuple(_name(calc, ends[0]) for ends in groups), forms))
    record.state("assume", ratio=len(groups) > 1, simple=simple, again=not record.is_first("assume"))
    assumed = {}
    for ends, number in groups.items():
        if simple:
            expression = calc.plain(
                number.value / common * Fraction(10) ** round(math.log10(scale / largest))
            )
        else:
            size = calc.plain(scale if number.value > 0 else -scale)
            ratio = over(plain(abs(number)), plain(abs(groups[lead])))
            expression = size if abs(number) == abs(groups[lead]) else times(size, ratio)
        equation = worked_out([_name(calc, end) for end in ends], expression, calc.moments)
        record.add(equation)
        assumed[ends] = outcome(equation).number
    return assumed
