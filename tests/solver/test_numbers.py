from fractions import Fraction

import pytest

from hcross_doc.solver.numbers import given, rounded, significant, square_root


@pytest.mark.parametrize(
    ("value", "decimals", "printed"),
    [
        (Fraction("0.125"), 2, "0.13"),
        (Fraction("-0.125"), 2, "−0.13"),
        (Fraction("-0.004"), 2, "0.00"),
        (Fraction(5, 2), 0, "3"),
        (2.675, 2, "2.68"),
        (1e-5, 6, "0.000010"),
    ],
)
def test_halves_round_away_from_zero(value, decimals, printed):
    assert rounded(value, decimals).printed == printed


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        ("3", "3"),
        ("2.50", "2.5"),
        ("1/3", "1/3"),
        ("0.009", "0.009"),
        ("1000/303", "3.30033"),
        ("1e12", "1000000000000"),
    ],
)
def test_data_take_their_plainest_form(value, printed):
    assert str(given(Fraction(value))) == printed


def test_significant_figures_keep_whole_digits():
    assert [str(significant(Fraction(v), 3)) for v in ("12345.6", "0.00123456", "0.9996")] == [
        "12346",
        "0.00123",
        "1",
    ]


def test_a_rational_root_is_exact():
    assert square_root(Fraction(169, 4)) == Fraction(13, 2)
    assert abs(square_root(Fraction(2)) ** 2 - 2) < Fraction(1, 10**39)
