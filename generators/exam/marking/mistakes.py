"""The answers that a student's own numbers give after each of the usual slips."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from ....solver.exact.stiffness import Exact, solve_exactly
from ....solver.methods.descriptor import methods_of
from ....solver.model.kinematics import Skeleton, skeleton_of
from ....solver.model.loads import PointLoad
from ....solver.model.nodes import nodes_of
from ....solver.model.structure import Structure
from ....solver.model.supports import Settlement
from .alterations import held, solve_with_stiffness, with_fixed_end_errors
from .derived import derived_results
from .quantities import Answer, family, is_derived, is_reaction, results_of
from .statics import by_statics


@dataclass(frozen=True)
class Mistake:
    """`results` lacks any quantity that the slip leaves open."""

    slip: str
    members: tuple[str, ...]
    results: Mapping[str, float]
    alike: tuple["Mistake", ...] = ()  # other slips that give the same answers


def likely_mistakes(structure: Structure, answers: Sequence[Answer]) -> list[Mistake]:
    """The slips that can be made on this structure, and that would show in these answers."""
    return [mistake for mistake in every_mistake(structure, answers) if is_telling(mistake, answers)]


def is_telling(mistake: Mistake, answers: Sequence[Answer]) -> bool:
    return not all(answer.admits(mistake.results.get(answer.name, answer.value)) for answer in answers)


def every_mistake(structure: Structure, answers: Sequence[Answer] = ()) -> list[Mistake]:
    skeleton = skeleton_of(structure)
    kinds = (
        _swapped,
        _overhang_ignored,
        _wrong_stiffness,
        _settlement_reversed,
        _heat_reversed,
        _sway_forgotten,
        _methods_own,
    )
    return [mistake for slips in kinds for mistake in slips(skeleton, answers)]


def merged(mistakes: Sequence[Mistake], answers: Sequence[Answer]) -> list[Mistake]:
    """One mistake for each set of numbers that a key would print."""
    rows: dict[tuple[str, ...], list[Mistake]] = {}
    for mistake in mistakes:
        values = (str(a.shown(mistake.results[a.name])) if a.name in mistake.results else "" for a in answers)
        rows.setdefault(tuple(values), []).append(mistake)
    return [replace(first, alike=tuple(others)) for first, *others in rows.values()]


def _results(skeleton: Skeleton, answers: Sequence[Answer], exact: Exact) -> dict[str, float]:
    """`exact` is of an altered structure, but a student goes on from its moments with the real loads."""
    is_asked = any(is_derived(answer.name) for answer in answers)
    return results_of(skeleton.structure, exact) | (derived_results(skeleton, exact) if is_asked else {})


def _solved(skeleton: Skeleton, answers: Sequence[Answer], altered: Structure) -> dict[str, float]:
    return _results(skeleton, answers, solve_exactly(altered))


def _swapped(skeleton: Skeleton, answers: Sequence[Answer]) -> Iterator[Mistake]:
    """Wa²b/L² for Wab²/L², and the reverse, which puts both ends out by Wab(b − a)/L²."""
    if not any(method.clamps for method in methods_of(skeleton.structure.options).values()):
        return
    errors = {}
    for member in skeleton.spans:
        length = member.length
        points = (load for load in member.bending_loads if isinstance(load, PointLoad))
        if error := sum(p.force * p.at * (length - p.at) * (length - 2 * p.at) for p in points) / length**2:
            errors[member.name] = (error, error)
    if errors:
        altered = with_fixed_end_errors(skeleton.structure, errors)
        yield Mistake("swapped", tuple(errors), _solved(skeleton, answers, altered))


def _overhang_ignored(skeleton: Skeleton, answers: Sequence[Answer]) -> Iterator[Mistake]:
    """A couple at each root takes the overhang's moment off its joint, and leaves its force there."""
    structure = skeleton.structure
    roots = [root for root in skeleton.overhangs if root.near not in skeleton.tips]
    if not (roots and skeleton.spans):
        return
    moments, loads = solve_exactly(structure).end_moments, dict(structure.joint_loads)
    for root in roots:
        load = loads.get(root.near, structure.load_at(root.near))
        loads[root.near] = replace(load, moment=load.moment + Fraction(moments[root]))
    results = _solved(skeleton, answers, replace(structure, joint_loads=loads))
    results |= {f"M_{end.name}": 0.0 for end in skeleton.overhang_ends}
    yield Mistake("overhang", tuple(structure.member_at[root].name for root in roots), results)


def _wrong_stiffness(skeleton: Skeleton, answers: Sequence[Answer]) -> Iterator[Mistake]:
    """The wrong K in the distribution factors, with the carry-overs and all else done rightly."""
    structure = skeleton.structure
    if not any(method.distributes for method in methods_of(structure.options).values()):
        return
    nodes = nodes_of(skeleton, structure.options.releases_pins)
    kind_at = {end: node.kind for node in nodes for end in node.ends}
    slips = [("pinned", Fraction(4, 3)), ("fixed", Fraction(3, 4))]
    if structure.is_beam and structure.options.releases_pins:
        slips.append(("free", Fraction(3, 4)))
    for far, factor in slips:
        names = tuple(m.name for m in skeleton.spans if {kind_at[end] for end in m.ends} == {"free", far})
        if names:
            results = _results(skeleton, answers, solve_with_stiffness(skeleton, names, factor))
            # The members now disagree about a joint's rotation.
            kept = {name: value for name, value in results.items() if family(name) != "theta"}
            yield Mistake(f"stiffness_{far}", names, kept)


def _settlement_reversed(skeleton: Skeleton, answers: Sequence[Answer]) -> Iterator[Mistake]:
    structure = skeleton.structure
    if structure.settlements:
        opposite = {j: Settlement(-s.x, -s.y, -s.rotation) for j, s in structure.settlements.items()}
        yield Mistake("settlement", (), _solved(skeleton, answers, replace(structure, settlements=opposite)))


def _heat_reversed(skeleton: Skeleton, answers: Sequence[Answer]) -> Iterator[Mistake]:
    structure = skeleton.structure
    if any(member.heat for member in structure.members):
        opposite = replace(structure, expansion=-structure.expansion)
        yield Mistake("heat", (), _solved(skeleton_of(opposite), answers, opposite))


def _sway_forgotten(skeleton: Skeleton, answers: Sequence[Answer]) -> Iterator[Mistake]:
    structure, sways = skeleton.structure, skeleton.sways
    if not (sways and any(method.clamps for method in methods_of(structure.options).values())):
        return
    # The held moments do not balance the loads. Only in a square frame do the reactions
    # still come out the same whichever free bodies the student takes.
    is_square = all(sway.heading[0] and sway.joint not in structure.supports for sway in sways)
    is_square = is_square and not any(member.is_inclined for member in structure.members)
    is_square = is_square and not any(spring.part == "H" for _, spring in structure.springs)
    is_square = is_square and not any(s.slope for s in structure.supports.values())
    results = _solved(skeleton, answers, held(skeleton))
    yield Mistake("sway", (), {name: v for name, v in results.items() if is_square or not is_reaction(name)})


def _methods_own(skeleton: Skeleton, answers: Sequence[Answer]) -> Iterator[Mistake]:
    for method in methods_of(skeleton.structure.options).values():
        for slip in method.slips(skeleton):
            results = by_statics(skeleton, slip.moments)
            right = {a.name: a.value for a in answers if is_reaction(a.name) and a.name[0] in slip.spared}
            yield Mistake(slip.key, slip.members, results | right)
