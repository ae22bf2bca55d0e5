"""The checks on the sheet: equilibrium, and the worked moments beside the exact ones."""

from collections.abc import Mapping
from fractions import Fraction

from sympy import Expr

from ..formulas import signed, times, total
from ..numbers import significant
from ..working import MomentTable, Remark
from .context import EndMoments, Hand, Measure, Record, named_moments
from .joint_forces import Reactions
from .resultants import DOWN, RIGHT, Body
from .tables import end_row


def check_equilibrium(hand: Hand, record: Record, moments: EndMoments, reactions: Reactions) -> None:
    record.section("checks_title")
    _check_joints(hand, record, moments)
    structure = hand.structure
    whole, centre = Body(hand, structure.members, list(structure.joints)), next(iter(reactions))

    def given(part: str) -> list[Expr]:
        return [parts[part] for parts in reactions.values() if part in parts]

    record.heading("whole_heading", beam=structure.is_beam)
    gaps = [_compare(record, "V", given("V"), whole.force_terms(DOWN), hand.forces, {})]
    if given("H"):
        leftward = [signed(-1, force) for force in given("H")]
        gaps.append(_compare(record, "H", leftward, whole.force_terms(RIGHT), hand.forces, {}))
    resisting = _reaction_moments(hand, reactions, centre)
    gaps.append(_compare(record, "M", resisting, whole.moment_terms(centre), hand.moments, {"joint": centre}))
    record.explain("balance_verdict", exactly=not any(gaps), horizontal=bool(given("H")))


def _check_joints(hand: Hand, record: Record, moments: EndMoments) -> None:
    named = named_moments(moments)
    joints = [node for node in hand.nodes if node.kind != "fixed" and len(node.ends) > 1]
    if joints:
        record.heading("joint_check_heading")
    for node in joints:
        note = Remark("couple_note", {"value": hand.couple(node)}) if node.couple else None
        record.line(f"ΣM_{{{node.name}}}", total(named[end] for end in node.ends), hand.moments, note)


def _compare(
    record: Record,
    part: str,
    resisting: list[Expr],
    applied: list[Expr],
    measure: Measure,
    facts: Mapping[str, str],
) -> Fraction:
    """Sum the loads one way and the reactions the other; the answer is the gap between them."""
    label = f"Σ{part}_{{{facts['joint']}}}" if facts else f"Σ{part}"
    loads, reactions = (
        record.line(
            label, total(terms), measure, Remark("sum_note", {"part": part, "loads": terms is applied})
        )
        for terms in (applied, resisting)
    )
    return loads.value - reactions.value


def _reaction_moments(hand: Hand, reactions: Reactions, centre: str) -> list[Expr]:
    """The reactions' anticlockwise moments about a joint."""
    origin, terms = hand.structure.joints[centre], []
    for name, parts in reactions.items():
        joint = hand.structure.joints[name]
        for part, lever in (("V", joint.x - origin.x), ("H", origin.y - joint.y)):
            if part in parts and lever:
                terms.append(signed(lever, times(hand.plain(abs(lever)), parts[part])))
        terms += [signed(-hand.sense, parts["M"])] if "M" in parts else []
    return terms


def compare_with_exact(hand: Hand, record: Record, workings: Mapping[str, EndMoments]) -> None:
    """Set each method's end moments beside the stiffness solution's, and state the largest error."""
    exact = {end: hand.sense * moment for end, moment in hand.exact.end_moments.items()}
    shown = {end: hand.moments.round(moment) for end, moment in exact.items()}
    rows = [
        end_row(hand, "other", Remark("worked_row", {"method": method, "alone": len(workings) == 1}), moments)
        for method, moments in workings.items()
    ]
    record.heading("exact_heading", both=len(workings) > 1)
    record.add(
        MomentTable(
            "comparison", hand.structure.ends, (*rows, end_row(hand, "other", Remark("exact_row"), shown))
        )
    )
    errors = [abs(moments[end].value - shown[end].value) for moments in workings.values() for end in exact]
    largest = max(abs(number.value) for number in shown.values())
    record.state(
        "exact_verdict",
        error=hand.moments.round(max(errors)),
        percent=significant(100 * max(errors) / largest, 2) if largest else None,
        unit=hand.structure.units.moment,
        cycles=hand.options.cycles if "moment-distribution" in workings else None,
        decimals=hand.options.decimals,
    )
