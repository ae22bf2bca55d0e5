"""The command group, and how every failure becomes a message and an exit status."""

import atexit
import gc
import io
import os
import sys
from typing import Any

import click

from ..solver.errors import CheckError, InputError, MissingLibraryError
from .exam import exam
from .problems import figures, new, schema, sheet, solve


class _Commands(click.Group):
    def main(self, *arguments: Any, **settings: Any) -> Any:
        # A terminal or a pipe in an old code page should lose a symbol, and not the whole result.
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")
        # Imports and layout make millions of long-lived objects, which are not worth scanning often.
        gc.set_threshold(200_000, 20, 20)
        atexit.register(gc.freeze)  # nor once more on the way out
        return super().main(*arguments, **settings)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit, click.Abort, BrokenPipeError):
            raise
        except InputError as error:
            message, status = str(error), 2
        except (CheckError, MissingLibraryError) as error:
            message, status = str(error), 1
        except Exception as error:
            if os.environ.get("HCROSS_DOC_DEBUG"):
                raise
            advice = "Set HCROSS_DOC_DEBUG=1 for the details, and please report them."
            message, status = f"hcross-doc failed: {type(error).__name__}: {error}\n{advice}", 1
        click.echo(message, err=True)
        raise click.exceptions.Exit(status)


@click.group(
    cls=_Commands,
    commands=[sheet, solve, figures, exam, new, schema],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(package_name="hcross-doc", prog_name="hcross-doc")
def main() -> None:
    """Worked solutions and exam papers for continuous beams and plane frames.

    \b
    Examples:
      hcross-doc new beam > beam.yaml        a starter file to edit
      hcross-doc solve beam.yaml             the table and the results, in the terminal
      hcross-doc sheet beam.yaml             the solution sheet, as output/beam.pdf
      hcross-doc exam test.yaml --count 30   a different paper for each student, with keys
    """
