"""The results and the working as plain data, for `solve --json`."""

from typing import Any

from ...solver.model.members import Member
from ...solver.record.formulas import Known, is_numeric
from ...solver.record.steps import MomentTable
from ...solver.solution import Solution
from ..notation.names import bare_name
from ..notation.plain import ArithmeticPrinter
from ..notation.symbols import as_typed


def to_dict(solution: Solution) -> dict[str, Any]:
    """Exact results in the documented convention, and what the sheet prints in its own."""
    structure, units = solution.structure, solution.structure.units
    symbols = {kind: as_typed(getattr(units, kind)) for kind in ("moment", "force", "length")}
    tables = [table for table in solution.working.of_kind(MomentTable) if table.purpose == "distribution"]
    return {
        "title": structure.title,
        "units": {"force": as_typed(units.force), "length": as_typed(units.length)},
        **({"symbols": symbols} if units.are_symbols else {}),
        "end_moments": solution.end_moments,
        "reactions": {joint: reaction._asdict() for joint, reaction in solution.reactions.items()},
        "rotations": solution.rotations,
        "displacements": {joint: moved._asdict() for joint, moved in solution.displacements.items()},
        "members": {member.name: _member(solution, member) for member in structure.members},
        "method": structure.options.method,
        "sign_convention": structure.options.sign_convention,
        "worked_end_moments": solution.worked_end_moments,
        "lines": _lines(solution),
        "tables": [_table(table) for table in tables],
    }


def _member(solution: Solution, member: Member) -> dict[str, Any]:
    moment = solution.exact.bending_moment(member)
    least, greatest = moment.extremes()
    return {
        "max_moment": {"value": greatest.value, "at": greatest.at},
        "min_moment": {"value": least.value, "at": least.at},
        "contraflexure": moment.sign_changes(),
    }


def _lines(solution: Solution) -> list[dict[str, str]]:
    printer = ArithmeticPrinter()
    return [
        {
            "label": bare_name(label),
            "arithmetic": printer.substitution(equation.formula).body,
            "result": str(equation.result.number),
        }
        for equation in solution.working.equations
        if isinstance(equation.result, Known) and is_numeric(equation.formula)
        for label in equation.labels
    ]


def _table(table: MomentTable) -> dict[str, Any]:
    return {
        "ends": [end.name for end in table.ends],
        "rows": [
            {"kind": row.kind, "cells": ["" if cell is None else str(cell) for cell in row.cells]}
            for row in table.rows
        ],
        "couples": {end.near: str(couple) for end, couple in table.couples.items()},
    }
