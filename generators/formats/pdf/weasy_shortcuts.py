"""Spare WeasyPrint work that cannot change the PDF. It is about a quarter of its time on an exam.

This reaches into WeasyPrint's insides. So it acts only on the version that it was written for, only while
one of our pages is set, and not on a page that uses what is left out. A test compares the bytes.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache, lru_cache
from importlib import import_module
from operator import itemgetter
from types import ModuleType
from typing import Any

_VERSION, _PARSER_VERSION = "70.0", "2.1.0"
_LEFT_OUT = re.compile(r"footnote|note\(|list-item|ellipsis|line-clamp|font-face")
_SHORT = 24  # characters; longer texts seldom recur

# All that the shape of an unbroken line depends on.
_TYPE_PROPERTIES = (
    *("font_size", "font_style", "font_stretch", "font_weight", "font_kerning"),
    *("font_variant_ligatures", "font_variant_position", "font_variant_caps", "font_variant_numeric"),
    *("font_variant_alternates", "font_variant_east_asian", "font_feature_settings"),
    *("font_variation_settings", "font_language_override", "lang", "direction", "white_space"),
    *("word_spacing", "letter_spacing", "overflow_wrap", "text_decoration_line"),
)
_type_of = itemgetter(*_TYPE_PROPERTIES)


@contextmanager
def shortcuts(engine: ModuleType, html: str, css: str) -> Iterator[None]:
    applies = engine.__version__ == _VERSION and not _LEFT_OUT.search(f"{html}{css}".lower())
    with ExitStack() as undoing:
        for module, name, own, quicker in _replacements(engine) if applies else ():
            undoing.callback(setattr, module, name, own)
            setattr(module, name, quicker)
        yield


@cache
def _replacements(engine: ModuleType) -> list[tuple[ModuleType, str, Any, Any]]:
    """Each module and name, with the engine's own value and ours."""
    lines = engine.text.line_break
    split = _remembering(lines.split_first_line, lines.Layout, engine.css.Style)
    users = (lines, engine.layout.inline, engine.layout.preferred)
    quicker: list[tuple[ModuleType, str, Any]] = [(user, "split_first_line", split) for user in users]
    quicker.append((engine, "UA_STYLESHEET", _lean_defaults(engine)))
    if (parser := import_module("tinyhtml5")).__version__ == _PARSER_VERSION:
        quicker.append((parser.inputstream, "characters_until_regex", _Patterns()))
    return [(module, name, getattr(module, name), value) for module, name, value in quicker]


def _lean_defaults(engine: ModuleType) -> Any:
    """Its default stylesheet gives every element a list marker and five kinds of note, each with a style."""
    rules = re.sub(r"(?m)^::(foot)?note-.*$", "", engine.html.UA).replace("\n::marker", "\nli::marker")
    return engine.CSS(string=rules, counter_style=engine.css.counters.CounterStyle())


class _Patterns(dict[tuple[Any, bool], re.Pattern[str]]):
    """The HTML parser's store of patterns, which it fails to fill, and so builds one for each word."""

    def __missing__(self, key: tuple[Any, bool]) -> re.Pattern[str]:
        characters, wanted = key
        self[key] = re.compile(f"[{'' if wanted else '^'}{re.escape(''.join(characters))}]+")
        return self[key]


def _remembering(split: Callable[..., Any], layout_class: Any, style_class: Any) -> Callable[..., Any]:
    """A sheet is mostly the same few signs and letters, which Pango would shape three times at each use."""

    class KeptLayout(layout_class):
        """It stays shaped, and serves every box with its text."""

        def deactivate(self) -> None:
            pass

        def reactivate(self, style: Any) -> None:
            pass

    @lru_cache(maxsize=2048)
    def unbroken(text: str, fonts: Any, family: tuple[str, ...], values: tuple[Any, ...]) -> Any:
        # A style of its own, since the box's would keep the whole document alive.
        style = style_class(zip(_TYPE_PROPERTIES, values, strict=True), font_family=family)
        style.font_config = fonts
        layout, *measures = split(text, style, None, None, 0)
        layout.reactivate(style)
        layout.__class__ = KeptLayout
        return layout, *measures

    def split_first_line(text: str, style: Any, context: Any, room: Any, spacing: Any, **how: Any) -> Any:
        is_plain = (
            not spacing and style["text_decoration_line"] == "none" and style["letter_spacing"] == "normal"
        )
        if is_plain and len(text) <= _SHORT and "\t" not in text:
            line = unbroken(text, style.font_config, tuple(style["font_family"]), _type_of(style))
            _, _, rest, width, _, _ = line
            if rest is None and (room is None or width <= room):
                return line
        return split(text, style, context, room, spacing, **how)

    return split_first_line
