"""The check that can fail: members that meet rigidly must turn alike, and a spring must obey its stiffness.

Any end moments that balance at the joints satisfy statics. Only the right ones also fit together.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import partial

from sympy import Expr, Integer

from ..exact.claims import CheckPasses
from ..model.members import End, Member
from ..numbers import Number, rounded
from ..record.answer import Answer
from ..record.calculation import Calculation, end_row
from ..record.formulas import Known, Named, evaluate, formula, minus, over, plain, signed, times, total
from ..record.names import EndMoments
from ..record.precision import END_MOMENT_TOLERANCE, STATICS_TOLERANCE, places_for
from ..record.recorder import Measure, Record
from ..record.steps import MomentTable, Remark
from ..statics.joint_forces import Reactions
from ..sway.movement import WorkedSway, worked_sways


def check_rotations(calc: Calculation, record: Record, fixed_end: EndMoments, answer: Answer) -> None:
    """Turn the slope-deflection equations round, to find each end's rotation from the final moments."""
    spans = calc.skeleton.spans
    nodes = [node for node in calc.nodes if len(node.spans) > 1 or (node.spans and node.kind == "fixed")]
    changes = {
        end: calc.moments.round(answer.moments[end].value - fixed_end[end].value)
        for member in spans
        for end in member.ends
    }
    sways = [worked for worked in worked_sways(calc) if worked.name in answer.sways]
    if not nodes or not (any(changes.values()) or sways):
        return
    exact_chords = {member: evaluate(_chord(calc, member, sways, answer)) for member in spans}
    unrounded = (evaluate(_rotation(calc, end, changes, None)) for end in changes)
    largest = max(map(abs, (*unrounded, *exact_chords.values())))
    measure = Measure(calc.structure.units.rigidity, partial(rounded, decimals=places_for(float(largest))))
    chords = {
        end: measure.round(chord) for member, chord in exact_chords.items() if chord for end in member.ends
    }
    formulas = {end: _rotation(calc, end, changes, chords.get(end)) for end in changes}
    rotations = {end: measure.round(evaluate(expression)) for end, expression in formulas.items()}

    record.heading("rotations_heading")
    record.explain(
        "rotations_reason",
        sways=bool(chords),
        even=all(member.inertia == 1 for member in spans),
        fixed=[node.name for node in nodes if node.kind == "fixed"],
        turned=[node.name for node in nodes if calc.support_rotation(node.spans[0])],
        shared=any(node.kind != "fixed" for node in nodes),
    )
    example = max(nodes, key=lambda node: node.kind != "fixed").spans[0]
    record.line(f"EIθ_{{{example.name}}}", formulas[example], measure)
    rows = {"change_row": changes, "chord_row": chords, "rotation_row": rotations}
    table = tuple(end_row(calc, "other", Remark(key), row) for key, row in rows.items() if row)
    record.add(MomentTable("comparison", calc.structure.ends, table))

    misfits = []
    for node in nodes:
        found = [rotations[end].value for end in node.spans] + ([Fraction(0)] if node.kind == "fixed" else [])
        allowed = 2 * max(_allowance(calc, end, chords, measure) for end in node.spans)
        misfits.append((max(found) - min(found) > allowed, max(found) - min(found), node))
    fails, gap, worst = max(misfits, key=lambda misfit: misfit[:2])
    facts = {"joint": worst.name, "fixed": worst.kind == "fixed", "unit": measure.unit}
    record.state("rotations_verdict", fails=fails, gap=measure.round(gap), **facts)
    record.claim(CheckPasses(not fails))


def _chord(calc: Calculation, member: Member, sways: Sequence[WorkedSway], answer: Answer) -> Expr:
    """EI times the rotation that sway gives a member's chord."""
    moved = (
        times(plain(s.across[member.name]), answer.sways[s.name]) for s in sways if member.name in s.across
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
    member = calc.structure.member_at[end]
    moment = END_MOMENT_TOLERANCE * calc.largest_moment + 2 * 10.0**-calc.precision.moment
    chord = STATICS_TOLERANCE * abs(float(chords.get(end, 0)))
    return (
        moment * float(member.length / member.inertia) / 2 + chord + 10.0 ** -(measure.round(0).decimals or 0)
    )


def check_springs(calc: Calculation, record: Record, answer: Answer, reactions: Reactions) -> None:
    """Each spring's force from its movement, beside the reaction that statics gave."""
    sways = [worked for worked in worked_sways(calc) if worked.name in answer.sways]
    moved = [joint for joint in calc.structure.springs if any(s.sway.movements[joint][1] for s in sways)]
    if not moved:
        return
    record.heading("springs_heading", count=len(moved))
    record.explain("springs_reason")
    largest = max(abs(known.value) for parts in reactions.values() for p, known in parts.items() if p != "M")
    gaps = []
    for joint in moved:
        reaction = reactions[joint]["V"]
        stiffness = Known(f"c_{{{joint}}}", calc.datum(calc.structure.supports[joint].stiffness))
        force = times(stiffness, _sinking(calc, joint, sways, answer))
        note = Remark("spring_note", {"name": reaction.name, "value": reaction.number})
        gaps.append(abs(record.line(f"F_{{{joint}}}", force, calc.forces, note).value - reaction.value))
    fails = max(gaps) > 2 * STATICS_TOLERANCE * largest + 3 * 10.0**-calc.precision.force
    record.state("springs_verdict", fails=fails, exactly=not any(gaps), count=len(moved))
    record.claim(CheckPasses(not fails))


def _sinking(calc: Calculation, joint: str, sways: Sequence[WorkedSway], answer: Answer) -> Expr:
    settled = calc.skeleton.settled[joint][1]
    terms = [minus(calc.plain(settled))] if settled else []
    for worked in sways:
        if part := -worked.sway.movements[joint][1]:
            delta = Named(worked.name, over(plain(answer.sways[worked.name].number), calc.reference_rigidity))
            terms.append(signed(part, delta if abs(part) == 1 else times(calc.plain(abs(part)), delta)))
    return total(terms)
