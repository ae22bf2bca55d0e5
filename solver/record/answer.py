"""What a method finds."""

from collections.abc import Mapping
from dataclasses import dataclass

from .formulas import Known
from .names import EndMoments


@dataclass(frozen=True)
class Answer:
    """The moment in each of the calculation's columns, in the sheet's convention.

    `sways` has EI times each sway that happens, by its name; None if the method does not find them.
    """

    moments: EndMoments
    sways: Mapping[str, Known] | None = None
