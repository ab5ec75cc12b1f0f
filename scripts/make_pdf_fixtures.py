#!/usr/bin/env python3
"""Typeset our SIT-LOCK and ROTEX GS tables to PDF with LibreOffice and Chromium.

This rewrites the fixtures in tests/fixtures/pdf/: each producer sets each excerpt ruled and
unruled. check_typeset.py sets the whole families. Needs `soffice` and `chromium` on the path.
"""

import argparse
import html
import itertools
import os
import re
import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# Lines of each source text, from 1.
EXCERPTS = {"sit-lock": (135, 422), "ktr": (238, 360)}
PRODUCERS = ("libreoffice", "chromium")
RULINGS = ("ruled", "unruled")

SYMBOLS = {
    "Delta": "Δ",
    "alpha": "α",
    "cdot": "·",
    "circ": "°",
    "geq": "≥",
    "leq": "≤",
    "mu": "µ",
    "pm": "±",
    "psi": "ψ",
    "sigma": "σ",
    "times": "×",
    "varnothing": "Ø",
}


@dataclass(frozen=True)
class Look:
    paper: str = "380mm 210mm"
    margin: str = "20mm"
    font: str = "Liberation Sans"
    points: float = 9
    align: str = "center"
    valign: str = "middle"
    padding: int = 3


@dataclass
class Cell:
    text: str
    rows: int = 1
    columns: int = 1
    covered: bool = False


def from_tex(formula: re.Match[str]) -> str:
    text = re.sub(r"\\(?:text|mathrm)\{([^}]*)\}", r"\1", formula[1])
    text = re.sub(r"\\([A-Za-z]+) ?", lambda name: SYMBOLS.get(name[1], name[1]), text)
    text = re.sub(r"_(?:\{([^}]*)\}|(.))", r"<sub>\1\2</sub>", text)
    return re.sub(r"\^(?:\{([^}]*)\}|(.))", r"<sup>\1\2</sup>", text)


def inline(markup: str) -> str:
    """HTML for one line or cell of a source text."""
    text = re.sub(r"&lt;(/?(?:b|i|br|sub|sup)/?)&gt;", r"<\1>", html.escape(markup.strip()))
    text = re.sub(r"\$+([^$]+)\$+", from_tex, text)
    text = re.sub(r"\*\*(\w[^*]*)\*\*", r"<b>\1</b>", text).replace("\\*", "*")
    return re.sub(r" (<sub>|<sup>(?!\d\)))", r"\1", text)


def is_figure(text: str) -> bool:
    return re.fullmatch(r"[-+±]?[\d.,]+( x \d+)?", text) is not None


def is_title(row: list[Cell]) -> bool:
    """Words alone in their row. A lone key such as `6.0 stal` is a row whose cells are blank."""
    return not any(cell.text for cell in row[1:]) and not row[0].text[:1].isdigit()


def merge(rows: list[list[Cell]]) -> None:
    """Turns the blanks after a title, and under a size's first row, into real spans."""
    sections = [is_title(row) for row in rows]
    body = (at for at, row in enumerate(rows) if is_figure(row[0].text) or (at and sections[at]))
    header = next(body, 1)
    sub_rows = [row for row in rows[header:] if not row[0].text]
    for at, row in enumerate(rows):
        for column, cell in enumerate(row):
            if not cell.text:
                continue
            # A stock mark stands for its own row only.
            is_mark = not any(letter.isalnum() for letter in cell.text)
            is_merged = at < header or not (is_mark or any(other[column].text for other in sub_rows))
            for below in rows[at + 1 : header if at < header else None] if is_merged else ():
                if below[column].text or (at >= header and (below[0].text or not row[0].text)):
                    break
                below[column].covered = True
                cell.rows += 1
            if cell.rows == 1 and (at < header - 1 or sections[at]):
                for right in itertools.takewhile(
                    lambda other: not other.text and not other.covered,
                    row[column + 1 :],
                ):
                    right.covered = True
                    cell.columns += 1


def table(lines: list[str], ruled: bool, merged: bool, look: Look) -> Iterator[str]:
    width = max(line.count("\t") for line in lines) + 1
    padded = ((line.split("\t") + [""] * width)[:width] for line in lines)
    rows = [[Cell(text.strip()) for text in row] for row in padded]
    if merged:
        merge(rows)
    yield f'<table border="{int(ruled)}" cellpadding="{look.padding}" cellspacing="0">'
    for row in rows:
        cells = (
            f'<td rowspan="{cell.rows}" colspan="{cell.columns}">{inline(cell.text)}</td>'
            for cell in row
            if not cell.covered
        )
        yield f'<tr valign="{look.valign}">{"".join(cells)}</tr>'
    yield "</table><p>&nbsp;</p>"


def document(lines: list[str], ruled: bool, merged: bool, look: Look) -> Iterator[str]:
    yield '<!doctype html><html lang="pl"><meta charset="utf-8"><style>'
    yield f"@page {{ size: {look.paper}; margin: {look.margin} }}"
    yield f'body, p, td, h1, h2, h3, h4, h5, h6 {{ font-family: "{look.font}" }}'
    yield f"body, p, td {{ font-size: {look.points}pt }} h1, h2, h3, h4, h5, h6 {{ font-size: {look.points + 3}pt }}"
    yield f"table {{ border-collapse: collapse }} td {{ text-align: {look.align} }}</style><body>"
    for is_table, group in itertools.groupby(lines, lambda line: "\t" in line):
        if is_table:
            yield from table(list(group), ruled, merged, look)
            continue
        for line in filter(str.strip, group):
            level = len(line) - len(line.lstrip("#"))
            tag = f"h{level}" if level else "p"
            yield f"<{tag}>{inline(line[level:])}</{tag}>"


def typeset(producer: str, parts: Iterator[str], folder: Path, target: Path) -> None:
    page = folder / "page.html"
    page.write_text("\n".join(parts), encoding="utf-8")
    if producer == "libreoffice":
        command = ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}"]
        command += ["--headless", "--infilter=HTML (StarWriter)", "--convert-to", "pdf"]
        command += ["--outdir", str(folder)]
    else:
        command = ["chromium", "--headless", "--no-pdf-header-footer"]
        if os.geteuid() == 0:
            # Chromium refuses to start its sandbox as root.
            command.append("--no-sandbox")
        command += [
            "--disable-background-networking",
            f"--user-data-dir={folder / 'chromium'}",
        ]
        command += [
            "--disable-pdf-tagging",
            f"--print-to-pdf={page.with_suffix('.pdf')}",
        ]
    subprocess.run([*command, str(page)], check=True, capture_output=True, timeout=600)
    target.write_bytes(page.with_suffix(".pdf").read_bytes())
    page.with_suffix(".pdf").unlink()


def source_lines(catalogue: str, part: tuple[int, int]) -> list[str]:
    text = (ROOT / "sources" / catalogue / f"{catalogue}.txt").read_text(encoding="utf-8")
    return text.split("\n")[part[0] - 1 : part[1]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=ROOT / "tests/fixtures/pdf")
    args = parser.parse_args()
    args.out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        for name, ruling, producer in itertools.product(EXCERPTS, RULINGS, PRODUCERS):
            parts = document(source_lines(name, EXCERPTS[name]), ruling == "ruled", True, Look())
            typeset(producer, parts, Path(folder), args.out / f"{name}-{producer}-{ruling}.pdf")


if __name__ == "__main__":
    main()
