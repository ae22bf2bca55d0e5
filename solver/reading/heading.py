"""Read what stands at the head of a sheet."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError
from . import limits
from .faults import Faults, quoted
from .logo import check_logo
from .text.drafts import OUT_OF_BOUNDS, is_in_bounds
from .text.tree import Node, is_blank
from .values.matching import read_prose, read_scalar

_TEXTS = ("institution", "course", "title", "date")


@dataclass(frozen=True)
class Heading:
    """What stands at the head of a tutorial sheet."""

    institution: str = ""
    course: str = ""
    title: str = ""
    date: str = ""
    logo: Path | None = None


def read_heading(written: Mapping[str, Node], folder: Path, faults: Faults) -> Heading:
    """The heading among a file's top-level values. The logo's path is taken from `folder`."""
    texts = {
        key: read_prose(written.get(key), f"the {key}", limits.TITLE_CHARACTERS, faults) for key in _TEXTS
    }
    logo = None if is_blank(written.get("logo")) else _read_logo(written["logo"], folder, faults)
    return Heading(**texts, logo=logo)


def _read_logo(node: Node, folder: Path, faults: Faults) -> Path | None:
    path = named_file(node, "the logo", folder, faults)
    if path is None:
        return None
    try:
        return check_logo(path)
    except InputError as error:
        for fault in error.faults:
            faults.add(node.line, f"{quoted(path.name)}: {fault.cause}", fault.remedy)
        return None


def named_file(node: Node, what: str, folder: Path, faults: Faults) -> Path | None:
    if (name := read_scalar(node, what, "a file's name", faults)) is None:
        return None
    for spelt in (name, name.replace("\\", "/")):
        if not is_in_bounds(folder / spelt):
            return faults.add(node.line, *OUT_OF_BOUNDS)
        if os.path.exists(folder / spelt):
            return folder / spelt
    remedy = "Check its name, which is taken from the folder of this file."
    return faults.add(node.line, f"There is no file {quoted(name)} for {what}.", remedy)
