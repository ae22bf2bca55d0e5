import pytest
from PIL import Image

from hcross_doc.solver.options import Options
from hcross_doc.solver.reading import Heading, check_logo, limits, load_tutorial, parse
from support.reading import BEAM, FRAME, faults_of

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{}</svg>'
WEEK = """\
Institution: School of Engineering & Design
course: CE 201: Structures #2
title: Sheet 3
date: 2026-01-05
logo: logo.svg
options: {decimals: 1, cycles: 4}
problems:
  - set/beam.yaml
  - {file: set\\beam.yaml, options: {decimals: 3}}
  - title: Q3: a cantilever
    supports: {A: fixed}
    members: {AB: {length: 2}}
    options: {cycles: 2}
"""


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def test_tutorial_file(write):
    beam = write("set/beam.yaml", BEAM + "options: {decimals: 2}")
    logo = write("logo.svg", SVG.format(""))
    tutorial = load_tutorial([write("week.yaml", WEEK)])
    course = "CE 201: Structures #2"
    assert tutorial.heading == Heading(
        "School of Engineering & Design", course, "Sheet 3", "2026-01-05", logo
    )
    assert [problem.options for problem in tutorial.problems] == [
        Options(decimals=2, cycles=4),
        Options(decimals=3, cycles=4),
        Options(decimals=1, cycles=2),
    ]
    assert tutorial.problems[0].origin.file == str(beam)
    assert tutorial.problems[2].title == "Q3: a cantilever"


def test_only_one_plain_problem_is_single(write):
    beam, frame = write("beam.yaml", BEAM), write("frame.yaml", FRAME)
    assert load_tutorial([beam]).is_single
    assert not load_tutorial([write("week.yaml", "problems: beam.yaml")]).is_single
    for paths in ([beam, frame], [write("both.yaml", f"{BEAM}---\n{FRAME}")]):
        tutorial = load_tutorial(paths)
        assert tutorial.problems == (parse(BEAM), parse(FRAME))
        assert not tutorial.is_single


def test_faults_of_every_file_come_together(write):
    bad = write("bad.yaml", BEAM.replace("fixed", "fixt"))
    inline = "{supports: {A: fixed}, members: {AB: {length: 2,5}}}"
    week = write("week.yaml", f"corse: x\nproblems:\n- bad.yaml\n- gone.yaml\n- {inline}\n- bad.yaml")
    places = [(fault.file, fault.line) for fault in faults_of(load_tutorial, [week])]
    assert places == [(str(week), 1), (str(week), 4), (str(week), 5), (str(bad), 1)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("problems: [week.yaml]", "itself"),
        ("problems: [other.yaml]", "another tutorial"),
        ("problems: []", "no problems"),
        ("problem: [beam.yaml]", "Did you mean 'problems'"),
        ("problems: [{file: beam.yaml, title: x}]", "not a key"),
        ("logo: beam.yaml\nproblems: [beam.yaml]", "PNG"),
        ("logo: gone.png\nproblems: [beam.yaml]", "no file"),
        (f"problems: [{'beam.yaml, ' * (limits.PROBLEMS + 1)}]", "limit"),
        ("questions: []", "hcross-doc exam"),
    ],
    ids=range(9),
)
def test_refusals(write, text, words):
    write("beam.yaml", BEAM)
    write("other.yaml", "problems: [week.yaml]")
    (fault,) = faults_of(load_tutorial, [write("week.yaml", text)])
    assert words in str(fault)
    assert fault.line == 1


@pytest.mark.parametrize("name", ["logo.png", "logo.JPG"])
def test_picture_must_be_whole(tmp_path, name):
    path = tmp_path / name
    Image.new("RGB", (30, 20)).save(path)
    assert check_logo(path) == path
    path.write_bytes(path.read_bytes()[:-10])
    assert "not a whole" in faults_of(check_logo, path)[0].cause


def test_picture_with_too_many_pixels(tmp_path):
    Image.new("1", (7000, 7000)).save(tmp_path / "logo.png")
    assert "megapixels" in faults_of(check_logo, tmp_path / "logo.png")[0].cause


def test_drawing_may_refer_to_its_own_parts(write):
    path = write("logo.svg", SVG.format('<use href="#a" fill="url(\'#b\')"/>'))
    assert check_logo(path) == path


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("logo.png", SVG.format(""), "not a whole PNG"),
        ("logo.svg", "<html/>", "not a whole SVG"),
        ("logo.svg", "<svg>", "not a whole SVG"),
        ("logo.svg", SVG.format('<image href="other.png"/>'), "outside"),
        ("logo.svg", SVG.format("<style>@import 'other.css';</style>"), "outside"),
        ("logo.svg", SVG.format("<script/>"), "script"),
        ("logo.svg", '<!DOCTYPE svg [<!ENTITY a "b">]><svg/>', "entity"),
    ],
)
def test_logo_refusals(write, name, text, words):
    assert words in faults_of(check_logo, write(name, text))[0].cause
