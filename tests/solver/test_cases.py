"""The reference problems, against answers computed elsewhere and against published working."""

from fractions import Fraction
from itertools import cycle, product

import pytest

from hcross_doc.generators import to_dict
from hcross_doc.solver.record.figures import SwayShape
from hcross_doc.solver.record.steps import Ratio, Remark
from support.cases import EXPECTED, NAMES, VARIED, solved
from support.sweep import sampled
from support.truth import assert_true_page, assert_true_working

OPTIONS = [
    {},
    {"method": "slope-deflection"},
    {"method": "both", "pinned_ends": "iterate"},
    {"table": "running", "stiffness": "relative"},
    {"table": "spreadsheet", "method": "both", "sign_convention": "anticlockwise"},
    {"fractions": True},
]
# Every case as it is, and each other option on two of them.
QUICK = [*((name, {}) for name in NAMES), *zip(VARIED, cycle(OPTIONS[1:]))]


def label(value):
    return "-".join(map(str, value.values())) if isinstance(value, dict) else value


def results(name, **options):
    return {line["label"]: line["result"] for line in to_dict(solved(name, **options))["lines"]}


def said(name):
    return {remark.key: remark.facts for remark in solved(name).working.of_kind(Remark)}


@pytest.mark.parametrize("name", NAMES)
def test_exact_results(name):
    data = to_dict(solved(name))
    assert data["end_moments"] == pytest.approx(EXPECTED[name]["end_moments"], abs=1e-8)
    for joint, parts in EXPECTED[name]["reactions"].items():
        assert data["reactions"][joint] == pytest.approx(parts, abs=1e-8)


@pytest.mark.parametrize(("name", "options"), sampled(product(NAMES, OPTIONS), QUICK), ids=label)
def test_working_is_true_and_accurate(name, options):
    solution = solved(name, **options)
    sense = -1 if "sign_convention" in options else 1
    wanted = {end: sense * moment for end, moment in EXPECTED[name]["end_moments"].items()}
    assert solution.worked_end_moments == pytest.approx(wanted, abs=0.002 * max(map(abs, wanted.values())))
    assert solution.end_moments == solved(name).end_moments
    assert_true_working(solution)
    assert assert_true_page(solution) > 5


def test_the_textbook_table_cell_by_cell():
    published = """
        0 0.5 0.5 1 | -32 32 -8 8 | 0 -12 -12 -8 | -6 0 -4 -6 | 0 2 2 6 | 1 0 3 1 | 0 -1.5 -1.5 -1
        | -0.75 0 -0.5 -0.75 | 0 0.25 0.25 0.75 | 0.125 0 0.375 0.125 | 0 -0.1875 -0.1875 -0.125
        | -37.625 20.5625 -20.5625 0"""
    (table,) = to_dict(solved("beam-two-spans", pinned_ends="iterate", cycles=5, decimals=4))["tables"]
    cells = [[Fraction(cell or 0) for cell in row["cells"]] for row in table["rows"]]
    assert cells == [list(map(Fraction, row.split())) for row in published.split("|")]
    assert table["rows"][-1]["cells"] == ["-37.6250", "20.5625", "-20.5625", "0.0000"]


def test_limits_are_obeyed_and_their_error_is_stated():
    solution = solved("beam-two-spans", pinned_ends="iterate", cycles=1, decimals=1)
    assert solution.worked_end_moments == {"AB": -32.0, "BA": 20.0, "BC": -20.0, "CB": 0.0}
    (verdict,) = (
        remark.facts for remark in solution.working.of_kind(Remark) if remark.key == "exact_verdict"
    )
    assert (str(verdict["error"]), str(verdict["percent"])) == ("5.7", "15")


def test_fractions_follow_the_class_notes():
    (table,) = to_dict(solved("portal-stiff-beam", fractions=True, table="running"))["tables"]
    sums = [row["cells"][:3] for row in table["rows"] if row["kind"] == "subtotal"]
    assert sums[1:4] == [["4/3", "8/3", "-10/3"], ["13/9", "26/9", "-28/9"], ["40/27", "80/27", "-82/27"]]


def test_table_styles_have_their_own_rows():
    def kinds(style):
        return [row["kind"] for row in to_dict(solved("beam-pinned-ends", table=style))["tables"][0]["rows"]]

    cycle = ["unbalanced", "distribution", "carry_over", "subtotal"]
    assert kinds("textbook")[:6] == ["factor", "fem", "release", "carry_over", "distribution", "carry_over"]
    assert kinds("running")[2:9] == ["release", "carry_over", "subtotal", *cycle]
    assert kinds("spreadsheet")[2:8] == ["release", "subtotal", *cycle]


def test_restraining_forces_match_the_notes():
    assert float(results("sway-loaded-column")["R"]) == pytest.approx(70.445, abs=0.01)
    assert results("sway-inclined-legs")["R"] == "40.00"


def test_sway_ratios_match_the_notes():
    for name, ratio in (("sway-pure", ["-16", "-27"]), ("sway-inclined-legs", ["-5", "12"])):
        (step,) = solved(name).working.of_kind(Ratio)
        assert list(map(str, step.forms[-1])) == ratio


def test_inclined_legs_move_as_in_the_slides():
    (shape,) = solved("sway-inclined-legs").working.of_kind(SwayShape)
    assert {name: str(size) for name, size in shape.across.items()} == {
        "AB": "1.25",
        "BC": "1.5",
        "CD": "1.25",
    }


@pytest.mark.parametrize(
    ("name", "tables"),
    [("sway-pure", 1), ("portal-symmetric", 1), ("frame-two-columns", 1), ("gable", 3), ("two-storeys", 3)],
)
def test_a_table_for_each_analysis_that_is_needed(name, tables):
    assert len(to_dict(solved(name))["tables"]) == tables


@pytest.mark.parametrize("name", ["portal-symmetric", "portal-loaded-columns", "frame-two-bays"])
def test_a_symmetric_frame_says_why_it_does_not_sway(name):
    assert said(name)["no_sway"] == {"exactly": True, "count": 1, "symmetric": True}


@pytest.mark.parametrize(
    ("name", "causes"),
    [("sway-unequal-legs", ["shape"]), ("two-storeys", ["side_load"]), ("gable", ["side_load", "supports"])],
)
def test_a_swaying_frame_says_why(name, causes):
    assert said(name)["sway_causes"]["causes"] == causes


def test_a_beam_held_at_both_ends_says_how_it_shares_the_thrust():
    assert said("frame-two-columns")["lever_rule"] == {"first": "A", "last": "D", "loaded": True}
