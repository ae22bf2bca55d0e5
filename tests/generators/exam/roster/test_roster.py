import zipfile

import openpyxl
import pytest
from hypothesis import strategies as st

from hcross_doc.generators.exam.roster import read_roster
from hcross_doc.solver import InputError
from support.cases import ROOT
from support.exams import refusal_of, saved
from support.properties import for_all, made_by

CLASS = [("007", "Sample Élève"), ("012", "Пример 学生")]
MOODLE = """\
First name,Last name,ID number,Email address
Sample,Élève,007,a@example.org
Пример,学生,012,b@example.org
"""
CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (55)
,,,,,Manual Posting
    Points Possible,,,,,10
"Élève, Sample",91,007,s1,A,
"学生, Пример",92,012,s2,A,
"Student, Test",99,,0f3c,A,
"""
BLACKBOARD = """\
"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"
"Élève"\t"Sample"\t"007"\t""\t"2024-01-01 10:00:00"
"Teacher_PreviewUser"\t"Sample"\t"t1_previewuser"\t""\t""
"学生"\t"Пример"\t"012"\t"5"\t""
"""
PLAIN = "id,name\n007,Sample Élève\n012,Пример 学生\n"


def students(folder, content, *columns):
    return [(s.id, s.name) for s in read_roster(saved(folder, content, "class.csv"), *columns).students]


@pytest.mark.parametrize(
    "content",
    [
        MOODLE.encode("utf-8-sig"),
        *(MOODLE.replace(",", separator) for separator in "\t;:"),
        MOODLE.replace("Last name", "Surname").replace("\n", "\r"),
        MOODLE.replace("First name,Last name,ID number", "Vorname,Nachname,ID-Nummer"),
        MOODLE.replace("First name,Last name,ID number", "Prénom,Nom,Numéro d’identification"),
        CANVAS,
        CANVAS.replace(",", ";").replace("; ", ", ").encode("utf-8-sig"),
        CANVAS.replace("Student,ID", "LastName,FirstName,ID").replace('"', "").replace(",,,,,", ",,,,,,"),
        BLACKBOARD.encode("utf-16"),
        BLACKBOARD.replace("\t", ","),
        f"Student list: Structures II, week 1\nID,CE201\n,\n{PLAIN},\nTotal: 2,\n",
        f"```csv\n{PLAIN}Printed on 12 May\n```\n",
        "sep=;\n" + PLAIN.replace(",", ";"),
        PLAIN.replace("007", '="007"').replace("012,", " '012 , "),
        PLAIN.replace("id,name", "Roll No.,Name of the student").replace("É", "E\u0301"),
    ],
)
def test_a_roster_as_it_is_saved(tmp_path, content):
    assert students(tmp_path, content) == CLASS


def test_windows_1252(tmp_path):
    assert students(tmp_path, "id;name\r\n007;Sample Élève\r\n".encode("cp1252")) == CLASS[:1]
    assert "Windows-1252" in read_roster(tmp_path / "class.csv").warnings[0]


def test_another_column_serves_where_the_usual_one_cannot(tmp_path):
    assert [key for key, _ in students(tmp_path, CANVAS.replace("012", ""))] == ["91", "92"]
    assert students(tmp_path, MOODLE.replace("007", "").replace("012", ""))[0][0] == "a@example.org"


def test_a_workbook_keeps_the_zeros_that_it_shows(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    for row in (
        ["Class list"],
        [],
        [None, "Student ID", "Name"],
        [None, 7.0, CLASS[0][1]],
        [None, *CLASS[1]],
    ):
        sheet.append(row)
    sheet["B4"].number_format = "000"
    book.save(tmp_path / "class.xlsx")
    assert [(s.id, s.name) for s in read_roster(tmp_path / "class.xlsx").students] == CLASS


def test_a_binary_workbook_keeps_its_zeros_and_its_hidden_sheets_hidden():
    """Its first sheet is a hidden class. In the second, 007 is a number formatted 000, and 012 is text."""
    roster = read_roster(ROOT / "tests" / "data" / "sample-roster.xls")
    assert [(s.id, s.name) for s in roster.students] == CLASS
    assert "Row 6" in roster.warnings[0] and "2024-03-12" in roster.warnings[0]


ODS = """\
<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
 xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
 xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"><office:automatic-styles>
