"""The set-up behind `make`, on an imitation machine: no command here is really run, but for make itself."""

import importlib
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the imitation machine is a Unix one")


@dataclass
class Machine:
    python: Path
    programs: set = field(default_factory=lambda: {"apt-get"})
    has_pango: bool = True
    has_plutoprint: bool = False
    failing: str = "nothing"
    commands: list = field(default_factory=list)

    def run(self, *command, quiet=False):
        line = " ".join(map(str, command))
        if not quiet:
            self.commands.append(line)
        if self.failing in line:
            return 1
        if "-m venv" in line:
            self.python.parent.mkdir(parents=True)
            self.python.touch()
        if "-m pip" in line:
            return int(not self.python.exists())
        if "import plutoprint" in line:
            return int(not self.has_plutoprint)
        if "-c" in command:
            return int(not self.has_pango)
        if command[0] == "sudo" and "sudo" not in self.programs:
            return 127
        self.has_pango |= (command[0] != self.python and "pango" in line) or "brew install" in line
        return 0

    def ran(self, words):
        return [line for line in self.commands if words in line]


@pytest.fixture
def scripts(monkeypatch):
    """The scripts' modules, which have bare names and so must not outlast the test."""
    before = set(sys.modules)
    monkeypatch.syspath_prepend(ROOT / "scripts")
    yield importlib.import_module("environment"), importlib.import_module("tasks")
    for name in set(sys.modules) - before:
        if name.partition(".")[0] in ("environment", "tasks", "generators"):
            del sys.modules[name]


@pytest.fixture
def tasks(scripts):
    return scripts[1]


@pytest.fixture
def machine(scripts, monkeypatch, tmp_path):
    environment, tasks = scripts
    machine = Machine(tmp_path / ".venv" / "bin" / "python")
    (tmp_path / "pyproject.toml").write_text("first")
    places = {"ROOT": tmp_path, "PYTHON": machine.python, "_STAMP": tmp_path / ".venv" / "stamp"}
    for name, value in {**places, "run": machine.run, "find_spec": lambda name: True}.items():
        monkeypatch.setattr(environment, name, value)
    monkeypatch.setattr(tasks, "run", machine.run)
    monkeypatch.setattr(
        shutil, "which", lambda name: f"/usr/bin/{name}" if name in machine.programs else None
    )
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    monkeypatch.setattr(os, "environ", dict(os.environ))
    monkeypatch.setattr(sys, "platform", "linux")
    return machine


def installs(machine):
    return [line.split()[-1] for line in machine.ran("pip install")]


def test_packages_are_installed_once_and_the_tools_only_for_testing(tasks, machine):
    for job in (tasks.demo, tasks.demo, tasks.test, tasks.lint, tasks.demo):
        assert job() == 0
    assert installs(machine) == [".", ".[fast]", ".[dev]", ".[fast]"]
    assert len(machine.ran("-m venv")) == 1


def test_a_changed_pyproject_is_installed_again(tasks, machine, tmp_path):
    tasks.demo()
    (tmp_path / "pyproject.toml").write_text("second")
    tasks.demo()
    assert installs(machine) == [".", ".[fast]"] * 2


def test_a_failed_install_is_tried_again(tasks, machine):
    machine.failing = "pip install"
    with pytest.raises(SystemExit, match="could not install"):
        tasks.demo()
    machine.failing = "nothing"
    assert tasks.demo() == 0
    assert installs(machine) == [".", ".", ".[fast]"]


def test_a_platform_with_no_wheel_of_the_fast_engine_does_without(tasks, machine, capsys):
    machine.failing = "--only-binary plutoprint"
    assert tasks.demo() == 0
    assert machine.commands[-1].endswith("output/beam.pdf") and "PlutoPrint" in capsys.readouterr().err


def test_with_the_fast_engine_only_the_tests_install_pango(tasks, machine, monkeypatch):
    machine.has_pango, machine.has_plutoprint = False, True
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    assert tasks.demo() == 0
    assert machine.commands[-1].endswith("output/beam.pdf") and not machine.ran("apt-get")
    tasks.test()
    assert machine.ran("apt-get install")


def test_a_python_without_venv_names_the_package(scripts, tasks, machine, monkeypatch):
    monkeypatch.setattr(scripts[0], "find_spec", lambda name: name != "ensurepip")
    with pytest.raises(SystemExit, match=r"apt-get install python3\.\d+-venv"):
        tasks.demo()


@pytest.mark.parametrize("manager", ["apt-get", "dnf", "pacman", "apk", "zypper"])
@pytest.mark.parametrize(("user", "prefix"), [(0, ""), (1000, "sudo -n ")])
def test_pango_is_installed_where_that_is_allowed(tasks, machine, monkeypatch, manager, user, prefix):
    machine.has_pango, machine.programs = False, {manager, "sudo"}
    monkeypatch.setattr(os, "geteuid", lambda: user)
    tasks.demo()
    assert machine.commands[-2].startswith(f"{prefix}{manager} ")
    assert machine.commands[-1].endswith("output/beam.pdf")


def test_homebrew_is_run_without_sudo(tasks, machine, monkeypatch):
    machine.has_pango, machine.programs = False, {"brew"}
    monkeypatch.setattr(sys, "platform", "darwin")
    tasks.demo()
    assert machine.commands[-2] == "brew install weasyprint"


def test_without_permission_the_demo_is_html_and_the_command_is_given(tasks, machine, capsys):
    machine.has_pango, machine.programs = False, {"dnf"}
    assert tasks.demo() == 0
    assert not machine.ran("dnf")
    assert machine.commands[-1].endswith("output/beam.html")
    said = capsys.readouterr().err
    assert "\n  sudo dnf install pango\n" in said
    assert "HTML" in said


@pytest.mark.parametrize("check", ["ruff check", "ruff format", "pyright"])
def test_lint_runs_every_check_and_fails_if_one_does(tasks, machine, check):
    machine.failing = f"-m {check}"
    assert tasks.lint() == 1
    assert len(machine.ran("-m ruff") + machine.ran("-m pyright")) == 3


@pytest.mark.skipif(not shutil.which("make"), reason="make is not installed")
def test_make_says_so_when_there_is_no_python(tmp_path):
    command = [shutil.which("make"), "--dry-run", "demo"]
    result = subprocess.run(command, cwd=ROOT, env={"PATH": str(tmp_path)}, capture_output=True, text=True)
    assert result.returncode != 0
    assert "needs Python 3.11 or later" in result.stderr
