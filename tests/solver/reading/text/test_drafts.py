"""Unsaved text is read in place of its file, and names no file outside its folder."""

import pytest

from hcross_doc.solver import InputError
from hcross_doc.solver.reading import load_tutorial
from hcross_doc.solver.reading.toolkit import Draft, drafting, read_text

BEAM = "title: {}\nsupports: {{A: fixed, B: roller}}\nmembers: {{AB: {{length: 4}}}}\n"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "course" / "week").mkdir(parents=True)
    (tmp_path / "outside.yaml").write_text(BEAM.format("Outside"))
    (tmp_path / "course" / "week" / "inside.yaml").write_text(BEAM.format("Inside"))
    (tmp_path / "course" / "sheet.yaml").write_text(BEAM.format("Saved"))
    (tmp_path / "course" / "link.yaml").symlink_to(tmp_path / "outside.yaml")
    return tmp_path / "course"


def titles(folder, text):
    with drafting(Draft(folder / "sheet.yaml", text.encode(), (folder,))):
        return [problem.title for problem in load_tutorial(folder / "sheet.yaml").problems]


def test_a_draft_stands_in_for_its_file_only_meanwhile(folder):
    assert titles(folder, BEAM.format("Typed")) == ["Typed"]
    assert titles(folder, "problems: [week/inside.yaml]") == ["Inside"]
    assert "Saved" in read_text(folder / "sheet.yaml")


@pytest.mark.parametrize(
    "name", ["../outside.yaml", "..\\outside.yaml", "../absent.yaml", "link.yaml", "{parent}/outside.yaml"]
)
@pytest.mark.parametrize("text", ["title: T\nproblems:\n- {}", "problems: week/inside.yaml\n\nlogo: {}"])
def test_a_file_outside_the_folder_is_refused_at_its_line(folder, name, text):
    with pytest.raises(InputError, match="line 3: The editor reads only from the folder"):
        titles(folder, text.format(name.format(parent=folder.parent)))


def test_no_reader_gets_round_the_bounds(folder):
    with drafting(Draft(folder / "a.yaml", b"", (folder,))), pytest.raises(InputError, match="reads only"):
        read_text(folder.parent / "outside.yaml")
