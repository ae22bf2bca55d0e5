"""The free moment of a span: its greatest moment if it were simply supported."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from sympy import Expr

from ..curves import breakpoints, moment_curve
from ..figures import Mark, Trace
from ..formulas import Named, formula, minus, signed, total
from ..loads import Couple, DistributedLoad, Load, PointLoad
from ..model import Member
from ..working import Remark
from .context import Hand, Record
from .resultants import moment_terms


def free_moment(hand: Hand, record: Record, member: Member, loads: Sequence[Load]) -> Trace:
    curve = moment_curve(loads, member.length)
    peak = max(reversed(curve.extremes()), key=lambda point: abs(point.value))
    if not hand.moments.round(peak.value):
        return Trace(member, curve, ())
    stations = [x for x in breakpoints(loads, member.length) if abs(x - peak.at) < 1e-9 * member.length]
    x = stations[0] if stations else min(hand.positions(member).round(peak.at).value, member.length)
    # At a couple the peak is on one face or the other.
    past = not peak.at or abs(curve(peak.at) - peak.value) > 1e-9 * abs(peak.value)
    standard = _standard(hand, member, loads)
    expression = standard if standard is not None else _by_moments(hand, member, loads, x, past)
    if standard is None:
        unit = hand.structure.units.length
        record.state("free_place", x=hand.datum(x), unit=unit, at_load=bool(stations))
    moment = record.line("M_{free}", expression, hand.moments, Remark("free_note"))
    return Trace(member, curve, (Mark("peak", peak.at, moment.number, side=int(past and bool(peak.at))),))


def _standard(hand: Hand, member: Member, loads: Sequence[Load]) -> Expr | None:
    length = hand.length(member)
    match loads:
        case [PointLoad(force=force, at=at)]:
            text = "W*L/4" if 2 * at == member.length else "W*a*b/L"
            a, b = hand.datum(at), hand.datum(member.length - at)
            return signed(force, formula(text, W=hand.datum(abs(force)), a=a, b=b, L=length))
        case [DistributedLoad(is_uniform=True, extent=member.length, w1=w)]:
            return signed(w, formula("w*L**2/8", w=hand.datum(abs(w)), L=length))
    return None


def _by_moments(hand: Hand, member: Member, loads: Sequence[Load], x: Fraction, past: bool) -> Expr:
    """The simple span's first reaction times x, less the moments of the loads before x."""
    before: list[Load] = []
    for load in loads:
        if isinstance(load, DistributedLoad):
            end = min(load.end, x)
            before += [replace(load, end=end, w2=load.intensity(end))] if load.start < x else []
        elif load.at < x or (load.at == x and past and isinstance(load, Couple)):
            before.append(load)
    whole = Named("ΣWb", total(moment_terms(hand, loads, member.length)))
    reaction = formula("whole/L*x", whole=whole, L=hand.length(member), x=hand.datum(x))
    passed = moment_terms(hand, before, x)
    return total([reaction, *([minus(Named("ΣWd", total(passed)))] if passed else [])])
