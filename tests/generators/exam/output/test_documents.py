import base64
import html
import re
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from hcross_doc.generators import write_exam
from hcross_doc.generators.exam.storage import production
from hcross_doc.solver import load, solve
from support.exams import SMALL_EXAM, answer_rows, refusal_of, saved
from support.pdfs import page_texts, pdf_text

AWKWARD = r"<script> {{ x }} $5 \input & 50% {1:SA:=a} ]]>"
NAMES = {"007": "=1+1 Пример", "a/b": AWKWARD}
SEED = "seed-of-this-exam"
EXAM = f"""\
title: Test {AWKWARD}
course: Structures
date: Week 7
duration: 1 hour
instructions:
  - Allowed: a calculator
options: {{formulas: true}}
questions:
  - family: overhang-beam
    title: Beam {AWKWARD}
    question: The load is $w kN/m. {AWKWARD}
  - {{family: sway-portal, marks: 12.5, ask: [M_AB, H_D], scheme: {{Tables <b>: 10, Statics: 2.5}}}}
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory, engine_name):
    root = tmp_path_factory.mktemp("exam")
    roster = saved(root, "id,name\n" + "".join(f"{key},{name}\n" for key, name in NAMES.items()), "class.csv")
    written = write_exam(
        saved(root, EXAM), root / "out", roster=roster, seed=SEED, moodle=True, jobs=1, engine=engine_name
    )
    assert (
        written.added == tuple(NAMES) and len(written.warnings) == 1 and "question 2" in written.warnings[0]
    )
    return written.folder


def first_students_rows(folder):
    return [row for row in answer_rows(folder) if row["id"] == "007"]


def shown(row):
    return f"{abs(float(row['value'])):.2f}"


def test_answers_are_the_exact_solution_of_the_stored_problem(folder):
    rows = first_students_rows(folder)
    assert ",".join(rows[0]) == "id,name,question,quantity,value,unit,tolerance,marks"
    assert rows[0]["name"] == "'=1+1 Пример"
    for number, marks in (("1", 10), ("2", 12.5)):
        solution = solve(load(folder / "problems" / f"007-q{number}.yaml"))
        own = [row for row in rows if row["question"] == number]
        assert sum(Fraction(row["marks"]) for row in own) == marks
        for row in own:
            part, place = row["quantity"].split("_")
            exact = solution.end_moments[place] if part == "M" else getattr(solution.reactions[place], part)
            assert float(row["value"]) == pytest.approx(exact, rel=1e-9)


def test_a_paper_has_its_heading_and_its_owner_on_every_page(folder):
    text, pages = pdf_text(folder / "papers" / "007.pdf"), page_texts(folder / "papers" / "007.pdf")
    for words in (
        "Structures",
        "Week 7",
        "1 hour",
        "22.5 marks",
        "Allowed: a calculator",
        "is constant",
        "Formulas",
    ):
        assert words in text
    assert f"Beam {AWKWARD}" in text and f"kN/m. {AWKWARD}" in text
    assert len(pages) > 1 and all(
        NAMES["007"] in page and re.search(r"007\s·\sCode \w{6}", page) for page in pages
    )


def test_a_paper_holds_no_answer_and_no_seed(folder):
    reader = PdfReader(folder / "papers" / "007.pdf")
    everything = f"{pdf_text(folder / 'papers' / '007.pdf')} {reader.metadata} {reader.outline}"
    assert SEED not in everything and not reader.attachments
    assert not [row for row in first_students_rows(folder) if shown(row) in everything]


def test_a_key_starts_with_answers_scheme_and_mistakes(folder):
    first, *working = page_texts(folder / "keys" / "007.pdf")
    for row in first_students_rows(folder):
        assert f"{shown(row)} ± {row['tolerance']}" in first
    for words in (
        "Fixed-end moments",
        "Tables <b> 10",
        "Total 12.5",
        "swapped",
        "Overhang CD",
        "Sway forgotten",
    ):
        assert words in first
    # The working follows at once, so that no page is left almost empty.
    assert first.index("Sway forgotten") < first.index("Working for question 1")
    assert "Working for question 2" in "".join(working)


def test_the_class_key_has_every_answer(folder):
    text = pdf_text(folder / "answer-key.pdf")
    assert all(shown(row) in text for row in answer_rows(folder)) and NAMES["007"] in text


def test_each_paper_starts_on_a_front_side(folder):
    papers = [page_texts(path) for path in sorted((folder / "papers").iterdir())]
    padded = [page for pages in papers for page in (*pages, *[""] * (len(pages) % 2))]
    assert page_texts(folder / "papers.pdf") == padded


def test_moodle_has_a_category_for_each_question_and_a_cloze_for_each_variant(folder):
    questions = ElementTree.parse(folder / "moodle.xml").getroot().findall("question")
    assert [question.get("type") for question in questions] == ["category", "cloze", "cloze"] * 2
    assert questions[3].findtext("category/text") == f"top/Test {AWKWARD}/Q2 (12.5 marks)"
    for part in (part for question in questions for part in question if part.get("format") == "html"):
        text, files = part.findtext("text"), part.findall("file")
        assert re.findall(r'@@PLUGINFILE@@/([^"]+)', text) == [file.get("name") for file in files] != []
        assert all(base64.b64decode(file.text).startswith(b"\x89PNG") for file in files)
        assert not re.search("<(script|style|svg)", text)
        # Only classes that Moodle itself defines.
        assert set(re.findall('class="(.*?)"', text)) <= {"no-overflow", "table-bordered"}
    assert "Distribution factors" in questions[1].findtext("generalfeedback/text")


def test_moodle_gaps_match_the_answers(folder):
    text = ElementTree.parse(folder / "moodle.xml").findall("question")[1].findtext("questiontext/text")
    gaps = re.findall(
        r"\{(\d+):NUMERICAL:=([-\d.]+):([\d.]+)#Right((?:~%0%[-\d.]+:[\d.]+#[^~#{}]+)+)\}", text
    )
    rows = [row for row in first_students_rows(folder) if row["question"] == "1"]
    assert [gap[:3] for gap in gaps] == [(row["marks"], row["value"], row["tolerance"]) for row in rows]
    assert "swapped" in gaps[0][3] and text.count("{") == len(gaps) and not set("$\\") & set(text)
    assert html.unescape(text).count(AWKWARD) == 2


def test_a_name_that_no_font_has_is_warned_of(tmp_path, engine):
    roster = saved(tmp_path, "id,name\n1,Sample \U000f1234\n", "class.csv")
    (warning,) = write_exam(saved(tmp_path, SMALL_EXAM), tmp_path / "out", roster=roster, jobs=1).warnings
    assert "No font" in warning and "papers of: 1." in warning


def test_own_templates_are_used_and_a_long_class_key_comes_in_parts(tmp_path, monkeypatch):
    monkeypatch.setattr(production, "_KEY_ROWS", 1)
    saved(tmp_path, "exam_end: Good luck\n", "prose.yaml")
    write_exam(saved(tmp_path, SMALL_EXAM), tmp_path / "out", count=2, templates=tmp_path, jobs=1)
    assert "Good luck" in pdf_text(tmp_path / "out" / "papers" / "002.pdf")
    assert "part 2 of 2" in page_texts(tmp_path / "out" / "answer-key.pdf")[1]


def test_a_faulty_template_leaves_nothing_behind(tmp_path):
    (tmp_path / "exam").mkdir()
    saved(tmp_path / "exam", "{{ nothing }}", "paper.html.j2")
    error = refusal_of(
        write_exam, saved(tmp_path, SMALL_EXAM), tmp_path / "out", count=2, templates=tmp_path, jobs=2
    )
    assert "paper.html.j2" in str(error) and not (tmp_path / "out").exists()


def test_the_note_on_marking_comes_before_the_first_question(folder):
    first = page_texts(folder / "keys" / "007.pdf")[0]
    assert first.index("Mark either") < first.index("Question 1")
