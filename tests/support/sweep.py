"""A long list of cases is shared out: a few stand for it in `make test`, and `make sweep` runs the rest."""

import pytest


def sampled(cases, quick):
    """Values for `parametrize`, of which only those in `quick` run in `make test`."""
    cases = list(cases)
    assert all(case in cases for case in quick)
    return [case if case in quick else swept(*_values(case)) for case in cases]


def swept(*values):
    return pytest.param(*values, marks=pytest.mark.sweep)


def _values(case):
    return case if isinstance(case, tuple) else (case,)
