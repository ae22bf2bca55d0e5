import random

import openpyxl
import pytest

from hcross_doc.generators.exam.roster import read_roster
from hcross_doc.solver import InputError
from support.exams import refusal_of, saved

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
        (b"\xd0\xcf\x11\xe0 old", "old Excel"),
        (b"PK\x03\x04 damaged", "not an Excel workbook"),
        ("id,name\n1,Пример\n".encode("cp1251"), "UTF-8"),
        ("id\n" + "\n".join(map(str, range(2001))), "limit of 2000"),
    ],
)
def test_what_is_not_a_roster(tmp_path, content, words):
    assert words in str(refusal_of(students, tmp_path, content))


def test_a_mutated_roster_gives_students_or_a_refusal(tmp_path):
    chance, outcomes = random.Random(4), set()
    for _ in range(800):
        data = bytearray(chance.choice([MOODLE, CANVAS, BLACKBOARD, PLAIN]).encode())
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(data) + 1)
            data[at : at + chance.randint(0, 9)] = chance.choice(
                [b"", b",", b'"', b"\n", b"\0", b"\xe9", b"=", b"\t"]
            )
        try:
            ids = [key for key, _ in students(tmp_path, bytes(data), chance.choice([None, None, "1", "ID"]))]
            outcomes.add(all(ids) and len(set(ids)) == len(ids))
        except InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}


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
