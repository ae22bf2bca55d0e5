"""PyYAML's scanner, made to accept what people type. Indentation, anchors and the rest stay its work."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from yaml.parser import Parser
from yaml.reader import Reader
from yaml.scanner import Scanner, ScannerError
from yaml.tokens import ScalarToken

from .. import limits
from ..values.matching import folded
from . import free_text
from .characters import DASHES, SPACES
from .dialect import Dialect

TOO_DEEP = "too deep"

# One character for one, so that a position in the scanned text is the same position in the typed text.
_SYNTAX = str.maketrans(dict.fromkeys(SPACES, " ") | dict.fromkeys(DASHES, "-") | {"：": ":", "，": ","})
_BULLET = re.compile(r"^( *+)(?:[•◦▪●·\uf0b7]|\*(?= ))", re.MULTILINE)
_TIGHT_KEY = re.compile(r"[A-Za-z][\w -]{0,30}?(?= ?:[^\s\\/])")
_TIGHT_ITEM = re.compile(r"""-[A-Za-z{\["'“]""")
_SPACED_MINUS = re.compile(r"- +[\d.]")
_OPENS_CALL = re.compile(r"[^,:#{}\[\]\n]{0,200}?(?:\b(?:min|max|round) ?\(|\$\{)", re.IGNORECASE)
_ROUND_PAIR = re.compile(r"\([^()\[\]{}:,\n]{1,60},[^()\[\]{}:\n]{1,60}\)(?= *[,}\]\n])")
_BRACKETED_LIST = re.compile(r"\s*+\[[^\]]*+\](?:[^\n\]]*+\])*+ *+[#\n\0]")
_NAMED = re.compile(r" *([&*])([\w-]+)(?=[ \n\0,}])")
_VALID_ESCAPES = re.compile(
    r"""(?:[^\\]|\\(?:[0abtnvfre "/\\N_LP\n]|x#{2}|u#{4}|U00(?:0#|10)#{4}))*+""".replace("#", "[0-9A-Fa-f]")
)
_TEX_COMMAND = re.compile(r"\\(?:[abefrtvLP][a-z]|n(?:u|e|eq|abla|ewline|ewpage|oindent)\b)")


class ForgivingParser(Reader, Scanner, Parser):
    """Yields YAML events for a text whose lines are indented with spaces."""

    def __init__(self, text: str, dialect: Dialect) -> None:
        Reader.__init__(self, _BULLET.sub(r"\1-", text.translate(_SYNTAX)))
        Scanner.__init__(self)
        Parser.__init__(self)
        self._typed = text + "\0"
        self._dialect = dialect
        self._linked = set(re.findall(r"&([\w-]+)", text)) & set(re.findall(r"\*([\w-]+)", text))

    def events(self) -> Iterator[Any]:
        while self.check_event():
            yield self.get_event()

    def check_value(self) -> bool:
        return self.flow_level in self.possible_simple_keys or bool(super().check_value())

    def check_block_entry(self) -> bool:
        if self.allow_simple_key and not self.flow_level:
            return bool(self._sees(_TIGHT_ITEM) or super().check_block_entry())
        return not self._sees(_SPACED_MINUS) and bool(super().check_block_entry())

    def check_plain(self) -> bool:
        return bool(self._sees(_SPACED_MINUS) or super().check_plain())

    def fetch_flow_collection_start(self, TokenClass: Any) -> None:
        # The scanner looks far ahead, at a cost that grows with the square of the depth.
        if self.flow_level > limits.NESTING:
            raise ScannerError(problem=TOO_DEEP, problem_mark=self.get_mark())
        super().fetch_flow_collection_start(TokenClass)

    def fetch_plain(self) -> None:
        if self.peek() in "“”„‘" and (match := self._sees(free_text.QUOTED)):
            self._take(match.end(), self._typed[match.start() + 1 : match.end() - 1], style='"')
        elif self.allow_simple_key and (match := self._sees(_TIGHT_KEY)):
            self._take(match.end(), match[0])
        elif self.flow_level and (match := self._sees(_ROUND_PAIR)):
            self._take(match.end(), self._typed[match.start() : match.end()])
        elif self.flow_level and self._sees(_OPENS_CALL) and (end := self._end_of_expression()):
            self._take(end, self._typed[self.pointer : end].rstrip())
        else:
            super().fetch_plain()
            token = self.tokens[-1]
            typed = self._typed[token.start_mark.index : token.end_mark.index]
            token.value = token.value if "\n" in typed else typed

    def fetch_flow_scalar(self, style: str) -> None:
        match = self._sees(free_text.QUOTED)
        if match and style == '"' and (match[0].endswith("”") or self._means_its_backslashes(match[0])):
            typed = self._typed[match.start() + 1 : match.end() - 1]
            self._take(match.end(), " ".join(line.strip() for line in typed.split("\n")), style)
            return
        self._as_typed(super().fetch_flow_scalar, style)
        # JSON writes a character beyond U+FFFF as two escapes, which PyYAML leaves apart.
        token = self.tokens[-1]
        token.value = token.value.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")

    def fetch_block_scalar(self, style: str) -> None:
        self._as_typed(super().fetch_block_scalar, style)

    def fetch_value(self) -> None:
        key = self.tokens[-1] if self.tokens else None
        super().fetch_value()
        if isinstance(key, ScalarToken) and folded(key.value) in self._dialect.prose:
            is_list = folded(key.value) in self._dialect.prose_lists and self._sees(_BRACKETED_LIST)
            if not is_list:
                self._fetch_prose()

    def _fetch_prose(self) -> None:
        if (named := self._sees(_NAMED)) and named[2] in self._linked:
            if named[1] == "*":
                return
            self.forward(named.start(1) - self.pointer)
            self.fetch_anchor()
        if self.flow_level:
            spans = free_text.spans_in_braces(self.buffer, self.pointer)
        else:
            spans = free_text.spans_on_lines(self.buffer, self.pointer, self.indent, self._dialect.key_line)
        if spans:
            self.forward(spans[0][0] - self.pointer)
            self.allow_simple_key = False
            self._take(spans[-1][1], free_text.joined(self._typed, spans), style='"')

    def _means_its_backslashes(self, text: str) -> bool:
        r"""Whether "\theta" or "C:\work" was meant as it stands. Between braces, JSON's rules come first."""
        if not _VALID_ESCAPES.fullmatch(text):
            return True
        return not self.flow_level and bool(_TEX_COMMAND.search(text.replace("\\\\", "")))

    def _end_of_expression(self) -> int | None:
        """Where a value such as min(a, 2) ends, since its own commas and braces are not YAML's."""
        depth = 0
        for at in range(self.pointer, min(len(self.buffer), self.pointer + limits.CALL_CHARACTERS)):
            character = self.buffer[at]
            if character in "[]:#\n\0" or (character in ",}" and not depth):
                return None if depth or character == ":" else at
            if character in "({":
                depth += 1
            elif character in ")}":
                depth -= 1
        return None

    def _sees(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.match(self.buffer, self.pointer)

    def _take(self, end: int, value: str, style: str | None = None) -> None:
        """Make a scalar of the text from here to `end`."""
        self.save_possible_simple_key()
        self.allow_simple_key = False
        start = self.get_mark()
        self.forward(end - self.pointer)
        self.tokens.append(ScalarToken(value, style is None, start, self.get_mark(), style))

    def _as_typed(self, fetch: Callable[[str], None], style: str) -> None:
        scanned, self.buffer = self.buffer, self._typed
        fetch(style)
        self.buffer = scanned
