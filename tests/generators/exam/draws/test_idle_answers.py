import pytest

from hcross_doc.generators import check_exam
from hcross_doc.generators.exam.draws.sampling import prepare
from support.exams import BEAM_EXAM, refusal_of, saved


@pytest.mark.parametrize(("name", "instead"), [("M_B", "M_BA or M_BC"), ("H_A", "V_A")])
def test_a_quantity_that_is_always_zero(tmp_path, name, instead):
    (fault,) = refusal_of(prepare, saved(tmp_path, f"{BEAM_EXAM}    ask: [{name}]\n"), {}).faults
    assert f"{name}, which is always zero" in fault.cause and instead in fault.remedy and fault.line == 16
    (warning,) = prepare(saved(tmp_path, f"{BEAM_EXAM}    ask: [{name}, M_AB]\n"), {})[0].warnings
    assert fault.cause in warning and fault.remedy in warning


@pytest.mark.sweep
def test_a_quantity_that_is_the_same_on_every_paper(tmp_path):
    text = "questions: [{family: overhang-beam, vary: {L3: 2, P2: 15}, ask: [M_AB, M_CD]}]"
    (warning,) = check_exam(saved(tmp_path, text)).warnings
    assert "M_CD" in warning and "30" in warning and "on every paper" in warning
