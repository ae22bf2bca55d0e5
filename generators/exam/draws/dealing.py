"""Give each student a variant of a question that nobody else has."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from itertools import islice

from ....solver.errors import CheckError, InputError
from ....solver.reading.toolkit import Faults
from ..definition.problem_text import reads_back
from ..marking.quantities import Answer, alike
from .fairness import Norms, Variant
from .sampling import MOST_DRAWS, shortage
from .side_by_side import Runner, gathered, one_by_one
from .trials import Rejection, Trial, draws, try_draw

_MOST_SOLVED = 1_000  # in a row without success


class Dealer:
    """Deals one question. What a student gets depends on the seed, the id, and who was dealt before."""

    def __init__(self, norms: Norms, seed: str) -> None:
        self._norms, self._seed, self.question = norms, seed, norms.question
        self._answers: list[dict[str, Answer]] = []
        self._spent: set[int] = set()  # dealt or rejected, and so never good again
        self.rejections: Counter[Rejection] = Counter()

    def restore(self, draw: int) -> Variant | None:
        """Take account of a variant that was issued earlier."""
        trial = try_draw(self.question, draw)
        return self._dealt(self._norms.variant(trial)) if isinstance(trial, Trial) else None

    def deal(self, student: str, wanted: int) -> Variant:
        """The first good draw in the student's own order. `wanted` is the size of the class."""
        solved, question = 0, self.question
        fresh = (draw for draw in draws(question, self._seed, student) if draw not in self._spent)
        for draw in islice(fresh, MOST_DRAWS):
            if isinstance(outcome := self._judged(draw), Variant):
                return self._dealt(outcome)
            self._spent.add(draw)
            self.rejections[outcome] += 1
            solved += not outcome.is_required
            if solved == _MOST_SOLVED:
                break
        is_certain = len(self._spent) == question.combinations
        raise InputError(shortage(question, len(self._answers), self.rejections, is_certain, wanted))

    def _judged(self, draw: int) -> Variant | Rejection:
        trial = try_draw(self.question, draw)
        if not isinstance(trial, Trial):
            return trial
        outcome = self._norms.judge(trial, self._is_taken)
        if isinstance(outcome, Variant) and not reads_back(outcome.text, trial.tree, trial.structure):
            raise CheckError("A drawn problem does not read back as it was drawn. Please report this.")
        return outcome

    def _is_taken(self, answers: Sequence[Answer]) -> bool:
        named = {answer.name: answer for answer in answers}
        return any(alike(named, other) for other in self._answers)

    def _dealt(self, variant: Variant) -> Variant:
        self._spent.add(variant.draw)
        self._answers.append({answer.name: answer for answer in variant.answers})
        return variant


def deal_all(
    dealers: Sequence[Dealer], students: Sequence[str], issued: int = 0, run: Runner = one_by_one
) -> list[list[Variant]]:
    """Each question's variants. Every question that cannot serve the class is reported.

    A dealer that `run` sends to another process is a copy, so the one here learns nothing of the deal.
    """
    wanted = issued + len(students)
    return gathered([partial(_deal_round, dealer, students, wanted) for dealer in dealers], run, Faults())


def _deal_round(dealer: Dealer, students: Sequence[str], wanted: int) -> list[Variant]:
    return [dealer.deal(student, wanted) for student in students]
