"""The check that can fail: members that meet rigidly must turn alike, and a spring must obey its stiffness.

Any end moments that balance at the joints satisfy statics. Only the right ones also fit together.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import partial

from sympy import Expr, Integer

from ..exact.claims import CheckPasses
from ..model.members import End, Member
from ..model.nodes import Node
from ..model.supports import Spring
from ..numbers import Number, rounded
from ..record.answer import Answer
from ..record.calculation import Calculation, end_row
from ..record.formulas import Known, evaluate, formula, over, plain, times, total
from ..record.names import EndMoments, moment_name
from ..record.precision import END_MOMENT_TOLERANCE, STATICS_TOLERANCE, places_for
from ..record.recorder import Measure, Record
from ..record.steps import MomentTable, Remark
from ..statics.joint_forces import Reactions
from ..statics.springs import spring_force_name
from ..sway.movement import WorkedSway, worked_sways
from ..sway.reasons import stays_still


def check_rotations(calc: Calculation, record: Record, fixed_end: EndMoments, answer: Answer) -> None:
    """Turn the slope-deflection equations round, to find each end's rotation from the final moments."""
    spans = calc.skeleton.spans
    nodes = [node for node in calc.nodes if len(node.resisting) > 1 or (node.spans and node.kind == "fixed")]
    ends = [end for member in spans for end in member.ends]
    changes = {end: calc.moments.round(answer.moments[end].value - fixed_end[end].value) for end in ends}
    found = answer.sways or {}
    sways = [(each, found[each.name]) for each in worked_sways(calc) if each.name in found]
    is_unknown = answer.sways is None and not stays_still(calc.skeleton, calc.exact)
    if is_unknown or not nodes or not (any(changes.values()) or sways):
        return
    exact_chords = {member: evaluate(_chord(calc, member, sways)) for member in spans}
    unrounded = (evaluate(_rotation(calc, end, changes, None)) for end in ends)
    largest = max(map(abs, (*unrounded, *exact_chords.values())))
    measure = Measure(calc.structure.units.rigidity, partial(rounded, decimals=places_for(float(largest))))
    chords = {
        end: measure.round(chord) for member, chord in exact_chords.items() if chord for end in member.ends
    }
    formulas = {end: _rotation(calc, end, changes, chords.get(end)) for end in ends}
    springs = {end: _spring_rotation(calc, end, answer.moments) for end in calc.columns if end.is_spring}
    rotations = {end: measure.round(evaluate(each)) for end, each in (formulas | springs).items()}
    _introduce(calc, record, nodes, bool(chords))
    example = max(nodes, key=lambda node: node.kind != "fixed").spans[0]
    for end, expression in {example: formulas[example], **springs}.items():
        record.line(f"EIθ_{{{end.name}}}", expression, measure)
    rows = {"change_row": changes, "chord_row": chords, "rotation_row": rotations}
    table = tuple(end_row(calc, "other", Remark(key), row) for key, row in rows.items() if row)
    record.add(MomentTable("comparison", calc.columns, table))
    _judge(calc, record, nodes, rotations, chords, measure)


def _introduce(calc: Calculation, record: Record, nodes: Sequence[Node], sways: bool) -> None:
    record.heading("rotations_heading")
    record.explain(
        "rotations_reason",
        sways=sways,
        even=all(member.inertia == 1 for member in calc.skeleton.spans),
        fixed=[node.name for node in nodes if node.kind == "fixed"],
        turned=[node.name for node in nodes if calc.support_rotation(node.spans[0])],
        shared=any(node.kind != "fixed" for node in nodes),
        springs=any(node.springs for node in nodes),
    )


