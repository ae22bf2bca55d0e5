"""The project as a user installs it: from a wheel or a git URL, and run away from the checkout."""

import os
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
import zipfile
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

import pdfplumber
import pytest
from PIL import ImageOps

from hcross_doc.generators.formats.pango import installer
from support.exams import SMALL_EXAM
from support.pdfs import pdf_text

ROOT = Path(__file__).parents[1]
PACKAGES = ("cli", "generators", "solver", "templates")
BEAM = """
title: A propped cantilever
supports: {A: fixed, B: roller}
members:
  AB: {length: 6, loads: [{udl: 12}]}
"""
needs_plutoprint = pytest.mark.skipif(not find_spec("plutoprint"), reason="plutoprint is not installed")
WALL_MOMENT = "54.00"  # wL²/8


def succeed(*command, cwd=None):
    result = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@dataclass(frozen=True)
class Installed:
    home: Path

    def folder(self, name):
        return Path(sysconfig.get_path(name, "venv", {"base": str(self.home), "platbase": str(self.home)}))

    def program(self, name):
        return shutil.which(name, path=self.folder("scripts"))

    def run(self, folder, *arguments, **variables):
        (folder / "beam.yaml").write_text(BEAM)
        environment = {
            **os.environ,
            "PYTHONPATH": "",
            "PYTHONUTF8": "1",
            "HCROSS_DOC_ENGINE": "",
            **variables,
        }
        command = [self.program("hcross-doc"), *arguments]
        return subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")


