#!/usr/bin/env python3
"""Typeset our SIT-LOCK and ROTEX GS tables to PDF with LibreOffice and Chromium.

Without options this rewrites the fixtures in tests/fixtures/pdf/. Each producer sets each
excerpt ruled and unruled. Needs `soffice` and `chromium` on the path.
"""

import argparse
import html
import itertools
import re
import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# Lines of each source text, from 1: the fixture's excerpt, and the whole family.
EXCERPTS = {"sit-lock": (135, 422), "ktr": (238, 360)}
FAMILIES = {"sit-lock": (1, 10_000), "ktr": (100, 1340)}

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
    text = re.sub(
        r"&lt;(/?(?:b|i|br|sub|sup)/?)&gt;", r"<\1>", html.escape(markup.strip())
    )
    text = re.sub(r"\$+([^$]+)\$+", from_tex, text)
    text = re.sub(r"\*\*(\w[^*]*)\*\*", r"<b>\1</b>", text).replace("\\*", "*")
    return re.sub(r" (<sub>|<sup>(?!\d\)))", r"\1", text)


def is_figure(text: str) -> bool:
    return re.fullmatch(r"[-+±]?[\d.,]+( x \d+)?", text) is not None


def merge(rows: list[list[Cell]]) -> None:
    """Turns the blanks after a title, and under a size's first row, into real spans."""
    sections = [not any(cell.text for cell in row[1:]) for row in rows]
    body = (
        at
        for at, row in enumerate(rows)
        if is_figure(row[0].text) or (at and sections[at])
    )
    header = next(body, 1)
    sub_rows = [row for row in rows[header:] if not row[0].text]
    for at, row in enumerate(rows):
        for column, cell in enumerate(row):
            if not cell.text:
                continue
            is_merged = at < header or not any(other[column].text for other in sub_rows)
            for below in (
                rows[at + 1 : header if at < header else None] if is_merged else ()
            ):
                if below[column].text or (
                    at >= header and (below[0].text or not row[0].text)
                ):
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


def table(lines: list[str], ruled: bool, merged: bool) -> Iterator[str]:
    width = max(line.count("\t") for line in lines) + 1
    padded = ((line.split("\t") + [""] * width)[:width] for line in lines)
    rows = [[Cell(text.strip()) for text in row] for row in padded]
    if merged:
        merge(rows)
    yield f'<table border="{int(ruled)}" cellpadding="3" cellspacing="0">'
    for row in rows:
        cells = (
            f'<td rowspan="{cell.rows}" colspan="{cell.columns}">{inline(cell.text)}</td>'
            for cell in row
            if not cell.covered
        )
        yield f"<tr>{''.join(cells)}</tr>"
    yield "</table><p>&nbsp;</p>"


def document(lines: list[str], ruled: bool, merged: bool, style: str) -> Iterator[str]:
    yield '<!doctype html><html lang="pl"><meta charset="utf-8"><style>'
    yield "@page { size: 380mm 210mm; margin: 20mm }"
    yield 'body, p, td, h1, h2, h3, h4, h5, h6 { font-family: "Liberation Sans" }'
    yield "body, p, td { font-size: 9pt } h1, h2, h3, h4, h5, h6 { font-size: 12pt }"
    yield f"table {{ border-collapse: collapse }} {style}</style><body>"
    for is_table, group in itertools.groupby(lines, lambda line: "\t" in line):
        if is_table:
            yield from table(list(group), ruled, merged)
            continue
        for line in filter(str.strip, group):
            level = len(line) - len(line.lstrip("#"))
            tag = f"h{level}" if level else "p"
            yield f"<{tag}>{inline(line[level:])}</{tag}>"


def typeset(producer: str, page: Path, target: Path) -> None:
    folder = page.parent
    if producer == "libreoffice":
        command = ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}"]
        command += ["--headless", "--infilter=HTML (StarWriter)", "--convert-to", "pdf"]
        command += ["--outdir", str(folder)]
    else:
        command = ["chromium", "--headless", "--no-sandbox", "--no-pdf-header-footer"]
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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=ROOT / "tests/fixtures/pdf")
    parser.add_argument(
        "--whole", action="store_true", help="the families, not excerpts"
    )
    parser.add_argument(
        "--blanks", action="store_true", help="empty cells in place of spans"
    )
    parser.add_argument(
        "--style", default="td { text-align: center }", help="further CSS"
    )
    args = parser.parse_args()
    args.out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder) / "page.html"
        for name, (first, last) in (FAMILIES if args.whole else EXCERPTS).items():
            text = (ROOT / "sources" / name / f"{name}.txt").read_text(encoding="utf-8")
            lines = text.split("\n")[first - 1 : last]
            for ruling in ("ruled", "unruled"):
                parts = document(lines, ruling == "ruled", not args.blanks, args.style)
                page.write_text("\n".join(parts), encoding="utf-8")
                for producer in ("libreoffice", "chromium"):
                    typeset(
                        producer, page, args.out / f"{name}-{producer}-{ruling}.pdf"
                    )


if __name__ == "__main__":
    main()
