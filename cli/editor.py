"""The command that opens the editor."""

import threading
from pathlib import Path

import click


@click.command()
@click.argument("file", required=False, type=click.Path(path_type=Path))
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    help="0 takes any.  [default: 8930, or the next free]",
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def serve(file: Path | None, port: int | None, no_browser: bool) -> None:
    """Edit a problem in the browser, beside its sheet.

    FILE is a problem, a tutorial or an exam. It is written only when you press Save.

    \b
    Examples:
      hcross-doc serve
      hcross-doc serve portal.yaml
    """
    import webbrowser

    from ..generators.editor import server

    def announce(address: str) -> None:
        click.echo(address)
        if file and not file.exists():
            click.echo(f"There is no {file} yet. Save will create it.", err=True)
        click.echo("The editor is at that address. Press Ctrl-C to stop it.", err=True)
        if not no_browser:  # some browsers do not return until they are closed
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    server.serve(file, port, announce)
