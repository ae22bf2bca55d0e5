"""The check that can fail: members that meet rigidly must turn alike, and a spring must obey its stiffness.

Any end moments that balance at the joints satisfy statics. Only the right ones also fit together.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from sympy import Expr

from ..exact.claims import CheckPasses
from ..model.members import End
from ..model.nodes import Node
from ..model.supports import Spring
from ..numbers import Number
from ..record.calculation import Calculation
from ..record.formulas import evaluate
from ..record.names import EndMoments
from ..record.precision import END_MOMENT_TOLERANCE, STATICS_TOLERANCE
from ..record.recorder import Measure, Record
from ..record.steps import Remark
from ..statics.joint_forces import Reactions
from ..statics.rotations import Rotations
from ..statics.springs import spring_force_name


def check_rotations(calc: Calculation, record: Record, rotations: Rotations | None) -> None:
    nodes = [node for node in calc.nodes if len(node.resisting) > 1 or (node.spans and node.kind == "fixed")]
    if not (rotations and nodes and record.is_first("rotations")):
        return
    record.heading("rotations_heading")
    record.explain(
        "rotations_reason",
        fixed=[node.name for node in nodes if node.kind == "fixed"],
        turned=[node.name for node in nodes if calc.support_rotation(node.spans[0])],
        shared=any(node.kind != "fixed" for node in nodes),
        springs=any(node.springs for node in nodes),
        **rotations.facts(calc),
    )
    rotations.write(calc, record, example=max(nodes, key=lambda node: node.kind != "fixed").spans[0])
    _judge(calc, record, nodes, rotations.values, rotations.chords, rotations.measure)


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
