"""Turn the steps of a working into the blocks of a page, in one format's markup."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import groupby
from typing import cast

from ...solver.record.figures import Figure
from ...solver.record.steps import Grid, Matrix, MatrixEquation, MomentTable, Remark, Section, Step
from ..prose.descriptions import descriptions
from ..prose.phrasebook import Phrasebook
from .arrays import matrix_blocks
from .blocks import Block, Paragraph, Picture, Pictures, Title
from .grids import grid_table
from .in_symbols import in_symbols
from .lines import LineStep, line_blocks
from .pictures import Drawn, picture_rows
from .tables import matrix_tables, moment_tables


class Typesetter:
    """Sets one problem, numbering its sections and figures as they come."""

    def __init__(self, phrases: Phrasebook, brief: bool = False, compact: bool = False) -> None:
        self.phrases = replace(phrases, printer=phrases.printer.flat()) if compact else phrases
        self._brief, self._compact = brief or compact, compact
        self._sections = self._figures = 0
        self._method = ""

    def sections(self, sections: Iterable[Section]) -> list[Block]:
        blocks: list[Block] = []
        for section in sections:
            steps = section.essentials if self._compact else section.steps
            if body := self.steps(step for step in steps if not _is_drawn(step)):
                blocks += [self.title(self.heading(section)), *body]
        return blocks

    def general_sections(self, sections: Iterable[Section]) -> list[Block]:
        """Sections that hold for any member, so that a problem's own symbols have no place in their lines."""
        own, self.phrases = self.phrases, replace(self.phrases, dimensions=None)
        blocks = self.sections(sections)
        self.phrases = own
        return blocks

    def heading(self, section: Section) -> Remark:
        """Among several methods, the first of each one's sections to be shown names it."""
        before, self._method = self._method, section.method
        if section.method in ("", before):
            return section.title
        return Remark(
            "method_opening", {"title": section.title, "method": section.method, "again": bool(before)}
        )

    def title(self, words: Remark) -> Title:
        self._sections += 1
        return Title(self.phrases.remark(words), self._sections)

    def steps(self, steps: Iterable[Step]) -> list[Block]:
        kept = (
            step for step in steps if not (self._brief and isinstance(step, Remark) and step.role == "reason")
        )
        if dimensions := self.phrases.dimensions:
            kept = (in_symbols(dimensions, step) for step in kept)
        blocks: list[Block] = []
        for kind, run in groupby(kept, key=_kind):
            if kind == "lines":
                blocks += line_blocks(self.phrases, cast(Iterable[LineStep], run))
            elif kind == "figures":
                blocks += self.pictures(cast(Iterable[Figure], run))
            elif kind in ("words", "answer"):
                words = " ".join(filter(None, map(self.phrases.remark, cast(Iterable[Remark], run))))
                blocks += [Paragraph(words, boxed=kind == "answer")] if words else []
            else:
                blocks += (block for step in run for block in self._single(step))
        return blocks

    def _single(self, step: Step) -> Iterator[Block]:
        if isinstance(step, Remark):
            yield Title(self.phrases.remark(step))
        elif isinstance(step, Grid):
            yield grid_table(self.phrases, step)
        elif isinstance(step, MomentTable):
            yield from moment_tables(self.phrases, step)
        elif isinstance(step, Matrix):
            yield from matrix_tables(self.phrases, step)
        elif isinstance(step, MatrixEquation):
            yield from matrix_blocks(self.phrases, step)

    def pictures(self, figures: Iterable[Figure], captioned: bool = True) -> list[Pictures]:
        return picture_rows([self._drawn(figure, captioned) for figure in figures])

    def _drawn(self, figure: Figure, captioned: bool) -> Drawn:
        from ..figures import draw

        phrases = self.phrases
        drawings = draw(figure, phrases.templates)
        count = len(drawings)
        told = descriptions(phrases.templates, figure, count) if phrases.describes else [""] * count
        parts = tuple(Picture(drawing, "", words) for drawing, words in zip(drawings, told, strict=True))
        if not captioned:
            return Drawn(figure, parts, "", "")
        self._figures += 1
        words = phrases.say(f"caption_{type(figure).__name__}", figure=figure, units=figure.structure.units)
        caption = f"{phrases.say('figure_number', number=self._figures)} {words}"
        return Drawn(figure, parts, caption, phrases.say("figure_continued", number=self._figures))


def _is_drawn(step: Step) -> bool:
    return isinstance(step, MomentTable) and step.purpose == "drawn"


def _kind(step: Step) -> str:
    if isinstance(step, Remark):
        return {"heading": "single", "answer": "answer"}.get(step.role, "words")
    if isinstance(step, LineStep):
        return "lines"
    return "figures" if isinstance(step, Figure) else "single"
