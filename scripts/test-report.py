#!/usr/bin/env python3
"""Drives the review report in headless Chromium, from the file system.

usage: scripts/test-report.py KATALOG [BUILD]

Builds tests/fixtures/review with the binary KATALOG and tests that report. With BUILD, an output
folder, it also draws each table of that report and checks that each finding and erratum has a cell.
Needs only Python and Chromium, which is looked for in $CHROMIUM and on the PATH.
"""

import json
import os
import select
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

FIXTURE = Path(__file__).resolve().parent.parent / "tests/fixtures/review"
PATIENCE_SECONDS = 180
FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --remote-debugging-pipe --window-size=1500,1000"
)


class Browser:
    """One tab, spoken to by the DevTools protocol over Chromium's descriptors 3 and 4."""

    def __init__(self, profile: Path) -> None:
        names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
        program = next(filter(None, map(shutil.which, names)), None)
        if program is None:
            sys.exit("Chromium was not found: install it, or set CHROMIUM to its path")
        flags = [*FLAGS.split(), f"--user-data-dir={profile}"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 >/dev/null 2>&1', "sh", program, *flags],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
        )
        self.unread = b""
        self.calls = 0
        self.session: dict[str, str] = {}
        self.faults: list[str] = []
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)
        for domain in ["Runtime", "Log", "Network", "Page"]:
            self.call(f"{domain}.enable")
        self.call("Emulation.setFocusEmulationEnabled", enabled=True)

    def receive(self) -> Any:
        assert self.process.stdout
        while b"\0" not in self.unread:
            is_ready = select.select([self.process.stdout], [], [], PATIENCE_SECONDS)[0]
            chunk = self.process.stdout.read(1 << 20) if is_ready else b""
            if not chunk:
                sys.exit(f"Chromium does not answer. {self.faults}")
            self.unread += chunk
        text, self.unread = self.unread.split(b"\0", 1)
        message = json.loads(text)
        event, details = message.get("method"), message.get("params")
        if event in ("Runtime.exceptionThrown", "Log.entryAdded"):
            self.faults.append(str(details))
        if event == "Network.requestWillBeSent":
            url = details["request"]["url"]
            if not url.startswith(("file:", "data:")):
                self.faults.append(f"a request for {url}")
        return message

    def call(self, method: str, **params: Any) -> Any:
        assert self.process.stdin
        self.calls += 1
        request = {"id": self.calls, "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(request).encode() + b"\0")
        while (message := self.receive()).get("id") != self.calls:
            pass
        assert "result" in message, message
        return message["result"]

    def run(self, script: str) -> Any:
        answer = self.call(
            "Runtime.evaluate", expression=script, awaitPromise=True, returnByValue=True
        )
        assert "exceptionDetails" not in answer, answer
        return answer["result"].get("value")

    def open(self, build: Path, route: str) -> None:
        """Loads the report afresh, as a link from elsewhere would."""
        for url in ["about:blank", f"{(build / 'report/index.html').as_uri()}#{route}"]:
            self.call("Page.navigate", url=url)
            while self.run("document.readyState === 'complete' && location.href") in (False, None):
                pass
        self.settle()

    def settle(self) -> None:
        self.wait_until("document.querySelector('main').dataset.shows === location.hash")

    def wait_until(self, condition: str) -> None:
        pause = "await new Promise((go) => setTimeout(go, 10))"
        self.run(f"(async () => {{ do {pause}; while (!({condition})); }})()")

    def texts(self, selector: str) -> list[str]:
        found = f"[...document.querySelectorAll({json.dumps(selector)})]"
        return list(self.run(f"{found}.filter(e => !e.hidden).map(e => e.textContent)"))

    def point_at(self, selector: str, *, click: bool = False) -> None:
        x, y = self.run(f"""{{
            const element = document.querySelector({json.dumps(selector)});
            element.scrollIntoView({{ block: "center" }});
            const box = element.getClientRects()[0];
            [box.x + box.width / 2, box.y + box.height / 2];
        }}""")
        self.call("Input.dispatchMouseEvent", type="mouseMoved", x=x, y=y)
        for kind in ["mousePressed", "mouseReleased"] if click else []:
            self.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)
        self.settle()

    def press(self, key: str) -> None:
        self.call("Input.dispatchKeyEvent", type="keyDown", key=key)

    def close(self) -> None:
        self.session = {}
        self.call("Browser.close")
        self.process.wait(PATIENCE_SECONDS)


def expect(found: object, wanted: object) -> None:
    assert found == wanted, f"found {found!r}, wanted {wanted!r}"


def expect_tooltip(browser: Browser, *parts: str) -> None:
    shown = "".join(browser.texts("#tooltip"))
    assert all(part in shown for part in parts), f"the tooltip {shown!r} lacks one of {parts}"


def the_overview_loads_no_tables(browser: Browser, build: Path) -> None:
    browser.open(build, "/")
    expect(browser.texts(".card h2 a"), ["Jaw couplings"])
    expect(browser.texts(".badge.corrected"), ["1 corrected"])
    expect(browser.texts("script[src*=catalogue]"), [])


