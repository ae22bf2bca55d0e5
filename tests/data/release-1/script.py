"""A lecturer's program, written against release 1. It uses every public name, and must never be edited."""

import sys
from pathlib import Path

from hcross_doc.generators import Heading, check_exam, to_dict, write_exam, write_figures, write_sheet
from hcross_doc.solver import CheckError, InputError, Options, Solution, Structure, build, load, parse, solve

HERE, OUT = Path(__file__).parent, Path(sys.argv[1])

beam = build(
    supports={"A": "fixed", "B": "roller"}, members={"AB": {"length": "6 m", "loads": [{"udl": 10}]}}
)
assert isinstance(beam, Structure) and beam.options == Options()
assert beam == parse("supports: {A: fixed, B: roller}\nmembers: {AB: {length: 6, loads: [{udl: 10}]}}")
solution = solve(beam, method="slope-deflection")
assert isinstance(solution, Solution) and solution.structure.options.method == "slope-deflection"
assert solution.end_moments == solution.worked_end_moments == {"AB": -45, "BA": 0}
assert solution.reactions["B"].V == 22.5 and tuple(solution.reactions["A"]) == (0, 37.5, -45)
assert to_dict(solution)["members"]["AB"]["contraflexure"] == [1.5]
assert "iframe" in solution._repr_html_()

choices = {
    "method": "both",
    "pinned_ends": "iterate",
    "table": "running",
    "stiffness": "relative",
    "decimals": 2,
    "cycles": 4,
    "fractions": False,
    "sign_convention": "anticlockwise",
    "bmd_side": "compression",
    "paper": "letter",
    "brief": True,
    "formulas": True,
}
portal = solve(load(HERE / "exam-folder" / "problems" / "s1-q2.yaml"), **choices)
assert portal.structure.options == Options(**choices)

heading = Heading(institution="Sample College", course="Structures", title="Week 3", date="May", logo=None)
week = write_sheet([solution, portal], OUT / "week.html", show="answers", heading=heading, templates=None)
assert "Sample College" in week.read_text(encoding="utf-8")
assert write_sheet(solution, str(OUT / "propped.tex")).is_file()
figures = write_figures(solution, OUT / "figures", format="svg")
assert {"structure", "free-bodies", "sfd", "bmd", "deflected-shape"} <= {path.stem for path in figures}

assert issubclass(CheckError, RuntimeError) and issubclass(InputError, ValueError)
try:
    build(supports={"A": "pin"}, members={"AB": {"length": 4}})
    raise SystemExit("A mechanism was accepted.")
except InputError as error:
    fault = error.faults[0]
    assert "unstable" in fault.cause and fault.remedy and (fault.file, fault.line) == ("", None)

quiz = OUT / "quiz.yaml"
quiz.write_text("questions: [{family: two-span-beam}]", encoding="utf-8")
report = check_exam(quiz, count=2, seed=1)
(question,) = report.questions
spread = question.answers["M_AB"]
assert spread.least <= spread.median <= spread.greatest and spread.count and spread.unit == "kN·m"
assert question.number == 1 and question.combinations > question.papers and question.effort.median
assert question.rejected >= max(question.rejections.values()) and question.never_drawn == ()
assert report.wanted and report.notes == report.warnings == () and str(report)

steps = []
written = write_exam(
    quiz,
    OUT / "quiz",
    roster=HERE / "roster.csv",
    id_column="id",
    name_columns=["name"],
    seed="resit",
    moodle=False,
    replace=False,
    jobs=1,
    templates=None,
    progress=lambda done, total: steps.append((done, total)),
    brief=True,
)
assert (written.folder, written.seed) == (OUT / "quiz", "resit")
assert (written.added, written.kept, written.warnings) == (("s1", "s2"), (), ())
assert written.notes and steps[-1][0] == steps[-1][1]
