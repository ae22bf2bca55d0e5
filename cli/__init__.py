"""The `hcross-doc` command. Each subcommand imports what it needs only when it runs."""

from .main import main

__all__ = ["main"]
