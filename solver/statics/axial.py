"""Axial forces by the method of joints, with equal EA to settle what statics leaves open."""

from collections.abc import Iterator, Mapping
from fractions import Fraction

from sympy import Expr

from ..loading.resultants import force_terms, resultants
from ..loading.slopes import Loading
from ..model.angles import RIGHT, TINY, UP, Vector, dot, way
from ..model.members import End, Member
from ..model.supports import Spring
from ..record.calculation import Calculation
from ..record.formulas import Known, Named, over, plain, signed, times, total
from ..record.recorder import Record
from ..record.steps import Remark
from .joint_forces import Joints
from .mirroring import reflection_of
from .shears import EndForces
from .springs import spring_force_name


def axial_forces(
    calc: Calculation,
    record: Record,
    loading: Loading,
    shears: EndForces,
    springs: Mapping[tuple[str, Spring], Expr],
) -> EndForces:
    """The tension at each member end; nothing for a beam that no load pushes along."""
    structure = calc.structure
    if structure.is_beam and not structure.is_pushed_sideways:
        return {}
    record.section("axial_title")
    sloping = any(m.is_inclined for m in structure.members) or any(
        s.slope for s in structure.supports.values()
    )
    record.explain("axial_reason", along=any(loads.along for loads in loading.values()), sloping=sloping)
    axial: dict[End, Known] = {}
    known_springs: dict[tuple[str, Spring], Known] = {}
    joints = Joints(calc, shears, axial, known_springs)
    choices: _Choices = {}
    drawn = _joint_to_draw(joints)
    with record.detail():
        place = record.reserve() if drawn else 0
    while len(axial) < len(structure.ends):
        found = _by_statics(joints, choices) or _by_lever_rule(joints, record, loading)
        # A spring's force follows from its movement, which may let statics go on.
        waiting = [
            key for key in springs if key not in known_springs and _open_ends(joints, key[0], key[1].heading)
        ]
        if not found and waiting:
            joint, spring = key = waiting[0]
            record.explain("spring_from_movement", joint=joint, way=way(spring.heading, -1))
            known_springs[key] = record.line(spring_force_name(*key), springs[key], calc.forces)
            continue
        end, expression, note = found or _by_compatibility(joints, record)
        member = structure.member_at[end]
        along = force_terms(calc, loading[member.name].along)
        axial[end] = record.line(f"N_{{{end.name if along else member.name}}}", expression, calc.forces, note)
        axial[end.opposite] = axial[end]
        if along:
            rest = total(
                [axial[end], signed(-1 if end == member.ends[0] else 1, Named("ΣW_t", total(along)))]
            )
            axial[end.opposite] = record.line(f"N_{{{end.opposite.name}}}", rest, calc.forces)
        _mirror(calc, record, member, axial)
    if drawn:
        record.fill(place, joints.body(drawn))
    return axial


def _joint_to_draw(joints: Joints) -> str | None:
    """The first corner that statics can resolve, as an example of them all."""
    structure = joints.calc.structure
    for joint, ends in structure.ends_at.items():
        is_corner = ends[1:] and joint not in structure.supports and not structure.is_plain_point(joint)
        resolves = any(len(_open_ends(joints, joint, axis)) == 1 for axis, _ in _free_axes(joints, joint))
        if is_corner and resolves and not structure.load_at(joint).slanted:
            return joint
    return None


def _mirror(calc: Calculation, record: Record, member: Member, axial: dict[End, Known]) -> None:
    reflection = reflection_of(calc, member)
    mirror = calc.symmetry.mirror
    if not (reflection and mirror) or mirror.shares_loads or reflection.image.ends[0] in axial:
        return
    lines: dict[Known, Known] = {}
    for end in member.ends:
        image, own = reflection.end(end), axial[end]
        if own not in lines:
            varies = axial[end] != axial[end.opposite]
            name = f"N_{{{image.name if varies else reflection.image.name}}}"
            lines[own] = record.line(name, signed(reflection.sign, own), calc.forces, Remark("symmetry_note"))
        axial[image] = lines[own]


_Found = tuple[End, Expr, Remark | None]
_Choice = tuple[Fraction, End, Vector, Remark]
_Choices = dict[tuple[str, int], list[_Choice]]  # by joint, and by how many forces were known there


def _open_ends(joints: Joints, joint: str, axis: Vector) -> list[End]:
    """The ends at a joint whose unknown forces have a part along `axis`."""
    ends = joints.calc.structure.ends_at[joint]
    return [end for end in ends if end not in joints.axial and abs(joints.outward(end, axis)) > TINY]


