"""Results that any handbook gives, and structures at the edges of what the format allows."""

from fractions import Fraction

import pytest

from hcross_doc.generators import to_dict
from hcross_doc.solver import CheckError, InputError, build, parse, solve
from hcross_doc.solver.fixed_end import standard_cases
from hcross_doc.solver.record.steps import MomentTable, Remark
from support.cases import solved
from support.sweep import swept
from support.truth import assert_true_page, assert_true_working

WALLS = {"A": "fixed", "B": "fixed"}
METHODS = ["moment-distribution", "slope-deflection"]


def span(supports, *loads, **keys):
    return build(supports=supports, members={"AB": {"length": 6, "loads": list(loads)}}, **keys)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("structure", "first", "second"),
    [
        (span(WALLS, {"udl": 10}), -30, 30),
        (span(WALLS, {"udl": 16, "to": 3}), -11 * 16 * 36 / 192, 5 * 16 * 36 / 192),
        (span(WALLS, {"varying": [0, 10]}), -12, 18),
        (span(WALLS, {"varying": [0, 16], "to": 3}, {"varying": [16, 0], "from": 3}), -30, 30),
        (span(WALLS, {"moment": 40, "at": 3}), 10, 10),
        (span(WALLS, {"moment": 40, "at": 0}), -40, 0),
        (span(WALLS, EI=6000, settlements={"B": {"down": 0.01}}), -10, -10),
        (span(WALLS, EI=6000, settlements={"B": {"rotation": 0.01}}), 20, 40),
        (span({"A": "fixed", "B": "roller"}, {"point": 16}), -18, 0),
        (span({"A": "fixed", "B": "guided"}, {"udl": 10}), -120, -60),
        (span({"A": "fixed", "B": {"spring": 100}}, {"udl": 8}, EI=7200), -144 + 6 * 9, 0),
        (span({"A": "fixed"}, {"varying": [10, 0]}), -60, 0),
    ],
)
def test_single_spans(structure, first, second, method):
    solution = solve(structure, method=method)
    assert solution.end_moments == pytest.approx({"AB": first, "BA": second})
    assert solution.worked_end_moments == pytest.approx({"AB": first, "BA": second}, abs=0.002 * abs(first))


def test_the_peak_and_the_contraflexure_of_a_propped_cantilever():
    member = to_dict(solve(span({"A": "fixed", "B": "roller"}, {"udl": 8})))["members"]["AB"]
    assert member["max_moment"] == pytest.approx({"value": 9 * 8 * 36 / 128, "at": 6 * 5 / 8})
    assert member["min_moment"] == pytest.approx({"value": -36, "at": 0})
    assert member["contraflexure"] == pytest.approx([1.5])


def test_a_moment_that_only_touches_zero_is_no_contraflexure():
    couples = {"A": {"moment": -45}, "B": {"moment": 45}}
    structure = span({"A": "pin", "B": "roller"}, {"udl": 10}, joint_loads=couples)
    assert to_dict(solve(structure))["members"]["AB"]["contraflexure"] == []


def test_thirty_equal_spans_tend_to_the_infinite_beam():
    members = {f"A{n}-A{n + 1}": {"length": 6, "loads": [{"udl": 10}]} for n in range(30)}
    moments = solve(build(supports={f"A{n}": "roller" for n in range(31)}, members=members)).end_moments
    assert moments["A1A0"] == pytest.approx(30 * (3 - 3**0.5))
    assert moments["A15A14"] == pytest.approx(30)


def test_a_thrust_is_shared_as_by_equal_ea():
    solution = solve(span({"A": "pin", "B": "pin"}, {"point": 12, "at": 2, "direction": "right"}))
    assert [parts["H"].value for parts in solution.printed_reactions.values()] == [-8, -4]


