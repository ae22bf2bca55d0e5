"""What either engine gives back: a PDF, or the refusal to fetch something."""

from dataclasses import dataclass

from ....solver.errors import Fault, InputError

# Relative addresses resolve against this, so that they are refused rather than silently dropped.
NOWHERE = "file:///"


@dataclass(frozen=True)
class Pdf:
    content: bytes
    unprintable: str = ""  # the characters that no font has


def fetch_refusal(address: object) -> InputError:
    cause = f"A template or the logo refers to something outside the document ({address})."
    remedy = "Put the file in the templates folder and write {{ asset('NAME') }}, or embed it in the logo."
    return InputError(Fault(cause, remedy))
