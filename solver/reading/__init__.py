"""Reading problems and tutorials, as people type them."""

from .files import build, load, parse

__all__ = ["build", "load", "parse"]
