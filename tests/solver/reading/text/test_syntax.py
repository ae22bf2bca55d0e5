import json

import pytest
import yaml

from hcross_doc.solver.reading import parse
from hcross_doc.solver.reading.faults import Faults
from hcross_doc.solver.reading.problem import read_problem
from hcross_doc.solver.reading.text.syntax import parse_tree
from hcross_doc.solver.reading.text.tree import Scalar, map_scalars
from support.reading import BEAM, FRAME, changed, only_fault

BLOCK = """\
supports:
  A: fixed
  B: roller
  C: roller
members:
  AB:
    length: 5
    loads:
      - point: 60
        at: 2
  BC:
    length: 6
    loads:
      - udl: 20
"""
SAME_BEAM = {
    "block": BLOCK,
    "upper case": BEAM.upper(),
    "lower case": BEAM.lower(),
    "no spaces": BEAM.replace(": ", ":").replace(", ", ","),
    "no spaces in block": BLOCK.replace(": ", ":"),
    "no space after dash": BLOCK.replace("- ", "-").replace("  at", " at"),
    "space before colon": BEAM.replace(":", " :"),
    "space only before colon": BEAM.replace(": ", " :"),
    "tabs": BLOCK.replace("  ", "\t"),
    "tabs then spaces": BLOCK.replace("  ", "\t").replace("\tat", "  at"),
    "tab after dash": BLOCK.replace("  ", "\t").replace("- ", "-\t"),
    "tab for four spaces": BLOCK.replace("    ", "\t"),
    "tab on one line": changed(BEAM, "  BC", "\tBC"),
    "tabs between": BEAM.replace(": ", ":\t").replace("\n", "\t\n"),
    "no-break spaces": BLOCK.replace(" ", "\u00a0"),
    "thin spaces": BEAM.replace(" ", "\u2009"),
    "zero width": BEAM.replace("e", "e\u200b"),
    "en dashes": BLOCK.replace("-", "–").replace("AB", "A–B"),
    "bullets": BLOCK.replace("-", "•"),
    "full width": BEAM.replace(": ", "：").replace(", ", "，").replace("60", "６０"),
    "smart quotes": BEAM.replace("fixed", "“fixed”").replace("roller", "‘roller’").replace("udl", "“udl”"),
    "one load": changed(BEAM, "[{udl: 20}]", "{udl: 20}"),
    "one load in block": changed(BLOCK, "- udl", "udl"),
    "load without braces": changed(BEAM, "[{udl: 20}]", "[udl: 20]"),
    "members as a list": BEAM.replace("  AB", "  - AB").replace("  BC", "  - BC"),
    "comments": "# one\n" + BLOCK.replace("\n", " # note: x\n"),
    "document marks": f"%YAML 1.2\n---\n{BEAM}...\n---\n",
    "code fence": f"```yaml\n{BEAM}```\n",
    "all indented": "".join(f"   {line}\n" for line in BEAM.splitlines()),
    "trailing commas": BEAM.replace("}", ",}"),
    "blank keys": BEAM + "hinges:\nsettlements: ~\noptions: null\ntitle:\nEI: constant\n",
    "merge": "x-span: &span {Length: 5}\n"
    + BEAM.replace("length: 5", "<<: *span").replace("length: 6", "<<: [*span], length: 6"),
    "alias": BEAM.replace("B: roller, C: roller", "B: &r roller, C: *r"),
    "schema key": "$schema: schema.json\n" + BEAM,
    "json comments": "// beam\n" + json.dumps(yaml.safe_load(BEAM), indent=1).replace("{", "{\n// x: y", 1),
    "tag": changed(BEAM, "5", "!!float 5"),
}
TITLES = [
    "Problem #3",
    "Problem # 3",
    "#3",
    "Find the # of hinges",
    "Q1: sway: part (a)",
    "Ends in a colon:",
    '"Fixed" beam',
    "'Tis a 12' span",
    '"Unclosed',
    "“Sway” and ‘settlement’ – 5\u00a0m",
    "[Draft] beam",
    "[Draft]",
    "{{ x }}",
    "{% if x %}",
    "<script>alert(1)</script>",
    "100% & more",
    "%5 off",
    "&co",
    "*Hard* one",
    "*starred",
    "!important",
    "@home `x`",
    "> 5 m | < 6 m",
    "- dash",
    "? why",
    r"$\input{a}$ \\ $x",
    "no",
    "010",
    "1:30",
    "2026-01-05",
    "梁 😀",
]


@pytest.mark.parametrize("text", SAME_BEAM.values(), ids=SAME_BEAM)
def test_ways_of_typing_one_beam(text):
    assert parse(text) == parse(BEAM)


@pytest.mark.parametrize("title", TITLES)
def test_prose_comes_through_as_typed(title):
    structure = parse(f"Title: {title}\n{BEAM}question:{title}  # a comment")
    assert (structure.title, structure.question) == (title, title)
    data = {"title": title, "supports": {"A": "fixed"}, "members": {"AB": {"length": 2}}}
    assert parse(json.dumps(data)).title == title
    assert parse(f"title: {json.dumps(title)}\n{BEAM}").title == title


