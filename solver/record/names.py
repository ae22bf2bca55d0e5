"""The symbols for the moments at a member end."""

from collections.abc import Mapping

from ..model.members import End
from ..numbers import Number
from .formulas import Known

EndMoments = Mapping[End, Number]


def moment_name(end: End, mark: str = "") -> str:
    return f"M{mark}_{{{end.name}}}"


def fixed_end_name(end: End) -> str:
    return f"M_{{F{end.name}}}"


def named_moments(moments: EndMoments, mark: str = "") -> dict[End, Known]:
    return {end: Known(moment_name(end, mark), number) for end, number in moments.items()}
