"""Typeset papers, keys and the class's answer key."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from pathlib import Path

from ....solver.methods.descriptor import is_approximate
from ....solver.numbers import given
from ....solver.options import Options
from ....solver.record.steps import Section
from ....solver.theory.lesson import theory_of
from ...formats.html import page_html, stylesheet
from ...formats.pdf import Engine, Pdf, to_pdf
from ...layout.blocks import Block
from ...layout.document import convention, formula_page
from ...layout.typesetter import Typesetter
from ...notation.html import HtmlPrinter
from ...prose.phrasebook import Phrasebook
from ...prose.templating import data_address, templates_in
from ..definition.model import Cover, Exam
from ..draws.papers import Paper, paper_files
from .class_key import class_tables
from .moodle import cloze_questions
from .worked import Worked


@dataclass(frozen=True)
class Output:
    """What one task made."""

    files: Mapping[str, bytes]
    cloze: Sequence[bytes] = ()  # for each question
    unprintable: str = ""  # the characters that no font has


@dataclass(frozen=True)
class PaperMaker:
    """What the pages of all students have in common. It is sent to the workers, so it is small."""

    cover: Cover
    marks: tuple[Fraction, ...]
    schemes: tuple[tuple[tuple[str, Fraction], ...], ...]
    options: tuple[Options, ...]
    templates: Path | None
    engine: Engine

    @classmethod
    def of(cls, exam: Exam, templates: Path | None, engine: Engine = "weasyprint") -> "PaperMaker":
        parts = zip(*((q.marks, q.scheme, q.options) for q in exam.questions), strict=True)
        return cls(exam.cover, next(parts), next(parts), next(parts), templates, engine)

    def student_output(self, paper: Paper, printed: bool, moodle: bool) -> Output:
        """A student's files if they are to be `printed`, and their Moodle questions if wanted."""
        setter, worked = _Setter(self), self._worked(paper)
        cloze = cloze_questions(setter.phrases.templates, paper, worked) if moodle else []
        if not printed:
            return Output({}, cloze)
        pdfs = [setter.pdf(html) for html in setter.key_and_paper(paper, worked)]
        contents = [*(v.text.encode() for v in paper.variants), *(pdf.content for pdf in pdfs)]
        files = dict(zip(paper_files(paper.stem, len(worked)), contents, strict=True))
        return Output(files, cloze, "".join(pdf.unprintable for pdf in pdfs))

    def key_and_paper(self, paper: Paper) -> tuple[str, str]:
        """As HTML without its stylesheet or fonts."""
        return _Setter(self).key_and_paper(paper, self._worked(paper))

    def _worked(self, paper: Paper) -> list[Worked]:
        variants = enumerate(paper.variants)
        return [Worked(index + 1, self.marks[index], self.schemes[index], v) for index, v in variants]

    def class_key_part(self, papers: Sequence[Paper], part: int, parts: int) -> Output:
        rows = [(paper, [{a.name: a for a in v.answers} for v in paper.variants]) for paper in papers]
        setter, tables = _Setter(self), class_tables(papers)
        pdf = setter.pdf(setter.html("answer-key", rows=rows, tables=tables, part=part, parts=parts))
        return Output({"answer-key.pdf": pdf.content})  # each student's own pages tell of lost characters


@dataclass(frozen=True)
class _Setter:
    maker: PaperMaker

    @cached_property
    def phrases(self) -> Phrasebook:
        return Phrasebook(HtmlPrinter(), templates_in(self.maker.templates), describes=False)

    def key_and_paper(self, paper: Paper, worked: Sequence[Worked]) -> tuple[str, str]:
        phrases, statements = self.phrases, [one.statement(self.phrases) for one in worked]
        # The paper's template is given names and units only, so no version of it can show an answer.
        questions = [
            {
                "title": one.title(phrases),
                "marks": given(one.marks),
                "statement": statement,
                "boxes": [(phrases.name(answer.symbol), answer.unit) for answer in one.variant.answers],
            }
            for one, statement in zip(worked, statements, strict=True)
        ]
        formulas = formula_page(phrases, [one.variant.structure for one in worked])
        who = {"student": paper.student, "code": paper.code}
        theory = theory_of([one.solution for one in worked]).sections
        answered = [
            question | {"worked": one, "scheme": one.scheme(phrases), "working": self._working(one, theory)}
            for one, question in zip(worked, questions, strict=True)
        ]
        key = self.html("key", questions=answered, **who)
        return key, self.html("paper", questions=questions, formulas=formulas, **who)

    def _working(self, worked: Worked, theory: Sequence[Section]) -> list[Block]:
        """The theory is given once, with the first question."""
        sections = (*theory, *worked.sections) if worked.number == 1 else worked.sections
        options = worked.variant.structure.options
        setter = Typesetter(self.phrases, options.brief, options.compact)
        return [convention(setter.phrases, worked.variant.structure), *setter.sections(sections)]

    def html(self, template: str, **values: object) -> str:
        maker, templates = self.maker, self.phrases.templates
        logo = maker.cover.heading.logo
        return page_html(
            templates,
            f"exam/{template}.html.j2",
            voice=self.phrases,
            cover=maker.cover,
            logo=data_address(logo) if logo else "",
            size=maker.options[0].paper,
            options=maker.options,
            approximate=any(is_approximate(options) or options.is_two_cycle for options in maker.options),
            total=given(sum(maker.marks)),
            **values,
        )

    def pdf(self, html: str) -> Pdf:
        return to_pdf(html, stylesheet(self.phrases.templates, "exam/exam.css"), self.maker.engine)
