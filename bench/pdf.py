#!/usr/bin/env python3
"""Time katalog's PDF reader beside other table extractors, on any folder of PDFs.

usage: pdf.py KATALOG PDF_DIR [--peers camelot,pdfplumber] [--runs N]

The peers need `camelot-py` and `pdfplumber` in this interpreter, and run with their default
settings (Camelot in its hybrid flavour). katalog starts anew for each file, and its time is the
median of N runs; a peer starts once for all files. The counts show what each tool produced, not
whether that is right.
"""

import argparse
import json
import multiprocessing
import os
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from statistics import median
from typing import NamedTuple

# The texts of a table's cells.
Table = list[str | None]


class Produced(NamedTuple):
    files: int
    tables: int
    cells: int


def katalog_tables(katalog: str, pdf: Path) -> list[Table]:
    result = subprocess.run([katalog, "extract", pdf, "--format", "json"], capture_output=True, check=False)
    if result.returncode not in (0, 1):
        raise ValueError(result.stderr.decode())
    return [[cell["text"] for cell in table["cells"]] for table in json.loads(result.stdout)["tables"]]


def camelot_tables(pdf: Path) -> list[Table]:
    from camelot.io import read_pdf

    return [list(table.df.to_numpy().flat) for table in read_pdf(str(pdf), pages="all", flavor="hybrid")]


def pdfplumber_tables(pdf: Path) -> list[Table]:
    import pdfplumber

    with pdfplumber.open(pdf) as document:
        return [[cell for row in table for cell in row] for page in document.pages for table in page.extract_tables()]


PEERS = {"camelot": camelot_tables, "pdfplumber": pdfplumber_tables}


def read_all(read: Callable[[Path], list[Table]], pdfs: list[Path]) -> Produced:
    files, tables = 0, []
    for pdf in pdfs:
        try:
            tables += read(pdf)
            files += 1
        except (ImportError, FileNotFoundError):
            raise
        except Exception as error:  # noqa: BLE001 - A tool may fail on a file in any way, and the others still count.
            print(f"{pdf.name}: {error}", file=sys.stderr)
    return Produced(files, len(tables), sum(bool(cell and cell.strip()) for table in tables for cell in table))


def timed(job: Callable[[], Produced]) -> tuple[float, Produced]:
    """The CPU seconds of the processes that the job starts, and what it produced."""
    before = os.times()
    produced = job()
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system, produced


def run_peer(peer: str, pdfs: list[Path]) -> Produced:
    """In a process of its own, so that each peer pays for its imports."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(read_all, PEERS[peer], pdfs).result()


def show(name: str, produced: Produced, cpu: float, own_cpu: float) -> None:
    counts = " | ".join(f"{count:,}" for count in produced)
    print(f"| {name} | {counts} | {cpu:.2f} | {cpu / own_cpu:.0f} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("katalog")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--peers", default=",".join(PEERS), help="'' for none")
    parser.add_argument("--runs", type=int, default=5)
    args = parser.parse_args()
    pdfs = sorted(path for path in args.folder.glob("*") if path.suffix.lower() == ".pdf")
    peers = [peer for peer in args.peers.split(",") if peer]
    if not pdfs:
        sys.exit(f"there is no PDF in {args.folder}")
    if unknown := set(peers) - set(PEERS):
        sys.exit(f"there is no peer {min(unknown)}; the peers are {', '.join(PEERS)}")

    runs = [timed(partial(read_all, partial(katalog_tables, args.katalog), pdfs)) for _ in range(args.runs)]
    own_cpu = median(cpu for cpu, _ in runs)
    print(f"| | files read, of {len(pdfs)} | tables | non-empty cells | CPU s | ratio |\n|---|---|---|---|---|---|")
    show("katalog", runs[0][1], own_cpu, own_cpu)
    for peer in peers:
        cpu, produced = timed(partial(run_peer, peer, pdfs))
        show(peer, produced, cpu, own_cpu)


if __name__ == "__main__":
    main()
