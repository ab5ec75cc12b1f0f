#!/usr/bin/env python3
"""Score and time katalog's PDF reader beside other extractors, in one run.

usage: pdf.py KATALOG TOOLS_DIR PDF_DIR [--peers NAME,...]

TOOLS_DIR holds run_peer.py and score_pdf.py; PDF_DIR holds the PDFs with their ICDAR 2013 ground
truth. The peers need `camelot-py` and `pdfplumber` in this interpreter. katalog starts anew for
each file; a peer starts once for all. Exits with 1 if a target is missed.
"""

import argparse
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

LEAST_F1 = 0.88
LEAST_RATIOS = {"camelot-hybrid": 40, "pdfplumber": 15}
# katalog is quick enough for one run to be noisy.
RUNS = 5


def children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run_katalog(katalog: Path, pdfs: Path, out: Path) -> float:
    out.mkdir(exist_ok=True)
    started = children_cpu()
    for pdf in sorted(pdfs.glob("*.pdf")):
        with (out / f"{pdf.stem}.json").open("wb") as target:
            command = [str(katalog), "extract", str(pdf), "--format", "json"]
            result = subprocess.run(
                command, stdout=target, stderr=subprocess.PIPE, check=False
            )
        if result.returncode not in (0, 1):
            sys.exit(result.stderr.decode())
    return children_cpu() - started


def run_peer(peer: str, tools: Path, pdfs: Path, out: Path) -> float:
    started = children_cpu()
    command = [sys.executable, str(tools / "run_peer.py"), peer, str(pdfs), str(out)]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode:
        sys.exit(result.stderr)
    return children_cpu() - started


def f1(tools: Path, pdfs: Path, out: Path) -> float:
    command = [sys.executable, str(tools / "score_pdf.py"), str(pdfs), str(out)]
    words = subprocess.check_output(command, text=True).split()
    return float(words[words.index("f1") + 1])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("katalog", type=Path)
    parser.add_argument("tools", type=Path)
    parser.add_argument("pdfs", type=Path)
    parser.add_argument("--peers", default=",".join(LEAST_RATIOS), help="'' for none")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "katalog"
        own = median(run_katalog(args.katalog, args.pdfs, out) for _ in range(RUNS))
        score = f1(args.tools, args.pdfs, out)
        missed = [f"F1 is under {LEAST_F1}"] if score < LEAST_F1 else []
        print(f"{'':16} {'F1':>6} {'CPU s':>7} {'ratio':>6}")
        print(f"{'katalog':16} {score:6.3f} {own:7.2f} {1:6}", flush=True)
        for peer in filter(None, args.peers.split(",")):
            out = Path(folder) / peer
            cpu = run_peer(peer, args.tools, args.pdfs, out)
            score = f1(args.tools, args.pdfs, out)
            print(f"{peer:16} {score:6.3f} {cpu:7.2f} {cpu / own:6.0f}", flush=True)
            if cpu / own < LEAST_RATIOS.get(peer, 0):
                missed.append(f"under {LEAST_RATIOS[peer]} times as fast as {peer}")
    if missed:
        sys.exit("missed: " + "; ".join(missed))


if __name__ == "__main__":
    main()
