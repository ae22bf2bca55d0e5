"""Read a beam or a frame and work it out. Nothing here draws or prints.

The folders are the chapters of a textbook, and `stages` takes them in order: the `loading`, the `fixed_end`
moments, one of the `methods` (with any `sway`), the `statics` and the `checks`. Each writes to the `record`.
`solution` repeats that with more figures until it is in `agreement` with the `exact` solution.
"""

from typing import TYPE_CHECKING, Any

from .errors import CheckError, InputError
from .model.structure import Structure
from .options import Options
from .reading import build, load, parse

if TYPE_CHECKING:
    from .solution import Solution, solve

__all__ = ["CheckError", "InputError", "Options", "Solution", "Structure", "build", "load", "parse", "solve"]


def __getattr__(name: str) -> Any:
    # The hand methods need sympy, which is slow to import and of no use for help or for a refusal.
    if name in ("Solution", "solve"):
        from . import solution

        return getattr(solution, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
