import re
from fractions import Fraction

import pytest
import yaml
from jsonschema import Draft7Validator

from hcross_doc.generators.exam.definition import keys
from hcross_doc.generators.exam.definition.fingerprint import fingerprint
from hcross_doc.generators.exam.definition.json_schema import schema
from hcross_doc.generators.exam.definition.questions import FAMILY_FOLDER
from hcross_doc.generators.exam.draws.sampling import prepare
from hcross_doc.solver import InputError, parse
from support.cases import ROOT
from support.exams import BEAM_EXAM, SMALL_EXAM, dealt, refusal_of, saved
from support.properties import for_all, made_by
from support.reading import changed


def meaning(folder, text):
    return fingerprint(prepare(saved(folder, text), {})[0])


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("marks: 10", "marks: -1", 3, "marks"),
        ("marks: 10", "mraks: 10", 3, "Did you mean 'marks'"),
        ("step: 0.5", "step: 0", 5, "step"),
        ("step: 0.5", "step: 1e-9", 5, "limit"),
        ("to: 8", "to: 2", 5, "less than"),
        ("to: 8", "to: $L2", 5, "cannot use a variable"),
        ("from: 4, to: 8", "from: 4 m, to: 800 cm", 5, "more than one unit"),
        ("[10, 12, 15, 18, 20, 24]", "[]", 7, "no values"),
        ("[10, 12, 15, 18, 20, 24]", "10 to 20 or 30", 7, "Write a list"),
        ("[10, 12, 15, 18, 20, 24]", "[10, $P]", 7, "does not come before"),
        ("[fixed, roller]", "[{spring: 1}]\n      x: [[$far_end]]", 10, "more than a single value"),
        ("[fixed, roller]", "[fixed, rollr]", 9, "Did you mean 'roller'"),
        ("L1 != L2", "L1 != L3", 10, "'L3' is not a variable"),
        ("L1 != L2", "far_end > 2", 10, "not a number"),
        ("L1 != L2", "L1 > 9", 3, "no papers.*'L1 > 9'"),
        ("udl: $w", "udl: $q", 14, "'q' is not a variable"),
        ("udl: $w", "udl: $w m", 14, "force per length"),
        ("$L2 / 2", "$L2 * 2", 15, "BC"),
        ("{A: fixed, B: roller, C: $far_end}", "{B: pin}", 12, "unstable"),
        ("require: [L1 != L2]", "ask: [M_AD]", 10, "no quantity 'M_AD'"),
        ("require: [L1 != L2]", "ask: [deflection]", 10, "not a quantity"),
        ("require: [L1 != L2]", "tolerance: 2", 10, "200%"),
        ("require: [L1 != L2]", "scheme: {Table: 3, Reactions: 4}", 10, "adds up to 7"),
        ("require: [L1 != L2]", "family: sway-portal", 3, "both"),
    ],
)
def test_fault_has_its_line(tmp_path, old, new, line, words):
    path = saved(tmp_path, changed(BEAM_EXAM, old, new))
    (fault,) = refusal_of(prepare, path, {}).faults
    assert (fault.file, fault.line) == (str(path), line)
    assert re.search(words, str(fault))


def test_all_faults_come_in_one_go(tmp_path):
    text = changed(changed(BEAM_EXAM, "step: 5", "step: five"), "length: $L1", "lenght: $L1")
    text += "  - family: sway-protal\n  - {family: sway-portal, vary: {Q: [1]}}\n"
    text += "  - {family: sway-portal, ask: V_Z}\n"
    faults = refusal_of(prepare, saved(tmp_path, text), {}).faults
    assert [fault.line for fault in faults] == [8, 14, 16, 17, 18]


def test_a_problem_file_is_sent_to_the_other_command():
    assert "hcross-doc sheet" in str(refusal_of(prepare, ROOT / "examples" / "beam.yaml", {}))


