"""Reading problems and tutorials, as people type them.

Bytes become a tree in `text`, and `forms` brings it into the manual's form. `problem` makes a Structure of
the tree: each of its `parts` takes its `values` by the `keys`. Reading goes on past a fault, so that one run
reports them all, each with its line and a remedy. What is valid but unlikely is among the `doubts`.
Other kinds of file are read with the `toolkit`.
"""

from .heading import Heading
from .json_schema import schema
from .logo import check_logo
from .sources import build, load, parse
from .tutorial import Tutorial, load_tutorial

__all__ = ["Heading", "Tutorial", "build", "check_logo", "load", "load_tutorial", "parse", "schema"]