@pytest.mark.parametrize(
    ("written", "question"),
    [
        ('"Quoted: # text" # comment', "Quoted: # text"),
        ("'It''s'", "It's"),
        ("“Smart”", "Smart"),
        (r'"\input{x} and \theta"', r"\input{x} and \theta"),
        (r'"\theta and \beta"', r"\theta and \beta"),
        (r'"One\nand two"', "One\nand two"),
        ("Text # comment", "Text"),
        ("Find:\n  (a) this: #1\n  # comment\n\n  (b) that", "Find: (a) this: #1\n(b) that"),
        ("\n  Below: the key", "Below: the key"),
        ("|\n  One: – # x\n  EI: two", "One: – # x\nEI: two"),
        (">-\n  One\n  two", "One two"),
        ('"One\n  two"', "One two"),
    ],
)
def test_quoted_and_long_prose(written, question):
    assert parse(f"question: {written}\n{BEAM}").question == question


def test_prose_can_be_anchored():
    structure = parse(f"title: &name Q1: beam\nquestion: *name\n{BEAM}")
    assert structure.title == structure.question == "Q1: beam"


def test_prose_between_braces():
    text = "{title: Q1: beam, propped #2, supports: {A: fixed}, members: {AB: {length: 2}}}"
    assert parse(text).title == "Q1: beam, propped #2"


@pytest.mark.parametrize("text", ["N", "Y", "E1", "no", "010", "1:30", "1e3", "$L2 / 2", "$w kN/m", "- 5"])
def test_scalars_stay_text(text):
    for document in (f"at: {text}", f"{{at: {text}}}"):
        tree = parse_tree(document, Faults())
        assert tree.entries[0].value == Scalar(text, 1)


def test_list_with_no_spaces_has_no_decimal_commas():
    tree = parse_tree("[10,12,-3,.5]", Faults())
    assert [item.text for item in tree.items] == ["10", "12", "-3", ".5"]


def test_values_can_be_put_into_a_tree():
    tree = parse_tree(changed(BEAM, "20", "$w"), Faults())
    filled = map_scalars(tree, lambda scalar: Scalar(scalar.text.replace("$w", "20"), scalar.line))
    assert read_problem(filled, Faults()) == parse(BEAM)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (changed(BEAM, "2}]}", "2}]"), 3, "not closed"),
        (changed(BEAM, "5,", "5"), 3, "comma"),
        (changed(BEAM, "20}]}", "20}]}}"), 4, "closes nothing"),
        (changed(BEAM, "fixed", '"fixed'), 1, "quotation mark"),
        (changed(BEAM, "  BC", " BC"), 4, "same column"),
        (changed(BLOCK, "60\n       ", "60,"), 9, "braces"),
        (changed(BLOCK, "B: roller", "B roller"), 3, "no colon"),
        (changed(BEAM, "length: 5", "length = 5"), 3, "'length: 5'"),
        ("title: Beam\n  EI: 1000\n" + BEAM, 2, "same column"),
        (changed(BEAM, "20", "12,5"), 4, "'12.5'"),
        (changed(BEAM, "20", "1,500 N/m"), 4, "'1500 N/m'"),
        (changed(BEAM, "B: roller", "B: {spring: 2,5}") + "EI: 1\nsettlements: {B: {up: 1}}", 1, "'2.5'"),
        (changed(FRAME, "[0, 4]", "[0, 4,5]"), 1, "'4.5'"),
        (changed(FRAME, "[0, 4]", "[0,4,5]"), 1, "decimal point"),
        (changed(FRAME, "[0, 4]", "((0), 4)"), 1, "square"),
        (changed(BLOCK, "20", "1,500"), 14, "1500 or, with a decimal comma, 1.5"),
        (BEAM + "supports: {A: pin}", 5, "twice"),
        (BEAM + "Supports: {A: pin}", 5, "twice"),
        (BEAM + "---\n" + BEAM, 6, "second document"),
        (changed(BEAM, "20", "*w"), 4, "anchor"),
        (changed(BEAM, "[{udl: 20}]", "&a [*a]"), 4, "anchor"),
        (changed(BEAM, "20", "!!python/name:os.getcwd x"), 4, "tag"),
        (changed(BEAM, "20", "@20"), 4, "cannot be read"),
        (changed(BEAM, "[{udl: 20}]", "{{udl: 20}}"), 4, "brackets"),
        (r'{"title": "\beta", "supports": {"A": "fixed"}, "members": {"AB": {"length": 2}}}', 1, "backslash"),
        (r'title: "\ud83d"' + "\n" + BEAM, 1, "U+D83D"),
        ("just some words", 1, "Write it like"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 25 else "",
)
def test_refusals(text, line, words):
    fault = only_fault(text)
    assert fault.line == line
    assert words in str(fault)
