"""Judge each draw against what is usual for its question."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

from ...solver import solve
from ...solver.errors import CheckError, Fault, InputError
from ...solver.model import Structure
from ...solver.reading import keys
from ...solver.reading.faults import quoted
from ...solver.solution import Solution
from ...solver.stiffness import solve_exactly
from .alterations import jiggled
from .model import Question
from .problem_text import problem_text
from .quantities import Answer, answer, group, largest_like, results_of
from .trials import Rejection, Trial

_NEARLY_ZERO = 0.03  # of the largest moment or force
_LEAST_SWAY = 0.10  # of the largest end moment
_EFFORT_RATIO = 1.3  # to the median, either way


@dataclass(frozen=True)
class Variant:
    """A draw that is fit to be set."""

    draw: int
    values: Mapping[str, str]
    text: str  # the problem file
    structure: Structure
    answers: tuple[Answer, ...]
    effort: float
    sways: bool


@dataclass(frozen=True)
class Norms:
    """What a sample of a question's draws shows. No limit is set so high that most would miss it."""

    question: Question
    always_zero: frozenset[str]
    least_shares: Mapping[str, float]
    least_sway: float
    effort: float

    @classmethod
    def of(cls, question: Question, sample: Sequence[Trial]) -> "Norms":
        shares = defaultdict(list)
        for trial in sample:
            for name in trial.results:
                shares[name].append(_share(name, trial))
        return cls(
            question,
            frozenset(name for name, found in shares.items() if not any(found)),
            {name: _limit(found, _NEARLY_ZERO) for name, found in shares.items()},
            _limit([trial.sway for trial in sample if trial.skeleton.sways], _LEAST_SWAY),
            statistics.median_low(trial.effort for trial in sample),
        )

    def judge(self, trial: Trial) -> Variant | Rejection:
        names = self.asked(trial)
        if not any(trial.results[name] for name in names):
            return Rejection("every answer is zero")
        for name in names:
            is_small = _share(name, trial) <= self.least_shares.get(name, _NEARLY_ZERO)
            if is_small and not self._is_zero_by_structure(name, trial):
                return Rejection(f"{name} is nearly zero")
        if trial.skeleton.sways and trial.sway < self.least_sway:
            return Rejection("the structure hardly sways")
        if not 1 / _EFFORT_RATIO <= trial.effort / self.effort <= _EFFORT_RATIO:
            return Rejection(
                f"the work is much {'more' if trial.effort > self.effort else 'less'} than usual"
            )
        try:
            variant = self.variant(trial)
        except (InputError, CheckError):
            return Rejection("the working cannot be done with so few cycles or decimals")
        for one in variant.answers:
            if one.value and one.admits(0):
                return Rejection(f"the tolerance of {one.name} would admit zero")
        return variant

    def variant(self, trial: Trial) -> Variant:
        structure, results = trial.structure, trial.results
        # Where the lecturer cuts the working short, a student who obeys must still be right.
        is_limited = structure.options.cycles is not None or structure.options.decimals is not None
        worked = worked_results(solve(structure)) if is_limited else {}
        answers = tuple(
            answer(
                name, structure, results, self.question.tolerance, _margin(worked.get(name), results[name])
            )
            for name in self.asked(trial)
        )
        text = problem_text(trial.tree)
        return Variant(trial.draw, trial.values, text, structure, answers, trial.effort, trial.sway > 0)

    def asked(self, trial: Trial) -> list[str]:
        return list(dict.fromkeys(name for word in self.question.ask for name in self._names(word, trial)))

    def _names(self, word: str, trial: Trial) -> Iterator[str]:
        if word in keys.ASKED_GROUPS:
            yield from (n for n in group(word, trial.skeleton) if not self._is_zero_by_structure(n, trial))
        else:
            yield from islice((name for name in (word, word.upper()) if name in trial.results), 1)

    def _is_zero_by_structure(self, name: str, trial: Trial) -> bool:
        if trial.results[name] or name in self.always_zero:
            return not trial.results[name]
        other = jiggled(trial.structure)
        return not results_of(other, solve_exactly(other))[name]


def _share(name: str, trial: Trial) -> float:
    """Rounded, so that a draw on the very limit falls the same way on every machine."""
    return round(abs(trial.results[name]) / (largest_like(name, trial.results) or 1), 9)


def _limit(found: Sequence[float], wanted: float) -> float:
    sizes = sorted(filter(None, found))
    return min(wanted, sizes[3 * len(sizes) // 4] / 2) if sizes else 0.0


def _margin(worked: float | None, exact: float) -> float:
    return 0.0 if worked is None else 1.1 * abs(worked - exact)


def worked_results(solution: Solution) -> dict[str, float]:
    """The end moments and reactions that the hand working prints, by name."""
    reactions = solution.printed_reactions.items()
    results = {f"{part}_{joint}": float(n) for joint, parts in reactions for part, n in parts.items()}
    return results | {f"M_{end}": value for end, value in solution.worked_end_moments.items()}


def unknown_quantities(question: Question, sample: Sequence[Trial]) -> Iterator[Fault]:
    known = dict.fromkeys(name for trial in sample for name in trial.results)
    for word in question.ask:
        if not (word in keys.ASKED_GROUPS or word in known or word.upper() in known):
            offered = [name for name in known if any(trial.results.get(name) for trial in sample)]
            cause = f"Question {question.number} has no quantity {quoted(word)}."
            yield Fault(cause, f"Use one of: {', '.join(offered)}.", question.file, question.ask_line)


def commonest(rejections: Counter[Rejection]) -> list[tuple[str, int]]:
    """The count for each reason, largest first, with an example of each kind of faulty problem."""
    counts: Counter[str] = Counter()
    examples: dict[str, str] = {}
    for rejection, count in rejections.items():
        counts[rejection.reason] += count
        if rejection.faults:
            examples.setdefault(rejection.reason, f", as in: {rejection.faults[0].cause.rstrip('.')}")
    return [(reason + examples.get(reason, ""), count) for reason, count in counts.most_common()]
