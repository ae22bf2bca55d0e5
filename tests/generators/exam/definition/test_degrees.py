"""Variables may stand for slopes, directions, springs and temperatures."""

from fractions import Fraction

import pytest
import yaml
from jsonschema import Draft7Validator

from hcross_doc.generators.exam.definition.json_schema import schema
from hcross_doc.generators.exam.definition.problem_text import problem_text
from hcross_doc.generators.exam.definition.reading import read_exam
from hcross_doc.generators.exam.draws.trials import try_draw
from hcross_doc.solver import parse
from hcross_doc.solver.model.heat import Heat
from hcross_doc.solver.reading.toolkit import Faults
from support.exams import refusal_of, saved


def exam(a="[30]", T="[20]", slope="$a deg", direction="-$a deg", temperature="$T", more=""):
    return f"""\
questions:
  - vary: {{a: {a}, T: {T}, k: [9000], h: [400], e: [12]{more}}}
    problem:
      EI: 2e4
      alpha: $e / 1e6
      supports:
        A: {{type: pin, rotation_spring: $k kN.m/rad}}
        B: {{type: roller, slope: {slope}}}
      joint_loads: {{B: {{force: $e, direction: {direction}}}}}
      members:
        AB:
          length: 6
          loads:
            - {{point: 40, direction: {direction}}}
            - {{temperature: {temperature}}}
            - {{gradient: $T, depth: $h mm}}
"""


def question_of(folder, text):
    faults = Faults("exam.yaml")
    questions = read_exam(saved(folder, text), {}, faults).questions
    faults.raise_any()
    return questions[0]


@pytest.mark.parametrize(
    "text",
    [
        exam(),
        exam(slope="$a", direction="$a - 60", temperature="$T °C"),
        exam("[30°]", "{from: 20 C, to: 30 C}", slope="$a", direction="$b", more=", b: [-30 deg]"),
    ],
)
def test_a_draw_has_the_values_and_reads_back(tmp_path, text):
    trial = try_draw(question_of(tmp_path, text), 0)
    structure = trial.structure
    assert structure.supports["B"].slope == 30
    assert structure.supports["A"].spring("M").stiffness == 9000
    assert structure.members[0].loads[0].direction == structure.joint_loads["B"].slanted[0].direction == -30
    assert structure.members[0].heat == Heat(20, 20, Fraction(2, 5))
    assert structure.expansion == Fraction(12, 10**6)
    assert parse(problem_text(trial.tree)) == structure
    assert Draft7Validator(schema()).is_valid(yaml.safe_load(text))


@pytest.mark.parametrize(
    "text",
    [
        exam("[30 deg]", slope="$a", direction="-$a"),
        exam("[30 deg]", slope="$a", direction="$b", more=", b: [$a - 90]"),
        exam(T="[20 K]", temperature="$T / 2"),
    ],
)
def test_a_sum_that_would_lose_its_unit_is_refused(tmp_path, text):
    faults = refusal_of(question_of, tmp_path, text).faults
    assert all("bare numbers of degrees" in fault.remedy for fault in faults)
