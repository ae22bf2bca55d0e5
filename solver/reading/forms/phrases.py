"""Split a load in words, such as "point load of 40 kN at 3 m", into keys and values."""

import re

from .. import keys
from ..text.tree import Entry, Items, Node, Scalar
from ..values.matching import spelling
from ..values.quantities import FORCE, INTENSITY, LENGTH, MOMENT
from .editing import is_size, pair_of, quantity_of, term_of, text_of

_KINDS = {"point": FORCE, "udl": INTENSITY, "moment": MOMENT}
_NAME = r"(?:all(?: spans| members)?|span \d{1,2}|[a-z]\d{0,4} ?-? ?[a-z]\d{0,4}|\d{1,4}-\d{1,4})"
_OWNER = re.compile(
    rf"(?:,? (?:on|over|in|along) (?:span |member |beam |column )?({_NAME})\b|^({_NAME}): ?)", re.I
)
_WHOLE = re.compile(
    r",? (?:throughout|(?:(?:over|on|along|across) )?(?:the |its )?(?:whole|full|entire) (?:span|length))",
    re.I,
)
_WHOLE_BEAM = re.compile(r"(.+) (?:over|on|along|across) (?:the )?(?:whole|full|entire) beam", re.I)
_PLACE_OR_WAY = re.compile(
    r"(.*?) ?(?:\bat |@ ?)([\d.][^,]*?)(?<! from)(?<! the)(?<! to)(?<! acting)(?<!direction)(?<!:)"
    r" (?:to (?:the )?)?(left|right)",
    re.I,
)
_WAY = re.compile(
    r"(?<!from)(?<!from the)(?<!at)(?<!at the),? (?:acting |direction:? )?\(?"
    r"((?:up|down|left|right)(?:wards?)?|to (?:the )?(?:left|right)|normal|horizontal(?:ly)?"
    r"|(?:anti|counter)?[- ]?clockwise|[ac]?cw)\)?(?= |,|$)(?! end| support)",
    re.I,
)
_AN_END = r"(?:the )?(?:left|right|top|bottom|start|end|(?:joint |support )?[a-z]\d*\b(?!/))"
_PLACE = re.compile(rf",? (at|from(?! {_AN_END}(?!.* to ))|to|direction):? | ?@ ?", re.I)
_OPENS = re.compile(r"(?:an? )?([a-z][a-z -]*?)(?: of | ?[=:] ?| )(?=[-+.\d]|from )", re.I)
_CLOSES = re.compile(r" ([a-z][a-z-]{2,}(?: [a-z-]+){0,2})$", re.I)
_PLAINER = (
    (r"^([a-z ]+?) ?\(([^(),]+)\)$", r"\1 \2"),
    (r"^(?:an? )?central (.+)", r"\1 at midspan"),
    (r"(?<=[a-z]),? (?<!at )(?<!from )(?<!to )(?<!and )([\d.]+ ?(?:m|mm|ft) from )", r" at \1"),
    (r"^(?:sinks|settles)(?: by)? (.+)", r"\1 down"),
    (r"\bbetween (.+?) and ", r"from \1 to "),
    (r" (?:over|on) (?:the )?first half", " from 0 to midspan"),
    (r" (?:over|on) (?:the )?second half", " from midspan to end"),
    (r" (?:over|on) (?:the )?left half", " from left to midspan"),
    (r" (?:over|on) (?:the )?right half", " from midspan to right"),
    (r" (?:over|on|for) (?:the )?first ", " from 0 to "),
    (r" at ([a-z]\d*) to (.+) at ([a-z]\d*)$", r" to \2 from \1 to \3"),
    (r"^((?:(?! at | to ).)* from (?:(?! to ).)+ to (?:the )?(?:left|right))$", r"\1 end"),  # not a direction
)
_BETWEEN_LOADS = re.compile(r"(?:[,;]|,? and| \+| plus) ", re.I)


def kind_by_unit(size: Node | None) -> str | None:
    last = size.items[-1] if isinstance(size, Items) and size.items else size
    if term := term_of(last):
        return next((name for name, kind in _KINDS.items() if term.measures(kind)), None)
    quantity = quantity_of(last)
    dimension = quantity and quantity.unit and quantity.unit.dimension
    return next((name for name, kind in _KINDS.items() if kind.dimension == dimension), None)


