"""From an exam file to an Exam, with all of its faults in one go."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from ... import templates
from ...solver.errors import Fault, InputError
from ...solver.model import Units
from ...solver.options import Options
from ...solver.reading import keys, limits
from ...solver.reading.decoding import read_text
from ...solver.reading.faults import Faults, quoted
from ...solver.reading.files import kind_of
from ...solver.reading.matching import (
    folded,
    read_entries,
    read_fields,
    read_items,
    read_prose,
    read_word,
    spelling,
    without_definitions,
)
from ...solver.reading.problem import read_problem
from ...solver.reading.settings import read_options, read_units
from ...solver.reading.syntax import parse_tree
from ...solver.reading.tree import (
    Broken,
    Entry,
    Items,
    Node,
    Scalar,
    Table,
    holds_broken,
    is_blank,
    map_scalars,
)
from ...solver.reading.tutorial import read_heading
from .arithmetic import names_in
from .expressions import Scope
from .model import Cover, Exam, Question, Tolerance
from .substitution import check_values, scalars, terms_in_prose
from .terms import DEFAULT_MARKS, read_ask, read_marks, read_scheme, read_tolerance
from .variables import Variable, overridden, read_conditions, read_variables

FAMILY_FOLDER = Path(templates.__file__).parent / "exam" / "families"

_WORDING = {"title": limits.TITLE_CHARACTERS, "question": limits.QUESTION_CHARACTERS}
_QUESTION = "{marks: 10, family: two-span-beam}"


def read_exam(path: Path, flags: Mapping[str, Any], faults: Faults) -> Exam:
    """The exam with those of its questions that are sound. The rest are in `faults`, not yet raised."""
    tree = without_definitions(parse_tree(read_text(path), faults), keys.EXAM)
    _require_exam(tree, faults)
    fields = read_fields(tree, keys.EXAM, "an exam", f"'questions: [{_QUESTION}]'", faults) or {}
    reader = _QuestionReader(
        faults,
        Options().changed(**read_options(fields.get("options"), faults)),
        flags,
        read_tolerance(fields.get("tolerance"), Tolerance(), faults),
    )
    nodes = _question_nodes(fields.get("questions"), tree, faults)
    questions = [reader.read(number, node) for number, node in enumerate(nodes, start=1)]
    return Exam(
        cover=_cover(fields, path.parent, faults),
        questions=tuple(filter(None, questions)),
        seed=read_prose(fields.get("seed"), "the seed", limits.TITLE_CHARACTERS, faults) or None,
        warnings=tuple(reader.warnings),
    )


def _require_exam(tree: Node, faults: Faults) -> None:
    written = {folded(entry.key) for entry in tree.entries} if isinstance(tree, Table) else set()
    if "questions" not in written and written & {"members", "problems"}:
        remedy = "Give it to 'hcross-doc sheet', or run 'hcross-doc new exam' for an exam file to edit."
        faults.stop(tree.line, f"This is a {kind_of(tree)} file, not an exam.", remedy)


def _question_nodes(node: Node | None, tree: Node, faults: Faults) -> tuple[Node, ...]:
    nodes = read_items(node)
    if not nodes:
        faults.add((node or tree).line, "The exam has no questions.", f"List one, like {_QUESTION}.")
    if len(nodes) > limits.QUESTIONS:
        faults.stop(
            nodes[0].line, f"The exam passes the limit of {limits.QUESTIONS} questions.", "Use fewer."
        )
    return nodes


def _cover(fields: Mapping[str, Node], folder: Path, faults: Faults) -> Cover:
    texts = [
        read_prose(_as_text(item), "an instruction", limits.QUESTION_CHARACTERS, faults)
        for item in read_items(fields.get("instructions"))
    ]
    return Cover(
        heading=read_heading(fields, folder, faults),
        duration=read_prose(fields.get("duration"), "the duration", limits.TITLE_CHARACTERS, faults),
        instructions=tuple(line.strip() for text in texts for line in text.splitlines() if line.strip()),
    )


def _as_text(node: Node) -> Node:
    """A colon makes a key and a value of a listed sentence, such as 'Allowed: a calculator'."""
    match node:
        case Table(entries=(Entry(key=key, value=Scalar(text=text)),)):
            return Scalar(f"{key}: {text}", node.line)
    return node


def _at_line(node: Node, line: int | None) -> Node:
    if isinstance(node, Table):
        return Table(
            tuple(Entry(entry.key, _at_line(entry.value, line), line) for entry in node.entries), line
        )
    if isinstance(node, Items):
        return Items(tuple(_at_line(item, line) for item in node.items), line)
    return replace(node, line=line)


def _family(node: Node, faults: Faults) -> dict[str, Node] | None:
    """A family's keys, placed on the line that names it."""
    if (name := read_word(node, keys.FAMILIES, "the family", faults)) is None:
        return None
    tree = _at_line(parse_tree(read_text(FAMILY_FOLDER / f"{name}.yaml"), faults), node.line)
    return read_fields(tree, keys.QUESTION, "a family", _QUESTION, faults)


