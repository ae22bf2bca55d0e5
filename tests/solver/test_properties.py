"""What must hold for any structure, on random ones."""

from dataclasses import replace
from fractions import Fraction

import pytest

from hcross_doc.solver import build, solve
from hcross_doc.solver.model.loads import Couple, Direction, DistributedLoad
from hcross_doc.solver.model.members import End, Joint
from support.properties import for_all, made_by, problems
from support.pynite_model import pynite_solution
from support.random_structures import beam_or_frame
from support.truth import assert_true_page, assert_true_working

PROBLEMS = problems(beam_or_frame)
WITHOUT_OPTIONS = problems(beam_or_frame, options=lambda rng: {})
_OPPOSITE = {Direction.LEFT: Direction.RIGHT, Direction.RIGHT: Direction.LEFT}


def assert_close(found, wanted, share):
    assert found == pytest.approx(wanted, abs=share * max(map(abs, wanted.values())) + 1e-9)


@for_all(problem=PROBLEMS, examples=20, sweep=250)
def test_the_working_is_true_and_agrees_with_pynite(problem):
    structure = build(**problem)
    solution = solve(structure)
    assert_true_working(solution)
    assert_true_page(solution)
    # PyNite's members stretch if their EA is small, and its rounding grows if it is large.
    moments, reactions = min(
        (pynite_solution(structure, ratio) for ratio in (1e8, 1e6)),
        key=lambda found: max(abs(found[0][end] - m) for end, m in solution.end_moments.items()),
    )
    allowed = 1e-5 * max(1, *map(abs, moments.values()))
    assert solution.end_moments == pytest.approx(moments, abs=allowed)
    for joint, parts in reactions.items():
        assert solution.reactions[joint] == pytest.approx(parts, abs=allowed)
    sense = solution.structure.options.sense
    assert_close(
        {end: sense * moment for end, moment in solution.worked_end_moments.items()},
        solution.end_moments,
        0.002,
    )


@for_all(problem=PROBLEMS, examples=15, sweep=100)
def test_lines_stay_true_with_few_decimals_and_cycles(problem):
    assert_true_working(solve(build(**problem), decimals=1, cycles=2))


def _flipped(load):
    """A load whose right-hand side has become its left."""
    return load.scaled(Fraction(-1)) if getattr(load, "direction", None) is Direction.NORMAL else load


def _other_face_warm(member):
    return replace(member, heat=replace(member.heat, gradient=-member.heat.gradient))


def mirrored(structure):
    def mirror(load):
        if isinstance(load, Couple):
            return replace(load, moment=-load.moment)
        if load.is_angled:
            return replace(load, direction=180 - load.direction)
        return replace(_flipped(load), direction=_OPPOSITE.get(load.direction, load.direction))

    members = tuple(
        replace(
            _other_face_warm(m),
            first=replace(m.first, x=-m.first.x),
            second=replace(m.second, x=-m.second.x),
            loads=tuple(map(mirror, m.loads)),
        )
        for m in structure.members
    )
    return replace(
        structure,
        members=members,
        supports={j: replace(support, slope=-support.slope) for j, support in structure.supports.items()},
        joint_loads={
            j: replace(load, x=-load.x, moment=-load.moment, slanted=tuple(map(mirror, load.slanted)))
            for j, load in structure.joint_loads.items()
        },
        settlements={j: replace(s, x=-s.x, rotation=-s.rotation) for j, s in structure.settlements.items()},
    )


@for_all(problem=WITHOUT_OPTIONS, examples=10, sweep=100)
def test_a_mirrored_structure_gives_mirrored_moments(problem):
    structure = build(**problem)
    wanted, image = (
        {end: -moment for end, moment in solve(structure).end_moments.items()},
        solve(mirrored(structure)),
    )
    assert_close(image.end_moments, wanted, 1e-12)
    assert_close(image.worked_end_moments, wanted, 0.002)


def restated(structure, names, rng):
    """The same structure with new names, and its members shuffled and some reversed."""

    def reverse(load, length):
        if isinstance(load, DistributedLoad):
            return replace(
                _flipped(load), start=length - load.end, end=length - load.start, **_swapped(_flipped(load))
            )
        return replace(_flipped(load), at=length - load.at)

    members = []
    for member in rng.sample(structure.members, len(structure.members)):
        first, second = (
            Joint(names[joint.name], joint.x, joint.y) for joint in (member.first, member.second)
        )
        if rng.random() < 0.5:
            members.append(replace(member, first=first, second=second))
        else:
            loads = tuple(reverse(load, member.length) for load in member.loads)
            members.append(replace(_other_face_warm(member), first=second, second=first, loads=loads))
    renamed = {
        key: {names[joint]: value for joint, value in getattr(structure, key).items()}
        for key in ("supports", "joint_loads", "settlements")
    }
    hinges = frozenset(End(names[end.near], names[end.far]) for end in structure.hinges)
    return replace(structure, members=tuple(members), hinges=hinges, **renamed)


def _swapped(load):
    return {"w1": load.w2, "w2": load.w1}


@for_all(problem=WITHOUT_OPTIONS, rng=made_by(lambda rng: rng), examples=10, sweep=100)
def test_names_order_and_direction_of_members_do_not_matter(problem, rng):
    structure = build(**problem)
    names = dict(
        zip(
            structure.joints,
            rng.sample([f"{letter}{n}" for letter in "EMZ" for n in range(8, 13)], 12),
            strict=False,
        )
    )
    moments = solve(structure).exact.end_moments
    wanted = {names[end.near] + names[end.far]: moment for end, moment in moments.items()}
    other = solve(restated(structure, names, rng))
    assert_close(other.end_moments, wanted, 1e-12)
    assert_close(other.worked_end_moments, wanted, 0.002)
