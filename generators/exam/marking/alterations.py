"""Altered structures, whose exact solutions are what a student gets by a slip."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from fractions import Fraction

from ....solver.exact.stiffness import Exact, solve_exactly
from ....solver.linear import Equations
from ....solver.model.kinematics import Movements, Skeleton, chord_rotation
from ....solver.model.loads import Couple, Direction, Force, Load, PointLoad
from ....solver.model.members import Member
from ....solver.model.structure import Structure
from ....solver.model.supports import HELD, Settlement, Support, SupportKind

Errors = Mapping[str, tuple[Fraction, Fraction]]  # by member: at its first end, and at its second

_KINDS = {parts: kind for kind, parts in HELD.items()}


def held(skeleton: Skeleton) -> Structure:
    """The structure with a prop against every sway."""
    structure = skeleton.structure
    supports, settlements = dict(structure.supports), dict(structure.settlements)
    for sway in skeleton.sways:
        support = supports.get(sway.joint, Support(SupportKind.SPRING))
        parts = {*HELD[support.kind], "H" if sway.heading[0] else "V"}
        if support.slope:
            # A propped roller is a pin, which goes wherever its plane's settlement takes it.
            parts |= {"H", "V"}
            settlements[sway.joint] = Settlement(*skeleton.settled[sway.joint])
        springs = tuple(spring for spring in support.springs if spring.part not in parts)
        supports[sway.joint] = Support(_KINDS["".join(part for part in "HVM" if part in parts)], springs)
    return replace(structure, supports=supports, settlements=settlements)


def with_fixed_end_errors(structure: Structure, errors: Errors) -> Structure:
    """Add loads that change the fixed-end moments by `errors`.

    They balance among themselves, so shears and reactions still follow by statics from the real loads.
    """

    def changed(member: Member) -> Member:
        if not any(errors.get(member.name, ())):
            return member
        (first, second), start, length = errors[member.name], Fraction(0), member.length
        shear = (first + second) / length
        couples = (Couple(-first, start), Couple(-second, length))
        forces = (PointLoad(-shear, start, Direction.NORMAL), PointLoad(shear, length, Direction.NORMAL))
        return replace(member, loads=(*member.loads, *couples, *forces))

    return replace(structure, members=tuple(map(changed, structure.members)))


def solve_with_stiffness(skeleton: Skeleton, names: Collection[str], factor: Fraction) -> Exact:
    """Solve with some members' K times `factor`, but with their true moments from settlement, heat and sway.

    Those moments are put right as fixed-end errors. They depend on the sways, which they change in
    turn, so the sways are found first, from trial solutions.
    """
    structure, sways = skeleton.structure, skeleton.sways
    wrong = [member for member in structure.members if member.name in names]
    members = (replace(m, inertia=m.inertia * factor) if m.name in names else m for m in structure.members)
    altered = replace(structure, members=tuple(members))

    def solved(sizes: Mapping[int, Fraction]) -> Exact:
        moved = [(Fraction(1), skeleton.settled), *((size, sways[i].movements) for i, size in sizes.items())]
        errors = {member.name: _movement_moments(structure, member, moved, 1 - factor) for member in wrong}
        return solve_exactly(with_fixed_end_errors(altered, errors))

    def sizes_in(exact: Exact) -> list[Fraction]:
        return [
            Fraction(exact.movements[s.joint][0] if s.heading[0] else -exact.movements[s.joint][1])
            for s in sways
        ]

    indices, unswayed = range(len(sways)), solved({})
    start = sizes_in(unswayed)
    if not (step := max(map(abs, start), default=0)):
        return unswayed
    trials = [sizes_in(solved({index: Fraction(step)})) for index in indices]
    equations = Equations(indices)
    for row in indices:
        equations.add({i: (i == row) - (trials[i][row] - start[row]) / step for i in indices}, start[row])
    return solved(equations.solution())


def _movement_moments(
    structure: Structure, member: Member, moved: list[tuple[Fraction, Movements]], share: Fraction
) -> tuple[Fraction, Fraction]:
    """A share of the fixed-end moments that the joints' movements and heat cause."""
    chord = sum(size * chord_rotation(member, movements) for size, movements in moved)
    first, second = (
        0 if end in structure.hinges else structure.settlement_at(end.near).rotation for end in member.ends
    )
    k = share * 2 * structure.rigidity_of(member) / member.length
    thermal = share * structure.rigidity_of(member) * member.heat.curvature(structure.expansion)
    return k * (2 * first + second - 3 * chord) - thermal, k * (first + 2 * second - 3 * chord) + thermal


def jiggled(structure: Structure) -> Structure:
    """The same arrangement with unrelated sizes, in which nothing is zero by coincidence."""

    def moved(load: Load, member: Member, share: Fraction) -> Load:
        if isinstance(load, PointLoad | Couple):
            load = replace(load, at=load.at + share * (member.length / 3 - load.at))
        return load.scaled(1 + share) if isinstance(load, Force) else load

    def changed(index: int, member: Member) -> Member:
        loads = (
            moved(load, member, Fraction(1, 7 + 4 * index + 13 * n)) for n, load in enumerate(member.loads)
        )
        return replace(member, inertia=member.inertia * (1 + Fraction(1, 3 + index)), loads=tuple(loads))

    return replace(structure, members=tuple(changed(*pair) for pair in enumerate(structure.members)))
