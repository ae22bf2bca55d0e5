"""How each system installs Pango, which WeasyPrint needs and pip cannot supply.

The set-up script reads this before anything is installed, so it imports only the standard library.
"""

import shutil
import sys
from dataclasses import dataclass


@dataclass(frozen=True)
class Installer:
    """`unattended` is added to `command` where nobody is there to answer, and `refresh` is run before it."""

    platform: str
    command: str
    unattended: str = ""
    refresh: str = ""
    note: str = ""

    @property
    def is_present(self) -> bool:
        return shutil.which(self.command.split()[0]) is not None

    @property
    def needs_root(self) -> bool:
        return self.platform == "linux"

    @property
    def advice(self) -> str:
        """What to type, with any remark on a line of its own so that the command can be pasted."""
        steps = (f"{'sudo ' * self.needs_root}{step}" for step in (self.refresh, self.command) if step)
        return f"  {' && '.join(steps)}\n{self.note}".rstrip()


INSTALLERS = (
    Installer(
        "linux",
        "apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
        "-y",
        "apt-get update",
    ),
    Installer("linux", "dnf install pango", "-y"),
    Installer("linux", "pacman -S --needed pango", "--noconfirm"),
    Installer("linux", "apk add pango harfbuzz-subset"),
    Installer("linux", "zypper install libpango-1_0-0 libharfbuzz-subset0", "-y"),
    Installer(
        "darwin",
        "brew install weasyprint",
        note='If it is still not found: export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"',
    ),
    Installer(
        "win32",
        "pacman -S mingw-w64-ucrt-x86_64-pango",
        "--noconfirm",
        note="Run that in MSYS2, then set WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder.",
    ),
)


def installer() -> Installer:
    """The one whose package manager this system has, or else the commonest for its platform."""
    suited = [each for each in INSTALLERS if each.platform == sys.platform] or INSTALLERS
    return next((each for each in suited if each.is_present), suited[0])
