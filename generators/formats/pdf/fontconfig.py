"""Offer the package's fonts to PlutoPrint as if they were installed.

A font that a page fetches is opened, and each glyph measured, anew for every page; that is a fifth of the
engine's work on an exam. An installed one is kept for as long as the process lives.
"""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from pathlib import Path

from ..fonts import OTHER_SCRIPTS, UPRIGHT

_VARIABLE = "FONTCONFIG_FILE"
_FOLDER = "*mpl-data?fonts?ttf?"  # as a pattern, since Fontconfig has its own way of spelling a path
_STIX, _OTHER = f"{_FOLDER}{UPRIGHT.family}*", f"{_FOLDER}{OTHER_SCRIPTS.file}"

# The folder's other fonts are kept out: one of them has a placeholder for every character.
# Each family leads to our very files, though the system may have another edition of it.
_RULES = f"""
<selectfont>
  <rejectfont><glob>{_FOLDER}*</glob></rejectfont>
  <acceptfont><glob>{_STIX}</glob><glob>{_OTHER}</glob></acceptfont>
</selectfont>
<match>
  <test name="family"><string>{UPRIGHT.family}</string></test>
  <edit name="file" binding="strong"><string>{_STIX}</string></edit>
</match>
<match>
  <test name="family"><string>{OTHER_SCRIPTS.family}</string></test>
  <edit name="file" binding="strong"><string>{_OTHER}</string></edit>
  <edit name="family" mode="assign_replace" binding="strong"><string>DejaVu Sans</string></edit>
  <edit name="weight"><const>regular</const></edit>
</match>
"""


@contextmanager
def fonts_on_offer() -> Iterator[None]:
    """PlutoPrint reads its settings once, when it first sets any text. That should be within this block."""
    usual = os.environ.get(_VARIABLE)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        file = Path(scratch, "with-hcross-doc.conf")
        file.write_text(_settings(usual or "fonts.conf", scratch), encoding="utf-8")
        os.environ[_VARIABLE] = str(file)
        try:
            yield
        finally:
            del os.environ[_VARIABLE]
            if usual is not None:
                os.environ[_VARIABLE] = usual


def _settings(usual: str, scratch: str) -> str:
    """The usual settings and ours. It would complain if it had nowhere to keep its index of the folder."""
    return (
        f'<fontconfig><include ignore_missing="yes">{escape(usual)}</include>'
        f"<dir>{escape(str(UPRIGHT.path.parent))}</dir><cachedir>{escape(scratch)}</cachedir>"
        f"{_RULES}</fontconfig>"
    )
