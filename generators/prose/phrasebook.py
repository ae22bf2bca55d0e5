"""The templates' words in one format's markup."""

from dataclasses import dataclass, replace

from ...solver.model.structure import Structure
from ...solver.model.units import Symbols
from ...solver.record.steps import Remark
from ..notation.dimensions import Dimensions
from ..notation.symbols import other_letters
from ..notation.textbook import TextbookPrinter
from .templating import Templates


@dataclass(frozen=True)
class Phrasebook:
    printer: TextbookPrinter
    templates: Templates
    dimensions: Dimensions | None = None  # for a problem in symbols
    describes: bool = True  # whether figures get an alternative text, for which a PDF has no place

    def suited_to(self, structure: Structure) -> "Phrasebook":
        if not isinstance(structure.units, Symbols):
            return self
        printer = self.printer.for_symbols(other_letters(structure))
        return replace(self, printer=printer, dimensions=Dimensions(structure.units))

    def say(self, key: str, /, **facts: object) -> str:
        return self.remark(Remark(key, facts))

    def remark(self, remark: Remark) -> str:
        return self.words(self.templates.say(remark))

    def words(self, prose: str) -> str:
        """Prose with mathematics between dollar signs. The user's text never comes this way."""
        if "$" not in prose:
            return self.printer.text(prose)
        pieces = enumerate(prose.split("$"))
        return "".join(self.name(piece) if index % 2 else self.printer.text(piece) for index, piece in pieces)

    def name(self, name: str) -> str:
        return self.printer.math(self.printer.name(name))
