from fractions import Fraction
from itertools import pairwise

import pytest

from hcross_doc.generators import to_dict
from hcross_doc.solver import build, solve
from hcross_doc.solver.numbers import Number
from hcross_doc.solver.record.formulas import Known, Named, evaluate, is_numeric, linear_form, parts
from hcross_doc.solver.record.steps import Equation, LinearEquation, Matrix, Relation
from support.cases import NAMES, VARIED, solved
from support.sweep import sampled
from support.truth import gives


def test_the_unknowns_match_the_notes():
    solution = solved("sway-unequal-legs", method="slope-deflection", pinned_ends="iterate")
    found = {line["label"]: float(line["result"]) for line in to_dict(solution)["lines"]}
    published = {"EIθ_B": 20.43, "EIθ_C": -19.13, "EIθ_D": 13.02, "EIΔ": 9.22}
    assert {name: found[name] for name in published} == pytest.approx(published, abs=0.02)
    shear = solution.working.of_kind(LinearEquation)[3]
    assert (shear.number, list(map(str, shear.terms.values()))) == (10, ["0.24", "0.375", "0.375", "-0.2835"])


def test_movements_are_given_in_radians_and_millimetres():
    """A cantilever with a roller at its tip turns wL³/48EI there; with a guide it drops wL⁴/24EI."""

    def last(label, support):
        members = {"AB": {"length": 4, "loads": [{"udl": 12}]}}
        structure = build(EI=8000, supports={"A": "fixed", "B": support}, members=members)
        working = solve(structure, method="slope-deflection", pinned_ends="iterate").working
        return next(step for step in working.equations if step.labels == (label,))

    theta, delta = last("θ_{B}", "roller"), last("Δ", "guided")
    assert (str(theta.result.number), theta.unit) == ("-0.002000", "rad")
    assert (str(delta.note.facts["size"]), delta.note.facts["unit"]) == ("16.00", "mm")


@pytest.mark.parametrize("pinned_ends", ["modified", "iterate"])
@pytest.mark.parametrize("name", sampled(NAMES, VARIED))
def test_each_equation_follows_from_those_it_cites(name, pinned_ends):
    steps = list(solved(name, method="both", pinned_ends=pinned_ends).working.steps)
    numbered = {step.number: step for step in steps if isinstance(step, LinearEquation)}
    for before, step in pairwise(steps):
        if isinstance(step, LinearEquation) and step.origin:
            source, pivot = (_row(numbered[number]) for number in (step.origin.source, step.origin.pivot))
            multiplier = evaluate(step.origin.multiplier)
            _assert_printed(
                step, {key: source.get(key, 0) - multiplier * pivot.get(key, 0) for key in source | pivot}
            )
            assert len(source | pivot) > len(_row(step))
        elif isinstance(step, LinearEquation) and isinstance(before, Relation):
            terms, constant = linear_form(before.left)
            _assert_printed(step, terms | {"": evaluate(before.right) - constant})
        elif isinstance(step, Equation) and not is_numeric(step.formula):
            _assert_same_line(step)


def _row(equation):
    return {name: number.value for name, number in equation.terms.items()} | {"": equation.constant.value}


def _assert_printed(equation, exact):
    printed = {**equation.terms, "": equation.constant}
    for key in exact.keys() | printed.keys():
        assert gives(exact[key], str(printed[key])) if key in printed else exact[key] == 0
        assert _row(equation).get(key, 0) == pytest.approx(exact[key], rel=1e-4)


def _assert_same_line(equation):
    """A result that still has letters in it has the coefficients of its formula."""
    (terms, constant), (printed, printed_constant) = (
        linear_form(equation.formula),
        linear_form(equation.result),
    )
    assert {name.removeprefix("EI"): value for name, value in printed.items()} == pytest.approx(
        {name: value for name, value in terms.items() if value}, rel=5e-4
    )
    assert printed_constant == pytest.approx(constant, rel=5e-4)


P, W, H1, H2, H = 10, 3, 5, 4, 2
AB, BA, CD, DC = map(Fraction, (7, -11, 13, 17))
PUSH = {"point": P, "direction": "right"}
# The five shear equations of the notes: the loads, the support at D, and the left-hand side.
SHEAR_CASES = {
    "a point load and a uniform load on the columns": (
        {"AB": [{**PUSH, "at": H1 - H}], "CD": [{"udl": W, "direction": "left"}]},
        "fixed",
        (AB + BA - P * H) / H1 + (DC + CD + Fraction(W * H2**2, 2)) / H2 + P - W * H2,
    ),
    "a uniform load on one column": (
        {"AB": [{"udl": W, "direction": "right"}]},
        "fixed",
        (AB + BA - Fraction(W * H1**2, 2)) / H1 + (DC + CD) / H2 + W * H1,
    ),
    "a load at beam level": ({"BC": [{**PUSH, "at": 0}]}, "fixed", (AB + BA) / H1 + (DC + CD) / H2 + P),
    "no side load": ({"BC": [{"udl": W}]}, "fixed", (AB + BA) / H1 + (DC + CD) / H2),
    "a point load on a pinned column": (
        {"CD": [{"point": P, "at": H, "direction": "left"}]},
        "pin",
        (AB + BA) / H1 + (CD + P * H) / H2 - P,
    ),
}


@pytest.mark.parametrize("case", SHEAR_CASES)
def test_the_shear_equations_of_the_notes(case):
    loads, base, wanted = SHEAR_CASES[case]
    structure = build(
        joints={"A": [0, 0], "B": [0, H1], "C": [6, H1], "D": [6, H1 - H2]},
        supports={"A": "fixed", "D": base},
        members={name: {"loads": loads.get(name, [])} for name in ("AB", "BC", "CD")},
    )
    sections = solve(structure, method="slope-deflection").working.sections
    (section,) = (section for section in sections if section.title.key == "shear_equations_title")
    moments = {"M_{AB}": AB, "M_{BA}": BA, "M_{CD}": CD, "M_{DC}": DC if base == "fixed" else Fraction(0)}
    assert _value_with(section.steps[-2].left, moments) == wanted


def _value_with(expression, moments):
    """The formula's value for chosen end moments, in place of their slope-deflection equations."""

    def rebuilt(node):
        if isinstance(node, Named):
            return Known("", Number(moments[node.name]))
        return node.func(*map(rebuilt, parts(node)), evaluate=False) if node.args else node

    return evaluate(rebuilt(expression))


def test_many_unknowns_are_shown_as_a_matrix_and_checked():
    solution = solved("two-storeys", method="slope-deflection")
    (matrix,) = solution.working.of_kind(Matrix)
    found = {line["label"]: float(line["result"]) for line in to_dict(solution)["lines"]}
    assert len(matrix.unknowns) == 6
    for equation in matrix.equations:
        assert found[f"LHS_{equation.number}"] == pytest.approx(float(equation.constant), abs=0.01)


def test_a_symmetric_frame_has_no_sway_and_no_rounding_noise():
    portal = solved("portal-symmetric", method="slope-deflection")
    assert not [line for line in to_dict(portal)["lines"] if "Δ" in line["label"]]
    lines = to_dict(solved("frame-two-bays", method="slope-deflection"))["lines"]
    assert [float(line["result"]) for line in lines if line["label"] == "EIθ_C"] == [0]
