"""Measure speed and memory against their targets, and against the route through pdflatex.

Times are in units of the wall time of importing the three libraries, so that they carry
from one machine to another. Needs a POSIX system; on Linux it keeps to two cores.
"""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import chdir
from functools import partial
from pathlib import Path

import click

HERE = Path(__file__).resolve().parent
CASES = HERE.parent / "tests" / "data" / "cases"
PORTAL, TOWER = CASES / "sway-loaded-column.yaml", CASES / "four-bays-three-storeys.yaml"
HCROSS = (sys.executable, "-m", "hcross_doc.cli")
IMPORTS = (sys.executable, "-c", "import weasyprint, sympy, matplotlib.figure")
CORES = 2

# Prints the CPU seconds that a warm process takes from a beam's keys to its PDF.
_BEAM_WORK = """
import sys, time
from hcross_doc.generators import write_sheet
from hcross_doc.solver import build, solve
def work(spans):
    members = {f"A{n}-A{n + 1}": {"length": 4 + n % 3, "loads": {"udl": 10 + n % 4}} for n in range(spans)}
    supports = {f"A{n}": "roller" if n else "fixed" for n in range(spans + 1)}
    start = time.process_time()
    write_sheet(solve(build(supports=supports, members=members)), "beam.pdf")
    return time.process_time() - start
print(min(work(int(sys.argv[1])) for _ in range(3)))
"""

Command = Sequence[str | Path]


def run(command: Command) -> float:
    """Run a command, and return the megabytes of the largest process in it."""
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise click.ClickException(f"This failed: {' '.join(map(str, command))}")
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def seconds(job: Callable[[], object], repeats: int = 1) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def report(name: str, measured: str, value: float, target: float | None) -> bool:
    missed = target is not None and value > target
    click.echo(f"| {name} | {measured} | {value:.2f} | {target or ''}{' MISSED' if missed else ''} |")
    return not missed


def exam(students: int, *flags: str) -> tuple[float, float]:
    """Seconds and megabytes for a class."""
    folder, memory = tempfile.mkdtemp(dir="."), []
    command = (*HCROSS, "exam", HERE / "exam.yaml", f"--count={students}", "--seed=1", f"--jobs={CORES}")
    return seconds(lambda: memory.append(run((*command, "-o", folder, *flags)))), memory[0]


def beam_work(spans: int) -> float:
    return float(subprocess.check_output((sys.executable, "-c", _BEAM_WORK, str(spans))))


def direct(problem: Path, name: str = "sheet") -> None:
    run((*HCROSS, "sheet", problem, "-o", f"{name}.pdf"))


def through_latex(problem: Path, name: str = "sheet") -> None:
    run((*HCROSS, "sheet", problem, "-o", f"{name}.tex"))
    run(("pdflatex", "-interaction=batchmode", f"{name}.tex"))


def all_beams(route: Callable[[Path, str], None]) -> None:
    problems = sorted(CASES.glob("beam-*.yaml"))
    with ThreadPoolExecutor(CORES) as pool:
        list(pool.map(route, problems, (problem.stem for problem in problems)))


def compare_with_latex() -> None:
    jobs: dict[str, tuple[Callable[[Callable[..., None]], None], int]] = {
        PORTAL.stem: (lambda route: route(PORTAL), 5),
        TOWER.stem: (lambda route: route(TOWER), 1),
        "18 beams, two at a time": (all_beams, 1),
    }
    for name, (job, repeats) in jobs.items():
        ours, theirs = (seconds(partial(job, route), repeats) for route in (direct, through_latex))
        report(f"over the LaTeX route: {name}", f"{ours:.2f} s, {theirs:.2f} s", ours / theirs, None)


def units() -> list[float]:
    return [seconds(lambda: run(IMPORTS)) for _ in range(3)]


def in_units(name: str, job: Callable[[], object], repeats: int, target: float) -> tuple[float, bool]:
    """A shared machine's speed drifts, so the unit is measured just before and just after each job."""
    before, taken, after = units(), seconds(job, repeats), units()
    unit = statistics.median([*before, *after])
    return taken, report(name, f"{taken:.2f} s, {unit:.2f} s", taken / unit, target)


def measure(large_class: bool) -> list[bool]:
    direct(PORTAL)  # fills the caches of bytecode and fonts
    click.echo("| job | measured | ratio | at most |\n| --- | --- | --- | --- |")
    timed = [
        in_units(f"solve {PORTAL.stem}", lambda: run((*HCROSS, "solve", PORTAL)), 7, 0.6),
        in_units(f"sheet {PORTAL.stem}", lambda: direct(PORTAL), 5, 2.2),
        in_units(f"sheet {TOWER.stem}", lambda: direct(TOWER), 1, 12),
        in_units("exam, 30 students, with --moodle", lambda: exam(30, "--moodle"), 1, 22),
        in_units("exam, 30 students", lambda: exam(30), 1, 22),
    ]
    met, thirty = [within for _, within in timed], timed[-1][0]
    if large_class:
        taken, memory = exam(300)
        met.append(report("300 students over 30", f"{taken:.0f} s", taken / thirty, 10.5))
        met.append(report("300 students: largest process, MB", "", memory, 500))
    long, short = beam_work(30), beam_work(3)
    met.append(report("30 spans over 3, warm CPU time", f"{long:.2f} s, {short:.2f} s", long / short, 10))
    return met


@click.command(help=__doc__)
@click.option("--quick", is_flag=True, help="Leave out the class of 300, which takes minutes.")
def main(quick: bool) -> None:
    if sys.platform == "linux":
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:CORES])
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        met = measure(large_class=not quick)
        if shutil.which("pdflatex"):
            compare_with_latex()
        else:
            click.echo("pdflatex is not installed, so the LaTeX route was not measured.")
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
