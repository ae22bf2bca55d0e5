"""Setting blocks side by side must lose none of them, and keep the text in its order."""

import pytest

from hcross_doc.generators.layout.columns import Columns, in_columns
from support.cases import solved
from support.truth import typeset


def contents(blocks, kinds):
    for block in blocks:
        if isinstance(block, Columns):
            assert 0 < block.split < block.width
            yield from contents((*block.left, *block.right), kinds)
        elif block.kind in kinds:
            yield from block.lines if block.kind == "lines" else [getattr(block, "text", block)]


@pytest.mark.parametrize("name", ["beam-two-spans", "beam-every-load", "sway-loaded-column", "gable"])
@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection"])
def test_nothing_is_lost_or_reordered(name, method):
    blocks = typeset(solved(name, method=method))
    placed = in_columns(blocks)
    assert any(isinstance(block, Columns) for block in placed)
    for kinds in (["lines"], ["table", "pictures"]):
        assert list(contents(placed, kinds)) == list(contents(blocks, kinds))
    words = ["".join(contents(each, ["title", "paragraph"])) for each in (placed, blocks)]
    assert words[0].replace(".</b> ", "").replace("<b>", "") == words[1]
