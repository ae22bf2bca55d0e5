"""A digest of what an exam means. Comments, layout and the spelling of numbers leave it alone."""

import hashlib
import json
from dataclasses import astuple, replace

from ....solver.errors import InputError
from ....solver.reading.toolkit import Entry, Items, Node, Scalar, Table, folded, parse_quantity, spelling
from .expressions import Scope
from .model import Exam, Question, changed_options
from .substitution import amount
from .variables import Steps, Variable


def digest(*parts: object) -> bytes:
    """The same on every machine and in every version of Python, as `hash` and `random` are not."""
    return hashlib.sha256(json.dumps(parts, default=str, sort_keys=True).encode()).digest()


def fingerprint(exam: Exam) -> str:
    cover, logo = exam.cover, exam.cover.heading.logo
    return digest(
        astuple(replace(cover.heading, logo=None)),
        logo and hashlib.sha256(logo.read_bytes()).hexdigest(),
        cover.duration,
        cover.instructions,
        [_question(question) for question in exam.questions],
    ).hex()


def _question(question: Question) -> object:
    return (
        question.marks,
        question.scheme,
        {variable.name: _values(variable, question.scope) for variable in question.variables},
        sorted(repr(condition.term) for condition in question.conditions),
        _meaning(question.problem, question.scope),
        question.wording,
        changed_options(question.options),
        question.ask,
        astuple(question.tolerance),
    )


def _values(variable: Variable, scope: Scope) -> object:
    if isinstance(variable.choices, Steps):
        return astuple(replace(variable.choices, line=None))
    return _meaning(Items(variable.choices), scope)


def _lists_members(entry: Entry) -> bool:
    """Under another word for the key too, unless that only holds anchors."""
    return folded(entry.key) == "members" or (not entry.lends and bool(spelling(entry.key, ("members",))))


def _meaning(node: Node, scope: Scope, ordered: bool = False) -> object:
    """Keys may come in any order, but for members, whose order lays out a beam."""
    if isinstance(node, Table):
        pairs = [(folded(e.key), _meaning(e.value, scope, _lists_members(e))) for e in node.entries]
        return pairs if ordered else sorted(pairs, key=lambda pair: pair[0])
    if isinstance(node, Items):
        return [_meaning(item, scope) for item in node.items]
    text = node.text if isinstance(node, Scalar) else ""
    if "$" in text:
        return repr(amount(text, scope))
    words = " ".join(text.lower().split())
    try:
        quantity = parse_quantity(text)
    except InputError:
        return words
    if quantity.unit and quantity.unit.dimension.temperature:
        return words  # stored fingerprints have a label such as 2C as a word
    return quantity.value, quantity.unit and quantity.unit.name
