#!/usr/bin/env python3
"""Read a build the way its users do.

usage: check_imports.py OUT [--only CHECK]...

OUT is a build of all sources in at least the default formats. Needs cargo with clippy and
rustfmt, and: pip install duckdb frictionless openpyxl pandas polars pyarrow
"""

import argparse
import contextlib
import csv
import json
import math
import os
import re
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

import duckdb
import frictionless
import openpyxl
import pyarrow.parquet

GUIDE = Path(__file__).resolve().parent.parent / "docs" / "importing.md"
ARROW_TYPES = {"string": "large_string", "number": "double", "integer": "int64", "boolean": "bool"}
FROM_CSV: dict[str, Callable[[str], Any]] = {
    "string": lambda text: text.removeprefix("'"),
    "number": float,
    "integer": int,
    "boolean": {"true": True, "false": False}.__getitem__,
}

Rows = list[tuple[Any, ...]]


def require(holds: object, failure: str) -> None:
    if not holds:
        sys.exit(f"check_imports: {failure}")


def schemas(out: Path) -> dict[str, list[dict[str, Any]]]:
    package = json.loads((out / "datapackage.json").read_text(encoding="utf-8"))
    return {resource["name"]: resource["schema"]["fields"] for resource in package["resources"]}


def json_rows(out: Path, table: str, fields: list[dict[str, Any]]) -> Rows:
    rows = json.loads((out / "json" / f"{table}.json").read_text(encoding="utf-8"))
    return [tuple(row[field["name"]] for field in fields) for row in rows]


def compare(what: str, found: Iterable[Sequence[Any]], expected: Rows, tolerance: float = 0) -> None:
    def same(one: object, other: object) -> bool:
        if isinstance(one, (int, float)) and isinstance(other, float):
            return math.isclose(one, other, rel_tol=tolerance)
        return one == other

    rows = [tuple(row) for row in found]
    require(len(rows) == len(expected), f"{what}: {len(rows)} rows, but JSON has {len(expected)}")
    for row, wanted in zip(rows, expected):
        if row != wanted:
            agree = len(row) == len(wanted) and all(map(same, row, wanted))
            require(agree, f"{what}: {row}, but JSON has {wanted}")


def check_tables(out: Path) -> str:
    """Parquet, by pyarrow and by DuckDB, and CSV hold exactly the rows of the JSON."""
    tables, count = schemas(out), 0
    require({path.stem for path in out.glob("parquet/*")} == set(tables), "Parquet files differ")
    for table, fields in tables.items():
        expected = json_rows(out, table, fields)
        count += len(expected)
        path = out / "parquet" / f"{table}.parquet"
        arrow = pyarrow.parquet.read_table(path)
        described = [(f["name"], ARROW_TYPES[f["type"]], f.get("unit", "")) for f in fields]
        stored = [(f.name, str(f.type), f.metadata.get(b"unit", b"").decode()) for f in arrow.schema]
        require(stored == described, f"{path}: schema {stored}, but described as {described}")
        compare(f"{path} by pyarrow", zip(*arrow.to_pydict().values()), expected)
        compare(f"{path} by DuckDB", duckdb.read_parquet(str(path)).fetchall(), expected)
        with open(out / "csv" / f"{table}.csv", encoding="utf-8", newline="") as file:
            _, *lines = csv.reader(file)
        readers = [FROM_CSV[field["type"]] for field in fields]
        typed = ([read(text) if text else None for read, text in zip(readers, line)] for line in lines)
        compare(f"{table}.csv", typed, expected)
    return f"{len(tables)} tables, {count} rows"


