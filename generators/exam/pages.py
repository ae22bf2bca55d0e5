"""Typeset papers, keys and the class's answer key."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from pathlib import Path

from ...solver.numbers import given
from ...solver.options import Options
from ..blocks import Block
from ..document import formula_page, solution_blocks
from ..html import stylesheet
from ..notation.html import HtmlPrinter
from ..pdf import to_pdf, unprintable
from ..templating import data_address, templates_in
from ..typesetter import Typesetter
from ..voice import Voice
from .class_key import class_tables
from .model import Cover, Exam
from .moodle import cloze_questions
from .papers import Paper, paper_files
from .worked import Worked


@dataclass(frozen=True)
class Output:
    """What one task made."""

    files: Mapping[str, bytes]
    cloze: Sequence[bytes] = ()  # for each question
    unprintable: str = ""  # the characters that no font has


@dataclass(frozen=True)
class Press:
    """What the pages of all students have in common. It is sent to the workers, so it is small."""

    cover: Cover
    marks: tuple[Fraction, ...]
    schemes: tuple[tuple[tuple[str, Fraction], ...], ...]
    options: tuple[Options, ...]
    templates: Path | None

    @classmethod
    def of(cls, exam: Exam, templates: Path | None) -> "Press":
        parts = zip(*((q.marks, q.scheme, q.options) for q in exam.questions), strict=True)
        return cls(exam.cover, next(parts), next(parts), next(parts), templates)

    def student_output(self, paper: Paper, printed: bool, moodle: bool) -> Output:
        """A student's files if they are to be `printed`, and their Moodle questions if wanted."""
        setter, variants = _Setter(self), enumerate(paper.variants)
        worked = [Worked(index + 1, self.marks[index], self.schemes[index], v) for index, v in variants]
        cloze = cloze_questions(setter.voice.templates, paper, worked) if moodle else []
        if not printed:
            return Output({}, cloze)
        with unprintable() as missing:
            contents = [*(v.text.encode() for v in paper.variants), *setter.key_and_paper(paper, worked)]
        files = dict(zip(paper_files(paper.stem, len(worked)), contents, strict=True))
        return Output(files, cloze, "".join(dict.fromkeys(missing)))

    def class_key_part(self, papers: Sequence[Paper], part: int, parts: int) -> Output:
        rows = [(paper, [{a.name: a for a in v.answers} for v in paper.variants]) for paper in papers]
        with unprintable():  # each student's own pages have told of these
            pdf = _Setter(self).pdf(
                "answer-key", rows=rows, tables=class_tables(papers), part=part, parts=parts
            )
        return Output({"answer-key.pdf": pdf})


@dataclass(frozen=True)
class _Setter:
    press: Press

    @cached_property
    def voice(self) -> Voice:
        return Voice(HtmlPrinter(), templates_in(self.press.templates))

    def key_and_paper(self, paper: Paper, worked: Sequence[Worked]) -> tuple[bytes, bytes]:
        voice, statements = self.voice, [one.statement(self.voice) for one in worked]
        # The paper's template is given names and units only, so no version of it can show an answer.
        questions = [
            {
                "title": one.title(voice),
                "marks": given(one.marks),
                "statement": statement,
                "boxes": [(voice.name(answer.symbol), answer.unit) for answer in one.variant.answers],
            }
            for one, statement in zip(worked, statements, strict=True)
        ]
        formulas = formula_page(voice, [one.variant.structure for one in worked])
        who = {"student": paper.student, "code": paper.code}
        answered = [
            question | {"worked": one, "scheme": one.scheme(voice), "working": self._working(one)}
            for one, question in zip(worked, questions, strict=True)
        ]
        key = self.pdf("key", questions=answered, **who)
        return key, self.pdf("paper", questions=questions, formulas=formulas, **who)

    def _working(self, worked: Worked) -> list[Block]:
        setter = Typesetter(self.voice, worked.variant.structure.options.brief)
        return solution_blocks(setter, worked.solution)

    def pdf(self, template: str, **values: object) -> bytes:
        press, templates = self.press, self.voice.templates
        logo = press.cover.heading.logo
        html = templates.render(
            f"exam/{template}.html.j2",
            voice=self.voice,
            cover=press.cover,
            logo=data_address(logo) if logo else "",
            size=press.options[0].paper,
            options=press.options,
            total=given(sum(press.marks)),
            **values,
        )
        return to_pdf(html, stylesheet(templates, "exam/exam.css"))
