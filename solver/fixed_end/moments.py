"""Fixed-end moments of the spans, term by term, and the moments that hold up the overhangs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from sympy import Expr, Integral, Symbol

from ..exact.claims import Determinate
from ..loading.resultants import beyond, rectangle_and_triangle
from ..loading.slopes import Loading
from ..model.kinematics import chord_rotation
from ..model.loads import Couple, DistributedLoad, Load, PointLoad
from ..model.members import End, Member
from ..model.stability import redundants
from ..numbers import ZERO, Number, fraction
from ..record.calculation import Calculation
from ..record.formulas import Known, Named, formula, minus, times, total
from ..record.names import EndMoments, fixed_end_name, moment_name
from ..record.recorder import Measure, Record
from ..record.steps import Relation, Remark
from ..sway.movement import relative_settlement, settled_joints
from . import standard_cases as cases
from .strips import strip_integrals

_LONGEST_DENOMINATOR = 10_000


@dataclass(frozen=True)
class _Term:
    """One standard case on a span. A negative `sign` means that it acts the other way."""

    case: cases.Case
    sign: Fraction
    values: dict[str, Number | Expr]


def fixed_end_moments(calc: Calculation, record: Record, loading: Loading) -> EndMoments:
    """The moment at every member end while all joints are clamped and every sway is held."""
    record.section("fixed_end_title", spans=bool(calc.skeleton.spans))
    moments = dict.fromkeys(calc.structure.ends, ZERO)
    if calc.skeleton.spans:
        _explain_if_determinate(calc, record)
        loads = [load for member in calc.skeleton.spans for load in loading[member.name].across]
        record.explain(
            "fixed_end_reason",
            distances=any(not isinstance(load, DistributedLoad) for load in loads),
            couples=any(isinstance(load, Couple) for load in loads),
            overhangs=bool(calc.skeleton.overhangs),
        )
        settled_joints(calc, record)
    unloaded: list[End] = []
    for member in calc.skeleton.spans:
        found = _span_moments(calc, record, member, loading[member.name].across)
        moments |= found
        unloaded += [end for end in member.ends if end not in found]
    if unloaded:
        members = [calc.structure.member_at[end].name for end in unloaded[::2]]
        record.heading("unloaded_heading", members=members, beam=calc.structure.is_beam)
        record.zeros([fixed_end_name(end) for end in unloaded], Remark("unloaded_note"))
    for root in reversed(calc.skeleton.overhangs):
        moments |= _overhang_moments(calc, record, root)
    return moments


def _explain_if_determinate(calc: Calculation, record: Record) -> None:
    structure = calc.structure
    if not redundants(structure, "VM" if structure.is_beam else "HVM"):
        record.explain("determinate_reason", beam=structure.is_beam, wholly=not redundants(structure))
        record.claim(Determinate(structure))


def _measure(calc: Calculation) -> Measure:
    """Exact fractions where the table is to keep them and they are of a size to be written."""

    def written(value: Fraction | float) -> Number:
        exact = Fraction(value)
        return fraction(exact) if exact.denominator <= _LONGEST_DENOMINATOR else calc.moments.round(value)

    return replace(calc.moments, round=written) if calc.options.fractions else calc.moments


def _span_moments(calc: Calculation, record: Record, member: Member, loads: Sequence[Load]) -> EndMoments:
    bending = [load for load in loads if _bends(member, load)]
    turned = any(calc.support_rotation(end) for end in member.ends)
    if not (bending or turned or chord_rotation(member, calc.skeleton.settled)):
        return {}
    record.heading("member_heading", member=member.name, beam=calc.structure.is_beam)
    if any(isinstance(load, PointLoad) and load.force and load not in bending for load in loads):
        record.explain("end_load_reason")
    terms: list[_Term] = []
    for load in bending:
        terms += _load_terms(calc, record, member, load, terms)
    pairs = [
        term.case.moments(calc.sense * term.sign, L=calc.length(member), **values)
        for term, values in zip(terms, _numbered(terms), strict=True)
    ]
    pairs += _movement_terms(calc, record, member)
    return {
        end: record.line(fixed_end_name(end), total(sides), _measure(calc)).number
        for end, sides in zip(member.ends, zip(*pairs, strict=True), strict=True)
    }


def _bends(member: Member, load: Load) -> bool:
    if isinstance(load, PointLoad):
        return bool(load.force) and 0 < load.at < member.length
    return bool(load.moment if isinstance(load, Couple) else load.w1 or load.w2)


def _numbered(terms: Sequence[_Term]) -> Iterator[dict[str, Number | Expr]]:
    """Each term's values, with subscripts where several terms would share a letter."""
    letters = [name for term in terms for name, value in term.values.items() if isinstance(value, Number)]
    shared = len(letters) != len(set(letters))
    for index, term in enumerate(terms, start=1):
        yield {
            name: Known(f"{name}_{{{index}}}", value) if shared and isinstance(value, Number) else value
            for name, value in term.values.items()
        }


