"""PlutoPrint takes the package's fonts as installed ones, and its pages are none the worse."""

import os
import subprocess
import sys

import pdfplumber
import pytest
from fontTools.ttLib import TTFont

from hcross_doc.generators import write_sheet
from hcross_doc.generators.formats.fonts import UPRIGHT
from hcross_doc.generators.formats.pdf import pluto
from hcross_doc.generators.formats.pdf.fontconfig import fonts_on_offer
from support.cases import solved

# Its settings are read once in a process, so each system needs a new one.
SCRIPT = """
import pathlib, sys
from hcross_doc.generators.formats.pdf import pluto
exec(sys.argv[1])
css = 'html { font-family: STIXGeneral, "Other Scripts", serif; }'
pdf = pluto.typeset("<p>a <i>b \\u2264</i> <b>c \\u05e9</b> \\U00016a40", css)
pathlib.Path("page.pdf").write_bytes(pdf.content)
print(pluto._fonts_are_installed(), ascii(pdf.unprintable))
"""


def test_a_sheet_has_the_same_bytes_as_with_fonts_that_it_fetches(tmp_path, monkeypatch):
    def sheet():
        return write_sheet(solved("sway-loaded-column"), tmp_path / "a.pdf", engine="plutoprint").read_bytes()

    installed = sheet()
    assert pluto._fonts_are_installed()
    monkeypatch.setattr(pluto, "_fonts_are_installed", lambda: False)
    assert sheet() == installed


@pytest.mark.parametrize("usual", [None, "mine.conf"])
def test_the_environment_is_left_as_it_was(usual, monkeypatch):
    monkeypatch.delenv("FONTCONFIG_FILE", raising=False)
    if usual:
        monkeypatch.setenv("FONTCONFIG_FILE", usual)
    with fonts_on_offer():
        ours = os.environ["FONTCONFIG_FILE"]
        assert os.path.isfile(ours)
    assert os.environ.get("FONTCONFIG_FILE") == usual and not os.path.exists(ours)


@pytest.mark.parametrize(
    ("before", "is_installed"),
    [
        ("", True),
        ("book = pluto.load().Book(); book.load_html('Earlier'); book.get_page_count(); del book", False),
        ("import tempfile; tempfile.tempdir = 'nowhere'", False),
    ],
)
def test_every_face_is_ours_where_the_system_has_only_another_stix(before, is_installed, tmp_path):
    with TTFont(UPRIGHT.path) as other:
        other["name"].setName("Impostor", 6, 3, 1, 0x409)
        other["name"].removeNames(nameID=6, platformID=1)
        other["head"].fontRevision = 99
        other.save(tmp_path / "stix.ttf")
    config = tmp_path / "a & b.conf"
    config.write_text(f"<fontconfig><dir>{tmp_path}</dir><cachedir>{tmp_path}/cache</cachedir></fontconfig>")
    env = os.environ | {"FONTCONFIG_FILE": str(config)}
    command = [sys.executable, "-c", SCRIPT, before]
    result = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True, check=False)
    assert (result.stdout, result.stderr) == (f"{is_installed} '\\U00016a40'\n", "")
    with pdfplumber.open(tmp_path / "page.pdf") as pdf:
        fonts = {each["text"]: each["fontname"].partition("+")[2] for each in pdf.chars}
    stix = [f"STIXGeneral-{face}" for face in ("Regular", "Italic", "Bold")]
    assert [fonts[each] for each in "abc≤ש"] == [*stix, "DejaVuSans", "DejaVuSans"]
