"""Make the virtual environment, and install into it and around it whatever is missing."""

import hashlib
import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# The package is not installed yet, so its table of commands is read from the source folder.
sys.path.append(str(ROOT))

from generators.formats.pango import Installer, installer  # noqa: E402

VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
_STAMP = VENV / "installed.txt"

_LOADS = "import weasyprint"
# Without HarfBuzz's subsetter a PDF can still be made, but slowly and with a warning for each font.
_IS_COMPLETE = "from weasyprint.text.ffi import harfbuzz_subset; raise SystemExit(not harfbuzz_subset)"


def say(words: str) -> None:
    print(words, file=sys.stderr, flush=True)


def run(*command: str | Path, quiet: bool = False) -> int:
    """The exit status of a command, run at the top of the checkout."""
    sink = subprocess.DEVNULL if quiet else None
    try:
        return subprocess.run(command, cwd=ROOT, stdout=sink, stderr=sink, check=False).returncode
    except OSError:
        return 127


def ensure_packages(dev: bool) -> None:
    """Install the project, unless this same pyproject.toml has already been installed from this folder."""
    fingerprint = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    installed = _STAMP.read_text().split() if _STAMP.is_file() and PYTHON.exists() else []
    if fingerprint in installed and (not dev or "dev" in installed):
        return
    if run(PYTHON, "-m", "pip", "--version", quiet=True):
        _create_venv()
    say(f"Installing hcross-doc and its dependencies{', with the tools for testing' if dev else ''} ...")
    if run(PYTHON, "-m", "pip", "install", "--quiet", "--editable", ".[dev]" if dev else "."):
        sys.exit("pip could not install the dependencies. Its reason is above; mend that and try again.")
    # Where it has no wheel, pip would try for minutes to compile it.
    if run(PYTHON, "-m", "pip", "install", "--quiet", "--only-binary", "plutoprint", "--editable", ".[fast]"):
        say("The fast PDF engine, PlutoPrint, could not be installed. WeasyPrint will do its work.")
    # pip compiles no editable package, and Python may have been told not to keep what it compiles.
    run(PYTHON, "-m", "compileall", "-q", "cli", "generators", "solver", quiet=True)
    _STAMP.write_text(f"{fingerprint}{' dev' if dev else ''}\n")


def _create_venv() -> None:
    if not (find_spec("venv") and find_spec("ensurepip")):
        package = f"python{sys.version_info.major}.{sys.version_info.minor}-venv"
        sys.exit(
            f"{sys.executable} cannot make a virtual environment. On Debian or Ubuntu, run:\n"
            f"  sudo apt-get install {package}"
        )
    say("Making the virtual environment .venv ...")
    if run(sys.executable, "-m", "venv", "--clear", VENV):
        sys.exit("The virtual environment could not be made. The reason is above.")


def ensure_an_engine() -> bool:
    """Whether a PDF can be made. Nothing is asked of the system if PlutoPrint is there."""
    _look_in_homebrew()
    return _succeeds("import plutoprint") or ensure_pango()


def ensure_pango() -> bool:
    """Whether WeasyPrint can run, after installing Pango if it is missing and that is allowed."""
    _look_in_homebrew()
    if _succeeds(_IS_COMPLETE):
        return True
    system = installer()
    if (prefix := _permission(system)) is not None:
        say(f"Installing the Pango libraries: {system.command}")
        if system.refresh:
            run(*prefix, *system.refresh.split())
        run(*prefix, *system.command.split(), *system.unattended.split())
    if _succeeds(_LOADS):
        return True
    say(f"WeasyPrint needs Pango, which could not be installed. Install it with:\n{system.advice}")
    return False


def _succeeds(code: str) -> bool:
    return run(PYTHON, "-c", code, quiet=True) == 0


def _permission(system: Installer) -> list[str] | None:
    """What goes before the command so that it runs with no password; None if nothing will do."""
    if sys.platform == "win32" or not system.is_present:
        return None
    if not system.needs_root or os.geteuid() == 0:
        return []
    return ["sudo", "-n"] if run("sudo", "-n", "true", quiet=True) == 0 else None


def _look_in_homebrew() -> None:
    """Only Homebrew's own Python looks for libraries under /opt/homebrew unasked."""
    if sys.platform == "darwin" and (brew := shutil.which("brew")):
        os.environ.setdefault("DYLD_FALLBACK_LIBRARY_PATH", f"{Path(brew).parents[1] / 'lib'}:/usr/lib")
