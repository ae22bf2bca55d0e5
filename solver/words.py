"""English that messages and sheets share."""

from collections.abc import Iterable


def listed(names: Iterable[str]) -> str:
    """Names as running text: "A, B and C"."""
    *others, last = names
    return f"{', '.join(others)} and {last}" if others else last
