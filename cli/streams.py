"""Standard output and error, which may be in an old code page or on a full disk."""

import codecs
import io
import os
import re
import sys
import unicodedata

import click

_HANDLER = "hcross-doc-stand-ins"
_STAND_INS = {
    **dict.fromkeys("−–—‑", "-"),
    **dict.fromkeys("′‘’", "'"),
    **dict.fromkeys("“”„", '"'),
    **dict.fromkeys("·⋅", "."),
    **dict.fromkeys("×•", "*"),
    "″": "''",
    "⁄": "/",
    "Σ": "Sum ",
    "√": "sqrt",
    "°": " deg",
    "±": "+/-",
    "≈": "~",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "→": "->",
}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"


def use_stand_ins() -> None:
    """A symbol that a stream's encoding lacks is spelt out, so that a minus sign is never lost."""
    codecs.register_error(_HANDLER, _replacement)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)


def _replacement(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text, start = error.object, error.start
    stand_in = _stand_in(text[start])
    if text[start] in _RAISED and not text[:start].endswith(tuple(_RAISED)):
        stand_in = f"^{stand_in}"
    return stand_in, start + 1


def _stand_in(character: str) -> str:
    if character in _STAND_INS:
        return _STAND_INS[character]
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, "")):
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].title()
    if unicodedata.combining(character):
        return ""
    if (plainer := unicodedata.normalize("NFKD", character)) != character:
        return "".join(part if part.isascii() else _stand_in(part) for part in plainer)
    return character.encode("ascii", "backslashreplace").decode()


def warn(warning: str) -> None:
    click.echo(f"Warning: {warning}", err=True)


def drop_unwritten() -> None:
    """Python would try to write it again on the way out, and print a traceback of its own."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
