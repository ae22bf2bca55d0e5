"""Positions and lengths that a script has worked out in floating point."""

import math
from fractions import Fraction

import pytest

from hcross_doc.solver.reading import build, load, parse
from support.reading import DATA, FRAME, changed, faults_of, only_fault


def loaded(tip, *loads):
    problem = {"joints": {"A": [0, 0], "B": tip}, "supports": {"A": "fixed"}}
    return build(**problem, members={"AB": {"loads": list(loads)}}).members[0]


def test_a_load_that_overshoots_by_float_noise_ends_at_the_end():
    (member,) = load(DATA / "faults" / "float-at-end.yaml").members
    assert member.loads[0].positions == (Fraction("1.1"), Fraction("3.3"))


@pytest.mark.parametrize("tip", [[3.3, 0], [3.2999999999999994, 0], [0.3, 0.4], [2, 1], [12345.6, 0]])
@pytest.mark.parametrize("noise", [4e-16, -4e-16])
def test_every_kind_of_position_is_at_the_end_that_it_barely_misses(tip, noise):
    near, far = noise, math.hypot(*tip) * (1 + noise)
    loads = [{kind: 5, "at": at} for kind in ("point", "moment") for at in (near, far)]
    member = loaded(tip, {"udl": 5, "from": near, "to": far}, *loads)
    assert [x for load in member.loads for x in load.positions] == [0, member.length] * 3


def test_a_position_that_is_merely_close_stays_where_it_is():
    member = loaded([3.3, 0], {"udl": 5, "from": 1e-8, "to": 3.29999999})
    assert member.loads[0].positions == (Fraction("1e-8"), Fraction("3.29999999"))


def test_a_stated_length_may_miss_its_joints_by_float_noise():
    assert parse(changed(FRAME, "CD: {}", "CD: {length: 4.000000000000001}")).members[2].length == 4


@pytest.mark.parametrize(
    ("load", "words"),
    [
        ({"point": 5, "at": 3.3000000001}, "'at' is 3.3000000001 m."),
        ({"udl": 5, "from": 1.1000000000000003, "to": 1.1}, "from 1.1000000000000003 m to 1.1 m."),
        ({"udl": 5, "from": 3.3000000000000003}, "starts and ends at 3.3 m."),
    ],
)
def test_a_refusal_shows_how_two_positions_differ(load, words):
    (fault,) = faults_of(loaded, [3.3, 0], load)
    assert words in fault.cause


def test_a_refusal_shows_how_two_lengths_differ():
    fault = only_fault(changed(FRAME, "CD: {}", "CD: {length: 4.000000001}"))
    assert "as 4.000000001 m, but its joints are 4 m apart" in fault.cause
