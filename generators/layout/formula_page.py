"""The formula page, made from the formulas that the solver itself uses."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import groupby
from typing import cast

from sympy import Symbol

from ...solver.fixed_end import standard_cases as cases
from ...solver.methods.descriptor import methods_of
from ...solver.methods.formulas import Formula, TabledLoad
from ...solver.model.heat import Heat
from ...solver.model.loads import Couple, DistributedLoad, Load, PointLoad
from ...solver.model.members import Joint, Member
from ...solver.model.structure import Structure
from ...solver.model.supports import Settlement, Support, SupportKind
from ...solver.options import Options
from ...solver.record.figures import LoadSketch
from ...solver.record.steps import Relation, Remark
from ..prose.descriptions import descriptions
from ..prose.phrasebook import Phrasebook
from .blocks import Block, Paragraph, Sketched, Title
from .lines import line_blocks

_0, _1, _2, _3, _5 = map(Fraction, (0, 1, 2, 3, 5))
# The letters of the formulas that the working prints with a subscript.
_SUBSCRIPTED = {"T": Symbol("T_g")} | {f"J{power}": Symbol(f"J_{power}") for power in (1, 2, 3)}


def _span(*loads: Load, gradient: Fraction = _0, **settlements: Settlement) -> Structure:
    member = Member(Joint("A", _0, _0), Joint("B", _5, _0), loads=loads, heat=Heat(gradient=gradient))
    return Structure(
        members=(member,), supports=dict.fromkeys("AB", Support(SupportKind.FIXED)), settlements=settlements
    )


def _sketches(sense: int, heated: bool) -> list[tuple[cases.Case, int, LoadSketch]]:
    """Each case with the sign of its formulas. What turns is drawn turning the positive way."""
    downward = [
        (cases.CENTRAL_POINT, LoadSketch(_span(PointLoad(_1, _5 / 2)), ("W",), ("L/2", "L/2"))),
        (cases.POINT, LoadSketch(_span(PointLoad(_1, _2)), ("W",), ("a", "b"))),
        (cases.UNIFORM, LoadSketch(_span(DistributedLoad(_1, _1, _0, _5)), ("w",), ())),
        (cases.RISING, LoadSketch(_span(DistributedLoad(_0, _1, _0, _5)), ("w",), ())),
        (
            cases.PARTIAL,
            LoadSketch(_span(DistributedLoad(_1, _1, _1, _3)), ("w",), ("x_1", "x_2 − x_1", "L − x_2")),
        ),
    ]
    turning = [
        (cases.COUPLE, LoadSketch(_span(Couple(sense * _1, _2)), ("C",), ("a", "b"))),
        (cases.SETTLEMENT, LoadSketch(_span(B=Settlement(y=-sense * _1)), ("δ",), ())),
        (cases.ROTATION, LoadSketch(_span(A=Settlement(rotation=sense * _1)), ("θ",), ())),
    ]
    warm_top = [(cases.GRADIENT, LoadSketch(_span(gradient=_1), ("T_g",), ()))] if heated else []
    groups = ((sense, downward), (1, turning), (sense, warm_top))
    return [(case, sign, sketch) for sign, group in groups for case, sketch in group]


def formula_blocks(phrases: Phrasebook, wanted: Sequence[Options], heated: bool = False) -> list[Block]:
    """For all these methods, in the notation of the first. Those of temperature only if one is `heated`."""
    options, methods = wanted[0], [method for each in wanted for method in methods_of(each).values()]
    parts = [_fixed_end_formulas] if any(method.clamps for method in methods) else []
    parts = [*parts, *dict.fromkeys(method.formulas for method in methods)]
    blocks: list[Block] = []
    for kind, run in groupby((each for part in parts for each in part(options, heated)), key=type):
        if kind is Relation:
            blocks += line_blocks(phrases, cast(Iterable[Relation], run))
        elif kind is TabledLoad:
            blocks += (_sketched(phrases, load) for load in cast(Iterable[TabledLoad], run))
        else:
            blocks += _words(phrases, cast(Iterable[Remark], run))
    return blocks


def _fixed_end_formulas(options: Options, heated: bool) -> Iterable[Formula]:
    facts = {"clockwise": options.sense > 0}
    yield Remark("formulas_fixed_end", role="heading")
    yield Remark("formulas_signs", facts)
    if heated:
        yield Remark("formulas_growth")
    for case, sign, sketch in _sketches(options.sense, heated):
        first, second = case.moments(sign, **_SUBSCRIPTED)
        moments = {"M_{FAB}": first, "M_{FBA}": second}
        yield TabledLoad(sketch, Remark("formulas_case", {"key": case.key, **facts}), moments)


def _words(phrases: Phrasebook, remarks: Iterable[Remark]) -> Iterator[Block]:
    for role, run in groupby(remarks, key=lambda remark: remark.role):
        words = [phrases.remark(remark) for remark in run]
        yield from map(Title, words) if role == "heading" else [Paragraph(" ".join(words))]


def _sketched(phrases: Phrasebook, load: TabledLoad) -> Sketched:
    from ..figures import draw

    printer, sketch = phrases.printer, load.sketch
    sizes, lengths = (tuple(map(printer.lettered, names)) for names in (sketch.sizes, sketch.lengths or "L"))
    sketch = replace(sketch, sizes=sizes, lengths=lengths)
    formulas = tuple(
        phrases.name(label) + printer.equals_join + printer.math(printer.formula(expression).body)
        for label, expression in load.formulas.items()
    )
    name = phrases.remark(load.name)
    told = descriptions(phrases.templates, sketch) if phrases.describes else []
    return Sketched(draw(sketch)[0], name, formulas, *told)
