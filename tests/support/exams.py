"""Exam files for tests, and draws from them without any typesetting."""

import csv

import pytest

from hcross_doc.generators.exam.draws.dealing import Dealer
from hcross_doc.generators.exam.draws.sampling import prepare
from hcross_doc.solver import InputError

BEAM_EXAM = """\
title: Midterm
questions:
  - marks: 10
    vary:
      L1: {from: 4, to: 8, step: 0.5}
      L2: {from: 3, to: 6, step: 1}
      w: [10, 12, 15, 18, 20, 24]
      P: {from: 20, to: 80, step: 5}
      far_end: [fixed, roller]
    require: [L1 != L2]
    problem:
      supports: {A: fixed, B: roller, C: $far_end}
      members:
        AB: {length: $L1, loads: [{udl: $w}]}
        BC: {length: $L2, loads: [{point: $P, at: $L2 / 2}]}
"""

# The least that has a paper and a key, for tests that must typeset.
SMALL_EXAM = """\
title: Quiz
options: {brief: true}
questions:
  - marks: 4
    vary: {L: {from: 3, to: 9, step: 1}, w: {from: 10, to: 40, step: 5}}
    problem: {supports: {A: fixed}, members: {AB: {length: $L, loads: [{udl: $w}]}}}
"""


def saved(folder, text, name="exam.yaml"):
    path = folder / name
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return path


# Reading an exam tries a sample of its draws, which is slow, and many tests read the same text.
_NORMS = {}


def dealers(folder, text, seed="1"):
    path = saved(folder, text)
    if text not in _NORMS:
        _NORMS[text] = prepare(path, {})[1]
    return [Dealer(norms, seed) for norms in _NORMS[text]]


def dealt(folder, text, count=1, seed="1"):
    """Variants of the first question."""
    dealer = dealers(folder, text, seed)[0]
    return [dealer.deal(f"{number:03}", count) for number in range(count)]


def refusal_of(action, *arguments, **keywords):
    with pytest.raises(InputError) as caught:
        action(*arguments, **keywords)
    assert caught.value.faults and all(fault.cause and fault.remedy for fault in caught.value.faults)
    return caught.value


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def answer_rows(folder):
    with (folder / "answers.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))
