"""Equations as lines of type, broken at their equals signs where they are too long."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby

from sympy import Add, Expr, Pow, S, Symbol

from ...solver.numbers import Number, places
from ...solver.record.formulas import Known, negated, parts
from ...solver.record.steps import Equation, LinearEquation, Ratio, Relation, Remark
from ..notation.names import name_width
from ..notation.textbook import Printed, TextbookPrinter
from ..prose.phrasebook import Phrasebook
from .blocks import TEXT_POINTS, TYPE_POINTS, Line, Lines
from .in_symbols import sides_of

LineStep = Equation | Relation | LinearEquation | Ratio

_TEXT_EMS = TEXT_POINTS / TYPE_POINTS
_EQUALS_EMS = 1.3
_NUMBER_EMS = 3.0
_RECIPE_EMS = 12.0
_FLAT_SHARE = 0.9  # of a row; a longer line is shortened by building up its fractions
_LETTER_EMS = 0.41
_LEAST_LABEL_EMS = 3.5
_SHORTEST_PAIRED_RUN = 4


def label_room(labels: Iterable[str]) -> float:
    """The width of the column of labels, in the half ems that the stylesheet provides for."""
    return max([_LEAST_LABEL_EMS, *(math.ceil(2 * name_width(label) + 1) / 2 for label in labels)])


def line_blocks(phrases: Phrasebook, steps: Iterable[LineStep]) -> list[Lines]:
    """Consecutive lines, with any long run of short ones set two to a row."""
    steps = list(steps)
    labels = [step.labels[0] for step in steps if isinstance(step, Equation) and step.labels]
    indent = label_room(labels)
    lines = [line for step in steps for line in _lines(phrases, step, _TEXT_EMS - indent - 1)]

    blocks: list[Lines] = []
    for short, group in groupby(lines, key=lambda line: _is_short(line, indent)):
        run = tuple(group)
        paired = short and (len(run) >= _SHORTEST_PAIRED_RUN or len(run) == len(lines) > 1)
        if blocks and not paired and not blocks[-1].paired:
            run = (*blocks.pop().lines, *run)
        blocks.append(Lines(run, indent, paired))
    return blocks


def _is_short(line: Line, indent: float) -> bool:
    return bool(line.label) and len(line.rows) == 1 and indent + line.width <= _TEXT_EMS / 2


def _lines(phrases: Phrasebook, step: LineStep, room: float) -> list[Line]:
    if isinstance(step, Equation):
        return [_equation(phrases, step, room)]
    if isinstance(step, Relation):
        return _relation(phrases, step)
    return [_linear(phrases, step) if isinstance(step, LinearEquation) else _ratio(phrases, step)]


def forms(printer: TextbookPrinter, equation: Equation) -> list[Printed]:
    """Formula, substitution and result, less any that says the same as its neighbour."""
    result = equation.result
    last = printer.result(result.number) if isinstance(result, Known) else printer.substitution(result)
    repeats = {printer.math(last.body), *(printer.math(printer.name(label)) for label in equation.labels)}
    if isinstance(result, Known) and (trimmed := _trimmed(result)).decimals != result.number.decimals:
        repeats.add(printer.math(printer.result(trimmed).body))
    found: list[Printed] = []
    general = [printer.formula(equation.formula)] if equation.shows_formula else []
    for form in (*general, printer.substitution(equation.formula)):
        if (text := printer.math(form.body)) not in repeats:
            found.append(form)
            repeats.add(text)
    return [*found, last]


def _trimmed(result: Known) -> Number:
    """The result without trailing zeros: 10 says no more than 10.00."""
    return result.number if result.number.decimals is None else Number(result.value, places(result.value))


def _with_unit(phrases: Phrasebook, printed: Printed, unit: str) -> Printed:
    """`printed` ready to stand among words, with its unit. A multiple of I has I for its unit."""
    body = phrases.printer.math(printed.body)
    if unit:
        body += phrases.name(unit) if unit == "I" else phrases.printer.text(f"\u00a0{unit}")
    return Printed(body, printed.width + 0.55 * len(unit), tall=printed.tall)


def _lowest_forms(phrases: Phrasebook, equation: Equation, room: float) -> list[Printed]:
    """Fractions are built up in the key lines, and where a formula that is a fraction is first given."""
    if equation.is_key or (equation.shows_formula and _is_fraction(equation.formula)):
        return forms(phrases.printer, equation)
    flat = forms(phrases.printer.flat(), equation)
    width = sum(form.width + _EQUALS_EMS for form in flat) + _note(phrases, equation.note)[1]
    return forms(phrases.printer, equation) if width > _FLAT_SHARE * room else flat


def _is_fraction(expression: Expr) -> bool:
    """Not so the likes of V/w, nor a series in which only some terms are divided."""
    if isinstance(expression, Add):
        return all(map(_is_fraction, expression.args)) or any(term.has(Add) for term in expression.args)
    nodes = [expression]
    for node in nodes:
        nodes += parts(node)
    divides = any(isinstance(node, Pow) and node.exp is S.NegativeOne for node in nodes)
    return divides and sum(node.is_Atom and node is not S.NegativeOne for node in nodes) > 2


def _equation(phrases: Phrasebook, equation: Equation, room: float) -> Line:
    printer = phrases.printer
    first, *others = equation.labels
    *working, result = _lowest_forms(phrases, equation, room)
    chain = [
        _with_unit(phrases, form, "")
        for form in (*(printer.formula(Symbol(name)) for name in others), *working)
    ]
    if equation.source_unit:
        written = printer.substitution(parts(equation.formula)[0])
        chain.insert(0, _with_unit(phrases, written, equation.source_unit))
    note, note_width = _note(phrases, equation.note)
    result = _with_unit(phrases, result, equation.unit)
    chain.append(result._replace(width=result.width + note_width + (_NUMBER_EMS if equation.number else 0)))
    rows = _packed(chain, room)
    width = max(sum(form.width + _EQUALS_EMS for form in row) for row in rows)
    tall = any(form.tall for form in rows[-1])
    text = tuple(printer.equals_join.join(form.body for form in row) for row in rows)
    return Line(phrases.name(first), text, width, note, equation.number, tall=tall)


def _packed(chain: Sequence[Printed], room: float) -> list[list[Printed]]:
    rows: list[list[Printed]] = [[]]
    for form in chain:
        if rows[-1] and sum(earlier.width + _EQUALS_EMS for earlier in (*rows[-1], form)) > room:
            rows.append([])
        rows[-1].append(form)
    # A result alone on its row reads worse than one that keeps its substitution beside it.
    if len(rows) > 1 and len(rows[-1]) == 1 and len(rows[-2]) > 1:
        pair = [rows[-2][-1], *rows[-1]]
        if sum(form.width + _EQUALS_EMS for form in pair) <= room:
            rows[-2:] = [rows[-2][:-1], pair]
    return rows


def _note(phrases: Phrasebook, note: Remark | None) -> tuple[str, float]:
    words = phrases.templates.say(note) if note else ""
    return phrases.words(words), _LETTER_EMS * len(words) + 1.5 if words else 0


def _unlabelled(
    phrases: Phrasebook, sides: Sequence[Printed], note: Remark | None = None, number: int | None = None
) -> Line:
    row = phrases.printer.equals_join.join(phrases.printer.math(side.body) for side in sides)
    words, width = _note(phrases, note)
    width += sum(side.width + _EQUALS_EMS for side in sides) + (_NUMBER_EMS if number else 0)
    return Line("", (row,), width, words, number, tall=any(side.tall for side in sides))


def _relation(phrases: Phrasebook, relation: Relation) -> list[Line]:
    printer, sides = phrases.printer, (relation.left, relation.right)
    if relation.numeric:
        return [_unlabelled(phrases, [printer.flat().substitution(side) for side in sides], relation.note)]
    general = _unlabelled(phrases, [printer.formula(side) for side in sides], relation.note)
    if relation.general:
        return [general]
    numeric = _unlabelled(phrases, [printer.substitution(side) for side in sides])
    return [general] if numeric.rows == general.rows else [general, numeric]


def _linear(phrases: Phrasebook, equation: LinearEquation) -> Line:
    printer = phrases.printer
    sides = [printer.formula(side) for side in sides_of(phrases.dimensions, equation)]
    line = _unlabelled(phrases, sides, number=equation.number)
    if not (origin := equation.origin):
        return line
    factor = printer.formula(negated(origin.multiplier) or origin.multiplier).body
    sign = printer.plus_join if negated(origin.multiplier) else printer.minus_join
    return replace(
        line,
        tall=True,
        width=line.width + _RECIPE_EMS,
        lead=printer.math(f"({origin.source}){sign}{factor}{printer.times_join}({origin.pivot})"),
    )


def _ratio(phrases: Phrasebook, ratio: Ratio) -> Line:
    printer = phrases.printer
    sides = [[printer.formula(Symbol(label)) for label in ratio.labels]]
    sides += [[printer.result(number) for number in form] for form in ratio.forms]
    joined = (Printed(" : ".join(p.body for p in side), sum(p.width + 0.8 for p in side)) for side in sides)
    return _unlabelled(phrases, list({side.body: side for side in joined}.values()))