def separate_phrases(node: Node) -> list[Node]:
    """The loads in a text such as "10 kN/m, 40 kN at 3 m"."""
    parts = [Scalar(part, node.line) for part in _BETWEEN_LOADS.split(text_of(node))]
    return [*parts] if len(parts) > 1 and all(map(_is_load, parts)) else [node]


def _is_load(node: Scalar) -> bool:
    first = split_phrase(node)[0]
    return first.key != "value" or bool(kind_by_unit(first.value))


def _is_uniform(node: Scalar) -> bool:
    """Only such a load is the same on each span as it is on all of them together."""
    first, *rest = split_phrase(node)
    kind = kind_by_unit(first.value) if first.key == "value" else first.key
    return kind == "udl" and is_size(first.value) and not rest


def without_owner(node: Node) -> tuple[str | None, Node]:
    """The member in "10 kN/m on AB", and the rest."""
    text = text_of(node)
    if (match := _WHOLE_BEAM.fullmatch(text)) and _is_uniform(Scalar(match[1])):
        return "all", Scalar(match[1], node.line)
    if not (match := _OWNER.search(text)):
        return None, node
    return match[1] or match[2], Scalar(text[: match.start()] + text[match.end() :], node.line)


def place_or_way(node: Node) -> tuple[str, str] | None:
    """The two readings of "40 kN at 2 m to the right": as a place, and as a direction."""
    match = _PLACE_OR_WAY.fullmatch(text_of(node))
    if not match or not match[1] or _WAY.search(match[1]):
        return None
    size, place, way = match[1], match[2], match[3].lower()
    origin = {"right": "left", "left": "right"}[way]
    measured = place if " from " in place else f"{place} from the {origin} end"
    return f"{size} at {measured}", f"{size} to the {way} at {place}"


def split_phrase(node: Node) -> list[Entry]:
    """The size comes first, under its kind if the words name one, and otherwise under `value`."""
    text, line = _WHOLE.sub("", text_of(node)), node.line
    if not text or is_size(node):
        return [Entry("value", node, line)]
    for pattern, plainer in _PLAINER:
        text = re.sub(pattern, plainer, text, flags=re.IGNORECASE)
    ways = [("direction", way.strip()) for way in _WAY.findall(text)]
    kind, text = _opening_kind(_WAY.sub("", text))
    size, *rest = _PLACE.split(text)
    # The keys and their values come by turns, and an @ leaves its key as None.
    places = [((key or "at").lower(), value) for key, value in zip(rest[::2], rest[1::2], strict=True)]
    if not kind:
        kind, size = _closing_kind(size)
    sizes: Node = Scalar(size, line)
    if places and places[0][0] == "to" and not _is_length(places[0][1]):  # "0 to 12 kN/m"
        last = places.pop(0)[1]
        sizes = pair_of(Scalar(_in_unit_of(size, last), line), Scalar(last, line))
    if [key for key, _ in places] == ["from", "to"]:
        places[0] = "from", _in_unit_of(places[0][1], places[1][1])
    others = (Entry(key, Scalar(value, line), line) for key, value in (*places, *ways))
    return [Entry(kind or "value", sizes, line), *others]


def _opening_kind(text: str) -> tuple[str | None, str]:
    match = _OPENS.match(text)
    kind = match and match[1] not in keys.EITHER_KIND and spelling(match[1], keys.LOAD_KINDS)
    if not match or not (kind or match[1] in keys.EITHER_KIND or spelling(match[1], ("value",))):
        return None, text
    return kind or None, text[match.end() :].removeprefix("from ")


def _closing_kind(size: str) -> tuple[str | None, str]:
    for start in (space.start() for space in re.finditer(" ", size)):
        if (match := _CLOSES.match(size, start)) and (kind := spelling(match[1], keys.LOAD_KINDS)):
            return kind, size[:start]
    return None, size


def _is_length(text: str) -> bool:
    quantity = quantity_of(Scalar(text))
    return bool(quantity and quantity.unit and quantity.unit.dimension == LENGTH.dimension)


def _in_unit_of(first: str, last: str) -> str:
    """In "2 to 4 ft", the unit belongs to both numbers."""
    one, other = quantity_of(Scalar(first)), quantity_of(Scalar(last))
    return f"{first} {other.unit.name}" if one and other and other.unit and not one.unit else first
