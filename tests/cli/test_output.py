"""Output to places that are full, read-only, in an old code page, or the input itself."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from hcross_doc.cli import main
from hcross_doc.cli.streams import use_stand_ins
from support.exams import SMALL_EXAM, contents

BEAM = "supports: {A: fixed}\nmembers: {AB: {length: 3, loads: [{udl: 4}]}}\n"
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs ulimit and /dev/full")


@pytest.fixture(autouse=True)
def in_a_folder_of_inputs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("HCROSS_DOC_DEBUG", raising=False)
    Path("beam.yaml").write_text(BEAM)
    Path("exam.yaml").write_text(SMALL_EXAM)


def run(command, **settings):
    return CliRunner(**settings).invoke(main, command.split())


def in_a_shell(line):
    """Under a size limit, Python must not be left to cut its own caches short."""
    script = f'hcross() {{ "$0" -B -m hcross_doc.cli "$@"; }}; {line}'
    return subprocess.run(["sh", "-c", script, sys.executable], capture_output=True, text=True)


@on_linux
@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("hcross --help > /dev/full", "disk is full"),
        ("hcross new beam > /dev/full", "disk is full"),
        ("ulimit -f 0; hcross exam exam.yaml --count 1 --jobs 2", "file size limit"),
        ("ulimit -f 16; hcross exam exam.yaml --count 1 --jobs 2", "file size limit"),
    ],
)
def test_a_real_limit_is_named_in_one_line(line, words, engine):
    done = in_a_shell(line)
    assert done.returncode == 2 and words in done.stderr and done.stderr.count("\n") == 1
    # WeasyPrint is stopped at a temporary file. PlutoPrint has none, and leaves a folder to be finished.
    is_begun = engine == "plutoprint" and "-f 16" in line
    assert Path("output").exists() == is_begun and not [*Path().rglob("*.pdf"), *Path().rglob("*.part")]


@pytest.mark.parametrize(
    ("command", "number", "words"),
    [
        ("sheet beam.yaml -o out/a.tex", errno.EDQUOT, "quota"),
        ("figures beam.yaml", errno.EACCES, "read-only"),
        ("exam exam.yaml --count 1", errno.EROFS, "read-only"),
    ],
)
def test_a_folder_that_cannot_be_made_gets_its_cause(monkeypatch, command, number, words):
    import matplotlib.font_manager  # noqa: F401  (it makes a folder of its own)

    def refuse(*arguments, **keywords):
        raise OSError(number, os.strerror(number))

    monkeypatch.setattr(Path, "mkdir", refuse)
    result = run(command)
    assert result.exit_code == 2 and words in result.stderr and "report" not in result.stderr


@pytest.mark.parametrize(
    ("files", "command"),
    [
        ({"a.html": BEAM}, "sheet a.html -o house/../a.html"),
        ({"a.html": BEAM, "week.yaml": "problems: [a.html]"}, "sheet week.yaml -o a.html"),
        ({"a-figure-01.pdf": BEAM}, "sheet a-figure-01.pdf -o a.tex"),
        ({"structure.svg": BEAM}, "figures structure.svg -o ."),
        (
            {"house/top.html": "<head></head>", "house/sheet.html.j2": "{% include 'top.html' %}"},
            "sheet beam.yaml --templates house -o house/top.html",
        ),
        (
            {"house/a.html": "mine", "house/custom.css": "/* {{ asset('a.html') }} */"},
            "sheet beam.yaml --templates house -o house/a.html",
        ),
    ],
)
def test_an_input_is_never_written_over(files, command):
    Path("house").mkdir()
    for name, text in files.items():
        Path(name).write_text(text)
    before, result = contents(Path()), run(f"{command} --show questions" if "sheet" in command else command)
    assert result.exit_code == 2 and "is an input" in result.stderr
    assert contents(Path()) == before


def test_a_logo_is_known_by_any_of_its_names():
    Path("a.html").write_text(LOGO)
    os.link("a.html", "logo.svg")
    assert "is an input" in run("sheet beam.yaml --show questions --logo logo.svg -o a.html").stderr


def test_a_sheet_warns_of_characters_that_no_font_has(engine):
    Path("beam.yaml").write_text(f"title: Beam \U00016a40\n{BEAM}", encoding="utf-8")
    result = run("sheet beam.yaml --show questions -o a.pdf")
    assert result.exit_code == 0 and result.stderr.startswith("Warning: No font")
    assert "\U00016a40" in result.stderr and "lost from a.pdf" in result.stderr


def test_an_old_code_page_keeps_the_signs_and_the_columns():
    modern, old = (run("solve beam.yaml", charset=name).stdout for name in ("utf-8", "cp1252"))
    assert "-18.00" in old and old == modern.replace("−", "-")


@pytest.mark.parametrize(
    ("text", "encoding", "spelt"),
    [
        ("EIθ_B − 3δ + EIΔ = ΣK × R′", "cp1252", "EItheta_B - 3delta + EIDelta = Sum K × R'"),
        ("10⁻¹² mm⁴, √2 ≤ k₁", "cp866", "10^-12 mm^4, √2 <= k1"),
        ("Dvořák 梁", "cp1252", "Dvorák \\u6881"),
    ],
)
def test_each_symbol_has_a_stand_in(text, encoding, spelt):
    use_stand_ins()
    assert text.encode(encoding, "hcross-doc-stand-ins").decode(encoding) == spelt
