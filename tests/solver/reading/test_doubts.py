"""Files as a new user writes them, and warnings about those that are valid but unlikely."""

import json
import re

import pytest
from click.testing import CliRunner

from hcross_doc.cli import main
from hcross_doc.solver.reading import load, parse
from support.reading import BEAM, CASES, DATA, FRAME, changed

GUESSES = json.loads((DATA / "first-guesses/expected.json").read_text())
PORTAL = "supports: {A: fixed, D: pin}\nmembers: {AB: 4, BC: {length: 6, udl: 5}, CD: 4}\n"


@pytest.mark.parametrize("name", GUESSES)
def test_first_guesses(name):
    result = CliRunner().invoke(main, ["solve", str(DATA / f"first-guesses/{name}.yaml"), "--json"])
    if "message" in GUESSES[name]:
        (message,) = [line.partition(".yaml")[2] for line in result.stderr.splitlines() if ".yaml" in line]
        assert re.search(GUESSES[name]["message"], message)
    else:
        assert not result.stderr
        moments = list(json.loads(result.stdout)["end_moments"].values())
        assert moments == pytest.approx(GUESSES[name]["moments"], abs=1e-6)


def test_solve_opens_with_what_it_understood():
    result = CliRunner().invoke(main, ["solve", str(DATA / "first-guesses/settlement-alone.yaml")])
    assert result.stdout.splitlines()[0] == (
        "Read as a straight beam, 11 m long, with 2 members; A fixed, B roller, C roller; "
        "B sinks 0.01 m; 2 loads; forces in kN."
    )


WARNED = {
    "'E: 29000 ksi', and 'I: 510 in^4'": BEAM + "units: kip, ft\nE: 29000\nI: 510",
    "'E: 2e5 MPa'": BEAM + "E: 2e5\nI: 4e8 mm^4",
    "'EI: 8e13 N.mm^2'": BEAM + "EI: 8e13",
    "If 6000 mm was meant": FRAME.replace("4]", "4000]").replace("[6,", "[6000,"),
    "'rotation: 0.5 deg'": BEAM + "EI: 9000\nsettlements: {A: {rotation: 0.5}}",
    "'hinges: [C]'": changed(FRAME, "D: pin", "D: pin, C: hinged"),
    "D: [6, 1]": changed(PORTAL, "CD: 4", "CD: 3"),
    "act upwards": BEAM.replace("60", "-60").replace("20", "-20"),
    "'at: L/2'": changed(BEAM, "at: 2", "at: 1/2"),
}


@pytest.mark.parametrize("words", WARNED)
def test_one_warning_with_its_line(words):
    (warning,) = parse(WARNED[words]).origin.warnings
    assert words in str(warning)
    assert warning.line


def test_the_joints_offered_for_a_portal_make_one():
    (warning,) = parse(PORTAL).origin.warnings
    assert parse(PORTAL + warning.remedy.split("'")[1]) == parse(FRAME)


def test_sound_problems_have_no_warning():
    texts = (
        BEAM + "E: 2e8\nI: 4e-4\nsettlements: {B: {down: 0.01}}",
        changed(BEAM, "A: fixed", "A: hinge"),
        changed(BEAM, "60", "-60"),
        BEAM.replace("h: 5", "h: 5000").replace("h: 6", "h: 6000") + "units: N, mm",
    )
    assert [w for s in (*map(parse, texts), *map(load, CASES)) for w in s.origin.warnings] == []
