"""Draw many papers without typesetting any, and report how the questions behave."""

import statistics
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...solver.errors import InputError
from ..prose.templating import own_templates
from .definition.model import Question
from .definition.problem_text import as_typed
from .draws.dealing import Dealer, deal_all
from .draws.fairness import Variant, commonest
from .draws.papers import in_order
from .inputs import read_inputs, seed_of

_SURVEYED = 300


@dataclass(frozen=True)
class Spread:
    count: int
    least: float
    median: float
    greatest: float
    unit: str = ""

    @classmethod
    def of(cls, values: Sequence[float], unit: str = "") -> "Spread":
        return cls(len(values), min(values), statistics.median(values), max(values), unit)


@dataclass(frozen=True)
class QuestionCheck:
    number: int
    combinations: int
    papers: int  # fewer than were wanted, if the ranges ran out
    rejected: int
    rejections: Mapping[str, int]  # by reason, commonest first; a draw may fail several conditions
    answers: Mapping[str, Spread]
    effort: Spread  # about how many numbers a student writes
    never_drawn: tuple[str, ...]  # listed choices, as "far_end = pin"


@dataclass(frozen=True)
class ExamCheck:
    """Its text is the report that `exam --check` prints."""

    wanted: int
    questions: tuple[QuestionCheck, ...]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]

    def __str__(self) -> str:
        return own_templates().render("exam/check.txt.j2", check=self).rstrip()


def check_exam(
    file: str | Path,
    *,
    count: int | None = None,
    roster: str | Path | None = None,
    id_column: str | None = None,
    name_columns: Sequence[str] = (),
    seed: str | int | None = None,
    **options: Any,
) -> ExamCheck:
    """Try a few hundred papers. Raises InputError for a faulty file, or a class that cannot be served."""
    count = 1 if count is None and roster is None else count
    exam, norms, members = read_inputs(Path(file), options, count, roster, id_column, name_columns)
    ids = [student.id for student in sorted(members.students, key=in_order)]
    dealers = [Dealer(one, seed_of(seed, exam) or "") for one in norms]
    questions = [
        _summary(dealer, [*variants, *_spares(dealer, _SURVEYED - len(ids))])
        for dealer, variants in zip(dealers, deal_all(dealers, ids), strict=True)
    ]
    return ExamCheck(
        max(_SURVEYED, len(ids)), tuple(questions), members.notes, exam.warnings + members.warnings
    )


def _spares(dealer: Dealer, count: int) -> Iterator[Variant]:
    try:
        yield from (dealer.deal(f"spare {number}", count) for number in range(count))
    except InputError:  # the ranges have run out, which the report shows
        return


def _summary(dealer: Dealer, variants: Sequence[Variant]) -> QuestionCheck:
    values = defaultdict(list)
    for variant in sorted(variants, key=lambda variant: -len(variant.answers)):
        for answer in variant.answers:
            values[answer.name, answer.unit].append(answer.value)
    return QuestionCheck(
        dealer.question.number,
        dealer.question.combinations,
        len(variants),
        dealer.rejections.total(),
        dict(commonest(dealer.rejections)),
        {name: Spread.of(found, unit) for (name, unit), found in values.items()},
        Spread.of([variant.effort for variant in variants]),
        tuple(_never_drawn(dealer.question, variants)),
    )


def _never_drawn(question: Question, variants: Sequence[Variant]) -> Iterator[str]:
    for variable in question.variables:
        drawn = {question.place(variable, variant.draw) for variant in variants}
        for place, choice in enumerate(variable.listed):
            if place not in drawn:
                yield f"{variable.name} = {as_typed(choice)}"
