"""Moment distribution: the held analysis, an assumed sway for each freedom, and their sum."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr

from ...exact.claims import Moves
from ...record.answer import Answer
from ...record.calculation import Calculation, end_row, whole_moments
from ...record.figures import Superposition
from ...record.formulas import Known, Named, evaluate, formula, minus, signed, times, total
from ...record.names import EndMoments, named_moments
from ...record.precision import TooCoarseError
from ...record.recorder import Record, outcome, worked_out
from ...record.steps import Exercise, LinearEquation, MomentTable, Remark
from ...sway.force import SwayForce, sway_force
from ...sway.movement import WorkedSway, displaced_shape, is_translation, worked_sways
from ...sway.reasons import (
    explain_freedoms,
    explain_no_freedom,
    sideways_corners,
    stays_still,
    sway_facts,
)
from ...sway.springs import SpringTravels, spring_travels
from ..equations import solve_equations
from .assumed_sway import assumed_sway
from .factors import distribution_factors
from .tables import worked_table

HELD = "^0"  # marks the moments and shears of the held structure, which are not the final ones


def moment_distribution(calc: Calculation, record: Record, fixed_end: EndMoments) -> Answer:
    """The final end moments, in the sheet's convention."""
    factors = distribution_factors(calc, record)
    if not calc.skeleton.sways:
        record.section("distribution_title")
        explain_no_freedom(calc, record)
        return Answer(worked_table(calc, record, factors, fixed_end, loaded=True), {})
    sways, is_still = worked_sways(calc), stays_still(calc.skeleton, calc.exact)
    _explain_props(calc, record, sways, is_still)
    record.section("held_title", Exercise(room=70, tables_first=True))
    couples = any(node.couple for node in calc.nodes if node.kind != "fixed")
    is_pure = not any(fixed_end.values()) and not couples
    if is_pure:
        record.state("pure_sway")
    held = fixed_end if is_pure else worked_table(calc, record, factors, fixed_end, loaded=True)
    restraints = _restraints(calc, record, sways, held, mark="" if is_still else HELD)
    if is_still and all(abs(force.value) * 10**calc.precision.force <= 2 for force in restraints):
        exactly = not any(force.value for force in restraints)
        record.state(
            "no_sway", exactly=exactly, count=len(sways), symmetric=not calc.asymmetries and not calc.half
        )
        record.claim(*(Moves(worked.sway.joint, worked.sway.heading, 0) for worked in sways))
        return Answer(held, {})
    tables, forces, sizes = [], [], []
    for index, worked in enumerate(sways, start=1):
        record.section("assumed_title", Exercise(room=70), index=index, count=len(sways))
        displaced_shape(calc, record, worked)
        assumed = assumed_sway(calc, record, worked)
        moments = assumed.moments
        tables.append(
            worked_table(calc, record, factors, moments, False) if any(moments.values()) else moments
        )
        forces.append(_sway_forces(calc, record, sways, index, tables[-1], assumed.travels))
        sizes.append(assumed.size)
    record.section("correction_title", Exercise(room=45))
    corrections = _corrections(calc, record, sways, restraints, forces)
    real = _real_sways(calc, record, sways, corrections, sizes)
    return Answer(_final_moments(calc, record, None if is_pure else held, tables, corrections), real)


def _explain_props(calc: Calculation, record: Record, sways: Sequence[WorkedSway], is_still: bool) -> None:
    sideways = bool(sideways_corners(calc, calc.skeleton.sways))
    record.section("sway_title", beam=calc.structure.is_beam, sideways=sideways)
    explain_freedoms(calc, record, sways)
    if is_still:
        record.explain("prop_test_reason")
        return
    record.explain("superposition_reason", count=len(sways), paired=any(s.sway.image for s in sways))
    props, movements = zip(*((worked.prop, worked.sway.movements) for worked in sways), strict=True)
    if not calc.half:
        with record.detail():
            record.add(Superposition(calc.structure, props, movements))


def _real_sways(
    calc: Calculation,
    record: Record,
    sways: Sequence[WorkedSway],
    corrections: Sequence[Known],
    sizes: Sequence[Expr],
) -> dict[str, Known]:
    """EIΔ of each sway: k times that of the assumed one."""
    record.explain("real_sway_reason", count=len(sways))
    real, measure = {}, calc.fine(calc.structure.units.force_times(3))
    for worked, k, size in zip(sways, corrections, sizes, strict=True):
        assumed = Named(f"EIΔ′{worked.suffix}", size)
        real[worked.name] = record.key_line(f"EI{worked.name}", times(k, assumed), measure)
    return real


def _cut_shears(calc: Calculation, record: Record, force: SwayForce) -> list[Known]:
    return [
        record.line(shear.name, shear.meaning, calc.forces, routine="cut") for shear in force.shears.values()
    ]


