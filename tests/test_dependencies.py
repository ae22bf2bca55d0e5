"""The bounds that pyproject.toml states can be met together."""

import tomllib
from importlib.metadata import requires, version

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from support.cases import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
NEEDS = [Requirement(line) for line in PROJECT["dependencies"]]
OURS = {canonicalize_name(need.name): need.specifier for need in NEEDS if not need.marker}
LOWEST = {name: next(b.version for b in bounds if b.operator == ">=") for name, bounds in OURS.items()}


def test_what_is_installed_is_within_the_bounds():
    assert not [name for name, bounds in OURS.items() if version(name) not in bounds]


def test_weasyprint_accepts_our_lowest_versions():
    needs = [need for need in map(Requirement, requires("weasyprint")) if not need.marker]
    theirs = {canonicalize_name(need.name): need.specifier for need in needs}
    shared = theirs.keys() & OURS.keys()
    assert "fonttools" in shared and all(LOWEST[name] in theirs[name] for name in shared)


def test_pyyaml_is_capped_since_the_reader_overrides_its_insides():
    assert "6.1" not in OURS["pyyaml"]


@pytest.mark.parametrize(
    ("system", "machine", "kernel", "comes"),
    [
        ("win32", "AMD64", "10.0.26100", True),
        ("win32", "ARM64", "10.0.26100", False),
        ("darwin", "arm64", "Darwin Kernel Version 24.1.0: Thu Oct 10", True),
        ("darwin", "arm64", "Darwin Kernel Version 23.6.0: Mon Jul 29", False),
        ("darwin", "x86_64", "Darwin Kernel Version 24.1.0: Thu Oct 10", False),
        ("linux", "x86_64", "#1 SMP Debian 6.1.0-1", False),
    ],
)
def test_plutoprint_comes_unasked_where_pango_is_scarce_and_it_has_a_wheel(system, machine, kernel, comes):
    platform = {"sys_platform": system, "platform_machine": machine, "platform_version": kernel}
    assert any(need.marker.evaluate(platform) for need in NEEDS if need.name == "plutoprint") == comes