PORTAL = "joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}\n"
AWKWARD = {
    "no load": "supports: {A: fixed, B: roller}\nmembers: {AB: {length: 4}}",
    "loads that cancel": "supports: {A: fixed, B: roller}\n"
    "members: {AB: {length: 4, loads: [{udl: 7}, {udl: -7}, {point: 0}, {udl: 0, to: 2}]}}",
    "settlement that bends nothing": "EI: 1000\nhinges: [B]\nsupports: {A: fixed, C: roller}\n"
    "settlements: {A: {rotation: 0.001}}\n"
    "members: {AB: {length: 3}, BC: {length: 7, loads: {point: 5, at: 7}}}",
    "end moments all zero": "supports: {A: pin, B: roller, C: roller}\n"
    "members: {AB: {length: 3, loads: {udl: 64}}, BC: {length: 4, loads: {udl: -27}}}",
    "springs alone": "EI: 1000\nsupports: {A: {spring: 500}, B: {spring: 700}}\n"
    "members: {AB: {length: 4, loads: {udl: 7}}}",
    "pure bending": "supports: {A: fixed}\njoint_loads: {B: {moment: 10/3}}\nmembers: {AB: {length: 3}}",
    "three-pinned arch": "joints: {A: [0, 0], B: [3, 4], C: [7, 0]}\nhinges: [B]\n"
    "supports: {A: pin, C: pin}\njoint_loads: {B: {down: 10}}\nmembers: {AB: {}, BC: {}}",
    "all but flat": "joints: {A: [0, 0], B: [5, 0.01], C: [10, 0]}\nsupports: {A: pin, C: pin}\n"
    "members: {AB: {loads: {udl: 5}}, BC: {}}",
    "sloping beam on rollers": "joints: {A: [0, 0], B: [4, 1], C: [12, 3]}\n"
    "supports: {A: roller, B: roller, C: roller}\nmembers: {AB: {loads: {udl: 5}}, BC: {loads: {point: 9}}}",
    "closed cell": PORTAL + "supports: {A: pin, D: roller}\njoint_loads: {B: {right: 10}}\n"
    "members: {AB: {}, BC: {loads: {udl: 5}}, CD: {}, DA: {loads: {udl: 5, direction: up}}}",
    "cross-braced": PORTAL + "supports: {A: pin, D: pin}\njoint_loads: {B: {right: 10}}\n"
    "members: {AB: {}, BC: {loads: {udl: 5}}, CD: {}, AC: {}, BD: {}}",
    "newtons and millimetres": "units: {force: N, length: mm}\nE: 200 GPa\nI: 4e8\n"
    "joints: {A: [0, 0], B: [0, 4000], C: [6000, 4000], D: [6000, 500]}\nsupports: {A: fixed, D: pin}\n"
    "settlements: {D: {down: 5}}\nmembers: {AB: {}, BC: {loads: {varying: [0, 10], to: 3000}}, CD: {}}",
    "data that do not terminate": "supports: {A: fixed, B: roller, C: fixed}\n"
    "members: {AB: {length: 10/3, loads: {point: 1/3, at: 1/7}},"
    " BC: {length: 10 ft, I: 1e5, loads: {udl: 2 k/ft}}}",
}


@pytest.mark.parametrize(
    "options",
    [{"method": "both"}, swept({"method": "both", "pinned_ends": "iterate"}), {"decimals": 0, "cycles": 1}],
)
@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_structures_are_worked_truly(name, options):
    solution = solve(parse(AWKWARD[name]), **options)
    assert_true_working(solution)
    assert_true_page(solution)


def test_a_determinate_structure_is_said_to_be_so():
    def is_said(name):
        return any(
            remark.key == "determinate_reason"
            for remark in solve(parse(AWKWARD[name])).working.of_kind(Remark)
        )

    assert (
        is_said("three-pinned arch") and is_said("settlement that bends nothing") and is_said("springs alone")
    )
    assert not is_said("no load") and not is_said("closed cell")


@pytest.mark.parametrize("options", [{}, {"cycles": 2}, {"decimals": 0}])
def test_a_wrong_formula_is_caught_by_the_exact_check(monkeypatch, options):
    monkeypatch.setitem(
        standard_cases.CASES, "uniform", standard_cases.Case("uniform", (-1, "w*L**2/11"), (1, "w*L**2/12"))
    )
    with pytest.raises(CheckError):
        solve(span(WALLS, {"udl": Fraction(10)}), **options)


@pytest.mark.parametrize("options", [{"cycles": 0}, {"decimals": 99}, {"method": "magic"}, {"colour": "red"}])
def test_a_bad_option_is_refused(options):
    with pytest.raises(InputError, match=next(iter(options))):
        solve(span(WALLS), **options)


def test_work_that_could_not_be_printed_is_refused():
    chain = {f"A{n}-A{n + 1}": {"length": 1} for n in range(40)}
    with pytest.raises(InputError, match="39 independent ways, and the limit is 30"):
        build(supports={"A0": "fixed", "A40": "fixed"}, members=chain)
    with pytest.raises(InputError, match="limit of 300 digits"):
        solved("gable", fractions=True, cycles=100, decimals=10)


@pytest.mark.parametrize(("asked", "done"), [(30, 30), (100, 31)])
def test_a_long_table_ends_once_only_its_last_place_moves(asked, done):
    solution = solved("beam-every-load", cycles=asked, decimals=10)
    table = solution.working.of_kind(MomentTable)[0]
    assert sum(row.kind == "distribution" for row in table.rows) == done
    (reason,) = (step for step in solution.working.of_kind(Remark) if step.key == "cycles_reason")
    assert reason.facts["stopped"] == (asked == done)
    assert solution.worked_end_moments == pytest.approx(solution.end_moments, abs=1e-8)