def _restraints(
    calc: Calculation, record: Record, sways: Sequence[WorkedSway], held: EndMoments, mark: str
) -> list[Known]:
    """The force in each prop, against its sway."""
    forces, named = [], named_moments(whole_moments(calc, held), mark)
    for worked in sways:
        force = sway_force(calc, worked, named, spring_travels(calc), loaded=True, mark=mark)
        if not any(held.values()) and not any(map(evaluate, force.shears.values())):
            force = replace(force, shears={})  # with no moments and no loads, the members carry no shear
        record.heading(
            "restraint_heading", name=f"R{worked.suffix}", joint=worked.sway.joint, image=worked.sway.image
        )
        if not is_translation(worked.sway):
            displaced_shape(calc, record, worked)
        record.explain(
            "restraint_reason",
            name=f"R{worked.suffix}",
            marked=bool(mark and (force.shears or any(held.values()))) and record.is_first("raised 0"),
            again=not record.is_first(("restraint", is_translation(worked.sway))),
            **sway_facts(calc, worked, force),
        )
        record.add(*(record.abridged("travel", travel) for travel in force.travels))
        shears = _cut_shears(calc, record, force)
        terms = [*force.others, *(signed(force.sign, shear) for shear in shears)]
        forces.append(_force_line(calc, record, f"R{worked.suffix}", terms, force))
    return forces


def _sway_forces(
    calc: Calculation,
    record: Record,
    sways: Sequence[WorkedSway],
    index: int,
    moments: EndMoments,
    travels: SpringTravels,
) -> list[Known]:
    """The force needed at each prop, along its sway, to keep up one assumed sway."""
    record.heading("sway_force_heading", count=len(sways))
    record.explain_once("sway_force_reason", index=index, count=len(sways))
    forces, named = [], named_moments(whole_moments(calc, moments), "′")
    for row, worked in enumerate(sways, start=1):
        force = sway_force(calc, worked, named, travels, loaded=False, mark="′")
        shears = _cut_shears(calc, record, force)
        terms = [*(signed(-force.sign, shear) for shear in shears), *map(minus, force.others)]
        comma = "," if len(sways) > 9 else ""
        name = f"R′_{{{row}{comma}{index}}}" if worked.suffix else "R′"
        forces.append(_force_line(calc, record, name, terms, force))
    return forces


def _force_line(calc: Calculation, record: Record, name: str, terms: list[Expr], force: SwayForce) -> Known:
    """A sum of virtual work is long, so its symbols are written out only the first time."""
    equation = replace(worked_out([name], total(terms), calc.forces), is_key=True)
    record.add(replace(equation, shows_formula=bool(force.shears) or record.is_first("virtual work")))
    return outcome(equation)


def _corrections(
    calc: Calculation,
    record: Record,
    sways: Sequence[WorkedSway],
    restraints: Sequence[Known],
    forces: Sequence[Sequence[Known]],
) -> list[Known]:
    """The multiples of the assumed sways that leave no force in any prop."""
    factor = calc.to_places("", calc.precision.figures)
    record.explain("correction_reason", count=len(sways))
    if len(sways) == 1:
        if not forces[0][0].value:
            raise TooCoarseError
        return [record.key_line("k", formula("held/sway", held=restraints[0], sway=forces[0][0]), factor)]
    names = [f"k{worked.suffix}" for worked in sways]
    equations = []
    for restraint, row in zip(restraints, zip(*forces, strict=True), strict=True):
        terms = {name: force.number for name, force in zip(names, row, strict=True) if force.value}
        equations.append(LinearEquation(terms, restraint.number, record.next_number()))
    record.add(*equations)
    return list(solve_equations(record, equations, dict.fromkeys(names, factor), calc).values())


def _final_moments(
    calc: Calculation,
    record: Record,
    held: EndMoments | None,
    tables: Sequence[EndMoments],
    corrections: Sequence[Known],
) -> EndMoments:
    ends, rows = calc.columns, []
    parts: list[EndMoments] = []
    for index, (table, k) in enumerate(zip(tables, corrections, strict=True), start=1):
        parts.append({end: calc.moments.round(k.value * table[end].value) for end in ends})
        rows.append(
            end_row(calc, "other", Remark("assumed_row", {"index": index, "count": len(tables)}), table)
        )
        rows.append(end_row(calc, "distribution", Remark("corrected_row", {"name": k.name}), parts[-1]))
    if held:
        parts.append(held)
        rows.append(end_row(calc, "distribution", Remark("held_row"), held))
    final = {end: calc.moments.round(sum(part[end].value for part in parts)) for end in ends}
    record.explain("final_reason", count=len(tables), held=bool(held))
    record.add(MomentTable("sum", ends, (*rows, end_row(calc, "total", Remark("final_row"), final))))
    return final
