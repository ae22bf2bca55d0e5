import logging

import pytest

pytest.register_assert_rewrite("support")


@pytest.fixture(autouse=True)
def no_library_complains(caplog):
    """WeasyPrint logs a missing glyph or a rule that it ignores, and goes on; a test must not."""
    yield
    assert not [
        record.getMessage() for record in caplog.get_records("call") if record.levelno >= logging.WARNING
    ]
