"""The names of joints and members."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from ...model.members import End
from ..faults import Faults, quoted
from ..text.characters import plain
from ..text.tree import Entry, Node
from .matching import read_entries

JOINT_PATTERN = "[A-Za-z][0-9]{0,4}"
_JOINT = re.compile(JOINT_PATTERN)
_MEMBER = re.compile(f"(?:(?i:span|member|beam|column) )?({JOINT_PATTERN}) ?[-_]? ?({JOINT_PATTERN})")
_MEMBER_IN_WORDS = re.compile(r"(\w{1,5}) ?(?:-|->|→| to ) ?(\w{1,5})", re.I)
# A joint that is only numbered gets a letter, since "12" would not do for a member in a sentence.
_NUMBER, _LETTER = re.compile("[0-9]{1,4}"), "J"


@dataclass(frozen=True)
class Names:
    """Spells joint names: in capitals, unless the file has two that differ only in case."""

    cased: frozenset[str] = frozenset()

    @classmethod
    def among(cls, written: Iterable[str]) -> "Names":
        names = set(map(plain, written))
        return cls(frozenset(name for name in names if name.swapcase() in names))

    def joint(self, text: str) -> str | None:
        return _joint(text, self.cased)

    def end(self, text: str) -> End | None:
        return _end(text, self.cased)


@lru_cache(maxsize=1024)  # every stage of reading asks about the same few names
def _joint(text: str, cased: frozenset[str]) -> str | None:
    name = plain(text)
    if _NUMBER.fullmatch(name):
        return _LETTER + name
    if not _JOINT.fullmatch(name):
        return None
    return name if name in cased else name.upper()


@lru_cache(maxsize=1024)
def _end(text: str, cased: frozenset[str]) -> End | None:
    match = _MEMBER.fullmatch(plain(text)) or _MEMBER_IN_WORDS.fullmatch(plain(text))
    near, far = (_joint(name, cased) for name in match.groups()) if match else (None, None)
    return End(near, far) if near and far else None


@dataclass(frozen=True)
class Topology:
    """The joints and member ends of a problem. They are None where a fault leaves them in doubt."""

    names: Names
    joints: tuple[str, ...] | None = None
    ends: frozenset[End] | None = None

    def known_joint(self, text: str, line: int | None, key: str, faults: Faults) -> str | None:
        name = self.names.joint(text)
        if name and (self.joints is None or name in self.joints):
            return name
        remedy = f"Use one of: {', '.join(self.joints)}." if self.joints else "Name one joint, like A or B2."
        return faults.add(line, f"'{key}' names {quoted(text)}, which is not a joint of any member.", remedy)

    def by_joint(
        self, node: Node | None, key: str, example: str, faults: Faults
    ) -> Iterator[tuple[str, Entry]]:
        """The entries of a mapping whose keys are joints."""
        seen = set()
        for entry in read_entries(node, f"'{key}'", example, faults) or ():
            name = self.known_joint(entry.key, entry.line, key, faults)
            if name in seen:
                faults.add(entry.line, f"Joint {name} is given twice in '{key}'.", "Make the two into one.")
            elif name:
                seen.add(name)
                yield name, entry
