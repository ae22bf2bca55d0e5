"""Words made safe for LaTeX, and what pdflatex must be told about the characters in them."""

import re
import unicodedata
from string import ascii_letters

_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau "
    "upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega epsilon phi"
)
_SIGN_NAMES = (
    "times cdot cdot pm mp leq geq neq approx equiv sim propto infty int sum partial surd Delta perp "
    "parallel angle ldots leftrightarrow Rightarrow rightarrow in ell"
)
# The spelling, in mathematics, of each character that a keyboard lacks.
SYMBOLS = {
    **{
        character: f"\\{name}"
        for characters, names in (
            ("αβγδεζηθικλμνξοπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩϵϕ", _GREEK_NAMES),
            ("×·⋅±∓≤≥≠≈≡∼∝∞∫∑∂√∆⊥∥∠…↔⇒→∈ℓ", _SIGN_NAMES),
        )
        for character, name in zip(characters, names.split(), strict=True)
    },
    **{greek: f"\\mathrm{{{latin}}}" for greek, latin in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)},
    "ο": "o",
    "−": "-",
    "′": "'",
    "″": "''",
}

# What LaTeX's own T1 and TS1 encodings cover, and so needs no declaration. Their · is too wide for kN·m.
_BUILT_IN = r" -~¡-¶¸-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț–—‘’‚“”„†‡•…‰‹›€№™←↑→↓"
# These need a declaration under pdflatex, but no change of font under the Unicode engines.
_IN_LATIN_MODERN = "·−ΓΔΘΛΞΠΣΥΦΨΩ"
_UNDECLARED = re.compile(rf"[^\n\t\r{_BUILT_IN}]")
_OTHER_SCRIPT = re.compile(r"{0}+(?: {0}+)*".format(f"[^{_BUILT_IN}{_IN_LATIN_MODERN}]"))

_SHIFTED = {"superscript": "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "subscript": "₀₁₂₃₄₅₆₇₈₉₊₋"}
_SPELLINGS = {
    **{character: f"\\{character}" for character in "&%#_{}"},
    "\\": r"\textbackslash{}",
    "$": r"\textdollar{}",  # so that every dollar sign in the markup opens or closes mathematics
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "`": r"\textasciigrave{}",
    '"': r"\textquotedbl{}",
    "\u00a0": "~",
    "\u00ad": "",
    **{
        character: f"\\text{shift}{{{plain}}}"
        for shift, characters in _SHIFTED.items()
        for character, plain in zip(characters, "0123456789+−", strict=True)
    },
}
_STRAIGHT_QUOTE = re.compile(r"(?<![^\W\d])'|'(?![^\W\d])")
_LIGATURE = re.compile(r"([-–](?=-)|<(?=<)|>(?=>)|,(?=,)|[!?‘](?=‘)|’(?=’))")
_LONG_WORD = re.compile(r"([^ ]{30,})")
_PIECE = 8

_TEXT_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030c\u0323\u0327",
        "`'^~=u.\"rvdc",
        strict=True,
    )
)
_MATH_ACCENTS = {"\u0301": "acute", "\u0308": "ddot"}


def escaped(words: str) -> str:
    """`words` as LaTeX that prints them as typed, on one line, and does nothing else."""
    words = "".join(map(_printable, unicodedata.normalize("NFC", words)))
    pieces = enumerate(_LONG_WORD.split(words))
    return "".join(_breakable(piece) if index % 2 else _spelt(piece) for index, piece in pieces)


def _printable(character: str) -> str:
    is_gap = character.isspace() or unicodedata.category(character) in ("Cc", "Cs")
    return " " if is_gap and character != "\u00a0" else character


def _breakable(word: str) -> str:
    """A web address or the like would otherwise run off the page."""
    return r"\allowbreak{}".join(_spelt(word[at : at + _PIECE]) for at in range(0, len(word), _PIECE))


def _spelt(words: str) -> str:
    words = "".join(_SPELLINGS.get(character, character) for character in words)
    words = _LIGATURE.sub(r"\1\\nolig{}", _STRAIGHT_QUOTE.sub(r"\\textquotesingle{}", words))
    return _OTHER_SCRIPT.sub(r"\\otherscript{\g<0>}", words)


def declarations(source: str) -> dict[str, str | None]:
    """By code point, how pdflatex can set each character that it does not know; None where it cannot."""
    unknown = sorted(set(_UNDECLARED.findall(source)))
    return {f"{ord(character):04X}": _imitation(character) for character in unknown}


def _imitation(character: str) -> str | None:
    base, *marks = unicodedata.normalize("NFD", character)
    if character in SYMBOLS:
        return f"\\ensuremath{{{SYMBOLS[character]}}}"
    if base in SYMBOLS and set(marks) <= _MATH_ACCENTS.keys():
        return f"\\ensuremath{{{_accented(SYMBOLS[base], [_MATH_ACCENTS[mark] for mark in marks])}}}"
    if base in ascii_letters and set(marks) <= _TEXT_ACCENTS.keys():
        # TeX can put a dot under an accented letter, but no accent over a dotted one.
        marks.sort(key=unicodedata.combining, reverse=True)
        return _accented(base, [_TEXT_ACCENTS[mark] for mark in marks])
    return None


def _accented(letter: str, accents: list[str]) -> str:
    for accent in accents:
        letter = f"\\{accent}{{{letter}}}"
    return letter
