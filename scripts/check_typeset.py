#!/usr/bin/env python3
"""Typeset all of SIT-LOCK and ROTEX GS to PDF, and compare the facts with those from the texts.

Each look is set by LibreOffice and Chromium, ruled and unruled, with spans and with blank cells,
and read through the catalogue's own recipes and errata. Prints a line per file. Exits with 1 if
a table differs without a finding, or if the look `plain` differs at all.
Needs `soffice` and `chromium` on the path, and the Liberation and DejaVu fonts.
"""

import argparse
import itertools
import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from make_pdf_fixtures import PRODUCERS, ROOT, RULINGS, Look, document, source_lines, typeset

# For each catalogue: the family's recipes, and its lines of the text.
FAMILIES = {"sit-lock": ("sit-lock", (1, 10_000)), "ktr": ("rotex-gs", (100, 1340))}
LOOKS = {
    "plain": Look(),
    "left": Look(align="left", valign="top"),
    "right": Look(align="right"),
    "a4": Look(paper="297mm 210mm", margin="12mm", points=7, padding=2),
    "padded": Look(paper="420mm 297mm", padding=6),
    "serif": Look(font="Liberation Serif", points=10),
    "short": Look(paper="400mm 180mm", margin="15mm", points=8.5, padding=4),
    "large": Look(paper="420mm 240mm", margin="18mm", font="Liberation Serif", points=10, align="left", padding=5),
    "top": Look(paper="420mm 330mm", margin="25mm", font="DejaVu Sans", points=8, valign="top"),
    "tight": Look(paper="390mm 225mm", margin="16mm", points=9.5, padding=2),
    "corner": Look("360mm 195mm", "14mm", "Liberation Serif", points=8, align="right", valign="top", padding=4),
    "wide": Look(paper="440mm 270mm", margin="22mm", font="DejaVu Sans", align="left", padding=5),
    # Held back: the reader was not developed on these.
    "low": Look(paper="405mm 205mm", margin="17mm", padding=4),
    "broad": Look("430mm 290mm", "20mm", "DejaVu Serif", points=8.5, align="left", valign="top"),
    "narrow": Look(paper="350mm 250mm", margin="13mm", font="Liberation Sans Narrow", align="right", padding=5),
}
FIELDS = ("table", "key", "column", "value", "min", "max", "text", "unit")


@dataclass
class Reading:
    # None where the build stops.
    facts: Counter[tuple[object, ...]] | None
    # The code, table and message of each.
    findings: list[tuple[str, str, str]]


def read(katalog: Path, catalogue: str, source: Path) -> Reading:
    with tempfile.TemporaryDirectory() as name:
        folder, own = Path(name), Path(name) / "sources" / catalogue
        shutil.copytree(ROOT / "sources/rules", folder / "sources/rules")
        for shared in ("templates.toml", "vocabulary.toml"):
            shutil.copy(ROOT / "sources" / shared, folder / "sources")
        for file in (ROOT / "sources" / catalogue).glob(f"*/{FAMILIES[catalogue][0]}.toml"):
            if file.parent.name != "views":
                (own / file.parent.name).mkdir(parents=True)
                shutil.copy(file, own / file.parent.name)
        shutil.copy(source, own)
        (own / "catalogue.toml").write_text(f'format = 1\nsource = "{source.name}"\n', encoding="utf-8")
        run = subprocess.run([katalog, "check", "--format", "json"], cwd=folder, capture_output=True, check=False)
        subprocess.run([katalog, "build", "--format", "json"], cwd=folder, capture_output=True, check=False)
        written = folder / "out/json/facts.json"
        facts = json.loads(written.read_text(encoding="utf-8")) if written.exists() else []
    lines = {(fact["line"], fact["table"]) for fact in facts}
    findings = [(it["code"], table, it["message"]) for it in json.loads(run.stdout) for table in tables_of(it, lines)]
    return Reading(Counter(tuple(fact[field] for field in FIELDS) for fact in facts) or None, findings)


def tables_of(finding: dict[str, Any], lines: set[tuple[int, str]]) -> list[str]:
    """The table that a finding names, or else those with a fact on its line, or else within a header's height."""
    if named := re.search(r"(?:rotex_gs|sit_lock)_\w+", finding["message"]):
        return [named[0]]
    near = ({table for line, table in lines if abs(line - finding["line"]) <= reach} for reach in (0, 4))
    return sorted(next(filter(None, near), {""}))


def compare(wanted: Reading, found: Reading, verbose: bool) -> tuple[bool, bool, str]:
    """Whether the facts are the same, whether a difference is silent, and the words for it."""
    assert wanted.facts
    known = {finding[:2] for finding in wanted.findings}
    new = [finding for finding in found.findings if finding[:2] not in known]
    details = [f"\n    {' '.join(finding)}" for finding in new[:6]]
    if found.facts is None:
        return False, not new, "the build stops" + "".join(details if verbose else [])
    lost, gained = wanted.facts - found.facts, found.facts - wanted.facts
    tables = sorted({str(fact[0]) for fact in lost + gained})
    silent = [table for table in tables if all(finding[1] != table for finding in new)]
    words = f"{(wanted.facts & found.facts).total()} of {wanted.facts.total()} facts, {gained.total()} others"
    words += f", {len(new)} findings" + "".join(f", {it}{' SILENTLY' * (it in silent)}" for it in tables)
    for table, (sign, facts) in itertools.product(tables, (("-", lost), ("+", gained))):
        details += [f"\n    {sign} {fact}" for fact in facts if fact[0] == table][:2]
    return not tables, bool(silent), words + "".join(details if verbose else [])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("katalog", type=Path)
    parser.add_argument("--look", choices=LOOKS, action="append", help="only this look; may be repeated")
    parser.add_argument("--only", default="", metavar="REGEX", help="only the files whose names match")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep the PDFs here, and use those already there")
    parser.add_argument("--verbose", action="store_true", help="show some findings and differing facts")
    args = parser.parse_args()
    katalog, failed = args.katalog.resolve(), False
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        pdfs: Path = args.keep or folder
        pdfs.mkdir(parents=True, exist_ok=True)
        for catalogue, (_, part) in FAMILIES.items():
            lines = source_lines(catalogue, part)
            (folder / "family.txt").write_text("\n".join(lines), encoding="utf-8")
            wanted = read(katalog, catalogue, folder / "family.txt")
            for setting in itertools.product(args.look or LOOKS, PRODUCERS, RULINGS, ("spans", "blanks")):
                look, producer, ruling, cells = setting
                pdf = pdfs / f"{catalogue}-{'-'.join(setting)}.pdf"
                if not re.search(args.only, pdf.stem):
                    continue
                if not pdf.exists():
                    typeset(producer, document(lines, ruling == "ruled", cells == "spans", LOOKS[look]), folder, pdf)
                is_same, is_silent, words = compare(wanted, read(katalog, catalogue, pdf), args.verbose)
                print(f"{'same' if is_same else 'DIFFERS':8}{pdf.stem}: {words}", flush=True)
                failed |= is_silent or look == "plain" and not is_same
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
