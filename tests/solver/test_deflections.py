"""The worked rotations and deflections, against the standard tables."""

import pytest

from hcross_doc.solver import build, solve
from hcross_doc.solver.record.figures import DeflectedShape, JointMark, SpanMark
from support.cases import solved
from support.claims import assert_true_claims
from support.sheet_text import sheet_text

W, L, EI = 12, 6, 20000
UDL, POINT = {"udl": W}, {"point": W, "at": 3}


def marks(solution, kind):
    (shape,) = solution.working.of_kind(DeflectedShape)
    return [mark for mark in shape.marks if isinstance(mark, kind)]


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection"])
@pytest.mark.parametrize(
    ("supports", "load", "deflection", "place", "rotation"),
    [
        (("pin", "roller"), UDL, 5 * W * L**4 / 384, L / 2, W * L**3 / 24),
        (("pin", "roller"), POINT, W * L**3 / 48, L / 2, W * L**2 / 16),
        (("fixed", "fixed"), UDL, W * L**4 / 384, L / 2, None),
        (("pin", "fixed"), UDL, W * L**4 / 184.6, 0.4215 * L, W * L**3 / 48),
        (("pin", "fixed"), POINT, W * L**3 / (48 * 5**0.5), L / 5**0.5, W * L**2 / 32),
        (("fixed", "free"), UDL, W * L**4 / 8, L, None),
        (("free", "fixed"), POINT, 5 * W * L**3 / 48, 0, None),
    ],
)
def test_one_span(method, supports, load, deflection, place, rotation):
    members = {"AB": {"length": L, "loads": [load]}}
    solution = solve(
        build(EI=EI, supports=dict(zip("AB", supports, strict=True)), members=members), method=method
    )
    (span,) = marks(solution, SpanMark)
    assert (float(span.number), span.unit) == (pytest.approx(1000 * deflection / EI, rel=2e-3), "mm")
    assert span.at == pytest.approx(place, abs=0.011)
    turned = {mark.joint: float(mark.number) for mark in marks(solution, JointMark)}
    assert turned.get("A") == (rotation and pytest.approx(rotation / EI, rel=2e-3))
    assert f"AB {span.number.printed} mm downwards" in sheet_text(solution)


def test_the_sway_of_a_portal_is_marked():
    """With k = (I/L of the beam)/(I/h of a column), Δ = (Ph³/12EI)(3k + 2)/(6k + 1)."""
    joints = {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]}
    keys = {"supports": {"A": "fixed", "D": "fixed"}, "members": {"AB": {}, "BC": {}, "CD": {}}}
    solution, k = solve(build(EI=EI, joints=joints, joint_loads={"B": {"right": 20}}, **keys)), 4 / 6
    (sway,) = (mark for mark in marks(solution, JointMark) if mark.name == "Δ")
    assert float(sway.number) == pytest.approx(
        1000 * 20 * 4**3 / (12 * EI) * (3 * k + 2) / (6 * k + 1), rel=2e-3
    )


def test_without_a_value_of_ei_there_are_none():
    solution = solved("beam-two-spans")
    assert "Rotations and deflections" not in sheet_text(solution) and not marks(
        solution, JointMark | SpanMark
    )


def test_a_slight_deflection_is_still_accurate():
    """One beam moves about a hundredth as far as the frame sways, and a coarse working gets it 4% wrong."""
    joints = {"A": [-4, 0], "B": [-4, 4], "C": [-4, 7], "M": [0, 4], "N": [0, 0]}
    joints |= {"Z": [4, 0], "Y": [4, 4], "X": [4, 7]}
    members = {name: {} for name in ("CX", "AB", "ZY", "BC", "YX")}
    members |= {"NM": {"I": 3}, "BM": {"I": 1.5}, "YM": {"I": 1.5}}
    loads = {"B": {"moment": 8, "right": 20}, "Y": {"moment": 8}}
    supports = {"A": "pin", "Z": "pin", "N": "fixed"}
    structure = build(EI=8000, joints=joints, members=members, supports=supports, joint_loads=loads)
    assert "deflection" in assert_true_claims(solve(structure, symmetry=True))


def test_the_rotations_gain_figures_when_a_short_span_needs_them():
    lengths = {"AB": 4, "BC": 3, "CD": 2, "DE": 2, "EF": 3, "FG": 4}
    members = {name: {"length": length, "loads": [UDL]} for name, length in lengths.items()}
    couples = {"B": {"moment": 8}, "F": {"moment": -8}}
    beam = build(EI=8000, supports=dict.fromkeys("ABCDEFG", "pin"), members=members, joint_loads=couples)
    assert "deflection" in assert_true_claims(solve(beam))
