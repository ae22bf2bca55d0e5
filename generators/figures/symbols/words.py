"""The few words that stand inside figures. They come from the prose, so that a user can change them."""

from dataclasses import dataclass

from ....solver.record.steps import Remark
from ...prose.templating import Templates


@dataclass(frozen=True)
class Words:
    templates: Templates

    def __call__(self, key: str, /, **facts: object) -> str:
        # A label is never broken, so plain spaces will do.
        return self.templates.say(Remark(key, facts)).replace("\u00a0", " ")
