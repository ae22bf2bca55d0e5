"""The bounds that pyproject.toml states can be met together."""

import tomllib
from importlib.metadata import requires, version

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from support.cases import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
OURS = {canonicalize_name(need.name): need.specifier for need in map(Requirement, PROJECT["dependencies"])}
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
