"""A solution as it shows itself in Jupyter."""

from html import escape

from ...solver.solution import Solution
from ..prose.templating import own_templates
from ..sheet import SheetRequest, standalone_html


def framed_sheet(solution: Solution) -> str:
    """The whole sheet in a frame, so that its styles and the notebook's do not meet."""
    page = standalone_html(SheetRequest([solution], None, "solutions", own_templates()))
    style = "width: 100%; height: 48em; border: 1px solid #ccc; resize: vertical"
    return f'<iframe title="Worked solution" sandbox style="{style}" srcdoc="{escape(page)}"></iframe>'
