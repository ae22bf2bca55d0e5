"""Find where a title or a question ends. YAML would take its colons, hashes and brackets for syntax."""

import re

QUOTED = re.compile(
    r""""(?:[^"\\]|\\.)*+"|'(?:[^']|'')*+'|[“”„][^“”"\n]*+[“”"]|"[^“”"\n]*+”|‘[^‘’\n]*+’""", re.DOTALL
)

# A hash opens a comment after two spaces, or with one on each side. "Problem #3" and "the # of" are text.
_COMMENT = re.compile(r"(?:(?<=  )#(?! ?\d)|(?<= )#+(?= (?!\d|of\b)|$))")
_AFTER_QUOTE = re.compile(r" *(?:#(?!\d).*)?$", re.MULTILINE)
_BLOCK_HEADER = re.compile(r"[|>][-+0-9]{0,2}(?: +#.*)?|!!str .*|~|null")
_IN_BRACES = re.compile(r"""(?:[^,{}\[\]\n\0]|,(?! *(?:["'\w -]{1,30}:|[}\]#\n])))*+""")
_LINE = re.compile(r"( *)([^\n\0]*)")

Span = tuple[int, int]


def spans_in_braces(text: str, start: int) -> list[Span]:
    """The extent of unquoted prose that starts here, between braces; none if YAML should read it."""
    match = _IN_BRACES.match(text, start)
    span = _trimmed(text, start, match.end() if match else start)
    words = text[span[0] : span[1]]
    return [] if not words or words in ("~", "null") or words[0] in "\"'“„‘" else [span]


def spans_on_lines(text: str, start: int, indent: int, key_line: re.Pattern[str]) -> list[Span]:
    """The extent, on each of its lines, of prose that starts here; none if YAML should read it.

    It runs on over the lines indented by more than `indent`, up to a `key_line`.
    An empty span is a blank line.
    """
    first = _trimmed(text, start, _line_end(text, start))
    if _BLOCK_HEADER.fullmatch(text, *first):
        return []
    spans = [first, *_later_lines(text, _line_end(text, start), indent, key_line)]
    filled = [index for index, (begin, end) in enumerate(spans) if begin < end]
    if not filled:
        return []
    spans = spans[filled[0] : filled[-1] + 1]
    is_list = filled[0] > 0 and text.startswith("- ", spans[0][0])
    return [] if is_list or _is_quoted(text, spans[0][0], key_line) else spans


def joined(text: str, spans: list[Span]) -> str:
    """Lines run together, as in YAML: a blank line stands for a line break."""
    paragraphs: list[list[str]] = [[]]
    for start, end in spans:
        if start < end:
            paragraphs[-1].append(text[start:end])
        else:
            paragraphs.append([])
    return "\n".join(" ".join(lines) for lines in paragraphs)


def _later_lines(text: str, position: int, indent: int, key_line: re.Pattern[str]) -> list[Span]:
    spans = []
    while text[position] == "\n" and (line := _LINE.match(text, position + 1)):
        margin, words = line.groups()
        is_comment = words.startswith("#") and not (len(margin) > indent and words[1:2].isdigit())
        # A key indented by mistake must be refused, not swallowed into the title.
        if words and not is_comment and (len(margin) <= indent or key_line.match(line[0])):
            break
        if not is_comment:
            spans.append(_trimmed(text, line.start(2), line.end()))
        position = line.end()
    return spans


def _is_quoted(text: str, start: int, key_line: re.Pattern[str]) -> bool:
    """Whether quotation marks enclose the whole value, rather than its first few words."""
    match = QUOTED.match(text, start)
    if not match or not _AFTER_QUOTE.match(text, match.end()):
        return False
    return not key_line.search(match[0].partition("\n")[2])


def _line_end(text: str, start: int) -> int:
    end = text.find("\n", start)
    return len(text) - 1 if end < 0 else end


def _trimmed(text: str, start: int, end: int) -> Span:
    if comment := _COMMENT.search(text, start, end):
        end = comment.start()
    words = text[start:end]
    start += len(words) - len(words.lstrip())
    return start, start + len(words.strip())
