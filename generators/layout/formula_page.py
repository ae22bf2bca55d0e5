"""The formula page, made from the formulas that the solver itself uses."""

from dataclasses import replace
from fractions import Fraction

from sympy import Expr, Symbol

from ...solver.fixed_end import standard_cases as cases
from ...solver.model.heat import Heat
from ...solver.model.loads import Couple, DistributedLoad, Load, PointLoad
from ...solver.model.members import Joint, Member
from ...solver.model.structure import Structure
from ...solver.model.supports import Settlement, Support, SupportKind
from ...solver.options import Options
from ...solver.record.figures import LoadSketch
from ...solver.record.formulas import formula, total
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


def formula_blocks(phrases: Phrasebook, options: Options, heated: bool = False) -> list[Block]:
    """The formulas of temperature are given only where a problem is `heated`."""
    from ..figures import draw

    printer, clockwise = phrases.printer, options.sense > 0

    def printed(label: str, expression: Expr) -> str:
        return phrases.name(label) + printer.equals_join + printer.math(printer.formula(expression).body)

    opening = [phrases.say("formulas_signs", clockwise=clockwise)]
    if heated:
        opening.append(phrases.say("formulas_growth"))
    blocks: list[Block] = [Title(phrases.say("formulas_fixed_end")), Paragraph(" ".join(opening))]
    for case, sign, sketch in _sketches(options.sense, heated):
        sizes, lengths = (
            tuple(map(printer.lettered, names)) for names in (sketch.sizes, sketch.lengths or "L")
        )
        sketch = replace(sketch, sizes=sizes, lengths=lengths)
        moments = case.moments(sign, **_SUBSCRIPTED)
        formulas = tuple(map(printed, ("M_{FAB}", "M_{FBA}"), moments))
        name = phrases.say("formulas_case", key=case.key, clockwise=clockwise)
        blocks.append(Sketched(draw(sketch)[0], name, formulas, *descriptions(phrases.templates, sketch)))
    return [*blocks, *_stiffness_blocks(phrases, options), *_slope_deflection_blocks(phrases, clockwise)]


def _stiffness_blocks(phrases: Phrasebook, options: Options) -> list[Block]:
    relations = [
        Relation(
            Symbol("K"),
            cases.stiffness(factor, options.stiffness == "relative"),
            Remark("formulas_far_end", {"released": factor == 3}),
            general=True,
        )
        for factor in (4, 3)
    ]
    return [
        Title(phrases.say("formulas_stiffness")),
        *line_blocks(phrases, relations),
        Paragraph(phrases.say("formulas_factor")),
    ]


def _slope_deflection_blocks(phrases: Phrasebook, clockwise: bool) -> list[Block]:
    angles = {"near": Symbol("θ_A"), "far": Symbol("θ_B")}
    near, far = Symbol("M_{FAB}"), Symbol("M_{FBA}")
    relations = [
        Relation(
            Symbol("M_{AB}"),
            total(
                [
                    near,
                    *([formula("-(far/2)", far=far)] if released else []),
                    cases.slope_deflection(3 if released else 4, True, (), **angles),
                ]
            ),
            Remark("formulas_pinned") if released else None,
            general=True,
        )
        for released in (False, True)
    ]
    words = Paragraph(phrases.say("formulas_rotations", clockwise=clockwise))
    return [Title(phrases.say("formulas_slope_deflection")), *line_blocks(phrases, relations), words]
