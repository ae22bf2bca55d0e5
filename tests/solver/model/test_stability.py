import pytest

from hcross_doc.solver import InputError, parse, solve

PORTAL = "joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}\nmembers: {AB: {}, BC: {}, CD: {}}\n"
SPANS = "members: {AB: {length: 3}, BC: {length: 4}}\n"


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (PORTAL + "supports: {A: pin, D: pin}\nhinges: [B, C]", 4, "joints B and C can move sideways"),
        (PORTAL + "supports: {A: roller, D: roller}", 3, "joints A, B, C and D can move sideways"),
        (SPANS + "supports: {A: pin, C: roller}\nhinges: [B]", 3, "joint B can move up and down"),
        (SPANS + "supports: {A: pin, C: pin}\nhinges: [B]", 3, "joint B can move up and down"),
        (SPANS + "supports: {A: pin}", 2, "joints B and C can move up and down, turning about A"),
        (SPANS + "supports: {A: fixed, B: roller}\nhinges: [BC]", 3, "joint C can move"),
        (SPANS + "supports: {A: roller, C: roller}\njoint_loads: {B: {right: 1}}", 2, "can move sideways"),
        (
            SPANS + "supports: {A: fixed, C: fixed}\nhinges: [B]\njoint_loads: {B: {moment: 1}}",
            4,
            "B is a hinge",
        ),
        (
            SPANS + "supports: {A: pin, B: roller, C: pin}\nEI: 9\nsettlements: {C: {right: 0.1}}",
            4,
            "stretch or shorten AB and BC (joints A, B and C)",
        ),
        (
            PORTAL + "supports: {A: fixed, C: pin, D: fixed}\nEI: 9\nsettlements: {D: {down: 0.1}}",
            5,
            "stretch or shorten CD (joints C and D)",
        ),
        (PORTAL.replace(" BC: {},", "") + "supports: {A: fixed}", 2, "no member connects joints C and D"),
    ],
)
def test_a_refusal_names_the_joints_and_the_line(text, line, words):
    with pytest.raises(InputError) as refusal:
        parse(text, "frame.yaml")
    (fault,) = refusal.value.faults
    assert words in fault.cause
    assert (fault.file, fault.line) == ("frame.yaml", line)
    assert fault.remedy


def test_a_beam_on_rollers_stands_while_nothing_pushes_it():
    solution = solve(parse(SPANS + "supports: {A: roller, C: roller}\njoint_loads: {B: {down: 7}}"))
    assert solution.reactions == {"A": pytest.approx((0, 4, 0)), "C": pytest.approx((0, 3, 0))}