def install(requirement, home):
    venv.create(home, symlinks=os.name != "nt")
    installed = Installed(home)
    pip = (sys.executable, "-m", "pip", "--python", installed.program("python"))
    succeed(*pip, "install", "--no-deps", requirement)
    # The dependencies are borrowed. A folder added this way does not bring its editable installs along.
    (installed.folder("purelib") / "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    return installed


def copy_sources(folder):
    """A build leaves files behind, and would pick up those that an earlier one left."""
    for name in (*PACKAGES, "tests", "scripts"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__", ".*"))
    for path in ROOT.iterdir():
        if path.is_file() and path.name != ".git":
            shutil.copy(path, folder)
    return folder


@pytest.fixture(scope="module")
def sources(tmp_path_factory):
    return copy_sources(tmp_path_factory.mktemp("sources"))


@pytest.fixture(scope="module")
def wheel(sources, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    succeed(sys.executable, "-m", "build", "--wheel", "--outdir", folder, sources)
    (built,) = folder.glob("*.whl")
    return built


@pytest.fixture(scope="module")
def installed(wheel, tmp_path_factory):
    return install(wheel, tmp_path_factory.mktemp("venv"))


@pytest.fixture
def without_pango(tmp_path):
    stub = tmp_path / "stub"
    stub.mkdir()
    (stub / "weasyprint.py").write_text("print('Its own advice')\nraise OSError('cannot load library')\n")
    return {"PYTHONPATH": str(stub)}


@pytest.fixture
def without_either(without_pango):
    Path(without_pango["PYTHONPATH"], "plutoprint.py").write_text("raise ImportError\n")
    return without_pango


def assert_makes_a_pdf_with_no_system_font(installed, folder, *flags):
    config = folder / "fonts.conf"
    config.write_text(f"<fontconfig><cachedir>{folder / 'cache'}</cachedir></fontconfig>")
    result = installed.run(folder, "sheet", "beam.yaml", *flags, FONTCONFIG_FILE=str(config))
    assert (result.returncode, result.stderr) == (0, "")
    with pdfplumber.open(folder / "output" / "beam.pdf") as pdf:
        text = "".join(page.extract_text() for page in pdf.pages)
        fonts = {character["fontname"] for character in pdf.chars}
    assert "A propped cantilever" in text
    assert WALL_MOMENT in text
    assert all("STIX" in font for font in fonts)


def test_nothing_installs_under_a_bare_name(wheel):
    tops = {name.partition("/")[0] for name in zipfile.ZipFile(wheel).namelist()}
    assert {top for top in tops if not top.endswith(".dist-info")} == {"hcross_doc"}


def test_the_wheel_has_every_source_and_data_file(wheel, sources):
    files = (path for package in PACKAGES for path in (sources / package).rglob("*") if path.is_file())
    wanted = {f"hcross_doc/{path.relative_to(sources).as_posix()}" for path in files}
    assert {name for name in zipfile.ZipFile(wheel).namelist() if name.startswith("hcross_doc/")} == wanted


def test_the_installed_copy_is_the_one_that_runs(installed, tmp_path):
    code = "import hcross_doc.solver as solver; print(solver.__file__)"
    found = Path(succeed(installed.program("python"), "-I", "-c", code, cwd=tmp_path).strip())
    assert found.resolve().is_relative_to(installed.home.resolve())


@pytest.mark.both_engines
def test_the_wheel_makes_a_pdf(installed, tmp_path, engine):
    assert_makes_a_pdf_with_no_system_font(installed, tmp_path, "--engine", engine)


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
@pytest.mark.sweep
def test_a_git_url_installs_and_makes_a_pdf(tmp_path):
    repository = copy_sources(tmp_path / "repository")
    git = (
        "git",
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
    )
    for step in (["init"], ["add", "."], ["commit", "--message", "Add the sources"]):
        succeed(*git, *step, cwd=repository)
    assert_makes_a_pdf_with_no_system_font(install(f"git+{repository.as_uri()}", tmp_path / "venv"), tmp_path)


def test_solve_needs_no_engine(installed, tmp_path, without_either):
    result = installed.run(tmp_path, "solve", "beam.yaml", **without_either)
    assert (result.returncode, result.stderr) == (0, "")
    assert WALL_MOMENT in result.stdout


@pytest.mark.parametrize("name", ["beam.html", "beam.tex"])
def test_html_and_latex_need_no_engine(installed, tmp_path, without_either, name):
    result = installed.run(tmp_path, "sheet", "beam.yaml", "-o", name, **without_either)
    assert (result.returncode, result.stderr) == (0, "")
    assert WALL_MOMENT in (tmp_path / name).read_text(encoding="utf-8")


@needs_plutoprint
def test_without_pango_a_sheet_and_an_exam_are_made_with_one_line_to_say_how(
    installed, tmp_path, without_pango
):
    (tmp_path / "quiz.yaml").write_text(SMALL_EXAM)
    for command, usual in (("sheet beam.yaml", []), ("exam quiz.yaml --count 2 --jobs 2", ["To mark"])):
        result = installed.run(tmp_path, *command.split(), **without_pango)
        first, *between, last = (result.stderr + result.stdout).splitlines()
        assert result.returncode == 0 and "PlutoPrint" in first and "Wrote" in last
        assert [line[:7] for line in between] == usual
    assert WALL_MOMENT in pdf_text(tmp_path / "output" / "beam.pdf")
    assert "Working for question 1" in pdf_text(tmp_path / "output" / "quiz" / "keys" / "002.pdf")


@needs_plutoprint
def test_an_svg_logo_for_latex_needs_no_pango(installed, tmp_path, without_pango):
    square = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect width="9" height="9"/></svg>'
    (tmp_path / "logo.svg").write_text(square)
    result = installed.run(
        tmp_path, "sheet", "beam.yaml", "--logo", "logo.svg", "-o", "a.tex", **without_pango
    )
    assert (result.returncode, result.stderr) == (0, "")
    with pdfplumber.open(tmp_path / "a-logo.pdf") as pdf:
        (page,) = pdf.pages
        left, top, right, bottom = ImageOps.invert(page.to_image(72).original.convert("L")).getbbox()
    assert (right - left, bottom - top) == pytest.approx((page.height, page.height), abs=2)


@pytest.mark.parametrize(
    ("flags", "commands"),
    [
        ((), (installer().command, "pip install plutoprint")),
        (("--engine", "weasyprint"), (installer().command,)),
        (("--engine", "plutoprint"), ("pip install plutoprint",)),
    ],
)
def test_a_pdf_with_no_engine_gives_the_command_to_run(installed, tmp_path, without_either, flags, commands):
    result = installed.run(tmp_path, "sheet", "beam.yaml", *flags, **without_either)
    assert (result.returncode, result.stdout) == (1, "")
    assert all(command in result.stderr for command in commands)
    assert "Traceback" not in result.stderr
    assert not (tmp_path / "output").exists()