def _free_axes(joints: Joints, joint: str) -> Iterator[tuple[Vector, Remark]]:
    """The directions in which no unknown reaction acts on a joint, each with the words for it."""
    structure, resisted = joints.calc.structure, joints.resisted(joint)
    axes = [
        (axis, Remark("resolved_note", {"joint": joint, "way": part}))
        for axis, part in ((RIGHT, "H"), (UP, "V"))
    ]
    for member in (structure.member_at[end] for end in structure.ends_at[joint]):
        if member.is_inclined and not resisted:
            axes.append(
                (member.normal, Remark("resolved_note", {"joint": joint, "way": "", "member": member.name}))
            )
    axes += [((y, -x), Remark("slope_note", {"joint": joint})) for x, y in resisted if x and y]
    return ((axis, note) for axis, note in axes if not any(dot(axis, direction) for direction in resisted))


def _choices_at(joints: Joints, joint: str) -> list[_Choice]:
    """Each direction with only one unknown, after how nearly it lies along that member."""
    return [
        (round(abs(joints.outward(ends[0], axis)), 9), ends[0], axis, note)
        for axis, note in _free_axes(joints, joint)
        if len(ends := _open_ends(joints, joint, axis)) == 1
    ]


def _by_statics(joints: Joints, seen: _Choices) -> _Found | None:
    """A joint and a direction with only one unknown: the one most nearly along its member."""
    structure, choices = joints.calc.structure, []
    for joint in structure.joints:
        state = joint, len(joints.springs) + sum(end in joints.axial for end in structure.ends_at[joint])
        if state not in seen:
            seen[state] = _choices_at(joints, joint)
        choices += seen[state]
    if not choices:
        return None
    _, end, axis, note = max(choices, key=lambda choice: choice[0])
    share = joints.outward(end, axis)
    others = total(signed(-share, term) for term in joints.terms(end.near, axis))
    slant = joints.calc.slant(joints.calc.structure.member_at[end].tangent, axis)
    return end, over(others, *slant) if slant else others, note


def _straight_run(joints: Joints, first: End) -> list[End] | None:
    """The members in line from this end to the next support that holds them lengthwise."""
    structure = joints.calc.structure
    member = structure.member_at[first]

    def is_held(joint: str) -> bool:
        held = structure.supports[joint].held if joint in structure.supports else ()
        return len(held) == 2 or any(abs(dot(direction, member.normal)) < TINY for direction in held)

    run = [first]
    while is_held(first.near) and not is_held(joint := run[-1].far):
        onward = [end for end in _open_ends(joints, joint, member.tangent) if end != run[-1].opposite]
        reacts = any(abs(dot(direction, member.tangent)) > TINY for direction in joints.resisted(joint))
        in_line = len(onward) == 1 and abs(joints.outward(onward[0], member.normal)) < TINY
        if reacts or not in_line:
            return None
        run.append(onward[0])
    return run if is_held(first.near) else None


def _by_lever_rule(joints: Joints, record: Record, loading: Loading) -> _Found | None:
    """A bar held at both ends keeps its length, so each end takes a force as a simple span's would."""
    calc, structure = joints.calc, joints.calc.structure
    runs = (_straight_run(joints, end) for end in structure.ends if end not in joints.axial)
    if not (run := next(filter(None, runs), None)):
        return None
    member = structure.member_at[run[0]]
    forward = 1 if run[0] == member.ends[0] else -1
    axis = (forward * member.tangent[0], forward * member.tangent[1])
    whole = remaining = sum((structure.member_at[end].length for end in run), Fraction(0))
    terms = []
    for end in run:
        member = structure.member_at[end]
        if end != run[0] and (forces := joints.terms(end.near, axis)):
            terms.append(times(total(forces), calc.distance(remaining)))
        for part in (part for load in loading[member.name].along for part in resultants(calc, load)):
            lever = remaining - part.at if end == member.ends[0] else member.length - part.at - remaining
            terms += [part.moment(calc, lever, growth=-1)] if lever else []
        remaining -= member.length
    record.state("lever_rule", first=run[0].near, last=run[-1].far, loaded=bool(terms))
    return run[0], over(total(terms), calc.distance(whole)) if terms else total([]), None


def _by_compatibility(joints: Joints, record: Record) -> _Found:
    """No joint can be solved alone, so one force is taken from the stiffness solution, and said to be."""
    end = next(end for end in joints.calc.structure.ends if end not in joints.axial)
    record.state("axial_from_stiffness", member=joints.calc.structure.member_at[end].name)
    return end, plain(joints.calc.forces.round(joints.calc.exact.axial_forces[end])), None
