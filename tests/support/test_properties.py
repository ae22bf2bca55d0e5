"""The property tests can be trusted: their examples differ, and a failure is small and can be pasted."""

import pytest

from hcross_doc.solver import build, parse
from support.properties import as_file, for_all, problems


def test_a_failure_shrinks_and_is_printed_as_a_problem_file():
    @for_all(problem=problems(), examples=50, sweep=50)
    def no_member_is_loaded(problem):
        assert not any(member.loads for member in build(**problem).members)

    with pytest.raises(AssertionError) as failure:
        no_member_is_loaded(count=50)
    (text,) = (note for note in failure.value.__notes__ if note.startswith("# The problem"))
    members = parse(text).members
    assert len(members) <= 3 and sum(len(member.loads) for member in members) == 1


def test_the_problems_differ_and_are_the_same_on_every_run():
    def drawn():
        found = []

        @for_all(problem=problems(), examples=40, sweep=40)
        def collect(problem):
            found.append(as_file(problem["members"]))

        collect(count=40)
        return found

    first = drawn()
    assert len(set(first)) > 35
    assert first == drawn()
