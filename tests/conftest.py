import logging
import os
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis.configuration import set_hypothesis_home_dir

pytest.register_assert_rewrite("support")

# Containers often turn the bytecode cache off, and each process that a test starts would compile afresh.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False

# A test that is not about the engines gets the fast one.
if find_spec("plutoprint"):
    os.environ["HCROSS_DOC_ENGINE"] = "plutoprint"

# The same examples on every run, with no database and no clock. For new ones: --hypothesis-profile=fresh
settings.register_profile(
    "fixed",
    derandomize=True,
    database=None,
    deadline=None,
    phases=(Phase.explicit, Phase.generate, Phase.shrink),
    print_blob=False,
    report_multiple_bugs=False,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.register_profile("fresh", settings.get_profile("fixed"), derandomize=False)
settings.load_profile("fixed")
set_hypothesis_home_dir(Path(__file__).parents[1] / ".pytest_cache" / "hypothesis")


@pytest.fixture(autouse=True)
def no_library_complains(caplog):
    """WeasyPrint logs a missing glyph or a rule that it ignores, and goes on; a test must not."""
    yield
    assert not [
        record.getMessage() for record in caplog.get_records("call") if record.levelno >= logging.WARNING
    ]


@pytest.fixture(scope="module", params=["weasyprint", "plutoprint"])
def engine_name(request):
    if not find_spec(request.param) and os.environ.get("CI") != "true":
        pytest.skip(f"{request.param} is not installed")
    return request.param


@pytest.fixture
def engine(engine_name, monkeypatch):
    """Runs a test once with each engine as the default."""
    monkeypatch.setenv("HCROSS_DOC_ENGINE", engine_name)
    return engine_name


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Of a test that runs with each engine, the slow engine's turn belongs to the sweep."""
    if not find_spec("plutoprint"):
        return
    for item in items:
        is_slow = "engine_name" in item.fixturenames and item.callspec.params["engine_name"] == "weasyprint"
        if is_slow and not item.get_closest_marker("both_engines"):
            item.add_marker(pytest.mark.sweep)
