"""Axial forces by the method of joints, with equal EA to settle what statics leaves open."""

from collections.abc import Iterator
from fractions import Fraction

from sympy import Expr

from ..loading.resultants import RIGHT, UP, force_terms, resultants
from ..loading.slopes import Loading
from ..model.members import End, Vector
from ..record.calculation import Calculation
from ..record.formulas import Known, Named, over, plain, signed, times, total
from ..record.recorder import Record
from ..record.steps import Remark
from .joint_forces import TINY, Joints
from .shears import EndForces


def axial_forces(calc: Calculation, record: Record, loading: Loading, shears: EndForces) -> EndForces:
    """The tension at each member end; nothing for a beam that no load pushes along."""
    structure = calc.structure
    if structure.is_beam and not structure.is_pushed_sideways:
        return {}
    record.section("axial_title")
    sloping = any(member.is_inclined for member in structure.members)
    record.explain("axial_reason", along=any(loads.along for loads in loading.values()), sloping=sloping)
    axial: dict[End, Known] = {}
    joints = Joints(calc, shears, axial)
    while len(axial) < len(structure.ends):
        end, expression, note = (
            _by_statics(joints)
            or _by_lever_rule(joints, record, loading)
            or _by_compatibility(joints, record)
        )
        member = structure.member_at[end]
        along = force_terms(calc, loading[member.name].along)
        axial[end] = record.line(f"N_{{{end.name if along else member.name}}}", expression, calc.forces, note)
        axial[end.opposite] = axial[end]
        if along:
            rest = total(
                [axial[end], signed(-1 if end == member.ends[0] else 1, Named("ΣW_t", total(along)))]
            )
            axial[end.opposite] = record.line(f"N_{{{end.opposite.name}}}", rest, calc.forces)
    return axial


_Found = tuple[End, Expr, Remark | None]


def _open_ends(joints: Joints, joint: str, axis: Vector) -> list[End]:
    """The ends at a joint whose unknown forces have a part along `axis`."""
    ends = joints.calc.structure.ends_at[joint]
    return [end for end in ends if end not in joints.axial and abs(joints.outward(end, axis)) > TINY]


def _free_axes(joints: Joints, joint: str) -> Iterator[tuple[Vector, dict[str, str]]]:
    """The directions in which no reaction acts on a joint."""
    structure = joints.calc.structure
    held = structure.supports[joint].components if joint in structure.supports else ()
    yield from ((axis, {"way": part}) for axis, part in ((RIGHT, "H"), (UP, "V")) if part not in held)
    if not held:
        sloping = (
            member for end in structure.ends_at[joint] if (member := structure.member_at[end]).is_inclined
        )
        yield from ((member.normal, {"way": "", "member": member.name}) for member in sloping)


def _by_statics(joints: Joints) -> _Found | None:
    """A joint and a direction with only one unknown: the one most nearly along its member."""
    choices = [
        (ends[0], axis, facts)
        for joint in joints.calc.structure.joints
        for axis, facts in _free_axes(joints, joint)
        if len(ends := _open_ends(joints, joint, axis)) == 1
    ]
    if not choices:
        return None
    end, axis, facts = max(choices, key=lambda choice: round(abs(joints.outward(*choice[:2])), 9))
    share = joints.outward(end, axis)
    others = total(signed(-share, term) for term in joints.terms(end.near, axis))
    cosine = joints.cosine(joints.calc.structure.member_at[end].tangent, axis)
    note = Remark("resolved_note", {"joint": end.near, **facts})
    return end, others if cosine is None else over(others, cosine), note


def _straight_run(joints: Joints, first: End) -> list[End] | None:
    """The members in line from this end to the next support that holds them lengthwise."""
    structure = joints.calc.structure
    member = structure.member_at[first]

    def is_held(joint: str) -> bool:
        support = structure.supports.get(joint)
        return bool(support and (support.holds_x or not member.dx) and (support.holds_y or not member.dy))

    run = [first]
    while is_held(first.near) and not is_held(joint := run[-1].far):
        onward = [end for end in _open_ends(joints, joint, member.tangent) if end != run[-1].opposite]
        reactions = structure.supports[joint].components if joint in structure.supports else ()
        reacts = ("H" in reactions and member.dx) or ("V" in reactions and member.dy)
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
            terms.append(times(total(forces), calc.plain(remaining)))
        for part in (part for load in loading[member.name].along for part in resultants(calc, load)):
            lever = remaining - part.at if end == member.ends[0] else member.length - part.at - remaining
            terms += [part.moment(calc, lever, growth=-1)] if lever else []
        remaining -= member.length
    record.state("lever_rule", first=run[0].near, last=run[-1].far, loaded=bool(terms))
    return run[0], over(total(terms), calc.plain(whole)) if terms else total([]), None


def _by_compatibility(joints: Joints, record: Record) -> _Found:
    """No joint can be solved alone, so one force is taken from the stiffness solution, and said to be."""
    end = next(end for end in joints.calc.structure.ends if end not in joints.axial)
    record.state("axial_from_stiffness", member=joints.calc.structure.member_at[end].name)
    return end, plain(joints.calc.forces.round(joints.calc.exact.axial_forces[end])), None
