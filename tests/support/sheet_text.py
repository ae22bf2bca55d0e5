"""A document as plain text, with its figures' captions and without the time that drawing them takes."""

from unittest.mock import patch

from hcross_doc.generators import figures
from hcross_doc.generators.figures.kit.drawing import Drawing
from hcross_doc.generators.figures.kit.shapes import Box
from hcross_doc.generators.layout.document import compose
from hcross_doc.generators.notation.plain import TextPrinter
from hcross_doc.generators.prose.phrasebook import Phrasebook
from hcross_doc.generators.prose.templating import own_templates

_BLANK = (Drawing(Box(0, 0, 400, 100), (), ()),)


def undrawn():
    return patch.object(figures, "draw", lambda request, templates=None: _BLANK)


def plain_voice():
    return Phrasebook(TextPrinter(), own_templates())


def sheet_text(solution, show="solutions"):
    with undrawn():
        document = compose(plain_voice(), [solution], None, show)
    (problem,) = document.problems
    return blocks_text([*problem.statement, *problem.blocks, *document.formulas])


def blocks_text(blocks):
    return "".join(f"{line}\n" for block in blocks for line in _lines(block)).replace("\u00a0", " ")


def _lines(block):
    if block.kind == "title":
        yield f"{'##' if block.number else '###'} {block.text}"
    elif block.kind == "paragraph":
        yield block.text
    elif block.kind == "lines":
        for line in block.lines:
            equation = " = ".join(filter(None, (line.label, *line.rows)))
            parts = (line.lead, equation, line.note and f"[{line.note}]", line.number and f"({line.number})")
            yield "  " + " ".join(filter(None, parts))
    elif block.kind == "table":
        yield from (
            "  " + " | ".join(cell.text for cell in row.cells).rstrip() for row in (*block.head, *block.body)
        )
    elif block.kind == "pictures":
        yield from (picture.caption for picture in block.pictures if picture.caption)
    elif block.kind == "sketched":
        yield f"{block.name}: {'; '.join(block.formulas)}"
