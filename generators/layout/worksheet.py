"""A worksheet: the outline of a solution with every value left for the student.

It takes only names and the shapes of tables from the working, so it cannot hold an answer.
"""

from collections.abc import Iterable, Iterator

from ...solver.model.kinematics import skeleton_of
from ...solver.record.names import fixed_end_name, moment_name
from ...solver.record.steps import Grid, MomentTable, Remark, Section
from ...solver.solution import Solution
from .blocks import Block, Line, Lines, Paragraph, Space
from .grids import grid_table
from .lines import label_room
from .tables import moment_tables
from .typesetter import Typesetter

# Points of room to work in, by the section's key. Other sections appear only if they have a table.
_ROOM = {
    "units_title": 45,
    "held_title": 70,
    "assumed_title": 70,
    "correction_title": 45,
    "joints_title": 90,
    "shear_equations_title": 90,
    "solution_title": 150,
    "shears_title": 120,
    "diagrams_title": 200,
}


def worksheet_blocks(setter: Typesetter, solution: Solution) -> list[Block]:
    blocks: list[Block] = []
    for section in solution.working.sections:
        key = section.title.key
        body = [*_blank_lines(setter, solution, key), *_blank_tables(setter, section)]
        if key in _ROOM:
            task = [Paragraph(setter.phrases.say("worksheet_task", key=key)), Space(_ROOM[key])]
            # Only the restraining force is worked out after its section's table.
            body = [*body, *task] if key == "held_title" else [*task, *body]
        if body:
            blocks += [setter.title(section.title), *body]
    return blocks


def _blank_lines(setter: Typesetter, solution: Solution, key: str) -> Iterator[Lines]:
    ends = [end for member in solution.structure.members for end in member.ends]
    if key == "fixed_end_title":
        overhangs = skeleton_of(solution.structure).overhang_ends
        yield _gaps(
            setter, ((moment_name if end in overhangs else fixed_end_name)(end) for end in ends), paired=True
        )
    elif key == "reactions_title":
        names = (
            f"{part}_{{{joint}}}" for joint, parts in solution.printed_reactions.items() for part in parts
        )
        yield _gaps(setter, names, paired=True)
    elif key in ("member_equations_title", "final_moments_title"):
        yield _gaps(setter, map(moment_name, ends), paired=key == "final_moments_title")


def _gaps(setter: Typesetter, labels: Iterable[str], paired: bool) -> Lines:
    gap = setter.phrases.printer.text("." * (66 if paired else 150))
    names = list(labels)
    return Lines(
        tuple(Line(setter.phrases.name(name), (gap,), 0) for name in names), label_room(names), paired
    )


def _blank_tables(setter: Typesetter, section: Section) -> Iterator[Block]:
    for step in section.steps:
        if isinstance(step, MomentTable) and step.purpose != "comparison":
            yield from moment_tables(setter.phrases, step, blank=True)
        elif isinstance(step, Grid) and step.heads.key == "factor_heads":
            # The last column would say where 3EI/L applies, which is for the student to see.
            rows = tuple(row[:5] for row in step.rows)
            yield grid_table(
                setter.phrases, Grid(Remark("factor_heads", {"reasons": False}), rows), blank=True
            )
