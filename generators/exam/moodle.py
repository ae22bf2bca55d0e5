"""Moodle XML: a category for each question, and a Cloze question for each variant."""

import base64
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from html import escape

from ...solver.figures import Diagram, Figure, SwayShape
from ...solver.working import Section
from ..blocks import Block, Pictures
from ..notation.html import HtmlPrinter
from ..notation.textbook import TextbookPrinter
from ..templating import Templates
from ..typesetter import Typesetter
from ..voice import Voice
from .marking import whole_weights
from .model import Cover
from .papers import Paper
from .quantities import Answer
from .worked import Worked

_SCREEN_DPI = 144

# Braces open a gap, and the others are signs to MathJax and to Moodle's file handling.
_ACTIVE = str.maketrans({character: f"&#{ord(character)};" for character in "{}$\\@"})
_IN_GAP = str.maketrans({"#": "\\#", "}": "\\}", "~": "&#126;", "{": "&#123;", "\\": "&#92;"})


class _BareHtmlPrinter(HtmlPrinter):
    """Formulas on one line, which need neither a stylesheet nor MathJax."""

    stacks_fractions = False

    def text(self, words: str) -> str:
        return escape(words).translate(_ACTIVE)

    def root(self, radicand: str) -> str:
        return f"√({radicand})"

    brackets = TextbookPrinter.brackets


def cloze_question(templates: Templates, paper: Paper, worked: Worked) -> bytes:
    voice, answers = Voice(_BareHtmlPrinter(), templates), worked.variant.answers
    weights = whole_weights(worked.marks, answers)
    gaps = [(a, _gap(voice, worked, a, weight)) for a, weight in zip(answers, weights, strict=True)]
    statement = worked.statement(voice)
    setter = Typesetter(voice, worked.variant.structure.options.brief)
    working = setter.sections(map(_lightened, worked.solution.working.sections))
    title = worked.variant.structure.title
    return templates.render(
        "exam/cloze.xml.j2",
        paper=paper,
        number=worked.number,
        parts={
            "questiontext": _part(voice, "cloze", statement, gaps=gaps, title=title),
            "generalfeedback": _part(voice, "feedback", working),
        },
    ).encode()


def _part(voice: Voice, template: str, blocks: Sequence[Block], **values: object) -> dict[str, object]:
    html = voice.templates.render(f"exam/{template}.html.j2", voice=voice, blocks=blocks, **values)
    return {"html": html, "files": list(_images(blocks))}


def _lightened(section: Section) -> Section:
    """Every image goes into the file, which a site will take only up to some size, so few are kept."""
    kept = (
        step
        for step in section.steps
        if not isinstance(step, Figure)
        or isinstance(step, SwayShape)
        or (isinstance(step, Diagram) and step.kind == "moment")
    )
    return replace(section, steps=tuple(kept))


def _images(blocks: Sequence[Block]) -> Iterator[tuple[str, str]]:
    """Each picture as a PNG, named for its block and its place there, as the templates name it."""
    for index, block in enumerate(blocks, start=1):
        for place, picture in enumerate(block.pictures if isinstance(block, Pictures) else (), start=1):
            image = picture.drawing.render("png", _SCREEN_DPI)
            yield f"figure-{index}-{place}.png", base64.b64encode(image).decode()


def _gap(voice: Voice, worked: Worked, answer: Answer, weight: int) -> str:
    """Moodle takes the first alternative that matches, so the right one leads."""

    def alternative(mark: str, value: float, key: str, **facts: object) -> str:
        feedback = voice.say(key, **facts).translate(_IN_GAP)
        return f"{mark}{answer.precise(value)}:{answer.tolerance}#{feedback}"

    alternatives = [alternative("=", answer.value, "exam_gap_right")]
    for mistake in worked.mistakes:
        if not answer.admits(value := mistake.results.get(answer.name, answer.value)):
            alternatives.append(alternative("%0%", value, "exam_mistake", mistake=mistake, hint=True))
    if answer.value:
        alternatives.append(alternative("%0%", -answer.value, "exam_gap_sign"))
    return f"{{{weight}:NUMERICAL:{'~'.join(alternatives)}}}"


def moodle_xml(templates: Templates, cover: Cover, by_paper: Iterable[Sequence[bytes]]) -> bytes:
    """The whole file, from each paper's Cloze questions."""
    parts = [b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n']
    for number, questions in enumerate(zip(*by_paper, strict=True), start=1):
        category = templates.render("exam/category.xml.j2", title=cover.heading.title, number=number)
        parts += [category.encode(), *questions]
    return b"".join([*parts, b"\n</quiz>\n"])
