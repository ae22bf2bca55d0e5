"""Say in PlutoPrint's terms what it would misread in standard CSS, so that one stylesheet serves all.

Users' stylesheets pass through here too. It also ignores `break-after: avoid`, which no respelling can
mend: blocks.html.j2 wraps what must stay together.
"""

import re
from functools import lru_cache
from html import unescape

# These come before the stylesheet, which may overrule them.
_DEFAULTS = """
html { font-variant-ligatures: none; } /* a ligature is copied, and searched for, as one odd character */
table { border-collapse: collapse; } /* separate borders are clipped at their corners, and look uneven */
/* A margin or a font's descent that crosses the foot of a page makes a blank page after it. */
html > body { margin-bottom: -9pt; }
body > :last-child > :last-child:not(.lines):not(table) { padding-bottom: 3pt; }
.formulas { margin-top: -9pt; }
"""
_RESPELLINGS = (
    # Every way of asking for this breaks words that would fit a line, if an italic or a subscript is near.
    # So only a running head, which has none, may ask. Elsewhere the long words are marked, and inherit leave.
    (r"(@(?:top|bottom)-[^}]*)overflow-wrap:\s*anywhere", r"\1word-break: break-word"),
    (r"overflow-wrap:\s*(?:anywhere|break-word)", "--long-words: break-all"),
    (r"(background-position:)\s*right\s+\S+\s+top\b", r"\1 98.5%"),  # it reads two values, not four
)
# STIX has no wide spaces, and PlutoPrint would take them from another font. Its own are a quarter em.
_SPACES = {"&nbsp;": "\u00a0", "&ensp;": "\u00a0 ", "\u2002": "\u00a0 ", "\u2003": "\u00a0" * 4}
# Nor has it the word joiner. One inside a tag, as in a figure's description, must not become markup.
_JOINED = "/\u2060(?![^<>]*>)(<i>[^<]*</i>|[^<&])"
_LONG = 24  # characters
_LONG_WORD = re.compile(rf"(?<!\S)\S{{{_LONG},}}")
_LONG_TEXT = re.compile(rf"<(svg|style|title)\b(?:[^<]++|<(?!/\1))*+|>([^<]{{{_LONG},}})")


def in_dialect(html: str, css: str) -> tuple[str, str]:
    for wide, narrow in _SPACES.items():
        html = html.replace(wide, narrow)
    html = _LONG_TEXT.sub(_long_words_marked, html)
    html = re.sub(_JOINED, r'<span style="white-space: nowrap">/\1</span>', html)
    for standard, own in _RESPELLINGS:
        css = re.sub(standard, own, css)
    return html, _DEFAULTS + _with_running_heads(css, html)


def _long_words_marked(text: re.Match[str]) -> str:
    if text[1] or max(map(len, text[2].split()), default=0) < _LONG:  # no prose, or no long word in it
        return text[0]
    return ">" + _LONG_WORD.sub(r'<span style="word-break: var(--long-words, normal)">\g<0></span>', text[2])


def _with_running_heads(css: str, html: str) -> str:
    """It has no `string-set`. A string that is set from an attribute is written out where it is used."""
    for name, attribute in _strings_set(css):
        if found := re.search(rf'\s{attribute}="([^"]*)"', html):
            escaped = "".join(f"\\{ord(character):06x}" for character in unescape(found[1]))
            css = css.replace(f"string({name})", f'"{escaped}"')
    return css


@lru_cache(maxsize=4)
def _strings_set(css: str) -> list[tuple[str, str]]:
    return re.findall(r"[:,]\s*([\w-]+)\s+attr\(([\w-]+)\)", css)