<style:style style:name="hidden" style:family="table"><style:table-properties table:display="false"/>
</style:style></office:automatic-styles><office:body><office:spreadsheet>
<table:table table:name="Last year" table:style-name="hidden">{}</table:table>
<table:table table:name="Class"><table:table-row table:number-rows-repeated="2"><table:table-cell/>
</table:table-row>{}<table:table-row table:number-rows-repeated="1048000">
<table:table-cell table:number-columns-repeated="16384"/></table:table-row></table:table>
</office:spreadsheet></office:body></office:document-content>"""


def as_ods(folder, text):
    """Digits are stored as a number, which shows as they were typed. Two blank rows come first."""

    def cell(shown):
        kind = f'"float" office:value="{int(shown)}"' if shown.isdecimal() else '"string"'
        return f"<table:table-cell office:value-type={kind}><text:p>{shown}</text:p></table:table-cell>"

    def rows(lines):
        cells = ("".join(map(cell, line.split(","))) for line in lines.splitlines())
        return "".join(f"<table:table-row>{row}</table:table-row>" for row in cells)

    with zipfile.ZipFile(folder / "class.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", ODS.format(rows("id,name\n1,Sample Hidden"), rows(text)))
    return folder / "class.ods"


def test_an_ods_file_keeps_its_zeros_and_its_row_numbers(tmp_path):
    roster = read_roster(as_ods(tmp_path, f"{PLAIN}202400000017,Sample Three"))
    assert [(s.id, s.name) for s in roster.students] == [*CLASS, ("202400000017", "Sample Three")]
    assert "Row 6 repeats" in str(refusal_of(read_roster, as_ods(tmp_path, f"{PLAIN}007,Again")))


PARTICIPANTS = """\
First name,Last name,ID number,Email address,Groups
Sample,Élève,007,a@example.org,
Sample,Teacher,,t@example.org,
Пример,学生,012,b@example.org,A
"""


@pytest.mark.parametrize("content", [PARTICIPANTS.encode("utf-8-sig"), PARTICIPANTS.replace("\n", ",Note\n")])
def test_a_participant_with_no_id_is_taken_for_a_teacher_and_named(tmp_path, content):
    roster = read_roster(saved(tmp_path, content, "class.csv"))
    general, named = roster.warnings
    assert [(s.id, s.name) for s in roster.students] == CLASS
    assert "may hold teachers" in general and "Row 3, 'Sample Teacher'" in named


def test_participants_known_by_email_are_all_kept_with_a_warning(tmp_path):
    roster = read_roster(saved(tmp_path, PARTICIPANTS, "class.csv"), "Email address")
    (warning,) = roster.warnings
    assert len(roster.students) == 3 and "may hold teachers" in warning


def test_a_gradebook_has_only_students_so_each_needs_an_id(tmp_path):
    assert not read_roster(saved(tmp_path, MOODLE, "class.csv")).warnings
    gradebook = PARTICIPANTS.replace("Groups", "Course total (Real)")
    assert "Row 3 is missing the id" in str(refusal_of(students, tmp_path, gradebook))


def test_flags_pick_unknown_columns(tmp_path):
    content = PLAIN.replace("id,name", "Tunnus,Nimi")
    assert (
        "'Tunnus', 'Nimi'" in (message := str(refusal_of(students, tmp_path, content)))
        and "--id-column" in message
    )
    assert students(tmp_path, content, "tunnus", ["Nimi"]) == CLASS
    assert students(tmp_path, content, "1", ["2"]) == CLASS
    assert students(tmp_path, PLAIN.removeprefix("id,name\n"), "1", ["2"]) == CLASS
    assert "'Code'" in str(refusal_of(students, tmp_path, content, "Code"))


def test_every_faulty_row_is_named(tmp_path):
    rows = ',No Id\n007,Again\n2.02E+11,Rounded\n5,Last, First\n6,"Unclosed\n7,Lost\n'
    faults = refusal_of(students, tmp_path, PLAIN + rows).faults
    words = ["missing the id", "repeats the id '007' of row 2", "rounded", "more values", "quotation mark"]
    assert [fault.line for fault in faults] == [4, 5, 6, 7, 8]
    assert all(word in fault.cause for word, fault in zip(words, faults, strict=True))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "empty"),
        ("id,name\n", "no students"),
        (b"\xd0\xcf\x11\xe0 old", "password"),
        (b"PK\x03\x04 damaged", "not an Excel workbook"),
        ("id,name\n1,Пример\n".encode("cp1251"), "UTF-8"),
        ("id\n" + "\n".join(map(str, range(2001))), "limit of 2000"),
    ],
)
def test_what_is_not_a_roster(tmp_path, content, words):
    assert words in str(refusal_of(students, tmp_path, content))


def mutated_roster(chance):
    data = bytearray(chance.choice([MOODLE, CANVAS, BLACKBOARD, PLAIN]).encode())
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(data) + 1)
        data[at : at + chance.randint(0, 9)] = chance.choice(
            [b"", b",", b'"', b"\n", b"\0", b"\xe9", b"=", b"\t"]
        )
    return bytes(data)


@for_all(
    data=made_by(mutated_roster),
    column=st.sampled_from([None, None, "1", "ID"]),
    examples=200,
    sweep=2000,
    meeting={"refused", "read"},
)
def test_a_mutated_roster_gives_students_or_a_refusal(tmp_path, data, column):
    try:
        ids = [key for key, _ in students(tmp_path, data, column)]
    except InputError:
        return ["refused"]
    assert all(ids) and len(set(ids)) == len(ids)
    return ["read"]


@pytest.mark.parametrize(
    "content",
    ["name,id,group\nDoe, Jo,1001,A\n", "id,name,email\n1,Doe, Jo,j@x\n", "id,name,,\n1,Doe, Jo,\n"],
)
def test_a_row_with_more_values_than_headings_is_refused(tmp_path, content):
    assert "Row 2 has more values" in str(refusal_of(students, tmp_path, content))


@pytest.mark.parametrize("row", ["mean,Mean Sok", "count1,Ann", "total,Bob", "S 002,", "count1,", "9,Mean,,"])
def test_a_student_who_resembles_a_footer_is_kept(tmp_path, row):
    assert students(tmp_path, f"{PLAIN}{row}\n") == [*CLASS, tuple(row.split(",")[:2])]


@pytest.mark.parametrize("headings", ["id,name\n7,Ann", "name,id\nAnn,7"])
@pytest.mark.parametrize("row", ["Printed,12/3/2024", "Total,25", "Total,25 students", "Printed on 12 May"])
def test_a_row_left_out_on_a_guess_is_quoted(tmp_path, headings, row):
    roster = read_roster(saved(tmp_path, f"{headings}\n{row}\n", "class.csv"))
    (warning,) = roster.warnings
    assert len(roster.students) == 1 and "Row 3" in warning and row.replace(",", ", ") in warning
