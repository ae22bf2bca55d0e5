"""What the syntax must know of a kind of file before it can split its text into keys and values."""

import re
from dataclasses import dataclass
from functools import cached_property

from .. import keys


@dataclass(frozen=True)
class Dialect:
    keys: frozenset[str]  # a line that starts with one of these is never taken for more of a title
    prose: frozenset[str]  # the value of each is the rest of its line, whatever punctuation it holds
    if_empty: str  # the remedy for a file with nothing in it
    prose_lists: frozenset[str] = frozenset()  # prose keys that may hold a list in square brackets instead
    # For a bracket in the middle of a value: a pattern to find in its line, the cause, and the remedy.
    stray_brackets: tuple[tuple[str, str, str], ...] = ()

    @cached_property
    def key_line(self) -> re.Pattern[str]:
        """Finds a line that starts with a known key, or with any key and a bracket."""
        known = "|".join(self.keys | self.prose)
        return re.compile(rf"^ *(?:(?:{known}) *:|\w+: *[\[{{])", re.IGNORECASE | re.MULTILINE)


PROBLEM_FILES = Dialect(
    # A question may list "alpha: ..." among its data. If the key was meant, the heat will ask for it.
    keys=frozenset({*keys.PROBLEM, *keys.TUTORIAL}) - {"alpha"},
    prose=keys.PROSE,
    if_empty="Run 'hcross-doc new beam' for a starter file with its members.",
)
