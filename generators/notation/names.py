"""The record's notation for names: letters are variables, `_` lowers and `^` raises."""

import re
from functools import lru_cache
from typing import Literal

from .symbols import as_typed, in_plain_letters, is_symbols

Style = Literal["variable", "upright", "lowered", "raised", "function"]

# Capital Greek stays upright, as in TeX.
_RUN = re.compile(
    r"(?P<shift>[_^])(?:\{(?P<group>[^}]*)\}|(?P<one>.))|(?P<function>sin|cos|tan)|(?P<word>[A-Za-zα-ω]+)|[^_^A-Za-zα-ω]+"
)
# Widths in ems, a little over those of the STIX faces.
_WIDTHS = {
    **dict.fromkeys("(),.′/ ", 0.33),
    **dict.fromkeys("ABCDGHJKNOPQRSTUXYZwmΔΣ+−=", 0.68),
    **dict.fromkeys("MW", 0.88),
    **dict.fromkeys("EFLV", 0.6),
    "I": 0.36,
}
_USUAL_WIDTH = 0.5
_SCRIPT_SIZE = 0.72


@lru_cache(maxsize=4096)
def runs(name: str) -> tuple[tuple[Style, str], ...]:
    """A name or a short formula as runs of one style."""
    found: list[tuple[Style, str]] = []
    for run in _RUN.finditer(as_typed(name) if is_symbols(name) else name):
        if run["shift"]:
            found.append(("lowered" if run["shift"] == "_" else "raised", run["group"] or run["one"]))
        elif run["function"]:
            found.append(("function", run[0]))
        else:
            found.append(("variable" if run["word"] else "upright", run[0]))
    return tuple(found)


@lru_cache(maxsize=4096)
def name_width(name: str) -> float:
    """About how many ems the name takes."""
    return sum(
        _WIDTHS.get(character, _USUAL_WIDTH) * (_SCRIPT_SIZE if style in ("lowered", "raised") else 1)
        for style, text in runs(name)
        for character in text
    )


def number_width(text: str) -> float:
    return 0.5 * len(text) - 0.25 * text.count(".") + 0.2 * text.count("−")


def bare_name(name: str) -> str:
    """The name without its braces, as JSON and the terminal have it: M_FAB."""
    return in_plain_letters(name).replace("{", "").replace("}", "")
