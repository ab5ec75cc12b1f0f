#!/usr/bin/env python3
"""Fills fuzz/corpus from the catalogues under sources. Usage: fuzz/seed.py"""

import csv
import html
import io
import itertools
import random
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

FUZZ = Path(__file__).resolve().parent
SOURCES = FUZZ.parent / "sources"
MOST_SEEDS = 300

Table = list[list[str]]


def tables(lines: list[str]) -> Iterator[Table]:
    """The top left corner of each table: small inputs run faster and mutate better."""
    for is_table, run in itertools.groupby(lines, lambda line: "\t" in line):
        if is_table:
            yield [line.split("\t")[:6] for line in run][:6]


def spellings(table: Table) -> Iterator[str]:
    """The table as tab-separated text, aligned text, Markdown, CSV and HTML."""
    yield "\n".join("\t".join(row) for row in table)
    yield "\n".join("".join(f"{cell:16}  " for cell in row) for row in table)
    piped = ["|" + "|".join(row) + "|" for row in table]
    yield "\n".join([piped[0], "|---" * len(table[0]) + "|", *piped[1:]])
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(table)
    yield text.getvalue()
    rows = (
        "<tr>" + "".join(f"<td>{html.escape(cell)}" for cell in row) for row in table
    )
    yield (
        "<table>"
        + "".join(rows).replace("<td>", "<th rowspan=2 colspan=1>", 1)
        + "</table>"
    )


def write(target: str, seeds: Iterable[bytes]) -> None:
    folder = FUZZ / "corpus" / target
    folder.mkdir(parents=True, exist_ok=True)
    distinct = sorted(set(seeds))
    for number, seed in enumerate(
        random.sample(distinct, min(len(distinct), MOST_SEEDS))
    ):
        (folder / f"seed-{number}").write_bytes(seed)


def main() -> None:
    random.seed(1)
    texts = (path.read_text("utf-8") for path in sorted(SOURCES.glob("*/*.txt")))
    lines = [line for text in texts for line in text.splitlines()]
    corners = list(tables(lines))
    cells = (cell for line in lines for cell in line.split("\t"))
    rules = "".join(path.read_text("utf-8") for path in SOURCES.glob("**/rules/*.toml"))
    columns = (column for table in corners for column in zip(*table, strict=False))
    write("cell", ("\n".join(column).encode() for column in columns))
    write("markup", (cell.encode() for cell in cells if re.search(r"[<$*\\]", cell)))
    write("tables", (text.encode() for table in corners for text in spellings(table)))
    write("formula", (text.encode() for text in re.findall(r'holds = "(.*)"', rules)))
    # These read their input as a list of edits.
    write("catalogue", (random.randbytes(5 * count) for count in range(60)))
    write("pages", (random.randbytes(4 * (count % 30)) for count in range(300)))
    write("recipes", (random.randbytes(6 + count % 3 * 5) for count in range(60)))


if __name__ == "__main__":
    main()