@pytest.mark.parametrize(
    "typed",
    [
        "# A comment\n" + BEAM_EXAM.replace("\n", "  \r\n"),
        BEAM_EXAM.encode("utf-16"),
        BEAM_EXAM.replace("vary", "Vary").replace("fixed, B", "Fixed, B").replace("length", "LENGTH"),
        BEAM_EXAM.replace("step: 0.5", "step: 1/2").replace("[10, 12", "[10.0, 12").replace(" / 2", "/2"),
        BEAM_EXAM.replace("[L1 != L2]", "$L1 ≠ $L2").replace("A: fixed, B: roller", "B: roller, A: fixed"),
        re.sub(r"( +L1:.*\n)( +L2:.*\n)", r"\2\1", BEAM_EXAM),
    ],
)
def test_spelling_changes_neither_the_meaning_nor_the_draws(tmp_path, typed):
    assert meaning(tmp_path, typed) == meaning(tmp_path, BEAM_EXAM)
    assert dealt(tmp_path, typed)[0].structure == dealt(tmp_path, BEAM_EXAM)[0].structure


@pytest.mark.parametrize(
    ("old", "new"),
    [("Midterm", "Final"), ("marks: 10", "marks: 9"), ("24]", "25]"), ("!=", ">"), (" / 2", " / 3")],
)
def test_a_change_of_meaning_is_seen(tmp_path, old, new):
    assert meaning(tmp_path, changed(BEAM_EXAM, old, new)) != meaning(tmp_path, BEAM_EXAM)


def test_commas_and_braces_of_an_expression_may_stand_inside_brackets(tmp_path):
    text = changed(changed(BEAM_EXAM, "$L2 / 2", "min($L2 / 2, 1) m"), "L1 != L2", "max(L1, L2) > 7, w > 10")
    for variant in dealt(tmp_path, changed(text, "udl: $w", "udl: ${w}kN/m"), 5):
        first, second = variant.structure.members
        assert second.loads[0].at == 1 and first.length > 7 and first.loads[0].w1 > 10


def test_choices_may_be_whole_loads_and_may_have_units(tmp_path):
    text = changed(BEAM_EXAM, "far_end:", "load: [{udl: $w}, {point: 4 * $w}]\n      far_end:")
    text = changed(changed(text, "[{udl: $w}]", "[$load]"), "3, to: 6, step: 1", "300, to: 600 cm, step: 100")
    variants = dealt(tmp_path, text, 12)
    assert {type(v.structure.members[0].loads[0]).__name__ for v in variants} == {
        "DistributedLoad",
        "PointLoad",
    }
    assert all(2 * v.structure.members[1].loads[0].at == v.structure.members[1].length < 7 for v in variants)


def test_a_question_overrides_some_of_its_familys_values(tmp_path):
    text = "questions:\n  - {family: sway-portal, vary: {H: 33, base: pin}, require: L > 6}\n"
    for variant in dealt(tmp_path, text, 5):
        assert variant.structure.joint_loads["B"].x == 33 and variant.structure.supports["D"].kind == "pin"
        assert Fraction(variant.values["L"]) > 6


def test_options_go_from_the_exam_to_the_problem_to_the_question_to_the_flags(tmp_path):
    text = "options: {table: running, brief: true, stiffness: relative, paper: letter}\n" + BEAM_EXAM
    text += (
        "      options: {table: spreadsheet, brief: false}\n    options: {table: textbook, fractions: true}\n"
    )
    (question,) = prepare(saved(tmp_path, text), {"paper": "a4", "stiffness": None})[0].questions
    chosen = question.options
    assert (chosen.table, chosen.brief, chosen.stiffness, chosen.paper) == (
        "textbook",
        False,
        "relative",
        "a4",
    )


