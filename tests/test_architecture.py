"""Imports run one way."""

import ast
from graphlib import TopologicalSorter
from importlib import import_module
from importlib.util import resolve_name

import pytest

from support.cases import ROOT

FORBIDDEN = {
    "solver": (
        "hcross_doc.generators",
        "hcross_doc.templates",
        "hcross_doc.cli",
        "jinja2",
        "matplotlib",
        "weasyprint",
        "plutoprint",
        "click",
    ),
    "templates": ("hcross_doc",),
    "generators": ("hcross_doc.cli", "click"),
    "cli": ("sympy", "matplotlib", "weasyprint", "plutoprint", "jinja2"),
}


def imports_of(folder):
    """Each module of a folder, and the dotted names that it imports."""
    found = {}
    for path in (ROOT / folder).rglob("*.py"):
        package = ".".join(("hcross_doc", *path.parent.relative_to(ROOT).parts))
        names = found[package if path.stem == "__init__" else f"{package}.{path.stem}"] = set()
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                names |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                module = resolve_name("." * node.level + (node.module or ""), package)
                names |= {f"{module}.{alias.name}" for alias in node.names}
    return found


MODULES = {module: names for folder in FORBIDDEN for module, names in imports_of(folder).items()}


def modules_used(module):
    return {name if name in MODULES else name.rpartition(".")[0] for name in MODULES[module]} & MODULES.keys()


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_a_layer_imports_only_those_below_it(folder):
    assert not [
        (m, name)
        for m, names in imports_of(folder).items()
        for name in names
        if name.startswith(FORBIDDEN[folder])
    ]


def test_no_import_goes_round_in_a_circle():
    order = TopologicalSorter({module: modules_used(module) - {module} for module in MODULES}).static_order()
    assert len(list(order)) == len(MODULES)


def test_the_exact_check_shares_nothing_with_the_hand_methods():
    reached = ["hcross_doc.solver.exact.stiffness"]
    for module in reached:
        reached += modules_used(module) - set(reached)
    shared = {module.split(".")[2] for module in reached}
    assert shared <= {"exact", "model", "errors", "linear", "numbers", "options"}


@pytest.mark.parametrize("top", ["solver", "generators"])
def test_every_folder_is_small_and_teaches_its_idea(top):
    for folder in {path.parent for path in (ROOT / top).rglob("*.py")}:
        assert len(list(folder.glob("*.py"))) <= 18, folder
        words = ast.get_docstring(ast.parse((folder / "__init__.py").read_text(encoding="utf-8")))
        assert len(words.split()) >= 15, folder


@pytest.mark.parametrize("package", ["hcross_doc.solver", "hcross_doc.generators"])
def test_the_public_api_is_there_and_documented(package):
    module, manual = import_module(package), (ROOT / "docs" / "usage.md").read_text(encoding="utf-8")
    assert all(getattr(module, name).__doc__ and f"`{name}" in manual for name in module.__all__)
