"""Whatever the input, the outcome is a result or an InputError that says where and what to do."""

import math
import re
from fractions import Fraction

import pytest

from hcross_doc.solver.errors import InputError
from hcross_doc.solver.exact.stiffness import solve_exactly
from hcross_doc.solver.model.units import Units
from hcross_doc.solver.reading import load_tutorial, parse
from hcross_doc.solver.reading.text.decoding import decode
from hcross_doc.solver.reading.values.quantities import INTENSITY, convert, parse_inertia, parse_quantity
from support.properties import for_all, made_by, tens_of
from support.reading import BEAM, CASES, DATA

SAMPLES = [decode(path.read_bytes()) for path in (*CASES, *sorted((DATA / "as-typed").iterdir()))]
SAMPLES = [text for text in SAMPLES if len(text) < 1000]
SYMBOLS = [*"{}[]:,-#&*!|>'\"%@?\\ \t\n.“”–²½\u00a0", "\n  ", "- ", "<<: ", "&a ", "*a", "---\n", "title: "]
WORDS = [
    "0",
    "-1",
    "1e9",
    "1e-9",
    "1/3",
    "2 mm",
    "3 m^4",
    "[]",
    "{}",
    "~",
    "A",
    "BA",
    "I",
    "E",
    "EI",
    "free",
    "to",
]
PIECES = [*"0123456789", *"0011..,, -+/^*xe()'\"²⁻½°I", "10^", "kN", "m", "mm", "ft", "k", "/m", "per", "e40"]
TUTORIAL = """\
course: CE 201
options: {cycles: 3}
problems:
  - a.yaml
  - {file: a.yaml, options: {brief: true}}
  - supports: {A: fixed}
    members: {AB: {length: 2}}
"""


def mutated(text, rng):
    for _ in range(rng.choice((1, 1, 2, 4))):
        at, choice = rng.randrange(len(text) + 1), rng.random()
        if choice < 0.3:
            text = text[:at] + rng.choice(SYMBOLS) + text[at:]
        elif choice < 0.45:
            text = text[:at] + text[at + rng.choice((1, 1, 3, 20)) :]
        elif choice < 0.55:
            text += rng.choice(rng.choice(SAMPLES).splitlines()) + "\n"
        elif words := list(re.finditer(r"[\w.]+|\[[^\[\]]*\]|\{[^{}]*\}", text)):
            word = rng.choice(words)
            text = text[: word.start()] + rng.choice([*WORDS, rng.choice(words)[0]]) + text[word.end() :]
    return text


def assert_helpful(error, text):
    assert error.faults, text
    assert all(fault.file and fault.line and fault.cause and fault.remedy for fault in error.faults), text


@for_all(
    text=made_by(lambda rng: mutated(rng.choice(SAMPLES), rng)),
    examples=300,
    sweep=2000,
    meeting={"refused", "solved"},
)
def test_mutated_problems(text):
    try:
        structure = parse(text)
    except InputError as error:
        assert_helpful(error, text)
        return ["refused"]
    assert all(map(math.isfinite, solve_exactly(structure).end_moments.values())), text
    return ["solved"]


@for_all(text=made_by(lambda rng: mutated(TUTORIAL, rng)), examples=100, sweep=500)
def test_mutated_tutorials(tmp_path, text):
    (tmp_path / "a.yaml").write_text(BEAM)
    (tmp_path / "week.yaml").write_text(text, encoding="utf-8")
    try:
        assert load_tutorial([tmp_path / "week.yaml"]).problems
    except InputError as error:
        assert_helpful(error, text)


def jumble(rng):
    return "".join(rng.choices(PIECES, k=rng.randint(1, 9)))


@pytest.mark.parametrize("read", [parse_quantity, parse_inertia])
@for_all(texts=tens_of(jumble), examples=50, sweep=500)
def test_random_quantities(read, texts):
    for text in texts:
        try:
            assert isinstance(convert(read(text), INTENSITY, Units()), Fraction), text
        except InputError as error:
            assert error.faults[0].remedy, text
