"""The manual of the format stays true."""

import re
from pathlib import Path

import pytest

from hcross_doc.solver.reading import keys, load_tutorial

MANUAL = (Path(__file__).parents[3] / "docs/problem-format.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)


@pytest.mark.parametrize("text", EXAMPLES, ids=range(len(EXAMPLES)))
def test_example_loads(tmp_path, text):
    (tmp_path / "example.yaml").write_text(text, encoding="utf-8")
    assert load_tutorial([tmp_path / "example.yaml"]).problems


def test_every_key_and_word_is_described():
    tables = (
        keys.PROBLEM,
        keys.MEMBER,
        keys.LOAD,
        keys.SETTLEMENT,
        keys.SUPPORT,
        keys.JOINT_LOAD,
        keys.TUTORIAL,
        keys.SUPPORTS,
        keys.DIRECTIONS,
    )
    assert [key for table in tables for key in table if not re.search(rf"`{key}`|\b{key}:", MANUAL)] == []


def test_every_other_word_is_in_the_table():
    rows = dict(re.findall(r"^\| `([^`]+)` \| (.*) \|$", MANUAL.partition("## Other words")[2], re.MULTILINE))
    listed = {word: rows.get(word, "").split(", ") for word in keys.OTHER_WORDS}
    assert [other for word in listed for other in keys.OTHER_WORDS[word] if other not in listed[word]] == []
