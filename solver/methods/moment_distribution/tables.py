"""A distribution set out as a table, in any of the three styles."""

from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache, partial

from ...model.members import End
from ...numbers import Number, fraction
from ...record.calculation import Calculation, end_row, is_released
from ...record.names import EndMoments
from ...record.recorder import Record
from ...record.steps import MomentTable, Remark, Row, RowKind
from .cycles import Cycle, Distribution, Entries, Entry, distribute
from .factors import Factors

_ADDED = ("fem", "release", "distribution", "carry_over")


def worked_table(
    calc: Calculation, record: Record, factors: Factors, fixed_end: EndMoments, loaded: bool
) -> EndMoments:
    """Distribute these fixed-end moments, record the table and return its totals."""
    distribution = distribute(calc, factors, {end: number.value for end, number in fixed_end.items()}, loaded)
    table = _TableWriter(calc).write(factors, distribution)
    if loaded:
        _explain(calc, record, distribution)
    record.add(table)
    totals = {
        end: cell for end, cell in zip(table.ends, table.rows[-1].cells, strict=True) if cell is not None
    }
    if calc.precision.is_exact or not calc.options.fractions:
        return totals
    decimals = {end: calc.moments.round(number.value) for end, number in totals.items()}
    record.add(MomentTable("sum", table.ends, (end_row(calc, "total", Remark("decimal_row"), decimals),)))
    return decimals


def _explain(calc: Calculation, record: Record, distribution: Distribution) -> None:
    if distribution.couples:
        record.explain("couples_reason", joints=[end.near for end in distribution.couples])
    if released := list(distribution.release.distributed):
        plain_pins = all(
            len(calc.node_at[end].ends) == 1 and not calc.node_at[end].couple for end in released
        )
        # A member that is released at both ends has no end that could take a carry-over.
        both = (calc.structure.member_at[end].name for end in released if is_released(calc, end))
        facts = {"carried": bool(distribution.release.carried), "known": list(dict.fromkeys(both))}
        record.explain("release_reason", ends=[end.name for end in released], zero=plain_pins, **facts)
    record.explain(
        "cycles_reason",
        cycles=len(distribution.cycles),
        stopped=calc.options.cycles == len(distribution.cycles),
        walls=bool(distribution.cycles and distribution.cycles[-1].carried),
        pins=any(node.kind == "pinned" for node in calc.nodes),
        cut=[end.name for end in calc.columns if calc.half and calc.half.is_cut(end)],
        springs=any(node.springs for node in calc.nodes),
        style=calc.options.table,
        fractions=calc.in_fractions,
    )


class _TableWriter:
    """Writes rows one under another, keeping the sum of each column."""

    def __init__(self, calc: Calculation) -> None:
        self._calc, self._style = calc, calc.options.table
        self._rows: list[Row] = []
        self._sums: list[Entry] = [0] * len(calc.columns)
        self._number = partial(_written, None if calc.in_fractions else calc.precision.moment)

    def write(self, factors: Factors, distribution: Distribution) -> MomentTable:
        self._rows.append(end_row(self._calc, "factor", Remark("factor_row"), factors))
        self._row("fem", distribution.fixed_end)
        self._release(distribution.release)
        for index, cycle in enumerate(distribution.cycles, start=1):
            self._cycle(index, cycle, last=index == len(distribution.cycles))
        self._row("total", self._totals())
        couples = {end: self._number(couple) for end, couple in distribution.couples.items()}
        structure = self._calc.structure
        return MomentTable("distribution", self._calc.columns, tuple(self._rows), couples, structure.hinges)

    def _totals(self) -> Entries:
        return dict(zip(self._calc.columns, self._sums, strict=True))

    def _release(self, release: Cycle) -> None:
        if not release.distributed:
            return
        if self._style == "spreadsheet":
            self._row("release", {**release.distributed, **release.carried}, carried=release.carried)
        else:
            self._row("release", release.distributed)
            self._row("carry_over", release.carried, carried=release.carried)
        if self._style != "textbook":
            self._row("subtotal", self._totals(), index=0)

    def _cycle(self, index: int, cycle: Cycle, last: bool) -> None:
        if self._style != "textbook":
            # A spreadsheet's sum is written with its sign reversed, ready to be shared out.
            sign = -1 if self._style == "spreadsheet" else 1
            self._row("unbalanced", {end: sign * excess for end, excess in cycle.unbalanced.items()})
        self._row("distribution", cycle.distributed, index=index)
        self._row("carry_over", cycle.carried, carried=cycle.carried)
        if self._style != "textbook" and not last:
            self._row("subtotal", self._totals(), index=index)

    def _row(self, kind: RowKind, entries: Entries, index: int = 0, carried: Iterable[End] = ()) -> None:
        if not entries:
            return
        column = list(map(entries.get, self._calc.columns))
        cells = tuple([None if entry is None else self._number(entry) for entry in column])
        label = Remark("table_row", {"kind": kind, "index": index, "style": self._style})
        self._rows.append(Row(kind, label, cells, frozenset(carried)))
        if kind in _ADDED:
            self._sums = [total + (entry or 0) for total, entry in zip(self._sums, column, strict=True)]


@lru_cache(maxsize=4096)  # the later cycles repeat a few small entries
def _written(decimals: int | None, entry: Entry) -> Number:
    return fraction(Fraction(entry)) if decimals is None else Number(Fraction(entry, 10**decimals), decimals)
