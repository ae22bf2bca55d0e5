"""The derivations of --theory: each printed line is checked here by other means than those that made it."""

import pytest
from sympy import Function, Rational, Symbol, dsolve, simplify, symbols

from hcross_doc import solver
from hcross_doc.generators.figures import draw
from hcross_doc.generators.layout.document import compose
from hcross_doc.solver.theory.lesson import theory_of
from hcross_doc.solver.theory.topics import topics_of
from support.sheet_text import plain_voice, sheet_text, undrawn

EI, L, x, δ, P, Q = symbols("EI L x δ θ_P θ_Q")
NEAR, FAR = Symbol("M_{PQ}"), Symbol("M_{QP}")


def beam(supports, spans=2, more=""):
    members = ", ".join(f"{name}: {{length: 4, loads: [{{udl: 9}}]}}" for name in ("AB", "BC", "CD")[:spans])
    held = ", ".join(f"{joint}: {kind}" for joint, kind in zip("ABCD", supports.split(), strict=False))
    return f"supports: {{{held}}}\nmembers: {{{members}}}\n{more}"


def portal(feet):
    return f"""
joints: {{A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}}
supports: {{A: {feet}, D: {feet}}}
members: {{AB: {{}}, BC: {{}}, CD: {{}}}}
joint_loads: {{B: {{right: 30}}}}
"""


def solved(text, **options):
    return solver.solve(solver.parse(text), theory=True, **options)


@pytest.fixture(scope="module")
def everything():
    return [
        solved(beam("pin roller roller roller", 3), symmetry=True, method="both"),
        solved(portal("pin"), symmetry=True),
        solved(portal("fixed")),
    ]


def evaluated(expression):
    return expression.func(*map(evaluated, expression.args)) if expression.args else expression


def lines(steps):
    return [(step.labels[0], evaluated(step.result)) for step in steps if hasattr(step, "labels")]


def test_the_member_obeys_the_beam_equation(everything):
    y = Function("y")
    ends = {y(0): 0, y(x).diff(x).subs(x, 0): P, y(L): δ, y(x).diff(x).subs(x, L): Q}
    shape = dsolve(y(x).diff(x, 4), ics=ends).rhs
    moments = {NEAR: -EI * shape.diff(x, 2).subs(x, 0), FAR: EI * shape.diff(x, 2).subs(x, L)}
    true = {"EIy″": EI * shape.diff(x, 2), "EIy′": EI * shape.diff(x), "EIy": EI * shape}
    true |= {"EIθ_Q": EI * Q, "EIδ": EI * δ, "M_{PQ}": moments[NEAR], "M_{QP}": moments[FAR]}
    found = dict(lines(theory_of(everything).sections[0].steps))
    assert found.keys() == true.keys()
    assert not any(simplify(found[label].subs(moments) - value) for label, value in true.items())


def test_the_cases_give_the_textbook_results(everything):
    k, sway = EI / L, EI * δ / L**2
    assert [value for _, value in lines(theory_of(everything).sections[1].steps)] == [
        *(4 * k * P, 2 * k * P, 4 * k, Rational(1, 2)),
        *(-P / 2, 3 * k * P, 3 * k),
        *(2 * k * P, -2 * k * P, 2 * k),
        *(6 * k * P, 6 * k * P, 6 * k),
        *(-6 * sway, -6 * sway),
        *(3 * δ / (2 * L), -3 * sway),
    ]


def test_the_factor_and_the_equations_are_the_textbook_ones(everything):
    _, _, factor, equations = theory_of(everything).sections
    assert lines(factor.steps)[-1] == ("M_1/M", Symbol("K_1") / Symbol("ΣK"))
    near, far = Symbol("M_{FPQ}"), Symbol("M_{FQP}")
    usual, pinned = (value.expand() for _, value in lines(equations.steps))
    assert usual == (near + 2 * EI / L * (2 * P + Q - 3 * δ / L)).expand()
    assert pinned == (near - far / 2 + FAR / 2 + 3 * EI / L * (P - δ / L)).expand()


SINKING = "EI: 9000\nsettlements: {B: {down: 5 mm}}"


@pytest.mark.parametrize(
    ("text", "options", "topics"),
    [
        (beam("fixed roller fixed"), {}, "fixed factors"),
        (beam("fixed roller roller"), {}, "fixed pinned factors"),
        (beam("fixed roller roller"), {"pinned_ends": "iterate"}, "fixed factors"),
        (beam("fixed roller roller"), {"method": "slope-deflection"}, "equations equations_pinned"),
        (beam("fixed roller fixed", more=SINKING), {}, "fixed factors shifted chord"),
        (beam("fixed roller", 1), {}, "fixed"),
        (beam("fixed", 1), {}, ""),
        (portal("fixed"), {"symmetry": True}, "fixed antisymmetric factors shifted chord sway"),
        (portal("pin"), {}, "fixed pinned factors shifted_pinned chord sway"),
    ],
)
def test_only_what_is_used_is_derived(text, options, topics):
    solution = solved(text, **options)
    assert topics_of(solution) == set(topics.split())
    theory = sheet_text(solution).partition("Fixed-end moments (FEM)")[0]
    assert "## Theory" in theory
    assert ("δ/L" in theory) == ("chord" in topics)


def test_a_problem_in_symbols_has_the_same_theory():
    numbers = beam("fixed roller roller")
    texts = (sheet_text(solved(text)) for text in (numbers, numbers.replace("4", "L").replace("9", "w")))
    first, second = (text.partition("## Theory")[2].partition("## Fixed-end")[0] for text in texts)
    assert "EIy″ = −M_PQ + M_PQx/L + M_QPx/L" in first and first == second


def test_a_tutorial_gives_it_once_and_only_if_asked(everything):
    with undrawn():
        theory, *problems = compose(plain_voice(), everything, None, "solutions").problems
    assert theory.title == "Theory" and len(problems) == 3
    assert not any("Theory" in getattr(block, "text", "") for one in problems for block in one.blocks)
    assert "Theory" not in sheet_text(solver.solve(everything[0].structure, theory=False))


@pytest.mark.parametrize("convention", ["clockwise", "anticlockwise"])
def test_each_sketch_shows_its_moments_with_their_signs(everything, convention):
    first = solver.solve(everything[0].structure, sign_convention=convention)
    figures = {getattr(figure, "case", ""): figure for figure in theory_of([first, *everything]).figures}
    sense = first.structure.options.sense
    assert figures["fixed"].moments == (4 * sense, 2 * sense) and figures["shifted"].curve(1) == sense
    for case, labels in {
        "shifted": {"−$M_{PQ}$", "−$M_{QP}$", "$δ$"},
        "fixed": {"$M_{QP}$", "$θ_P$"},
    }.items():
        assert labels <= {label.text.source for label in draw(figures[case])[0].labels}
