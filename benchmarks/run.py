"""Measure speed and memory against their targets, and against the route through pdflatex.

Times are in units of the wall time of importing the three libraries, so that they carry
from one machine to another. Needs a POSIX system; on Linux it keeps to two cores.
"""

import csv
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import chdir
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import click

HERE = Path(__file__).resolve().parent
CASES = HERE.parent / "tests" / "data" / "cases"
PORTAL, TOWER = CASES / "sway-loaded-column.yaml", CASES / "four-bays-three-storeys.yaml"
HCROSS = (sys.executable, "-m", "hcross_doc.cli")
IMPORTS = (sys.executable, "-c", "import weasyprint, sympy, matplotlib.figure")
CORES = 2


class Limits(NamedTuple):
    """An engine's targets: in units, but for the megabytes of a class of 300, the ratio and the seconds."""

    portal: float
    tower: float
    thirty: float
    with_moodle: float | None
    three_hundred: float | None
    megabytes: float
    over_latex: float | None
    marking_seconds: float | None


LIMITS = {
    "plutoprint": Limits(0.8, 1.3, 3.5, None, 20, 300, 0.65, 60),
    "weasyprint": Limits(2.2, 12, 22, 22, None, 500, None, None),
}

# Prints the CPU seconds that a warm process takes from a beam's keys to its PDF.
_BEAM_WORK = """
import sys, time
from hcross_doc.generators import write_sheet
from hcross_doc.solver import build, solve
def work(spans):
    members = {f"A{n}-A{n + 1}": {"length": 4 + n % 3, "loads": {"udl": 10 + n % 4}} for n in range(spans)}
    supports = {f"A{n}": "roller" if n else "fixed" for n in range(spans + 1)}
    start = time.process_time()
    write_sheet(solve(build(supports=supports, members=members)), "beam.pdf", engine=sys.argv[2])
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


def seconds(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def report(name: str, measured: str, value: float, target: float | None) -> bool:
    missed = target is not None and value > target
    click.echo(f"| {name} | {measured} | {value:.2f} | {target or ''}{' MISSED' if missed else ''} |")
    return not missed


def unit() -> float:
    return statistics.median(seconds(lambda: run(IMPORTS)) for _ in range(3))


def compared(
    name: str, job: Callable[[], object], measure: Callable[[], float], repeats: int, target: float | None
) -> tuple[float, bool]:
    """The median run's seconds, and whether their ratio to those that `measure` gives meets the target.

    A shared machine's speed drifts, so each run is compared with the measures just before and after it.
    """
    runs, before = [], measure()
    for _ in range(repeats):
        taken, after = seconds(job), measure()
        runs.append((2 * taken / (before + after), taken))
        before = after
    ratio, taken = statistics.median_high(runs)
    spread = f", from {min(runs)[0]:.2f} to {max(runs)[0]:.2f}" if repeats > 1 else ""
    return taken, report(name, f"{taken:.2f} s, {taken / ratio:.2f} s{spread}", ratio, target)


def in_units(name: str, job: Callable[[], object], repeats: int, target: float | None) -> tuple[float, bool]:
    return compared(name, job, unit, repeats, target)


def exam(engine: str, students: int, *flags: str, folder: str | None = None) -> float:
    """The megabytes for a class."""
    command = (*HCROSS, "exam", HERE / "exam.yaml", f"--count={students}", "--seed=1", f"--jobs={CORES}")
    return run((*command, f"--engine={engine}", "-o", folder or tempfile.mkdtemp(dir="."), *flags))


def marking(engine: str, folder: str) -> Command:
    """The command that marks a class in which every question has a wrong answer, which is the most work."""
    with (
        Path(folder, "answers.csv").open(newline="") as key,
        Path("responses.csv").open("w", newline="") as file,
    ):
        rows = csv.DictReader(key)
        responses = csv.DictWriter(file, rows.fieldnames or ())
        responses.writeheader()
        responses.writerows(row | {"value": 1.5 * float(row["value"])} for row in rows)
    return (
        *HCROSS,
        "mark",
        HERE / "exam.yaml",
        "responses.csv",
        "-o",
        folder,
        f"--engine={engine}",
        f"--jobs={CORES}",
    )


def direct(engine: str, problem: Path) -> None:
    run((*HCROSS, "sheet", problem, f"--engine={engine}", "-o", f"{problem.stem}.pdf"))


def through_latex(problem: Path) -> None:
    run((*HCROSS, "sheet", problem, "-o", f"{problem.stem}.tex"))
    run(("pdflatex", "-interaction=batchmode", f"{problem.stem}.tex"))


def all_beams(route: Callable[[Path], None]) -> None:
    with ThreadPoolExecutor(CORES) as pool:
        list(pool.map(route, sorted(CASES.glob("beam-*.yaml"))))


def beam_work(engine: str, spans: int) -> float:
    return float(subprocess.check_output((sys.executable, "-c", _BEAM_WORK, str(spans), engine)))


def tall_frame(storeys: int, bays: int) -> Path:
    """One sway to a storey. The bays are unequal, so symmetry saves no work."""
    names = [[f"A{level * (bays + 1) + n}" for n in range(bays + 1)] for level in range(storeys + 1)]
    joints = {name: [6 * n + (n > 0), 3 * y] for y, floor in enumerate(names) for n, name in enumerate(floor)}
    members = {}
    for level, floor in enumerate(names[1:]):
        members |= {f"{foot}-{head}": {"I": 2} for foot, head in zip(names[level], floor, strict=True)}
        members |= {f"{floor[n]}-{floor[n + 1]}": {"loads": [{"udl": 10 + level % 3}]} for n in range(bays)}
    path, supports = Path("tall.yaml"), dict.fromkeys(names[0], "fixed")
    path.write_text(json.dumps({"joints": joints, "supports": supports, "members": members}))
    return path


def measure_solve() -> Iterator[bool]:
    yield in_units(f"solve {PORTAL.stem}", lambda: run((*HCROSS, "solve", PORTAL)), 7, 0.6)[1]
    command, memory = (*HCROSS, "solve", tall_frame(30, 3), "--cycles=100", "--decimals=10"), []
    yield report("solve, 30 sways: seconds", "", seconds(lambda: memory.append(run(command))), 20)
    yield report("solve, 30 sways: MB", "", memory[0], 500)


def measure_editor() -> Iterator[bool]:
    if shutil.which("chromium"):
        taken = float(subprocess.check_output((sys.executable, HERE / "editor.py")))
        yield report("serve, redrawing a portal: ms", "", taken, 300)


def measure_sheets(engine: str) -> Iterator[bool]:
    limits = LIMITS[engine]
    yield in_units(f"{engine}: sheet {PORTAL.stem}", partial(direct, engine, PORTAL), 5, limits.portal)[1]
    yield in_units(f"{engine}: sheet {TOWER.stem}", partial(direct, engine, TOWER), 3, limits.tower)[1]
    long, short = beam_work(engine, 30), beam_work(engine, 3)
    yield report(f"{engine}: 30 spans over 3, warm CPU", f"{long:.2f} s, {short:.2f} s", long / short, 10)


def measure_exams(engine: str, large_class: bool) -> Iterator[bool]:
    limits, name, memory, folders = LIMITS[engine], f"{engine}: exam", [], []
    repeats = 5 if engine == "plutoprint" else 1

    def three_hundred() -> None:
        folders.append(tempfile.mkdtemp(dir="."))
        memory.append(exam(engine, 300, folder=folders[-1]))

    thirty, met = in_units(f"{name}, 30 students", partial(exam, engine, 30), repeats, limits.thirty)
    yield met
    yield in_units(
        f"{name}, 30, with --moodle", partial(exam, engine, 30, "--moodle"), 1, limits.with_moodle
    )[1]
    if large_class:
        taken, met = in_units(f"{name}, 300", three_hundred, repeats, limits.three_hundred)
        yield met
        yield report(f"{name}, 300 students over 30", "", taken / thirty, 10.5)
        yield report(f"{name}, 300 students: largest process, MB", "", max(memory), limits.megabytes)
        taken = seconds(partial(run, marking(engine, folders[0])))
        yield report(f"{engine}: mark, 300 students: seconds", "", taken, limits.marking_seconds)


def compare_with_latex(engines: Sequence[str]) -> Iterator[bool]:
    jobs: dict[str, tuple[Callable[[Callable[[Path], None]], None], int]] = {
        PORTAL.stem: (lambda route: route(PORTAL), 5),
        TOWER.stem: (lambda route: route(TOWER), 5),
        "18 beams, two at a time": (all_beams, 3),
    }
    for name, (job, repeats) in jobs.items():
        theirs = partial(seconds, partial(job, through_latex))
        for engine in engines:
            ours, target = partial(job, partial(direct, engine)), LIMITS[engine].over_latex
            yield compared(f"{engine} over LaTeX: {name}", ours, theirs, repeats if target else 1, target)[1]


def measure(engines: Sequence[str], large_class: bool) -> Iterator[bool]:
    exam(engines[0], 2)  # with the next line, it fills the caches of bytecode, templates and fonts
    direct(engines[0], PORTAL)
    click.echo("| job | measured | ratio | at most |\n| --- | --- | --- | --- |")
    yield from measure_solve()
    yield from measure_editor()
    for engine in engines:
        yield from measure_sheets(engine)
        yield from measure_exams(engine, large_class)
    if shutil.which("pdflatex"):
        yield from compare_with_latex(engines)
    else:
        click.echo("pdflatex is not installed, so the LaTeX route was not measured.")


@click.command(help=__doc__)
@click.option("--quick", is_flag=True, help="Leave out the classes of 300, which take minutes.")
@click.option("--engine", type=click.Choice(list(LIMITS)), help="Measure this one alone.")
def main(quick: bool, engine: str | None) -> None:
    if sys.platform == "linux":
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:CORES])
    # The libraries of the unit have their bytecode, and so has this package wherever pip installs it.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    engines = [engine] if engine else [name for name in LIMITS if find_spec(name)]
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        met = list(measure(engines, large_class=not quick))
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
