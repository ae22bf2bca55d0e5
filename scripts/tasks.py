"""Do a job after setting up all that it needs. `make JOB` runs this; without make, run it directly:

python scripts/tasks.py demo
"""

import argparse
import sys

# Checked before the import below, which an older Python could not read.
if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit("hcross-doc needs Python 3.11 or later, and this is " + sys.version.split()[0] + ".")

from environment import PYTHON, ensure_an_engine, ensure_packages, ensure_pango, run, say

# A file's tests go to one worker, since they share solutions and drawings.
PYTEST = ("-m", "pytest", "-n", "auto", "--dist", "loadfile")


def demo() -> int:
    """Write the solution sheet of the example beam."""
    ensure_packages(dev=False)
    output = "output/beam.pdf"
    if not ensure_an_engine():
        say("Until then, the sheet is written as HTML, which any browser can show and print.")
        output = "output/beam.html"
    return run(PYTHON, "-m", "hcross_doc.cli", "sheet", "examples/beam.yaml", "-o", output)


def test() -> int:
    """Run the tests."""
    ensure_packages(dev=True)
    if not ensure_pango():
        say("Until then, the tests of that engine will fail.")
    return run(PYTHON, *PYTEST)


def sweep() -> int:
    """Run the long tests: every case with every option, and many more random structures."""
    ensure_packages(dev=True)
    if not ensure_pango():
        say("Until then, the tests of that engine will fail.")
    return run(PYTHON, *PYTEST, "-m", "sweep")


def lint() -> int:
    """Check the style and the types."""
    ensure_packages(dev=True)
    checks = (["ruff", "check"], ["ruff", "format", "--check"], ["pyright"])
    return max(abs(run(PYTHON, "-m", *check)) for check in checks)


def samples() -> int:
    """Rebuild the documents in output/samples."""
    ensure_packages(dev=True)
    return run(PYTHON, "scripts/samples.py") if ensure_pango() else 1


def benchmark() -> int:
    """Measure how long the documents take."""
    ensure_packages(dev=False)
    return run(PYTHON, "benchmarks/run.py") if ensure_pango() else 1


def main() -> int:
    parser = argparse.ArgumentParser(description="Do a job after setting up all that it needs.")
    jobs = parser.add_subparsers(required=True, metavar="JOB")
    for job in (demo, test, sweep, lint, samples, benchmark):
        jobs.add_parser(job.__name__, help=job.__doc__).set_defaults(job=job)
    try:
        return parser.parse_args().job()
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