def a_deep_link_marks_the_cell_in_both_forms(browser: Browser, build: Path) -> None:
    browser.open(build, "/cell/jaw/6:3")
    expect(browser.texts(".target.corrected"), ["910", "190"])
    expect_tooltip(browser, "corrected", "190 N·m", "Twice the rated torque", "jaw/jaw.txt:6:3")
    sign = "getComputedStyle(document.querySelector('.target'), '::before').content"
    expect(browser.run(sign), '"✎"')


def hover_and_keyboard_explain_a_cell(browser: Browser, build: Path) -> None:
    browser.open(build, "/table/ratings/4:2")
    browser.press("ArrowDown")
    expect_tooltip(browser, "35 N·m", "size=24/32", "peak")
    browser.press("Escape")
    expect(browser.texts("#tooltip"), [])
    browser.point_at('td[data-at="8:4"]', click=True)
    expect_tooltip(browser, "5300 N", "× 1000")
    expect(browser.texts(".twin"), ["5,3", "5300"])
    expect(browser.run("location.hash"), "#/table/ratings/8:4")


def findings_and_errata_lead_to_their_cells(browser: Browser, build: Path) -> None:
    for tab, cells in [("findings", ["830", "830"]), ("errata", ["910", "190"])]:
        browser.open(build, f"/catalogue/jaw/{tab}")
        browser.point_at(".places a", click=True)
        expect(browser.texts(".target"), cells)


def search_finds_products(browser: Browser, build: Path) -> None:
    browser.open(build, "/")
    browser.press("/")
    browser.call("Input.insertText", text="jaw 38/45")
    browser.settle()
    expect(browser.texts(".hit td.key"), ["38/45"])
    browser.point_at('.hit td[data-at="7:2"]', click=True)
    expect(browser.texts(".target"), ["190", "190"])
    for query, keys in [("50x80", ["50", "80"]), ("5x8", [])]:
        browser.open(build, f"/search/{query}")
        expect(browser.texts(".hit td.key"), keys)


def the_plot_marks_the_suspect(browser: Browser, build: Path) -> None:
    browser.open(build, "/catalogue/jaw")
    browser.wait_until("!document.querySelector('.later')")
    titles = ["rated_torque [N·m] against size", "transmissible_torque [N·m] against d"]
    expect(browser.texts(".family figcaption > :first-child"), titles)
    browser.open(build, "/table/ratings/4:3")
    expect(len(browser.texts("svg a")), 5)
    browser.point_at("svg .suspect", click=True)
    expect(browser.texts(".target.blamed"), ["830", "830"])


def source_text_is_never_markup(browser: Browser, build: Path) -> None:
    browser.open(build, "/table/ratings/6:3")
    expect_tooltip(browser, "</script><img src=x>")
    expect(browser.texts("h1 small"), ["Ratings <b>as printed</b>"])
    expect(browser.texts("img, h1 b"), [])
    browser.open(build, "/table/%3Cimg%3E")
    expect(browser.texts("[role=alert]"), ["This build has no table “<img>”."])


def every_table_opens_and_every_link_lands(browser: Browser, build: Path) -> None:
    browser.open(build, "/")
    visited, failed = browser.run("""(async () => {
        const failed = [];
        let visited = 0;
        for (const { id, file, tables } of (await load("overview")).catalogues) {
            const { findings, errata, cellAt, factsAt } = await loadCatalogue((c) => c.id === id);
            const blamed = findings.map((finding) => finding.sites[0]).filter((s) => s.file === file);
            const places = [...blamed.map((site) => site.at), ...errata.flatMap((e) => e.places)];
            const isKnown = (at) => cellAt.has(at.replace(/\\d+$/, "1")) || factsAt.has(at);
            failed.push(...places.filter((at) => !isKnown(at)).map((at) => `${file}:${at}`));
            const tabs = ["tables", "findings", "errata", "skipped"];
            const pages = tabs.map((tab) => address("catalogue", id, tab));
            for (const hash of [...pages, ...tables.map((name) => address("table", name))]) {
                if ((await pageAt(hash)).title === "Not found") failed.push(hash);
                visited += 1;
            }
        }
        return [visited, failed];
    })()""")
    expect(failed, [])
    assert visited > 0, "the report has no catalogue"


def main() -> None:
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        small = Path(scratch, "out")
        command = [sys.argv[1], "build", "--sources", str(FIXTURE), "--out", str(small)]
        built = subprocess.run(command, capture_output=True, text=True, check=False)
        assert built.returncode == 1, f"the fixture has an open finding:\n{built.stderr}"
        large = Path(sys.argv[2]).resolve() if sys.argv[2:] else small
        tests = [
            (the_overview_loads_no_tables, small),
            (a_deep_link_marks_the_cell_in_both_forms, small),
            (hover_and_keyboard_explain_a_cell, small),
            (findings_and_errata_lead_to_their_cells, small),
            (search_finds_products, small),
            (the_plot_marks_the_suspect, small),
            (source_text_is_never_markup, small),
            (every_table_opens_and_every_link_lands, large),
        ]
        browser = Browser(Path(scratch, "profile"))
        try:
            for test, build in tests:
                test(browser, build)
                expect(browser.faults, [])
                print("ok", test.__name__.replace("_", " "))
        finally:
            browser.close()


if __name__ == "__main__":
    main()
