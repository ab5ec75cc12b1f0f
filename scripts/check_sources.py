#!/usr/bin/env python3
"""Check that the recipes depend on the catalogues' content alone.

usage: check_sources.py KATALOG [FULL_TEXTS]

The same recipes must give the same values, and no finding, from the texts with lines put in at
the top, from a workbook with a line per row, and from UTF-16 with CRLF. FULL_TEXTS holds each
catalogue's text with the publisher's prose, to use for the first in place of those in sources/.
Every TOML file must satisfy its JSON Schema.
Needs openpyxl and jsonschema.
"""

import json
import shutil
import subprocess
import sys
import tempfile
import tomllib
from collections import Counter
from collections.abc import Callable
from pathlib import Path

import jsonschema
import openpyxl

ROOT = Path(__file__).resolve().parent.parent
FIELDS = ("table", "key", "column", "value", "min", "max", "text", "unit", "status")

Values = Counter[tuple[object, ...]]


def values(katalog: str, change: Callable[[Path], None]) -> Values:
    with tempfile.TemporaryDirectory() as folder:
        change(shutil.copytree(ROOT / "sources", Path(folder) / "sources"))
        subprocess.run([katalog, "build", "--format", "json"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
        facts = json.loads((Path(folder) / "out/json/facts.json").read_text(encoding="utf-8"))
    return Counter(tuple(fact[field] for field in FIELDS) for fact in facts)


def use_lengthened_texts(sources: Path, texts: list[Path]) -> None:
    for text in texts:
        (sources / text.stem / text.name).write_bytes(b"Wydanie drugie\n\n\n" + text.read_bytes())


def rename_source(sources: Path, catalogue: str, name: str) -> str:
    """Points the catalogue at another file, and returns the text that it had."""
    manifest, text = sources / catalogue / "catalogue.toml", sources / catalogue / f"{catalogue}.txt"
    manifest.write_text(manifest.read_text(encoding="utf-8").replace(text.name, name), encoding="utf-8")
    content = text.read_text(encoding="utf-8")
    text.unlink()
    return content


def use_other_formats(sources: Path) -> None:
    workbook = openpyxl.Workbook()
    sheet = workbook.worksheets[0]
    for row, line in enumerate(rename_source(sources, "sit-lock", "pasted.xlsx").split("\n"), 1):
        for column, text in enumerate(line.split("\t"), 1):
            if text.isascii() and text.isdigit():
                sheet.cell(row, column, int(text))
            elif text:
                sheet.cell(row, column, text).data_type = "s"
    workbook.save(sources / "sit-lock/pasted.xlsx")
    text = rename_source(sources, "ktr", "windows.txt")
    (sources / "ktr/windows.txt").write_bytes(text.replace("\n", "\r\n").encode("utf-16"))


def check_schemas() -> int:
    checked = 0
    for rule in tomllib.loads((ROOT / ".taplo.toml").read_text(encoding="utf-8"))["rule"]:
        schema = json.loads((ROOT / rule["schema"]["path"]).read_text(encoding="utf-8"))
        validator = jsonschema.Draft202012Validator(schema)
        for path in (path for pattern in rule["include"] for path in ROOT.glob(pattern)):
            validator.validate(tomllib.loads(path.read_text(encoding="utf-8")))
            checked += 1
    return checked


def main() -> int:
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    katalog = str(Path(sys.argv[1]).resolve())
    texts = sorted(Path(sys.argv[2]).glob("*.txt") if sys.argv[2:] else ROOT.glob("sources/*/*.txt"))
    if not texts:
        sys.exit("there is no text to check")
    print(f"{check_schemas()} files satisfy their schemas")
    expected = values(katalog, lambda _: None)
    changes: dict[str, Callable[[Path], None]] = {
        "lengthened texts": lambda sources: use_lengthened_texts(sources, texts),
        "workbook and UTF-16": use_other_formats,
    }
    differences = 0
    for name, change in changes.items():
        found = values(katalog, change)
        different = list((expected - found) + (found - expected))
        print(f"{name}: {found.total()} facts, {len(different)} differ", *different[:10], sep="\n")
        differences += len(different)
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
