"""Hardy Cross's cycles of distribution and carry-over, in the arithmetic of the printed table."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from ...model.members import End
from ...model.nodes import Node
from ...numbers import round_half_away
from ...record.calculation import Calculation
from .factors import Factors

Entries = Mapping[End, Fraction]

# Each cycle at least halves the unbalance, so only rounding could keep a table going this long.
_MOST_CYCLES = 100
_MOST_DIGITS = 300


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


def distribute(calc: Calculation, factors: Factors, fixed_end: Entries, loaded: bool) -> Distribution:
    """Release the pins, then balance all free joints together until the carry-overs die away.

    The applied couples belong to the `loaded` analysis, and not to an assumed sway.
    """
    turning = [node for node in calc.nodes if node.kind in ("pinned", "free")]
    couples = {
        node.ends[0]: _entry(calc, calc.couple(node).value) for node in turning if loaded and node.couple
    }
    moments = dict(fixed_end)

    def step(kind: str) -> Cycle:
        nodes = [node for node in turning if node.kind == kind]
        return _balance(calc, factors, nodes, moments, couples)

    def enter(cycle: Cycle) -> Cycle:
        for entries in (cycle.distributed, cycle.carried):
            moments.update({end: moments[end] + entry for end, entry in entries.items()})
        return cycle

    release = enter(step("pinned"))
    negligible = _negligible(calc, [*moments.values(), *couples.values()], loaded)
    cycles: list[Cycle] = []
    while (cycle := step("free")).distributed:
        _require_writable(calc, cycle, len(cycles))
        onward = [abs(entry) for end, entry in cycle.carried.items() if calc.node_at[end].kind == "free"]
        if calc.options.cycles == len(cycles) + 1:
            cycles.append(Cycle(cycle.unbalanced, cycle.distributed, {}))
            break
        if not calc.options.cycles and (max(onward, default=0) <= negligible or len(cycles) == _MOST_CYCLES):
            walls = {end: entry for end, entry in cycle.carried.items() if calc.node_at[end].kind == "fixed"}
            cycles.append(Cycle(cycle.unbalanced, cycle.distributed, walls))
            break
        cycles.append(enter(cycle))
    return Distribution(fixed_end, couples, release, tuple(cycles))


def _require_writable(calc: Calculation, cycle: Cycle, earlier: int) -> None:
    if any(entry.denominator > 10**_MOST_DIGITS for entry in cycle.distributed.values()):
        cause = f"After {earlier} cycles the table's exact fractions pass the limit of {_MOST_DIGITS} digits."
        raise calc.structure.origin.refusal(
            "options", cause, "Ask for fewer cycles, or do without fractions."
        )


def _entry(calc: Calculation, value: Fraction) -> Fraction:
    return value if calc.options.fractions else round_half_away(value, calc.precision.moment)


def _negligible(calc: Calculation, initial: Iterable[Fraction], loaded: bool) -> Fraction:
    """Never less than the last place, since half of that rounds back up to itself for ever."""
    scale = max(map(abs, initial))
    if loaded and calc.largest_moment:
        scale = min(scale, Fraction(calc.largest_moment))
    return max(calc.precision.tolerance * scale, Fraction(1, 10**calc.precision.moment))


def _balance(
    calc: Calculation, factors: Factors, nodes: list[Node], moments: Entries, couples: Entries
) -> Cycle:
    unbalanced, distributed = {}, {}
    for node in nodes:
        if excess := sum(moments[end] for end in node.balanced) - couples.get(node.ends[0], Fraction(0)):
            unbalanced[node.ends[0]] = excess
            largest = max(node.resisting, key=lambda end: (factors[end].value, _position(calc, end)))
            shares = {
                end: _entry(calc, -excess * factors[end].value) for end in node.resisting if end != largest
            }
            distributed |= {**shares, largest: -excess - sum(shares.values())}
    carried = {
        end.opposite: _entry(calc, entry * calc.stiffnesses[end].carry_over)
        for end, entry in distributed.items()
        if entry and calc.stiffnesses[end].carry_over
    }
    return Cycle(unbalanced, distributed, carried)


def _position(calc: Calculation, end: End) -> tuple[Fraction, ...]:
    """Settles which of two equal shares takes the remainder, so that symmetry survives rounding."""
    far = calc.structure.joints[end.near if end.is_spring else end.far]
    return abs(far.x - calc.structure.middle), far.y, far.x