def test_the_problem_file_reads_back_with_its_wording_and_options(tmp_path):
    wording = r"""
    title: Span #1: $L1 m, <script> {{ x }} $5 \input \theta & 50% "so" “curly”
    question: |
      First line,	with a tab.
      e.g. null: [$far_end]
    options: {method: slope-deflection, cycles: 9, fractions: true}
"""
    (variant,) = dealt(tmp_path, BEAM_EXAM + wording)
    structure = parse(variant.text)
    assert structure == variant.structure and structure.options.cycles == 9
    rest = r'<script> {{ x }} $5 \input \theta & 50% "so" “curly”'
    assert structure.title == f"Span #1: {variant.values['L1']} m, {rest}"
    assert structure.question.endswith(f"tab.\ne.g. null: [{variant.values['far_end']}]")


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (' [One., "Two, [sic]"]', ("One.", "Two, [sic]")),
        (" [One.,\n  Two.]  # both", ("One.", "Two.")),
        (" |\n  One.\n  Two.", ("One.", "Two.")),
        ("\n  - One.\n  - Allowed: two.", ("One.", "Allowed: two.")),
        (" [Closed book] Time: 1 hour.", ("[Closed book] Time: 1 hour.",)),
    ],
)
def test_instructions_are_text_or_a_list(tmp_path, typed, expected):
    assert (
        prepare(saved(tmp_path, f"instructions:{typed}\n{SMALL_EXAM}"), {})[0].cover.instructions == expected
    )


def test_a_forgotten_variable_is_warned_of(tmp_path):
    text = changed(BEAM_EXAM, "udl: $w", "udl: 10") + "    title: Span $L3\n"
    first, second = prepare(saved(tmp_path, text), {})[0].warnings
    assert "'$L3' names no variable" in first and "line 7: The problem never uses $w" in second


def mutated_exam(chance):
    source = SMALL_EXAM.replace("to: 9", "to: 4").replace("to: 40", "to: 15")
    source += "    require: [L != w]\n    ask: [M_AB, reactions]\n"
    source += "    tolerance: {absolute: 0.1}\n    title: Span $L\n"
    pieces = [
        *"$:,[]{}()-#\"'\n\t 0/",
        "",
        "null",
        "[]",
        "{}",
        "$L",
        "1e40",
        "-3",
        "min(",
        "family",
        "&a",
        "*a",
    ]
    words = re.findall(r"\w+|\W", source)
    for _ in range(chance.randint(1, 2)):
        words[chance.randrange(len(words))] = chance.choice(chance.choice([pieces, words]))
    return "".join(words)


@for_all(text=made_by(mutated_exam), examples=150, sweep=1500, meeting={"refused", "dealt"})
def test_a_mutated_file_gives_a_paper_or_a_refusal(tmp_path, text):
    try:
        (variant,) = dealt(tmp_path, text)
    except InputError as error:
        assert error.faults and all(fault.file for fault in error.faults)
        return ["refused"]
    assert parse(variant.text) == variant.structure
    return ["dealt"]


def test_the_schema_is_in_step_with_the_reader():
    validator, families = Draft7Validator(schema()), sorted(FAMILY_FOLDER.glob("*.yaml"))
    assert [path.stem for path in families] == sorted(keys.FAMILIES)
    assert list(schema()["definitions"]["exam"]["properties"]) == list(keys.EXAM)
    assert list(schema()["definitions"]["question"]["properties"]) == list(keys.QUESTION)
    validator.validate({"questions": [yaml.safe_load(path.read_bytes()) for path in families]})
    for path in (ROOT / "examples" / "midterm.yaml", ROOT / "templates" / "starters" / "exam.yaml"):
        validator.validate(yaml.safe_load(path.read_bytes()))
        assert len(prepare(path, {})[1]) == 2
    for old, new in (("vary", "vry"), ("length", "lenght"), ("A: fixed", "A: fixt"), ("step: 5", "by: 5")):
        assert not validator.is_valid(yaml.safe_load(changed(BEAM_EXAM, old, new)))
