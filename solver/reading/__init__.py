"""Reading problems and tutorials, as people type them.

Bytes become text in `decoding`, text becomes a tree in `syntax`, and a tree becomes a Structure in `problem`.
"""

from .files import build, load, parse
from .json_schema import schema
from .logo import check_logo
from .tutorial import Heading, Tutorial, load_tutorial

__all__ = ["Heading", "Tutorial", "build", "check_logo", "load", "load_tutorial", "parse", "schema"]