def check_extras(out: Path) -> str:
    """So do the SQLite file and the workbook, where they were built."""
    tables = schemas(out)
    database, workbook = out / "katalog.sqlite", out / "katalog.xlsx"
    if database.exists():
        with contextlib.closing(sqlite3.connect(f"{database.as_uri()}?mode=ro", uri=True)) as db:
            require(not db.execute("PRAGMA foreign_key_check").fetchall(), "a foreign key fails")
            for table, fields in tables.items():
                rows = db.execute(f'SELECT * FROM "{table}" ORDER BY rowid')
                compare(f"{table} in SQLite", rows, json_rows(out, table, fields))
    if workbook.exists():
        book = openpyxl.load_workbook(workbook, read_only=True)
        sheets = dict(book["contents"].iter_rows(min_row=2, max_col=2, values_only=True))
        for table, fields in tables.items():
            rows = book[sheets[table]].iter_rows(min_row=2, max_col=len(fields), values_only=True)
            compare(f"{table} in XLSX", rows, json_rows(out, table, fields), tolerance=1e-15)
    return ", ".join(path.name for path in (database, workbook) if path.exists()) or "none built"


def check_package(out: Path) -> str:
    report = frictionless.validate(str(out / "datapackage.json"))
    require(report.valid, f"frictionless: {report.flatten(['taskNumber', 'type', 'note'])[:5]}")
    return f"{len(report.tasks)} resources"


def examples(language: str) -> list[str]:
    guide = GUIDE.read_text(encoding="utf-8")
    found = re.findall(rf"^```{language}\n(.*?)^```", guide, re.MULTILINE | re.DOTALL)
    require(found, f"{GUIDE.name} has no {language} example")
    return found


def check_examples(out: Path) -> str:
    """The guide's Python runs, and its SQL finds rows."""
    scripts, queries = examples("python"), examples("sql")
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        Path("out").symlink_to(out)
        for script in scripts:
            require(subprocess.run([sys.executable, "-c", script], check=False).returncode == 0, script)
        for query in queries:
            require(duckdb.execute(query).fetchall(), f"no rows from {query}")
    return f"{len(scripts)} scripts, {len(queries)} queries"


def cargo(folder: Path, command: str) -> None:
    environment = {**os.environ, "RUSTDOCFLAGS": "-D warnings"}
    arguments = ["cargo", *command.split()]
    run = subprocess.run(arguments, cwd=folder, env=environment, capture_output=True, check=False)
    require(run.returncode == 0, f"cargo {command}:\n{(run.stdout + run.stderr).decode()[:4000]}")


def check_crate(out: Path) -> str:
    """The crate is clean, and the guide's program runs on it as a path and as a git dependency."""
    with tempfile.TemporaryDirectory() as scratch:
        app = Path(scratch)
        crate = shutil.copytree(out / "rust", app / "out/rust", ignore=shutil.ignore_patterns("target"))
        git = ["git", "-C", scratch, "-c", "user.name=check", "-c", "user.email=check@example.invalid"]
        for step in ("init -q", "add out", "commit -q -m data"):
            subprocess.run(git + step.split(), check=True)
        cargo(crate, "fmt --check")
        cargo(crate, "clippy --all-features -- -D warnings")
        cargo(crate, "doc --no-deps")

        (app / "src").mkdir()
        (app / "src/main.rs").write_text(examples("rust")[0], encoding="utf-8")
        by_path = examples("toml")[0]
        by_git = re.sub(r'path = ".*?"', f'git = "{app.as_uri()}"', by_path)
        for dependency, command in ((by_path, "run"), (by_git, "check")):
            (app / "Cargo.toml").write_text(f'[package]\nname = "app"\nedition = "2021"\n{dependency}')
            cargo(app, command)
    return "rustfmt, clippy, rustdoc, by path, by git"


CHECKS = {
    "tables": check_tables,
    "extras": check_extras,
    "package": check_package,
    "examples": check_examples,
    "crate": check_crate,
}


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("out", type=Path)
    parser.add_argument("--only", action="append", choices=CHECKS)
    args = parser.parse_args()
    for name in args.only or CHECKS:
        print(f"{name}: ok ({CHECKS[name](args.out.resolve())})", flush=True)


if __name__ == "__main__":
    main()
