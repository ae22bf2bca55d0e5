"""WeasyPrint gives the same bytes with the shortcuts as without them."""

from contextlib import nullcontext

import pytest

from hcross_doc.generators import write_sheet
from hcross_doc.generators.formats.html import stylesheet
from hcross_doc.generators.formats.pdf import to_pdf, weasy
from hcross_doc.generators.formats.pdf.weasy_shortcuts import shortcuts
from hcross_doc.generators.prose.templating import own_templates
from support.cases import solved
from support.sweep import sampled

STYLES = stylesheet(own_templates(), "exam/exam.css")
WORDS = (
    "<p>Off <i>k</i> 10.5 <b>a\tb</b> <span>AV fi 12</span> שלום co\u00adop<br>two\nlines of some length</p>"
)


def both_ways(make, monkeypatch):
    quick = make()
    monkeypatch.setattr(weasy, "shortcuts", lambda *_: nullcontext())
    return quick, make()


@pytest.mark.parametrize(
    "case", sampled(["beam-one-joint", "sway-loaded-column", "four-bays-three-storeys"], ["beam-one-joint"])
)
def test_a_sheet_is_unchanged(case, tmp_path, monkeypatch):
    def sheet():
        return write_sheet(solved(case), tmp_path / "a.pdf", engine="weasyprint").read_bytes()

    quick, plain = both_ways(sheet, monkeypatch)
    assert quick == plain


@pytest.mark.parametrize(
    "rules",
    [
        (
            *("letter-spacing: 2pt", "word-spacing: 5pt", "text-decoration: underline", "direction: rtl"),
            *("white-space: pre; tab-size: 3", "white-space: pre; tab-size: 9", "text-align: justify"),
            *("font-variant: small-caps oldstyle-nums", "font-kerning: none", "font-family: monospace"),
            *('font-feature-settings: "liga" 0', 'font-variation-settings: "wght" 500', "font-size: 0"),
            *("width: 9pt; overflow-wrap: anywhere", "width: 20pt; hyphens: auto", "width: 30pt; color: red"),
        ),
        ("white-space: nowrap; overflow: hidden; text-overflow: ellipsis; width: 9pt",),
        ("line-clamp: 1; width: 30pt",),
        ("display: list-item; list-style: decimal inside",),
        ("FLOAT: FOOTNOTE",),
    ],
)
def test_whatever_a_house_style_asks_for_is_unchanged(rules, monkeypatch):
    css = "".join(f".r{index} p {{ {rule} }}" for index, rule in enumerate(rules))
    body = "".join(f'<div class="r{index}">{WORDS}</div>' for index in range(len(rules)))
    html = f'<html lang="en">{WORDS}<ol><li>One<li>Two</ol>{body}'
    quick, plain = both_ways(lambda: to_pdf(html, STYLES + css, "weasyprint"), monkeypatch)
    assert quick == plain


def test_they_serve_our_own_styles_and_leave_the_library_as_it_was(monkeypatch):
    engine = weasy.load()
    own = engine.layout.inline.split_first_line
    with pytest.raises(ZeroDivisionError), shortcuts(engine, WORDS, STYLES):
        assert (engine.layout.inline.split_first_line is not own) == (engine.__version__ == "70.0")
        raise ZeroDivisionError
    assert engine.layout.inline.split_first_line is own
    monkeypatch.setattr(engine, "__version__", "70.1")
    with shortcuts(engine, WORDS, STYLES):
        assert engine.layout.inline.split_first_line is own
