"""Solve a structure by hand, with as many figures as it takes to agree with the exact solution."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pkgutil import resolve_name
from typing import Any

from .agreement import Scales, claims_hold, joints_balance, moments_agree, moments_are_exact, statics_agree
from .errors import CheckError, Fault, InputError
from .exact.stiffness import Displacement, Exact, Reaction, solve_exactly
from .model.half import Half
from .model.kinematics import Skeleton, skeleton_of
from .model.structure import Structure
from .model.symmetry import Symmetry, symmetry_of
from .numbers import Number
from .record.calculation import Calculation
from .record.precision import Precision, TooCoarseError
from .record.steps import Working
from .stages import Analysis, analyse, finish
from .statics.joint_forces import Reactions
from .sway.reasons import stays_still

_MOST_EFFORT = 40
_SPARE_FIGURES = 4


@dataclass(frozen=True, repr=False)
class Solution:
    """A structure's exact results and its hand working. `structure.options` says how it was worked."""

    structure: Structure
    exact: Exact
    working: Working
    printed_moments: Mapping[str, Number]
    printed_reactions: Mapping[str, Mapping[str, Number]]
    analysis: Analysis | None = field(default=None, compare=False)  # for lines that go on from the working

    @property
    def end_moments(self) -> dict[str, float]:
        """The exact moment on each member end, clockwise positive: `AB` is the end at A."""
        return {end.name: self.exact.end_moments[end] for end in self.structure.ends}

    @property
    def reactions(self) -> dict[str, Reaction]:
        """The exact H (to the right), V (up) and M (clockwise) at each support."""
        return dict(self.exact.reactions)

    @property
    def rotations(self) -> dict[str, float]:
        """The exact rotation of each member end, clockwise in radians; EI times it, where EI is a symbol."""
        return {end.name: self.exact.rotations[end] for end in self.structure.ends}

    @property
    def displacements(self) -> dict[str, Displacement]:
        """Each joint's exact movement, x to the right and y up; EI times it, where EI is a symbol."""
        return dict(self.exact.movements)

    @property
    def worked_end_moments(self) -> dict[str, float]:
        """The end moments that the sheet prints, in the sheet's sign convention."""
        return {name: float(number) for name, number in self.printed_moments.items()}

    def __repr__(self) -> str:
        return f"<Solution {self.worked_end_moments}>"

    def _repr_html_(self) -> str:
        # Notebooks look for this method. The view is found by name so that the solver imports no generator.
        return resolve_name("hcross_doc.generators.formats.notebook:framed_sheet")(self)


def solve(structure: Structure, **options: Any) -> Solution:
    """Work out a structure. Keyword options, named as the fields of `Options`, override its own."""
    wanted = structure.options.changed(**options)
    structure = replace(structure, options=wanted)
    exact = solve_exactly(structure)
    scales = Scales.of(structure, exact)
    # Limits set by the user may spoil the accuracy, so the method is first proved without them.
    unlimited = replace(wanted, cycles=None, decimals=None)
    symmetry = symmetry_of(structure)
    first = Calculation(
        _skeleton(structure, symmetry, exact), exact, unlimited, _precision(scales, 0), symmetry
    )
    first = replace(first, exact_methods=_exact_methods(replace(first, options=wanted)))
    if solution := _proving_itself(replace(first, options=wanted), scales):
        return solution
    calc, solution = _accurate(first, scales, check_words=wanted == unlimited)
    if wanted == unlimited:
        return solution
    precision = calc.precision if wanted.decimals is None else calc.precision.with_decimals(wanted.decimals)
    try:
        analysis = _neatest(replace(calc, options=wanted, precision=precision))
    except TooCoarseError:
        cause = "With so few decimals or cycles a sway force rounds to zero, and the working cannot go on."
        raise InputError(Fault(cause, "Allow more of them.", structure.origin.file)) from None
    return _solution(analysis, finish(analysis))


def _skeleton(structure: Structure, symmetry: Symmetry, exact: Exact) -> Skeleton:
    """Leave out the sways that symmetry rules out."""
    if structure.options.symmetry and Half.of(structure, symmetry.mirror):
        return skeleton_of(structure, symmetry.mirror)
    whole = skeleton_of(structure)
    # Where no sway at all happens, the props stay, to show that they carry nothing.
    if symmetry.differences or stays_still(whole, exact):
        return whole
    return skeleton_of(structure, symmetry.mirror)


def _precision(scales: Scales, effort: int) -> Precision:
    return Precision.suited(scales.end_moment or scales.moment, scales.force, effort)


def _exact_methods(calc: Calculation) -> frozenset[str]:
    """In symbols, the methods that reach the exact end moments when they are worked in fractions."""
    if not calc.in_symbols or calc.options.decimals is not None:
        return frozenset()

    def is_exact(method: str) -> bool:
        alone = replace(calc, options=replace(calc.options, method=method), exact_methods=frozenset({method}))
        try:
            return moments_are_exact(analyse(alone.by(method)))
        except TooCoarseError:
            return False

    return frozenset(filter(is_exact, calc.options.methods))


def _neatest(calc: Calculation) -> Analysis:
    """The analysis, with a few more figures in its equations if that makes its joints balance exactly."""
    calc = calc.by(calc.options.methods[0])  # the statics go on from the first method
    if joints_balance(first := analyse(calc)):
        return first
    for spare in range(1, _SPARE_FIGURES):
        precision = replace(calc.precision, fine_figures=calc.precision.fine_figures + spare)
        if joints_balance(analysis := analyse(replace(calc, precision=precision))):
            return analysis
    return first


def _agreeing(calc: Calculation, scales: Scales, check_words: bool) -> Solution | None:
    """The working at this precision, if the exact solution bears it out."""
    try:
        analysis = _neatest(calc)
    except TooCoarseError:
        return None
    if not moments_agree(analysis):
        return None
    reactions = finish(analysis)
    solution = _solution(analysis, reactions)
    is_true = not check_words or claims_hold(solution.working, calc.exact, scales)
    return solution if is_true and statics_agree(analysis, reactions, solution.working, scales) else None


def _proving_itself(calc: Calculation, scales: Scales) -> Solution | None:
    """With decimals to spare, the user's own working will mostly agree, and then needs no other proof."""
    decimals = calc.options.decimals
    if decimals is None or decimals < calc.precision.moment + _SPARE_FIGURES:
        return None
    calc = replace(calc, precision=calc.precision.with_decimals(decimals))
    return _agreeing(calc, scales, check_words=False)


def _accurate(first: Calculation, scales: Scales, check_words: bool) -> tuple[Calculation, Solution]:
    for effort in range(_MOST_EFFORT):
        calc = replace(first, precision=_precision(scales, effort))
        if solution := _agreeing(calc, scales, check_words):
            assert solution.analysis
            return solution.analysis.calc, solution
    raise CheckError(
        "The hand working does not agree with the exact solution, so nothing was written. "
        "This happens when a structure is all but a mechanism; if yours is not, please report it."
    )


def _solution(analysis: Analysis, reactions: Reactions) -> Solution:
    calc = analysis.calc
    return Solution(
        calc.structure,
        calc.exact,
        analysis.record.finished(),
        {end.name: analysis.answer.moments[end] for end in calc.structure.ends},
        {joint: {part: known.number for part, known in parts.items()} for joint, parts in reactions.items()},
        analysis,
    )
