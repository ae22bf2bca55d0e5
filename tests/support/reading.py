"""Sample files, and short ways to read a problem or to get its refusal."""

from pathlib import Path

import pytest

from hcross_doc.solver.errors import InputError
from hcross_doc.solver.reading import parse

DATA = Path(__file__).parent.parent / "data"
CASES = sorted((DATA / "cases").glob("*.yaml"))

BEAM = """\
supports: {A: fixed, B: roller, C: roller}
members:
  AB: {length: 5, loads: [{point: 60, at: 2}]}
  BC: {length: 6, loads: [{udl: 20}]}
"""
FRAME = """\
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
supports: {A: fixed, D: pin}
members:
  AB: {}
  BC: {loads: [{udl: 5}]}
  CD: {}
"""


def changed(text, old, new):
    assert old in text
    return text.replace(old, new, 1)


def faults_of(read, *arguments, **keys):
    with pytest.raises(InputError) as refusal:
        read(*arguments, **keys)
    return refusal.value.faults


def only_fault(text):
    """The one fault in a problem's text, which must have a place and a remedy."""
    faults = faults_of(parse, text, "beam.yaml")
    assert len(faults) == 1, faults
    assert faults[0].file == "beam.yaml"
    assert faults[0].line
    assert faults[0].remedy
    return faults[0]
