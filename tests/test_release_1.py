"""What users made with release 1 keeps working. Its files are in data/release-1, and are never edited."""

import json
import shutil
import subprocess
import sys

import click
import pytest

from hcross_doc.cli import main
from hcross_doc.generators import to_dict, write_exam, write_sheet
from hcross_doc.solver import load, solve
from hcross_doc.solver.reading import load_tutorial
from support.cases import ROOT, solved
from support.exams import answer_rows, contents, dealers
from support.pdfs import pdf_text

RELEASE = ROOT / "tests" / "data" / "release-1"
STORED = RELEASE / "exam-folder"
DRAWS = json.loads((RELEASE / "draws.json").read_text())
# Between them these reach every kind of load, support, sway and table.
VARIED = [
    "beam-every-load",
    "beam-hinge",
    "beam-sinking-overhang",
    "beam-spring",
    "gable",
    "portal-symmetric",
    "sway-settlement-roller",
    "two-storeys",
]


def set_exam(folder, **keywords):
    keywords = {"roster": RELEASE / "roster.csv", "jobs": 1} | keywords
    return write_exam(RELEASE / "midterm.yaml", folder, **keywords)


def students_files(folder):
    found = contents(folder).items()
    return {name: data for name, data in found if name.startswith(("papers/", "keys/", "problems/"))}


def test_a_program_still_runs(tmp_path):
    done = subprocess.run([sys.executable, RELEASE / "script.py", tmp_path], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_every_flag_and_choice_is_still_there():
    for command, flags in json.loads((RELEASE / "flags.json").read_text()).items():
        offered = {}
        for parameter in main.commands[command].params:
            is_flag = isinstance(parameter, click.Option)
            names = [*parameter.opts, *parameter.secondary_opts] if is_flag else [parameter.name.upper()]
            offered |= dict.fromkeys(names, parameter.type)
        assert flags.keys() <= offered.keys()
        for flag, choices in flags.items():
            assert all(offered[flag].convert(choice, None, None) for choice in choices)


def key_paths(data, path=()):
    """The way to each value, and its type."""
    if isinstance(data, dict):
        return {found for key, value in data.items() for found in key_paths(value, (*path, key))}
    if isinstance(data, list):
        return {found for item in data for found in key_paths(item, (*path, "each"))}
    return {(*path, type(data))}


def test_the_json_keeps_its_keys_and_results():
    then = json.loads((RELEASE / "solve.json").read_text())
    now = json.loads(json.dumps(to_dict(solve(load(STORED / "problems" / "s1-q2.yaml")))))
    assert key_paths(then) <= key_paths(now)
    for key in ("title", "units", "method", "sign_convention", "end_moments", "worked_end_moments", "tables"):
        assert now[key] == then[key]
    for joint, parts in then["reactions"].items():
        assert now["reactions"][joint] == pytest.approx(parts)


@pytest.mark.parametrize("text", DRAWS)
def test_a_seed_deals_the_same_values(tmp_path, text):
    (dealer,) = dealers(tmp_path, text, seed="spring")
    variants = [dealer.deal(f"{number:03}", 12) for number in range(12)]
    drawn = [" ".join(f"{name}={value}" for name, value in variant.values.items()) for variant in variants]
    assert drawn == DRAWS[text]


def test_the_stored_exam_is_set_again_with_the_same_problems_and_answers(tmp_path, engine):
    """Through the release's own templates, every one of them, as a house style or a translation has them."""
    folder = set_exam(
        tmp_path / "out", seed="spring", moodle=True, templates=RELEASE / "every-template"
    ).folder
    assert answer_rows(folder) == answer_rows(STORED)
    assert contents(folder / "problems") == contents(STORED / "problems")
    then, now = (json.loads((place / "manifest.json").read_text()) for place in (STORED, folder))
    assert now["fingerprint"] == then["fingerprint"]
    assert [paper["code"] for paper in now["papers"]] == [paper["code"] for paper in then["papers"]]


def test_a_stored_folder_keeps_its_papers_and_takes_a_late_student(tmp_path):
    folder, roster = shutil.copytree(STORED, tmp_path / "out"), tmp_path / "class.csv"
    roster.write_text((RELEASE / "roster.csv").read_text() + "s3,Sample Student 3\n")
    written = set_exam(folder, roster=roster)
    assert (written.added, written.kept, written.seed) == (("s3",), ("s1", "s2"), "spring")
    assert students_files(STORED).items() <= students_files(folder).items()
    assert [row for row in answer_rows(folder) if row["id"] != "s3"] == answer_rows(STORED)


def test_a_stored_tutorial_still_solves():
    assert all(solve(problem).end_moments for problem in load_tutorial([RELEASE / "tutorial.yaml"]).problems)


def test_the_house_style_still_applies(tmp_path, engine):
    sheet = write_sheet(solved("beam-two-spans"), tmp_path / "a.pdf", templates=RELEASE / "house-style")
    text = pdf_text(sheet)
    assert "The Hardy Cross table" in text and "Share" in text and "Bring your questions" in text


@pytest.mark.parametrize(
    ("name", "show"),
    [("a.html", "solutions"), ("a.html", "answers"), ("a.html", "worksheet"), ("a.tex", "solutions")],
)
def test_a_copy_of_every_template_and_sentence_still_renders(tmp_path, name, show):
    names = VARIED if name == "a.html" else VARIED[:1]
    solutions = [solved(case, method="both", formulas=True) for case in names]
    sheet = write_sheet(solutions, tmp_path / name, show=show, templates=RELEASE / "every-template")
    assert "Stiffness and carry-over" in sheet.read_text(encoding="utf-8")
