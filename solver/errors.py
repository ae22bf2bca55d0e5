"""What goes wrong, in words that the user can act on."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input: where it is, why it is wrong and what to change."""

    cause: str
    remedy: str = ""
    file: str = ""
    line: int | None = None

    def __str__(self) -> str:
        place = ", ".join(part for part in (self.file, f"line {self.line}" if self.line else "") if part)
        message = f"{self.cause} {self.remedy}".strip()
        return f"{place}: {message}" if place else message


class InputError(ValueError):
    """The input or the options are at fault. `faults` lists every fault that was found."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class CheckError(RuntimeError):
    """The hand working disagrees with the exact solution, so it must not be written out."""


class MissingLibraryError(RuntimeError):
    """The PDF engine cannot run on this machine."""
