"""Hardy Cross's cycles of distribution and carry-over, in the arithmetic of the printed table.

A table of decimals is worked in whole units of its last place, since a large one has a million entries.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from ...model.members import End
from ...model.nodes import Node
from ...record.calculation import Calculation
from ...record.precision import TooCoarseError
from .factors import Factors

Entry = int | Fraction  # a count of the last place, or else an exact fraction
Entries = Mapping[End, Entry]

# Each cycle at least halves the unbalance, so only rounding could keep a table going this long.
_MOST_CYCLES = 100
_CYCLES_OBEYED = 30  # no more of those asked for are spent on passing a 1 in the last place to and fro
_MOST_DIGITS = 300
_MOST_EXACT_CYCLES = 3  # a table that has not closed by then is taken never to close


@dataclass(frozen=True)
class Cycle:
    unbalanced: Entries  # each joint's, under its first end
    distributed: Entries
    carried: Entries


@dataclass(frozen=True)
class Distribution:
    fixed_end: Entries
    couples: Entries  # applied to each joint that turns, under its first end
    release: Cycle  # of the pinned ends
    cycles: tuple[Cycle, ...]


class _Joint(NamedTuple):
    """How a joint is balanced. The `largest` share takes whatever rounding leaves."""

    node: Node
    shares: list[tuple[End, int, int]]  # each other end, with the two terms of its factor
    largest: End


def distribute(
    calc: Calculation, factors: Factors, fixed_end: Mapping[End, Fraction], loaded: bool
) -> Distribution:
    """Release the pins, then balance all free joints together until the carry-overs die away.

    The applied couples belong to the `loaded` analysis, and not to an assumed sway.
    """
    unit = Fraction(1) if calc.in_fractions else Fraction(1, 10**calc.precision.moment)
    divide = Fraction if calc.in_fractions else _rounded_quotient

    def entry(value: Fraction) -> Entry:
        return divide(*(value / unit).as_integer_ratio())

    turning = [node for node in calc.nodes if node.kind in ("pinned", "free")]
    couples = {node.ends[0]: entry(calc.couple(node).value) for node in turning if loaded and node.couple}
    initial = {end: entry(moment) for end, moment in fixed_end.items()}
    moments, carries = dict(initial), _carries(calc, turning)
    pins, free = (
        [_joint(calc, factors, node) for node in turning if node.kind == kind and node.resisting]
        for kind in ("pinned", "free")
    )

    def enter(cycle: Cycle) -> Cycle:
        for entries in (cycle.distributed, cycle.carried):
            for end, amount in entries.items():
                moments[end] += amount
        return cycle

    release = enter(_balance(pins, carries, moments, couples, divide))
    largest = unit * max(map(abs, [*moments.values(), *couples.values()]))
    negligible = _negligible(calc, largest, loaded) / unit
    cycles: list[Cycle] = []
    while (cycle := _balance(free, carries, moments, couples, divide)).distributed:
        if calc.precision.is_exact and len(cycles) == _MOST_EXACT_CYCLES:
            raise TooCoarseError
        if calc.in_fractions:
            _require_writable(calc, cycle, len(cycles))
        if calc.options.cycles == len(cycles) + 1:
            cycles.append(Cycle(cycle.unbalanced, cycle.distributed, {}))
            break
        if _has_settled(calc, cycle, len(cycles), negligible):
            walls = {end: entry for end, entry in cycle.carried.items() if calc.node_at[end].kind == "fixed"}
            cycles.append(Cycle(cycle.unbalanced, cycle.distributed, walls))
            break
        cycles.append(enter(cycle))
    return Distribution(initial, couples, release, tuple(cycles))


def _has_settled(calc: Calculation, cycle: Cycle, earlier: int, negligible: Fraction) -> bool:
    if not calc.options.cycles:
        return _onward(calc, cycle) <= negligible or earlier == _MOST_CYCLES
    return earlier >= _CYCLES_OBEYED and not calc.in_fractions and _onward(calc, cycle) <= 1


def _onward(calc: Calculation, cycle: Cycle) -> Entry:
    """The largest carry-over that would have to be distributed in its turn."""
    return max((abs(n) for end, n in cycle.carried.items() if calc.node_at[end].kind == "free"), default=0)


def _require_writable(calc: Calculation, cycle: Cycle, earlier: int) -> None:
    if any(entry.denominator > 10**_MOST_DIGITS for entry in cycle.distributed.values()):
        cause = f"After {earlier} cycles the table's exact fractions pass the limit of {_MOST_DIGITS} digits."
        raise calc.structure.origin.refusal(
            "options", cause, "Ask for fewer cycles, or do without fractions."
        )


def _rounded_quotient(top: Entry, bottom: int) -> Entry:
    """To the nearest whole number, with halves away from zero as a hand rounds."""
    return (2 * top + bottom) // (2 * bottom) if top >= 0 else -((bottom - 2 * top) // (2 * bottom))


def _negligible(calc: Calculation, scale: Fraction, loaded: bool) -> Fraction:
    """Never less than the last place, since half of that rounds back up to itself for ever."""
    if calc.precision.is_exact:
        return Fraction(0)
    if loaded and calc.largest_moment:
        scale = min(scale, Fraction(calc.largest_moment))
    return max(calc.precision.tolerance * scale, Fraction(1, 10**calc.precision.moment))


def _joint(calc: Calculation, factors: Factors, node: Node) -> _Joint:
    most = max(factors[end].value for end in node.resisting)
    stiffest = [end for end in node.resisting if factors[end].value == most]
    largest = max(stiffest, key=lambda end: _position(calc, end)) if stiffest[1:] else stiffest[0]
    shares = [(end, *factors[end].value.as_integer_ratio()) for end in node.resisting if end != largest]
    return _Joint(node, shares, largest)


def _carries(calc: Calculation, nodes: Sequence[Node]) -> dict[End, tuple[End, int, int]]:
    """For each end that carries over: where to, and the two terms of its factor."""
    factors = {end: calc.stiffnesses[end].carry_over for node in nodes for end in node.resisting}
    return {end: (end.opposite, *factor.as_integer_ratio()) for end, factor in factors.items() if factor}


def _balance(
    joints: Sequence[_Joint],
    carries: Mapping[End, tuple[End, int, int]],
    moments: Entries,
    couples: Entries,
    divide: Callable[[Entry, int], Entry],
) -> Cycle:
    unbalanced, distributed, carried = {}, {}, {}
    for node, shares, largest in joints:
        if excess := sum(map(moments.__getitem__, node.balanced)) - couples.get(node.ends[0], 0):
            unbalanced[node.ends[0]], rest = excess, -excess
            for end, top, bottom in shares:
                share = distributed[end] = divide(-excess * top, bottom)
                rest -= share
            distributed[largest] = rest
    for end, share in distributed.items():
        if share and end in carries:
            far, top, bottom = carries[end]
            carried[far] = divide(share * top, bottom)
    return Cycle(unbalanced, distributed, carried)


def _position(calc: Calculation, end: End) -> tuple[Fraction, ...]:
    """Settles which of two equal shares takes the remainder, so that symmetry survives rounding."""
    far = calc.structure.joints[end.near if end.is_spring else end.far]
    return abs(far.x - calc.structure.middle), far.y, far.x
