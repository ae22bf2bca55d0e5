"""Exact solution of sparse linear equations, for kinematics and for small systems."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Generic, TypeVar

Unknown = TypeVar("Unknown", bound=Hashable)

_0 = Fraction(0)


class Equations(Generic[Unknown]):
    """Equations kept in echelon form. Unknowns early in `order` are the last to be eliminated."""

    def __init__(self, order: Sequence[Unknown]) -> None:
        self._rank = {unknown: index for index, unknown in enumerate(order)}
        self._rows: dict[Unknown, tuple[dict[Unknown, Fraction], Fraction]] = {}

    def add(self, terms: Mapping[Unknown, Fraction | int], constant: Fraction = _0) -> bool:
        """Add Σ terms = constant. False if it contradicts the equations before it."""
        row = {unknown: value for unknown, value in terms.items() if value}
        while row:
            pivot = max(row, key=self._rank.__getitem__)
            lead = row.pop(pivot)
            if pivot not in self._rows:
                lead = Fraction(lead)
                others = {unknown: value / lead for unknown, value in row.items()}
                self._rows[pivot] = others, constant and constant / lead
                return True
            others, known = self._rows[pivot]
            if known:
                constant -= lead * known
            for unknown, value in others.items():
                row[unknown] = row.get(unknown, 0) - lead * value
                if not row[unknown]:
                    del row[unknown]
        return not constant

    @property
    def free(self) -> list[Unknown]:
        """The unknowns that the equations leave open."""
        return [unknown for unknown in self._rank if unknown not in self._rows]

    def solution(self) -> dict[Unknown, Fraction]:
        """The solution in which every free unknown is zero."""
        return self._substitute((), with_constants=True)

    def mode(self, free: Unknown) -> dict[Unknown, Fraction]:
        """The null vector in which this free unknown is 1 and the other free ones are zero."""
        return self._substitute((free,), with_constants=False)

    def _substitute(self, ones: Iterable[Unknown], with_constants: bool) -> dict[Unknown, Fraction]:
        values = dict.fromkeys(self._rank, _0) | dict.fromkeys(ones, Fraction(1))
        for pivot in self._rank:
            if pivot in self._rows:
                others, known = self._rows[pivot]
                rest = sum(value * values[unknown] for unknown, value in others.items() if values[unknown])
                values[pivot] = known if with_constants else _0
                if rest:
                    values[pivot] -= rest
        return values
