#!/usr/bin/env python3
"""Time katalog beside baseline.py, in one run, and print the tables of docs/speed.md.

usage: speed.py KATALOG [--runs N] [--scale 10,100]

The baseline needs pandas and pyarrow in this interpreter. Each command runs N times, taking
turns with the others; the medians of CPU time, wall time and peak memory are reported.
--scale also runs, three times at most, on so many copies of the catalogues, each with its own table names.
"""

import argparse
import csv
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

SOURCES = Path(__file__).resolve().parent.parent / "sources"
BASELINE = Path(__file__).with_name("baseline.py")


class Cost(NamedTuple):
    cpu: float
    wall: float
    mebibytes: float


class Job(NamedTuple):
    command: list[str | Path]
    # Emptied before each run.
    fresh: Path | None = None


def run(job: Job) -> Cost:
    if job.fresh:
        shutil.rmtree(job.fresh, ignore_errors=True)
    started = time.perf_counter()
    process = subprocess.Popen(job.command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{job.command} ended with {os.waitstatus_to_exitcode(status)}")
    return Cost(usage.ru_utime + usage.ru_stime, time.perf_counter() - started, usage.ru_maxrss / 1024)


def measure(jobs: dict[str, Job], runs: int) -> dict[str, Cost]:
    rounds = [{name: run(job) for name, job in jobs.items()} for _ in range(runs)]
    return {name: Cost(*map(median, zip(*(costs[name] for costs in rounds)))) for name in jobs}


def produced(out: Path) -> str:
    """The values, files and megabytes in a build, as cells of a table."""
    sizes = [path.stat().st_size for path in out.rglob("*") if path.is_file()]
    with open(out / "csv/facts.csv", encoding="utf-8", newline="") as file:
        values = sum(any(row.get(field) for field in ("value", "min", "max", "text")) for row in csv.DictReader(file))
    return f"{values:,} | {len(sizes):,} | {sum(sizes) / 1e6:,.0f}"


def renamed(recipe: str, copy: int) -> str:
    """The recipe with the families and catalogues that it names numbered like their copy."""

    def numbered(line: re.Match[str]) -> str:
        return re.sub(r'"([^"]+)"', rf'"\1-{copy}"', line[0])

    return re.sub(r"(?m)^(family|families|catalogues) = .*$", numbered, recipe)


def multiplied(folder: Path, copies: int) -> Path:
    """Each copy is another maker's, with families of its own, so that the views grow too."""
    sources = shutil.copytree(SOURCES, folder / f"sources-{copies}")
    for copy in range(2, copies + 1):
        for manifest in SOURCES.glob("*/catalogue.toml"):
            target = shutil.copytree(manifest.parent, sources / f"{manifest.parent.name}-{copy}")
            for path in target.rglob("*.toml"):
                prefix = f'prefix = "copy{copy}_"\n' if path.name == manifest.name else ""
                path.write_text(prefix + renamed(path.read_text("utf-8"), copy), "utf-8")
        # A shared rule that names no family or catalogue covers the copy as it is.
        for path in SOURCES.glob("rules/*.toml"):
            rules = re.split(r"(?m)^(?=\[\[)", path.read_text("utf-8"))
            scoped = [renamed(rule, copy) for rule in rules if renamed(rule, copy) != rule]
            (sources / "rules" / f"{path.stem}-{copy}.toml").write_text("".join(scoped), "utf-8")
    return sources


def katalog_jobs(katalog: str, sources: Path, out: Path) -> dict[str, Job]:
    build: list[str | Path] = [katalog, "build", "--sources", sources, "--out", out]
    return {"build": Job(build, out), "rebuild": Job(build), "check": Job([katalog, "check", "--sources", sources])}


def header(*names: str) -> None:
    print(f"| {' | '.join(names)} |\n|{'---|' * len(names)}")


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("katalog")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--scale", type=lambda text: [int(n) for n in text.split(",")], default=[])
    args = parser.parse_args()

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        theirs, ours = folder / "baseline", folder / "out"
        baseline = Job([sys.executable, BASELINE, theirs, *sorted(SOURCES.glob("*/*.txt"))], theirs)
        costs = measure({"baseline": baseline, **katalog_jobs(args.katalog, SOURCES, ours)}, args.runs)
        base = costs["baseline"]
        header("", "values", "files", "MB", "CPU s", "wall s", "peak MiB", "as fast as the baseline, CPU", "wall")
        made = {"baseline": produced(theirs), "build": produced(ours), "rebuild": produced(ours), "check": " |  | "}
        for job, (cpu, wall, mebibytes) in costs.items():
            ratios = f"{base.cpu / cpu:.1f}× | {base.wall / wall:.1f}×"
            print(f"| {job} | {made[job]} | {cpu:.2f} | {wall:.2f} | {mebibytes:.0f} | {ratios} |", flush=True)

        if args.scale:
            print()
            header(
                "catalogues",
                "values",
                "files",
                "MB",
                "`build`, CPU s",
                "wall s",
                "`check`, CPU s",
                "wall s",
                "peak MiB",
            )
        for copies in args.scale:
            sources = multiplied(folder, copies)
            jobs = katalog_jobs(args.katalog, sources, ours)
            scaled = measure({job: jobs[job] for job in ("build", "check")}, min(args.runs, 3))
            catalogues = len(list(sources.glob("*/catalogue.toml")))
            times = " | ".join(f"{cost.cpu:.1f} | {cost.wall:.1f}" for cost in scaled.values())
            print(f"| {catalogues} | {produced(ours)} | {times} | {scaled['build'].mebibytes:,.0f} |", flush=True)


if __name__ == "__main__":
    main()
