"""The exact results, to the places and in the sign convention of the sheet."""

from ...solver.numbers import Number, rounded
from ...solver.solution import Solution


def rounded_moments(solution: Solution) -> list[Number]:
    sense, exact = solution.structure.options.sense, solution.end_moments
    return [_like(printed, sense * exact[end]) for end, printed in solution.printed_moments.items()]


def rounded_reactions(solution: Solution) -> dict[str, dict[str, Number]]:
    """By support, each component that the sheet works out."""
    senses = {"H": 1, "V": 1, "M": solution.structure.options.sense}
    exact = {joint: reaction._asdict() for joint, reaction in solution.reactions.items()}
    return {
        joint: {part: _like(printed, senses[part] * exact[joint][part]) for part, printed in parts.items()}
        for joint, parts in solution.printed_reactions.items()
    }


def _like(printed: Number, value: float) -> Number:
    return rounded(value, printed.decimals or 0)
