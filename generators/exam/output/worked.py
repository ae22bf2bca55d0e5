"""One student's question with all that its paper, its key and its Moodle entry show."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from ....solver import parse
from ....solver.errors import CheckError
from ....solver.methods.descriptor import methods_of
from ....solver.numbers import Number, given
from ....solver.options import RANGES
from ....solver.record.figures import LoadedStructure
from ....solver.solution import Solution, solve
from ...layout.blocks import Block, Paragraph
from ...layout.document import described, question_blocks
from ...layout.typesetter import Typesetter
from ...prose.phrasebook import Phrasebook
from ..draws.fairness import Variant, worked_results
from ..marking.mistakes import Mistake, likely_mistakes, merged
from ..marking.quantities import Answer, is_reaction
from ..marking.shares import answer_marks, stages


@dataclass(frozen=True)
class Worked:
    number: int
    marks: Fraction
    own_scheme: Sequence[tuple[str, Fraction]]
    variant: Variant

    @cached_property
    def solution(self) -> Solution:
        """The working of the stored problem file, with enough decimals to earn full marks."""
        structure = parse(self.variant.text)
        if structure != self.variant.structure:
            raise CheckError("A drawn problem does not read back as it was drawn. Please report this.")
        solution = solve(structure)
        decimals = max(number.decimals or 0 for number in solution.printed_moments.values())
        while not self._earns_full_marks(solution):
            decimals += 1
            if decimals not in RANGES["decimals"]:
                raise CheckError(f"The working of question {self.number} cannot meet so fine a tolerance.")
            solution = solve(structure, decimals=decimals)
        return solution

    def _earns_full_marks(self, solution: Solution) -> bool:
        worked = worked_results(solution)
        return all(answer.admits(worked.get(answer.name, 0)) for answer in self.variant.answers)

    @cached_property
    def mistakes(self) -> list[Mistake]:
        answers = self.variant.answers
        return merged(likely_mistakes(self.variant.structure, answers), answers)

    @property
    def marked_answers(self) -> list[tuple[Answer, Number]]:
        shares = answer_marks(self.marks, self.variant.answers)
        return list(zip(self.variant.answers, map(given, shares), strict=True))

    def scheme(self, phrases: Phrasebook) -> list[tuple[str, Number]]:
        if self.own_scheme:
            return [(phrases.printer.text(stage), given(marks)) for stage, marks in self.own_scheme]
        variant = self.variant
        found = stages(variant.structure, variant.answers, self.marks, variant.sways)
        return [(phrases.say("exam_stage", stage=stage), given(marks)) for stage, marks in found.items()]

    def title(self, phrases: Phrasebook) -> str:
        title = phrases.printer.text(self.variant.structure.title)
        return f"{phrases.say('exam_question', number=self.number, titled=bool(title))} {title}".strip()

    def statement(self, phrases: Phrasebook) -> list[Block]:
        """The question's words, its figure, and what is wanted."""
        structure, setter = self.variant.structure, Typesetter(phrases)
        if structure.question:
            blocks = question_blocks(setter, structure, captioned=False)
        else:
            figure = setter.pictures([LoadedStructure(structure)], captioned=False)
            blocks = [Paragraph(described(phrases, structure)), *figure]
        names = [answer.name for answer in self.variant.answers]
        moments = [answer.name[2:] for answer in self.variant.answers if not is_reaction(answer.name)]
        ends = [end for name in moments for end in structure.ends if end.name == name]
        parts = {name[0] for name in names if is_reaction(name)}
        cycled = any(method.distributes for method in methods_of(structure.options).values())
        task = phrases.say("exam_task", structure=structure, ends=ends, parts=parts, cycled=cycled)
        return [*blocks, Paragraph(task)]
