#!/usr/bin/env python3
"""Record what a release drafts and builds, for tests/cli/released_drafts.rs to hold later ones to.

usage: freeze_drafts.py KATALOG FOLDER FILE...

Each FILE becomes a catalogue in FOLDER, as `init` leaves it, with a file built.csv. That holds each
product table: a line with its name, its column names, their types and units, and its rows.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path


def freeze(katalog: str, folder: Path, file: Path) -> None:
    before = set(folder.glob("*"))
    subprocess.run([katalog, "init", file, "--sources", folder], check=True)
    (catalogue,) = set(folder.glob("*")) - before
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch) / "out"
        build = [katalog, "build", "--sources", str(folder), "--catalogue", catalogue.name, "--format", "csv"]
        run = subprocess.run([*build, "--out", out], capture_output=True, text=True, check=False)
        if run.returncode > 1:
            sys.exit(run.stderr)
        lines = []
        for table in json.loads((out / "datapackage.json").read_bytes())["resources"]:
            if table["layer"] == "product":
                names, rows = (out / table["path"]).read_text(encoding="utf-8").split("\n", 1)
                types = (f"{field['type']} {field.get('unit', '')}".strip() for field in table["schema"]["fields"])
                lines += [table["name"], names, ",".join(types), rows]
    (catalogue / "built.csv").write_text("\n".join(lines), encoding="utf-8")


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    for name in sys.argv[3:]:
        freeze(sys.argv[1], Path(sys.argv[2]), Path(name))
