#!/usr/bin/env python3
"""The job done with pandas alone, for speed.py to compare with.

usage: baseline.py OUT TEXT...

Each run of lines with tabs is a table. It is written as CSV, JSON and Parquet, and so is `facts`,
with a row for each cell. Nothing here knows a header, a unit, a key or a rule.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

TABLE = re.compile(r"(?m)(?:^.*\t.*\n?)+")
# `1.587,5` is 1587.5.
TO_FLOAT = str.maketrans({".": "", ",": "."})


def tables(path: Path) -> Iterator[tuple[int, pd.DataFrame]]:
    """The first line of each table, and its cells as text."""
    text = path.read_text("utf-8")
    for match in TABLE.finditer(text):
        rows = [line.split("\t") for line in match[0].removesuffix("\n").split("\n")]
        width = max(map(len, rows))
        padded = [row + [""] * (width - len(row)) for row in rows]
        yield text.count("\n", 0, match.start()) + 1, pd.DataFrame(padded, dtype=object)


def save(frame: pd.DataFrame, out: Path, name: str) -> None:
    frame.to_parquet(out / f"parquet/{name}.parquet")
    frame.to_json(out / f"json/{name}.json", orient="records")
    frame.to_csv(out / f"csv/{name}.csv", index=False)


def main(out: Path, texts: list[Path]) -> None:
    for folder in ("csv", "json", "parquet"):
        (out / folder).mkdir(parents=True, exist_ok=True)
    facts = []
    for path in texts:
        for first_line, cells in tables(path):
            name = f"{path.stem}_{first_line}"
            raw = cells.to_numpy()
            figures = pd.to_numeric([cell.translate(TO_FLOAT) for cell in raw.flat], errors="coerce").reshape(raw.shape)
            save(pd.DataFrame(figures).add_prefix("column_"), out, name)
            rows, columns = np.nonzero(raw != "")
            place = {"file": path.name, "table": name, "line": rows + first_line, "cell": columns + 1}
            facts.append(pd.DataFrame({**place, "raw": raw[rows, columns], "value": figures[rows, columns]}))
    save(pd.concat(facts, ignore_index=True), out, "facts")


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), [Path(text) for text in sys.argv[2:]])
