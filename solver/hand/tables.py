"""A distribution set out as a table, in any of the three styles."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from ..model import End
from ..numbers import Number, fraction
from ..working import MomentTable, Remark, Row, RowKind
from .context import EndMoments, Hand, Record
from .distribution import Cycle, Distribution, Entries, distribute
from .factors import Factors, is_released

_ADDED = ("fem", "release", "distribution", "carry_over")


def worked_table(
    hand: Hand, record: Record, factors: Factors, fixed_end: EndMoments, loaded: bool
) -> EndMoments:
    """Distribute these fixed-end moments, record the table and return its totals."""
    distribution = distribute(hand, factors, {end: number.value for end, number in fixed_end.items()}, loaded)
    table = _TableWriter(hand).write(factors, distribution)
    if loaded:
        _explain(hand, record, distribution)
    record.add(table)
    totals = {
        end: cell for end, cell in zip(table.ends, table.rows[-1].cells, strict=True) if cell is not None
    }
    if not hand.options.fractions:
        return totals
    decimals = {end: hand.moments.round(number.value) for end, number in totals.items()}
    record.add(MomentTable("sum", table.ends, (end_row(hand, "total", Remark("decimal_row"), decimals),)))
    return decimals


def end_row(hand: Hand, kind: RowKind, label: Remark, numbers: Mapping[End, Number]) -> Row:
    return Row(kind, label, tuple(numbers.get(end) for end in hand.structure.ends))


def _explain(hand: Hand, record: Record, distribution: Distribution) -> None:
    if distribution.couples:
        record.explain("couples_reason", joints=[end.near for end in distribution.couples])
    if released := list(distribution.release.distributed):
        plain_pins = all(
            len(hand.node_at[end].ends) == 1 and not hand.node_at[end].couple for end in released
        )
        # A member that is released at both ends has no end that could take a carry-over.
        both = (hand.structure.member_at[end].name for end in released if is_released(hand, end))
        facts = {"carried": bool(distribution.release.carried), "known": list(dict.fromkeys(both))}
        record.explain("release_reason", ends=[end.name for end in released], zero=plain_pins, **facts)
    record.explain(
        "cycles_reason",
        cycles=len(distribution.cycles),
        stopped=hand.options.cycles == len(distribution.cycles),
        walls=bool(distribution.cycles and distribution.cycles[-1].carried),
        pins=any(node.kind == "pinned" for node in hand.nodes),
        style=hand.options.table,
        fractions=hand.options.fractions,
    )


class _TableWriter:
    """Writes rows one under another, keeping the sum of each column."""

    def __init__(self, hand: Hand) -> None:
        self._hand, self._style = hand, hand.options.table
        self._rows: list[Row] = []
        self._sums = dict.fromkeys(hand.structure.ends, Fraction(0))

    def write(self, factors: Factors, distribution: Distribution) -> MomentTable:
        self._rows.append(end_row(self._hand, "factor", Remark("factor_row"), factors))
        self._row("fem", distribution.fixed_end)
        self._release(distribution.release)
        for index, cycle in enumerate(distribution.cycles, start=1):
            self._cycle(index, cycle, last=index == len(distribution.cycles))
        self._row("total", self._sums)
        couples = {end: self._number(couple) for end, couple in distribution.couples.items()}
        structure = self._hand.structure
        return MomentTable("distribution", structure.ends, tuple(self._rows), couples, structure.hinges)

    def _release(self, release: Cycle) -> None:
        if not release.distributed:
            return
        if self._style == "spreadsheet":
            self._row("release", {**release.distributed, **release.carried}, carried=release.carried)
        else:
            self._row("release", release.distributed)
            self._row("carry_over", release.carried, carried=release.carried)
        if self._style != "textbook":
            self._row("subtotal", self._sums, index=0)

    def _cycle(self, index: int, cycle: Cycle, last: bool) -> None:
        if self._style != "textbook":
            # A spreadsheet's sum is written with its sign reversed, ready to be shared out.
            sign = -1 if self._style == "spreadsheet" else 1
            self._row("unbalanced", {end: sign * excess for end, excess in cycle.unbalanced.items()})
        self._row("distribution", cycle.distributed, index=index)
        self._row("carry_over", cycle.carried, carried=cycle.carried)
        if self._style != "textbook" and not last:
            self._row("subtotal", self._sums, index=index)

    def _row(self, kind: RowKind, entries: Entries, index: int = 0, carried: Iterable[End] = ()) -> None:
        if not entries:
            return
        cells = tuple(self._number(entries[end]) if end in entries else None for end in self._sums)
        label = Remark("table_row", {"kind": kind, "index": index, "style": self._style})
        self._rows.append(Row(kind, label, cells, frozenset(carried)))
        if kind in _ADDED:
            self._sums = {end: total + entries.get(end, 0) for end, total in self._sums.items()}

    def _number(self, entry: Fraction) -> Number:
        return fraction(entry) if self._hand.options.fractions else Number(entry, self._hand.precision.moment)
