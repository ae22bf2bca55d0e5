"""Working half of a symmetric structure."""

import math
import re
from fractions import Fraction

import pytest

from hcross_doc.solver import build, solve
from hcross_doc.solver.record.figures import HalfStructure
from hcross_doc.solver.record.steps import MomentTable
from support.cases import solved
from support.claims import assert_true_claims
from support.properties import for_all, problems
from support.random_structures import any_options
from support.sheet_text import sheet_text
from support.truth import assert_true_working

METHODS = ["moment-distribution", "slope-deflection"]
_HALVES = [  # the left joints and their supports, and the members by their joints' places in that list
    ([(-9, 0), (-5, 0), (-2, 0)], 3, [(0, 1), (1, 2)]),
    ([(-7, 0), (-3, 0)], 2, [(0, 1)]),
    ([(-3, 0), (-3, 4)], 1, [(0, 1)]),
    ([(-5, 0), (-3, 4)], 1, [(0, 1)]),
    ([(-4, 0), (-4, 4), (-4, 7)], 1, [(0, 1), (1, 2)]),
    ([(-4, 0), (-4, 4), (-6, 4)], 1, [(0, 1), (1, 2)]),
]


def _load(rng, length, is_beam):
    size, at = rng.choice([12, -7.5, 30]), round(length * rng.choice([0.5, 0.25, 0.8]), 2)
    load = rng.choice(
        [{"udl": size}, {"point": size, "at": at}, {"varying": [0, size]}, {"moment": size, "at": at}]
    )
    return (
        load
        if "moment" in load
        else load | {"direction": rng.choice(["down"] if is_beam else ["down", "right"])}
    )


def _image(load, sign):
    """The load on a member that is named the mirrored way round."""
    flips = "moment" in load or load["direction"] == "right"
    factor = -sign if flips else sign
    sizes = {key: load[key] for key in ("udl", "point", "moment") if key in load}
    sizes = {key: factor * size for key, size in sizes.items()}
    return load | sizes | ({"varying": [factor * w for w in load["varying"]]} if "varying" in load else {})


def halved(rng):
    """A symmetric structure under symmetric or antisymmetric loads, with a member or a joint on its axis."""
    sign, (points, feet, pairs) = rng.choice([1, -1]), rng.choice(_HALVES)
    is_beam = not any(y for _, y in points)
    joints = {name: list(point) for name, point in zip("ABC", points, strict=False)}
    joints |= {name: [-x, y] for name, (x, y) in zip("ZYX", points, strict=False)}
    supports = {}
    for index in range(feet):
        kinds = ["fixed", "pin"] if not index else ["pin", "pin", {"spring": 3000}]
        supports |= dict.fromkeys(("ABC"[index], "ZYX"[index]), rng.choice(kinds))
    sides = [("ABC"[a] + "ABC"[b], "ZYX"[a] + "ZYX"[b]) for a, b in pairs]
    inner = [i for i, (x, y) in enumerate(points) if x == max(x for x, _ in points) and (is_beam or y)]
    members = {}
    for index in inner:
        left, right, height = "ABC"[index], "ZYX"[index], points[index][1]
        if index != inner[0] or rng.random() < 0.5:
            load = {"udl": 9} if sign > 0 else {"varying": [9, -9]}
            members[left + right] = {"I": rng.choice([1, 2]), "loads": rng.choice([[load], []])}
            continue
        joints["M"] = [0, height + (0 if is_beam or inner[1:] else rng.choice([0, 2]))]
        sides.append((left + "M", right + "M"))
        if is_beam:
            supports["M"] = rng.choice(["pin", {"spring": 3000}])
        elif rng.random() < 0.5:
            joints["N"], supports["N"], members["NM"] = [0, 0], rng.choice(["fixed", "pin"]), {"I": 3}
    for own, image in sides:
        loads = [_load(rng, math.dist(*map(joints.get, own)), is_beam) for _ in range(rng.choice([1, 0, 2]))]
        members[own] = {"I": rng.choice([1, 1.5]), "loads": loads}
        members[image] = members[own] | {"loads": [_image(load, sign) for load in loads]}
    pushed = {"B": {"right": 20}} if sign < 0 and not is_beam else {}
    pushed |= {"Y": {"right": 20}} if pushed and joints.get("M", joints["B"])[1] != joints["B"][1] else {}
    couples = {"B": {"moment": 8} | pushed.get("B", {}), "Y": {"moment": -8 * sign} | pushed.get("Y", {})}
    keys = {"joints": joints, "supports": supports, "members": members, "joint_loads": couples}
    return keys | ({"EI": 8000} if is_beam or rng.random() < 0.5 else {})


def halving(rng):
    return any_options(rng) | {"symmetry": True}


@for_all(
    problem=problems(halved, halving), examples=25, sweep=300, meeting=["1", "-1", "sway", "cut", "axis"]
)
def test_half_the_structure_gives_the_exact_moments_of_the_whole(problem):
    solution = solve(build(**problem))
    exact, sense = solution.end_moments, solution.structure.options.sense
    largest = max(map(abs, exact.values()))
    for end, moment in solution.worked_end_moments.items():
        assert moment == pytest.approx(sense * exact[end], abs=0.002 * largest + 0.005)
    (half,) = solution.working.of_kind(HalfStructure)
    assert_true_working(solution)
    assert_true_claims(solution)
    text = sheet_text(solution)
    words = {"sway": "Δ", "cut": "The axis cuts", "axis": "on the axis"}
    return [str(half.sign), *(kind for kind, said in words.items() if said in text)]


def distributions(solution):
    tables = [table for table in solution.working.of_kind(MomentTable) if table.purpose == "distribution"]
    return [([end.name for end in t.ends], sum(row.kind == "distribution" for row in t.rows)) for t in tables]


def test_three_equal_spans_on_a_pin_and_rollers_take_one_distribution():
    solution = solved("three-equal-spans", symmetry=True, fractions=True)
    assert distributions(solution) == [(["AB", "BA", "BC"], 1)]
    assert solution.printed_moments["BA"].value == Fraction(10 * 6**2, 10)
    assert "2EI/L = 2EI/6" in sheet_text(solution)


@pytest.mark.parametrize("method", METHODS)
def test_a_portal_under_one_side_load_is_antisymmetric(method):
    """With k = (I/L of the beam)/(I/h of a column), the feet take (Ph/2)(3k + 1)/(6k + 1)."""
    solution, k = solved("antisymmetric-portal", symmetry=True, method=method), (2 / 6) / (1 / 4)
    assert solution.worked_end_moments["DC"] == pytest.approx(-40 * (3 * k + 1) / (6 * k + 1), abs=0.02)
    text = sheet_text(solution)
    assert "antisymmetric" in text and "= 6EI/L" in text
    # The load is really at B, so the beam is in compression, which the mirror alone would miss.
    assert re.search(r"N_BC = .* = −10.00 kN", text)


def test_only_the_symmetric_sway_of_a_roof_is_worked():
    """Its loads are all on joints, so the held structure needs no table."""
    ((ends, _),) = distributions(solved("symmetric-roof", symmetry=True))
    assert ends == ["AB", "BA", "BC", "CB", "CD"]


@pytest.mark.parametrize(("name", "why"), [("beam-two-spans", "not symmetric"), ("gable", "not symmetric")])
def test_with_no_symmetry_the_sheet_says_so_and_works_the_whole(name, why):
    solution = solved(name, symmetry=True)
    assert re.search(rf"{why}\. So there is no symmetry to use", sheet_text(solution))
    assert solution.printed_moments == solved(name).printed_moments
