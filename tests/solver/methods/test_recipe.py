"""Follow the architecture page's recipe for a new method, in a copy of the package."""

import os
import re
import shutil
import subprocess
import sys

from support.cases import ROOT
from support.pdfs import pdf_text

PROGRAM = """
from hcross_doc.cli import main
from hcross_doc.generators import write_exam
from hcross_doc.solver import InputError, build, solve

for arguments in ("-o sheet.html", "-o blank.html --show worksheet"):
    main(f"sheet beam.yaml --method one-release {arguments}".split(), standalone_mode=False)
write_exam("exam.yaml", "exam", count=1, seed=1, jobs=1, method="one-release")
try:
    solve(build(supports={"A": "pin", "B": "roller"}, members={"AB": {"length": 4}}), method="one-release")
except InputError as error:
    print(error)
"""
BEAM = "{supports: {A: fixed, B: roller}, members: {AB: {length: 6, loads: [{udl: %s}]}}}"


def test_a_method_added_by_the_recipe_writes_its_sheet_and_its_exam_key(tmp_path):
    package = tmp_path / "hcross_doc"
    for folder in ("solver", "templates", "generators", "cli"):
        shutil.copytree(ROOT / folder, package / folder)
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    recipe = page.split("**A method**")[1].split("```")[1]
    for name, text in re.findall(r"^# (\S+)\n((?:(?!# ).*\n)*)", recipe, re.MULTILINE):
        (package / name).parent.mkdir(exist_ok=True)
        (package / name).write_text(text, encoding="utf-8")
    (tmp_path / "beam.yaml").write_text(BEAM % 10)
    (tmp_path / "exam.yaml").write_text(f"questions: [{{vary: {{w: [8, 12]}}, problem: {BEAM % '$w'}}}]")
    environment = {**os.environ, "PYTHONPATH": str(tmp_path)}
    done = subprocess.run(
        [sys.executable, "-c", PROGRAM], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert "This is not a propped cantilever." in done.stdout
    sheet = (tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert all(
        words in sheet for words in ("by one release", "Releasing the prop", "−45.00", "The rotations agree")
    )
    assert "Find the moment at the wall." in (tmp_path / "blank.html").read_text(encoding="utf-8")
    key = pdf_text(tmp_path / "exam" / "keys" / "001.pdf")
    assert all(words in key for words in ("Release and carry-over", "The moment at B is released"))
    assert "Use one release to find" in pdf_text(tmp_path / "exam" / "papers" / "001.pdf")