def _load_terms(
    calc: Calculation, record: Record, member: Member, load: Load, earlier: Sequence[_Term]
) -> list[_Term]:
    if isinstance(load, DistributedLoad) and load.extent == member.length:
        return _whole_span_terms(calc, record, member, load)
    if isinstance(load, DistributedLoad):
        sign = Fraction(-1 if (load.w1 or load.w2) < 0 else 1)
        primes = "′" * sum(term.case is cases.PARTIAL for term in earlier)
        return [_Term(cases.PARTIAL, sign, strip_integrals(calc, record, member, load.scaled(sign), primes))]
    place = {"a": calc.datum(load.at), "b": calc.datum(member.length - load.at)}
    if isinstance(load, Couple):
        return [_Term(cases.COUPLE, load.moment, {"C": calc.datum(abs(load.moment)), **place})]
    if 2 * load.at == member.length:
        return [_Term(cases.CENTRAL_POINT, load.force, {"W": calc.datum(abs(load.force))})]
    return [_Term(cases.POINT, load.force, {"W": calc.datum(abs(load.force)), **place})]


def _whole_span_terms(
    calc: Calculation, record: Record, member: Member, load: DistributedLoad
) -> list[_Term]:
    base, rise, rising = rectangle_and_triangle(load)
    if rise:
        low, high = member.ends[0] if rising else member.ends[1]
        sizes = {
            "base": calc.datum(abs(base)),
            "rise": calc.datum(abs(rise)),
            "peak": calc.datum(abs(base + rise)),
        }
        facts = {"opposed": base * rise < 0, "ways": (member.way(base), member.way(rise)), **sizes}
        record.explain("triangle_reason", low=low, high=high, unit=calc.structure.units.intensity, **facts)
        for strip, result in (
            ("w*x/L*(x*(L - x)**2/L**2)", "w*L**2/30"),
            ("w*x/L*(x**2*(L - x)/L**2)", "w*L**2/20"),
        ):
            integral = Integral(formula(strip), (Symbol("x"), 0, Symbol("L")))
            record.add(Relation(integral, formula(result), Remark("at_note", {"joint": low}), general=True))
            low = high
    shapes = ((cases.UNIFORM, base), (cases.RISING if rising else cases.FALLING, rise))
    return [_Term(case, size, {"w": calc.datum(abs(size))}) for case, size in shapes if size]


def _movement_terms(calc: Calculation, record: Record, member: Member) -> Iterator[tuple[Expr, Expr]]:
    """The moments from a chord that settlement turns, and from supports that rotate."""
    own = calc.reference_rigidity
    rigidity = own if member.inertia == 1 else Named("EI", times(calc.plain(member.inertia), own))
    values = {"EI": rigidity, "L": calc.length(member)}
    if chord_rotation(member, calc.skeleton.settled):
        yield cases.SETTLEMENT.moments(1, δ=relative_settlement(calc, record, member), **values)
    for end, order in zip(member.ends, (1, -1), strict=True):
        if rotation := calc.support_rotation(end):
            angle = Known(f"θ_{{{end.near}}}", calc.datum(calc.sense * rotation))
            facts = {"angle": abs(angle.number), "theta": angle.number, "clockwise": rotation > 0}
            record.explain("rotation_reason", joint=end.near, **facts)
            first, second = cases.ROTATION.moments(1, θ=angle, **values)[::order]
            yield first, second


def _overhang_moments(calc: Calculation, record: Record, root: End) -> EndMoments:
    """Each end's moment balances the loads on the free side of it."""
    member, outer = calc.structure.member_at[root], beyond(calc, root)
    whole = replace(outer, members=[member, *outer.members])
    record.heading("overhang_heading", member=member.name, beam=calc.structure.is_beam)
    record.explain("overhang_reason", clockwise=calc.sense > 0)
    moments = {}
    for end, body in ((root, whole), (root.opposite, outer)):
        if terms := body.moment_terms(end.near, calc.sense):
            loads = Named("ΣWd", total(terms))
            moments[end] = record.line(
                moment_name(end), minus(loads) if end == root else loads, _measure(calc)
            ).number
    record.zeros([moment_name(end) for end in (root, root.opposite) if end not in moments])
    return moments
