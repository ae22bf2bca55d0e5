"""Which parts of the theory a solution uses."""

from collections.abc import Iterator
from dataclasses import replace

from ..methods.descriptor import methods_of
from ..model.half import Half
from ..model.kinematics import chord_rotation
from ..record.calculation import Calculation, is_released
from ..solution import Solution
from ..sway.movement import worked_sways

_BY_FACTOR = {4: "fixed", 3: "pinned", 2: "symmetric", 6: "antisymmetric"}


def topics_of(solution: Solution) -> set[str]:
    """The names of standard cases, and any of: factors, equations, equations_pinned, chord and sway."""
    assert solution.analysis
    calc, swayed = solution.analysis.calc, solution.analysis.answer.sways or {}
    if calc.options.symmetry:
        calc = replace(calc, half=Half.of(calc.structure, calc.symmetry.mirror))
    spans = [member for member in calc.skeleton.spans if calc.works(member)]
    turned = {name for each in worked_sways(calc) if each.name in swayed for name in each.across}
    # The pinned ends of each member that sways: with two, it turns without bending.
    pins = {sum(is_released(calc, end) for end in m.ends) for m in spans if m.name in turned} - {2}
    topics = {"chord"} if pins else set()
    if any(member.name in turned and not member.dx for member in spans):
        topics.add("sway")
    if any(chord_rotation(member, calc.skeleton.settled) for member in spans):
        topics |= {"shifted", "chord"}
    if any(calc.support_rotation(end) for member in spans for end in member.ends):
        topics.add("fixed")
    if any(method.distributes for method in methods_of(calc.options).values()):
        topics.update(_distribution(calc), ("shifted_pinned" if count else "shifted" for count in pins))
    if "slope-deflection" in calc.options.methods:
        topics.update(_equations(calc))
    return topics


def _distribution(calc: Calculation) -> Iterator[str]:
    for node in calc.nodes:
        factors = [calc.stiffnesses[end].factor for end in node.spans]
        if node.kind == "free":
            yield from ("factors", *map(_BY_FACTOR.__getitem__, factors))
        elif node.kind == "pinned" and 4 in factors:
            yield "fixed"  # its release is carried over


def _equations(calc: Calculation) -> Iterator[str]:
    for end in (end for node in calc.nodes if node.kind != "pinned" for end in node.spans):
        yield "equations"
        if (factor := calc.stiffnesses[end].factor) != 4:
            yield "equations_pinned" if factor == 3 else _BY_FACTOR[factor]
