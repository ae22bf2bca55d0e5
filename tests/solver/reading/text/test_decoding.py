import os

import pytest

from hcross_doc.solver.reading import limits, load, parse
from hcross_doc.solver.reading.text.decoding import decode
from support.reading import BEAM, faults_of

TEXT = "title: Appui affaissé – “2”\nEI: 1e12 N·mm²\n" + BEAM
UNICODE = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    ("mark", "encoding"), [("", "cp1252"), *((m, e) for m in ("", "\ufeff") for e in UNICODE)]
)
def test_encodings_and_line_ends(mark, encoding, line_end):
    assert decode((mark + TEXT.replace("\n", line_end)).encode(encoding)) == TEXT


def test_lines_in_different_encodings():
    assert decode("mm²\n".encode() + "é\n".encode("cp1252")) == "mm²\né\n"


def test_one_line_in_two_encodings():
    assert decode("„Fuß“ ".encode("cp1252") + "é – ²".encode()) == "„Fuß“ é – ²"


@pytest.mark.parametrize(
    ("title", "encoding"),
    [("Балка", "cp1251"), ("连续梁", "gbk"), ("ラーメン", "cp932"), ("연속보", "cp949")],
)
def test_other_code_pages_are_refused_rather_than_garbled(title, encoding):
    (fault,) = faults_of(decode, f"{BEAM}title: {title}".encode(encoding))
    assert fault.line == 5
    assert "UTF-8" in fault.remedy


def test_joiners_stay_only_in_scripts_that_need_them():
    assert decode("ro\u200dl\u200bler\u00ad می\u200cشود".encode()) == "roller می\u200cشود"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"%PDF-1.7\n", "PDF"),
        (b"PK\x03\x04", "Word"),
        (b"{\\rtf1 members}", "RTF"),
        (bytes(range(256)), "text"),
        (b"\0" * 64, "text"),
        (b"\xff\xfem\0e", "text"),
        (b"", "empty"),
        (b"#" * (limits.FILE_BYTES + 1), "limit"),
    ],
    ids=range(8),
)
def test_file_that_is_not_a_problem(tmp_path, content, words):
    (tmp_path / "a.yaml").write_bytes(content)
    (fault,) = faults_of(load, tmp_path / "a.yaml")
    assert words in fault.cause
    assert fault.file == str(tmp_path / "a.yaml")


def test_paths_that_are_not_files(tmp_path):
    assert "no such file" in faults_of(load, tmp_path / "missing.yaml")[0].cause
    assert "folder" in faults_of(load, tmp_path)[0].cause
    assert "cannot be opened" in faults_of(load, "a\0b")[0].cause


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="this system has no named pipes")
def test_pipe_is_refused_without_waiting(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    assert "pipe" in faults_of(load, tmp_path / "pipe")[0].cause


def test_control_character_is_placed():
    assert faults_of(parse, BEAM + "title: \x1b[2J")[0].line == 5
