"""Undo what word processors and keyboards do to plain characters."""

import re
import unicodedata

SPACES = "\t\u00a0\u1680\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
DASHES = "\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe63\uff0d"

_RAISED = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
# The joiners shape Persian, Indic scripts and emoji, so they stay where they follow such a character.
_INVISIBLE = re.compile(
    "[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff]|(?<![^\0-\u05ff])[\u200c\u200d]+"
)
_PLAIN = str.maketrans(
    dict.fromkeys(SPACES, " ")
    | dict.fromkeys(DASHES, "-")
    | dict.fromkeys("‘’′´", "'")
    | dict.fromkeys("“”″", '"')
    | dict.fromkeys("×✕·⋅∙•∗", "*")
    | dict.fromkeys("⁄∕÷", "/")
    | dict.fromkeys("º˚", "°")
    | {"ˆ": "^"}
)


def visible(text: str) -> str:
    """The text without its zero-width characters."""
    return text if text.isascii() else _INVISIBLE.sub("", text)


def plain(text: str) -> str:
    """A key, word or quantity in keyboard characters: `2×10⁵ N·mm²` gives `2*10^5 N*mm^2`."""
    if not text.isascii():
        # Raised digits and fractions go first, or normalising would run them into the digits before.
        text = _RAISED.sub(lambda raised: f"^{raised[0]}", visible(text).translate(_PLAIN))
        text = _VULGAR.sub(r" \g<0>", text)
        text = re.sub("[₀-₉]+", _lowered, text)
        text = unicodedata.normalize("NFKC", text).translate(_PLAIN)
    return " ".join(text.split())


def _lowered(digits: re.Match[str]) -> str:
    """Lowered digits belong to a name such as B₂. After a digit they must not lengthen the number."""
    in_name = digits.start() and digits.string[digits.start() - 1].isalpha()
    return digits[0] if in_name else f"?{digits[0]}"
