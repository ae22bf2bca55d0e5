"""The templates' words in one format's markup."""

from dataclasses import dataclass

from ...solver.record.steps import Remark
from ..notation.textbook import TextbookPrinter
from .templating import Templates


@dataclass(frozen=True)
class Phrasebook:
    printer: TextbookPrinter
    templates: Templates

    def say(self, key: str, /, **facts: object) -> str:
        return self.remark(Remark(key, facts))

    def remark(self, remark: Remark) -> str:
        return self.words(self.templates.say(remark))

    def words(self, prose: str) -> str:
        """Prose with mathematics between dollar signs. The user's text never comes this way."""
        pieces = enumerate(prose.split("$"))
        return "".join(
            self.name(piece) if index % 2 else self.printer.prose(piece) for index, piece in pieces
        )

    def name(self, name: str) -> str:
        return self.printer.math(self.printer.name(name))
