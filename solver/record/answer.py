"""What a method finds."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from .formulas import Known
from .names import EndMoments


@dataclass(frozen=True)
class Answer:
    """What a method finds: the end moments, and EI times each sway that it has worked, by the sway's name."""

    moments: EndMoments
    sways: Mapping[str, Known] = field(default_factory=dict)
