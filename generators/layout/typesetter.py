"""Turn the steps of a working into the blocks of a page, in one format's markup."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import cast

from ...solver.record.figures import DeflectedShape, Diagram, Figure, Superposition
from ...solver.record.steps import Grid, Matrix, MomentTable, Remark, Section, Step
from ..prose.descriptions import descriptions
from ..prose.phrasebook import Phrasebook
from .blocks import TEXT_POINTS, Block, Paragraph, Picture, Pictures, Title
from .grids import grid_table
from .lines import LineStep, line_blocks
from .tables import matrix_tables, moment_tables

_HALF_PAGE = TEXT_POINTS / 2 - 4
_TALLEST_KEPT_WHOLE = 220  # points; holding a taller figure together could leave too much of a page empty


class Typesetter:
    """Sets one problem, numbering its sections and figures as they come."""

    def __init__(self, phrases: Phrasebook, brief: bool = False) -> None:
        self.phrases, self._brief = phrases, brief
        self._sections = self._figures = 0

    def sections(self, sections: Iterable[Section]) -> list[Block]:
        blocks: list[Block] = []
        for section in sections:
            if body := self.steps(section.steps):
                blocks += [self.title(section.title), *body]
        return blocks

    def title(self, words: Remark) -> Title:
        self._sections += 1
        return Title(self.phrases.remark(words), self._sections)

    def steps(self, steps: Iterable[Step]) -> list[Block]:
        kept = (
            step for step in steps if not (self._brief and isinstance(step, Remark) and step.role == "reason")
        )
        blocks: list[Block] = []
        for kind, run in groupby(kept, key=_kind):
            if kind == "lines":
                blocks += line_blocks(self.phrases, cast(Iterable[LineStep], run))
            elif kind == "figures":
                blocks += self.pictures(cast(Iterable[Figure], run))
            elif kind == "words":
                words = " ".join(filter(None, map(self.phrases.remark, cast(Iterable[Remark], run))))
                blocks += [Paragraph(words)] if words else []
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

    def pictures(self, figures: Iterable[Figure], captioned: bool = True) -> list[Pictures]:
        """Each figure in a row of its own, but for small diagrams, which go in pairs."""
        from ..figures import draw

        rows: list[Pictures] = []
        waiting = False
        for figure in figures:
            *earlier, last = draw(figure, self.phrases.templates)
            height = sum(drawing.height for drawing in (*earlier, last))
            together = isinstance(figure, Superposition) and height < _TALLEST_KEPT_WHOLE
            *told, last_told = descriptions(self.phrases.templates, figure, len(earlier) + 1)
            for drawing, words in zip(earlier, told, strict=True):
                rows.append(Pictures((Picture(drawing, "", words),), together))
            picture = Picture(last, self._caption(figure) if captioned else "", last_told)
            small = isinstance(figure, Diagram | DeflectedShape) and not earlier and last.width <= _HALF_PAGE
            if small and waiting and not figure.structure.is_beam:
                rows[-1] = Pictures((*rows[-1].pictures, picture))
            else:
                # A beam's moments are read against its shears.
                is_sfd = isinstance(figure, Diagram) and figure.kind == "shear" and figure.structure.is_beam
                rows.append(Pictures((picture,), continued=is_sfd and not earlier))
            waiting = small and not waiting
        return rows

    def _caption(self, figure: Figure) -> str:
        self._figures += 1
        words = self.phrases.say(
            f"caption_{type(figure).__name__}", figure=figure, units=figure.structure.units
        )
        return f"{self.phrases.say('figure_number', number=self._figures)} {words}"


def _kind(step: Step) -> str:
    if isinstance(step, Remark):
        return "single" if step.role == "heading" else "words"
    return "lines" if isinstance(step, LineStep) else "figures" if isinstance(step, Figure) else "single"