def _judge(
    calc: Calculation,
    record: Record,
    nodes: Sequence[Node],
    rotations: EndMoments,
    chords: EndMoments,
    measure: Measure,
) -> None:
    """Name the joint where the rotations differ most, or by more than the moments' accuracy allows."""
    misfits = []
    for node in nodes:
        found = [rotations[end].value for end in node.resisting]
        found += [Fraction(0)] if node.kind == "fixed" else []
        gap = max(found) - min(found)
        allowed = 2 * max(_allowance(calc, end, chords, measure) for end in node.resisting)
        misfits.append((gap > allowed, gap, node))
    fails, gap, worst = max(misfits, key=lambda misfit: misfit[:2])
    facts = {"joint": worst.name, "fixed": worst.kind == "fixed", "unit": measure.unit}
    record.state("rotations_verdict", fails=fails, gap=measure.round(gap), **facts)
    record.claim(CheckPasses(not fails))


def _spring_rotation(calc: Calculation, end: End, moments: EndMoments) -> Expr:
    c = calc.spring_stiffness(end.near, calc.structure.rotation_spring(end.near))
    return formula("EI*M/c", EI=calc.reference_rigidity, M=Known(moment_name(end), moments[end]), c=c)


def _chord(calc: Calculation, member: Member, sways: Sequence[tuple[WorkedSway, Known]]) -> Expr:
    """EI times the rotation that sway gives a member's chord."""
    moved = (
        times(plain(each.across[member.name]), size) for each, size in sways if member.name in each.across
    )
    return over(total(moved), calc.length(member))


def _rotation(calc: Calculation, end: End, changes: Mapping[End, Number], chord: Number | None) -> Expr:
    member = calc.structure.member_at[end]
    near, far = (Known(f"μ_{{{side.name}}}", changes[side]) for side in (end, end.opposite))
    divisor = Integer(6) if member.inertia == 1 else times(Integer(6), Known("n", calc.datum(member.inertia)))
    bending = formula("L*(2*near - far)/divisor", L=calc.length(member), near=near, far=far, divisor=divisor)
    return total([bending, *([Known("EIδ/L", chord)] if chord else [])])


def _allowance(calc: Calculation, end: End, chords: Mapping[End, Number], measure: Measure) -> float:
    """How far an end's rotation may be out when the moments are as accurate as they are meant to be."""
    moment = END_MOMENT_TOLERANCE * calc.largest_moment + 2 * 10.0**-calc.precision.moment
    # Errors at both ends of a span add up to L/2 times that, which is twice 1/K.
    bending = 2 * moment / float(calc.stiffnesses[end].over_rigidity)
    last_place = 10.0 ** -(measure.round(0).decimals or 0)
    return bending + STATICS_TOLERANCE * abs(float(chords.get(end, 0))) + last_place


def check_springs(
    calc: Calculation, record: Record, springs: Mapping[tuple[str, Spring], Expr], reactions: Reactions
) -> None:
    """Each spring's force from its movement, beside the reaction that statics gave."""
    supports = calc.structure.supports
    # On a slope, the roller has a share in both reactions.
    pushed = {key: force for key, force in springs.items() if evaluate(force) and not supports[key[0]].slope}
    if not pushed:
        return
    record.heading("springs_heading", count=len(pushed))
    record.explain("springs_reason", parts="".join(spring.part for _, spring in pushed))
    gaps = []
    for (joint, spring), expression in pushed.items():
        reaction = reactions[joint][spring.part]
        # A spring that is pushed to the right pushes back to the left.
        name, value = (
            (reaction.name, reaction.number)
            if spring.part == "V"
            else (f"−{reaction.name}", -reaction.number)
        )
        note = Remark("spring_note", {"name": name, "value": value})
        gaps.append(
            abs(
                record.line(spring_force_name(joint, spring), expression, calc.forces, note).value
                - value.value
            )
        )
    largest = max(abs(known.value) for parts in reactions.values() for p, known in parts.items() if p != "M")
    fails = max(gaps) > 2 * STATICS_TOLERANCE * largest + 3 * 10.0**-calc.precision.force
    record.state("springs_verdict", fails=fails, exactly=not any(gaps), count=len(pushed))
    record.claim(CheckPasses(not fails))
