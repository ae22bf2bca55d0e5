"""The checks on the sheet: equilibrium, and the worked moments beside the exact ones."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from sympy import Expr

from ..formulas import evaluate, signed, times, total
from ..numbers import significant
from ..stability import redundants
from ..working import MomentTable, Remark
from .context import EndMoments, Hand, Measure, Record, named_moments
from .joint_forces import Reactions
from .precision import END_MOMENT_TOLERANCE, STATICS_TOLERANCE
from .resultants import DOWN, RIGHT, Body
from .tables import end_row


@dataclass(frozen=True)
class _Sum:
    """The loads summed one way and the reactions the other, each under its own name."""

    part: str
    names: tuple[str, str]
    loads: list[Expr]
    reactions: list[Expr]
    measure: Measure

    @property
    def size(self) -> Fraction:
        return sum((abs(evaluate(term)) for term in (*self.loads, *self.reactions)), Fraction(0))

    def gap(self, record: Record, centre: str) -> Fraction:
        """Record both sums, and return the size of their difference."""
        totals = []
        for name, terms in zip(self.names, (self.loads, self.reactions), strict=True):
            note = Remark("sum_note", {"part": self.part, "loads": terms is self.loads, "joint": centre})
            totals.append(record.line(name, total(terms), self.measure, note).value)
        return abs(totals[0] - totals[1])


def check_equilibrium(hand: Hand, record: Record, moments: EndMoments, reactions: Reactions) -> None:
    record.section("checks_title")
    _check_joints(hand, record, moments)
    structure = hand.structure
    whole, centre = Body(hand, structure.members, list(structure.joints)), next(iter(reactions))

    def given(part: str) -> list[Expr]:
        return [parts[part] for parts in reactions.values() if part in parts]

    record.heading("whole_heading", beam=structure.is_beam)
    sums = [_Sum("V", ("ΣW_y", "ΣV"), whole.force_terms(DOWN), given("V"), hand.forces)]
    if given("H"):
        leftward = [signed(-1, force) for force in given("H")]
        sums.append(_Sum("H", ("ΣW_x", "−ΣH"), whole.force_terms(RIGHT), leftward, hand.forces))
    resisting = _reaction_moments(hand, reactions, centre)
    sums.append(_Sum("M", ("ΣWd", "ΣM"), whole.moment_terms(centre), resisting, hand.moments))
    gaps = [each.gap(record, centre) for each in sums]
    # A rounded force is out by a unit or so in its last place, and a moment by that times its lever arm.
    reach = sum(member.length for member in structure.members)
    slips = [
        len(structure.ends) * 10.0**-hand.precision.force * (1 + reach if s.part == "M" else 1) for s in sums
    ]
    fails = any(
        gap > 2 * STATICS_TOLERANCE * s.size + slip for gap, s, slip in zip(gaps, sums, slips, strict=True)
    )
    if fails:
        record.state("out_of_balance")
    else:
        record.explain("balance_verdict", exactly=not any(gaps), horizontal=bool(given("H")))
    record.explain(
        "statics_only", determinate=not redundants(structure, "VM" if structure.is_beam else "HVM")
    )


def _check_joints(hand: Hand, record: Record, moments: EndMoments) -> None:
    named = named_moments(moments)
    joints = [node for node in hand.nodes if node.kind != "fixed" and len(node.ends) > 1]
    if joints:
        record.heading("joint_check_heading")
    for node in joints:
        note = Remark("couple_note", {"value": hand.couple(node)}) if node.couple else None
        record.line(f"ΣM_{{{node.name}}}", total(named[end] for end in node.ends), hand.moments, note)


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
        rough=max(errors) > END_MOMENT_TOLERANCE * largest + Fraction(1, 10**hand.precision.moment),
    )