@dataclass
class _QuestionReader:
    faults: Faults
    defaults: Options
    flags: Mapping[str, Any]
    tolerance: Tolerance
    warnings: list[str] = field(default_factory=list)

    def read(self, number: int, node: Node) -> Question | None:
        faults, before = self.faults, len(self.faults)
        own = read_fields(node, keys.QUESTION, f"question {number}", _QUESTION, faults)
        if own is None:
            return None
        marks = read_marks(own.get("marks"), faults)
        scheme = read_scheme(own.get("scheme"), marks, faults)
        ask = read_ask(own.get("ask"), faults)
        tolerance = read_tolerance(own.get("tolerance"), self.tolerance, faults)
        chosen = read_options(own.get("options"), faults)
        variables = read_variables(own.get("vary"), faults)
        if (base := self._base(number, own, node)) is None:
            return None
        if base is not own:
            variables = overridden(read_variables(base.get("vary"), faults), variables, faults)
        problem, apart = self._problem(base["problem"])
        scope = self._scope(variables, problem)
        sources = (own,) if base is own else (base, own)
        options = self.defaults.changed(**read_options(apart.get("options"), faults) | chosen)
        question = Question(
            file=faults.file,
            line=node.line,
            number=number,
            marks=marks or DEFAULT_MARKS,
            scheme=scheme,
            variables=tuple(variables),
            conditions=tuple(c for s in sources for c in read_conditions(s.get("require"), scope, faults)),
            scope=scope,
            problem=problem,
            wording=dict(self._wording(apart | own)),
            options=options.changed(**self.flags),
            ask=ask,
            ask_line=own.get("ask", node).line,
            tolerance=tolerance,
        )
        self._check_variables(question)
        return question if len(faults) == before and not holds_broken(node) else None

    def _base(self, number: int, own: dict[str, Node], node: Node) -> dict[str, Node] | None:
        """The keys of the question that holds the problem: this one, or its family."""
        sources = [key for key in ("problem", "family") if not is_blank(own.get(key))]
        if len(sources) != 1:
            amiss = "both a problem and" if sources else "neither a problem nor"
            cause = f"Question {number} has {amiss} a family."
            return self.faults.add(node.line, cause, "Give either 'problem' or 'family'.")
        return own if sources == ["problem"] else _family(own["family"], self.faults)

    def _problem(self, node: Node) -> tuple[Table, dict[str, Node]]:
        """The structure's keys, checked as far as they can be before a draw, and the others apart."""
        entries = read_entries(
            node, "'problem'", "a problem file, with its supports and members", self.faults
        )
        names = [spelling(entry.key, (*_WORDING, "options")) for entry in entries or ()]
        named = list(zip(names, entries or (), strict=True))
        problem = Table(tuple(entry for name, entry in named if not name), node.line)
        try:
            if entries is not None:
                unknown = map_scalars(
                    problem, lambda value: Broken(value.line) if "$" in value.text else value
                )
                read_problem(unknown, Faults(self.faults.file))
        except InputError as error:
            self.faults.absorb(error)
        return problem, {name: entry.value for name, entry in named if name}

    def _scope(self, variables: list[Variable], problem: Table) -> Scope:
        node = next((entry.value for entry in problem.entries if spelling(entry.key, ("units",))), None)
        if node and any("$" in value.text for value in scalars(node)):
            self.faults.add(node.line, "The units cannot vary.", "Give every student the same units.")
        listed = (choice for variable in variables for choice in variable.listed)
        words = {folded(choice.text) for choice in listed if isinstance(choice, Scalar)}
        return Scope(
            tuple(variable.name for variable in variables),
            frozenset(word for word in words if word and "$" not in word and not word.isdigit()),
            read_units(node, Faults()) or Units(),
        )

    def _wording(self, fields: Mapping[str, Node]) -> Iterator[tuple[str, str]]:
        for key, longest in _WORDING.items():
            if text := read_prose(fields.get(key), f"the {key}", longest, self.faults):
                yield key, text

    def _check_variables(self, question: Question) -> None:
        scope, before = question.scope, len(self.faults)
        used = check_values(question.problem, scope, self.faults)
        for index, variable in enumerate(question.variables):
            needed = check_values(Items(variable.listed), scope, self.faults)
            used |= needed
            if later := needed - set(scope.names[:index]):
                cause = f"'{variable.name}' uses '{min(later)}', which does not come before it."
                self.faults.add(variable.line, cause, "Use only the variables listed above it.")
        for written, term in terms_in_prose("\n".join(question.wording.values()), scope).items():
            used.update(names_in(term) if term else ())
            if term is None:
                self._warn(question.line, f"{quoted(written)} names no variable, so it is printed as typed.")
        for variable in question.variables if len(self.faults) == before else ():
            if variable.name not in used:
                self._warn(variable.line, f"The problem never uses ${variable.name}.")

    def _warn(self, line: int | None, words: str) -> None:
        self.warnings.append(str(Fault(words, "", self.faults.file, line)))
