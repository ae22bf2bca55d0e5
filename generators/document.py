"""A whole document, one problem or many, as blocks in one format's markup."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ..solver.figures import LoadedStructure
from ..solver.model import Structure
from ..solver.reading import Heading
from ..solver.solution import Solution
from ..solver.working import MomentTable, Remark, Row
from .answers import rounded_moments, rounded_reactions
from .blocks import Block, Paragraph
from .formula_page import formula_blocks
from .typesetter import Typesetter
from .voice import Voice
from .worksheet import worksheet_blocks

Show = Literal["solutions", "answers", "questions", "worksheet"]


@dataclass(frozen=True)
class Problem:
    """`statement` is the question with its figure, which stay on one page; `blocks` follow it."""

    title: str
    statement: tuple[Block, ...]
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class Document:
    """With a `heading` the problems are numbered under it; without, there is just one."""

    title: str
    subtitle: str
    heading: Heading | None  # the user's own text, not yet escaped
    problems: tuple[Problem, ...]
    formula_title: str
    formulas: tuple[Block, ...]
    paper: str
    show: Show


def compose(voice: Voice, solutions: Sequence[Solution], heading: Heading | None, show: Show) -> Document:
    options = solutions[0].structure.options
    numbered = len(solutions) > 1 or heading is not None
    problems = tuple(
        _problem(voice, solution, show, number if numbered else None)
        for number, solution in enumerate(solutions, 1)
    )
    if numbered:
        heading = heading or Heading()
        title = voice.printer.text(heading.title) or voice.say("tutorial_title")
    else:
        title = problems[0].title
    subtitle = voice.say("subtitle", show=show, method=None if numbered else options.method)
    formulas = tuple(formula_page(voice, [solution.structure for solution in solutions]))
    return Document(
        title, subtitle, heading, problems, voice.say("formulas_title"), formulas, options.paper, show
    )


def formula_page(voice: Voice, structures: Sequence[Structure]) -> list[Block]:
    """The formulas in the notation of the first problem that asks for them; nothing if none does."""
    wanted = [structure.options for structure in structures if structure.options.formulas]
    return formula_blocks(voice, wanted[0]) if wanted else []


def solution_blocks(setter: Typesetter, solution: Solution) -> list[Block]:
    return [convention(setter.voice, solution.structure), *setter.sections(solution.working.sections)]


def _problem(voice: Voice, solution: Solution, show: Show, number: int | None) -> Problem:
    structure = solution.structure
    setter = Typesetter(voice, structure.options.brief)
    title = voice.printer.text(structure.title)
    if number:
        title = f"{voice.say('problem_number', number=number, titled=bool(title))} {title}".strip()
    statement = question_blocks(setter, structure, captioned=show == "solutions")
    if show == "solutions":
        blocks = solution_blocks(setter, solution)
    elif show == "worksheet":
        blocks = [convention(voice, structure), *worksheet_blocks(setter, solution)]
    else:
        statement, blocks = [*statement, *(_answer_blocks(setter, solution) if show == "answers" else ())], []
    return Problem(title or voice.say("untitled", beam=structure.is_beam), tuple(statement), tuple(blocks))


def question_blocks(setter: Typesetter, structure: Structure, captioned: bool) -> list[Block]:
    """The question, in the user's words or else the templates', and the loaded structure."""
    voice = setter.voice
    paragraphs = [voice.printer.text(line) for line in structure.question.splitlines() if line.strip()]
    paragraphs = paragraphs or [f"{described(voice, structure)} {voice.say('task', structure=structure)}"]
    # The figure gives no rigidity, and marks no I where all are equal.
    if structure.question and (structure.rigidity or "EI" not in structure.question):
        paragraphs.append(voice.say("rigidity", structure=structure))
    return [*map(Paragraph, paragraphs), *setter.pictures([LoadedStructure(structure)], captioned)]


def described(voice: Voice, structure: Structure) -> str:
    """The structure in words: its supports, its loads and its rigidity."""
    keys = ("supported", "loaded", "rigidity")
    return " ".join(filter(None, (voice.say(key, structure=structure) for key in keys)))


def convention(voice: Voice, structure: Structure) -> Paragraph:
    return Paragraph(voice.say("convention", structure=structure))


def _answer_blocks(setter: Typesetter, solution: Solution) -> list[Block]:
    """The exact results, which do not depend on how far a student takes the table."""
    structure, units = solution.structure, solution.structure.units
    moments = Row("other", Remark("answer_row", {"units": units}), tuple(rounded_moments(solution)))
    reactions = [
        (f"{part}_{{{joint}}}", number, units.moment if part == "M" else units.force)
        for joint, parts in rounded_reactions(solution).items()
        for part, number in parts.items()
    ]
    words = Remark("answers", {"reactions": reactions, "structure": structure})
    return setter.steps([words, MomentTable("comparison", structure.ends, (moments,))])
