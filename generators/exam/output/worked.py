"""One student's question with all that its paper, its key and its Moodle entry show."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from ....solver.errors import CheckError
from ....solver.methods.descriptor import methods_of
from ....solver.model.angles import way
from ....solver.model.kinematics import skeleton_of
from ....solver.model.nodes import nodes_of
from ....solver.numbers import Number, given
from ....solver.options import RANGES
from ....solver.patterns.envelope import all_loaded, envelope_of, seeks_envelope
from ....solver.record.figures import LoadedStructure
from ....solver.record.steps import Section
from ....solver.solution import Solution, solve
from ...layout.blocks import Block, Paragraph
from ...layout.document import described, question_blocks
from ...layout.typesetter import Typesetter
from ...prose.phrasebook import Phrasebook
from ..draws.fairness import Variant, worked_results
from ..marking.derived import bulge
from ..marking.derived_lines import derived_lines
from ..marking.envelope_mistakes import envelope_mistakes
from ..marking.mistakes import Mistake, likely_mistakes, merged
from ..marking.quantities import Answer, family, is_derived, is_reaction, parts_of, symbol_of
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
        structure = self.variant.structure
        solution = solve(structure)
        decimals = max(number.decimals or 0 for number in solution.printed_moments.values())
        while not self._earns_full_marks(solution):
            decimals += 1
            if decimals not in RANGES["decimals"]:
                raise CheckError(f"The working of question {self.number} cannot meet so fine a tolerance.")
            solution = solve(structure, decimals=decimals)
        return solution

    @property
    def _names(self) -> list[str]:
        return [answer.name for answer in self.variant.answers]

    @property
    def kinds(self) -> set[str]:
        return set(map(family, self._names))

    @cached_property
    def sections(self) -> tuple[Section, ...]:
        """The working, carried on as far as every answer."""
        return derived_lines(self.solution, self._names).sections

    def _earns_full_marks(self, solution: Solution) -> bool:
        worked = worked_results(solution, self._names)
        return all(answer.admits(worked.get(answer.name, 0)) for answer in self.variant.answers)

    @cached_property
    def mistakes(self) -> list[Mistake]:
        structure, answers = self.variant.structure, self.variant.answers
        if seeks_envelope(structure):
            return merged(envelope_mistakes(envelope_of(structure), answers), answers)
        return merged(likely_mistakes(structure, answers), answers)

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
        names = self._names
        moments = [name[2:] for name in names if family(name) == "M" and not is_reaction(name)]
        ends = [end for name in moments for end in structure.ends if end.name == name]
        parts = {name[0] for name in names if is_reaction(name)}
        methods = methods_of(structure.options).values()
        cycles = {
            "cycled": any(method.distributes for method in methods) and not structure.options.is_two_cycle,
            "iterated": any(method.iterates and not method.distributes for method in methods),
        }
        task = phrases.say("exam_task", structure=structure, ends=ends, parts=parts, **cycles)
        return [*blocks, Paragraph(" ".join([task, *self._definitions(phrases)]))]

    def _definitions(self, phrases: Phrasebook) -> Iterator[str]:
        """What each kind of rotation, sway or peak means, and its sign."""
        structure = self.variant.structure
        if seeks_envelope(structure):
            yield self._envelope_definitions(phrases)
        kinds: dict[str, list[tuple[str, str]]] = {}
        for name in filter(is_derived, self._names):
            _, place = parts_of(name)
            kinds.setdefault(family(name), []).append((symbol_of(name.removeprefix("EI")), place))
        ends = {end.name: end for end in structure.ends}
        faces = {m.name: (way(m.normal, bulge(m)), bool(m.dx)) for m in structure.members}
        for kind, asked in kinds.items():
            yield phrases.say(
                f"exam_defines_{kind}", asked=asked, structure=structure, ends=ends, faces=faces
            )
        if products := sorted({family(name) for name in self._names if name.startswith("EI")}, reverse=True):
            yield phrases.say("exam_times_rigidity", kinds=products, structure=structure)

    def _envelope_definitions(self, phrases: Phrasebook) -> str:
        """The first of each kind of greatest value stands for the rest."""
        structure, examples = self.variant.structure, {}
        ends = {end.name: end for end in structure.ends}
        for name in self._names:
            kind, place = parts_of(name)
            examples.setdefault(kind, (kind, symbol_of(name), place, ends.get(place)))
        pins = any(
            node.kind == "pinned" for node in nodes_of(skeleton_of(all_loaded(structure)), release_pins=True)
        )
        facts = {"patterned": bool(structure.patterns), "estimated": structure.options.is_two_cycle}
        return phrases.say("exam_defines_envelope", examples=list(examples.values()), pins=pins, **facts)
