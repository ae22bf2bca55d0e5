"""The record's notation for names: letters are variables, `_` lowers and `^` raises."""

import re
from functools import lru_cache
from typing import Literal

Style = Literal["variable", "upright", "lowered", "raised"]

# Capital Greek stays upright, as in TeX.
_RUN = re.compile(
    r"(?P<shift>[_^])(?:\{(?P<group>[^}]*)\}|(?P<one>.))|(?P<word>[A-Za-zα-ω]+)|[^_^A-Za-zα-ω]+"
)
_EMS = {"variable": 0.62, "upright": 0.48, "lowered": 0.45, "raised": 0.4}


@lru_cache(maxsize=4096)
def runs(name: str) -> tuple[tuple[Style, str], ...]:
    """A name or a short formula as runs of one style."""
    found: list[tuple[Style, str]] = []
    for run in _RUN.finditer(name):
        if run["shift"]:
            found.append(("lowered" if run["shift"] == "_" else "raised", run["group"] or run["one"]))
        else:
            found.append(("variable" if run["word"] else "upright", run[0]))
    return tuple(found)


def name_width(name: str) -> float:
    """About how many ems the name takes."""
    return sum(_EMS[style] * len(text) + 0.2 * text.count("M") for style, text in runs(name))


def number_width(text: str) -> float:
    return 0.5 * len(text) - 0.25 * text.count(".") + 0.2 * text.count("−")


def bare_name(name: str) -> str:
    """The name without its braces, as JSON and the terminal have it: M_FAB."""
    return name.replace("{", "").replace("}", "")
