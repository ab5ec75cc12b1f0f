#!/usr/bin/env python3
"""Time katalog beside the pandas baseline, in one run, and print ratios.

usage: speed.py KATALOG BASELINE.py [--runs N] [--scale 10,100]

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


def values_in(out: Path) -> int:
    with open(out / "csv/facts.csv", encoding="utf-8", newline="") as file:
        return sum(any(row.get(field) for field in ("value", "min", "max", "text")) for row in csv.DictReader(file))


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


def show(name: str, cost: Cost, values: int, comparison: str) -> None:
    print(f"{name:14} {values:9} values {cost.cpu:7.2f} s CPU {cost.wall:7.2f} s wall {cost.mebibytes:6.0f} MiB  {comparison}")


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("katalog")
    parser.add_argument("baseline")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--scale", type=lambda text: [int(n) for n in text.split(",")], default=[])
    args = parser.parse_args()

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        theirs, ours = folder / "baseline", folder / "out"
        baseline = Job([sys.executable, args.baseline, theirs, *sorted(SOURCES.glob("*/*.txt"))], theirs)
        costs = measure({"baseline": baseline, **katalog_jobs(args.katalog, SOURCES, ours)}, args.runs)
        base = costs.pop("baseline")
        show("baseline", base, values_in(theirs), "")
        for job, cost in costs.items():
            show(job, cost, values_in(ours), f"{base.cpu / cost.cpu:.1f}x as fast in CPU, {base.wall / cost.wall:.1f}x in wall time")

        for copies in args.scale:
            scaled = measure(katalog_jobs(args.katalog, multiplied(folder, copies), ours), min(args.runs, 3))
            values = values_in(ours)
            for job, cost in scaled.items():
                growth = f"{cost.cpu / costs[job].cpu:.1f}x the CPU, {cost.mebibytes / costs[job].mebibytes:.1f}x the memory"
                show(f"{job} x{copies}", cost, values, growth)


if __name__ == "__main__":
    main()
