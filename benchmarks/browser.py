"""Measures the built site in Chromium: what it loads, and how long its worker takes to redraw."""

import gzip
import json
import sys
from pathlib import Path

from timing import medians

from tracer.browser.actions import answer

sys.path.append(str(Path(__file__).parents[1]))
from tests.support.browser import chromium
from tests.support.site import SITE, Visitor, expect, served

_START_A_WORKER = """async () => {
  const worker = new Worker("worker.js", { type: "module" });
  worker.postMessage({ bytes: (await (await fetch("about.json")).json()).bytes });
  window.ask = (request) => new Promise((resolve) => {
    worker.onmessage = ({ data }) => data.answer && resolve(data.answer.page.html.length);
    worker.postMessage({ request });
  });
}"""


def measured(text: str, scratch: Path) -> tuple[float, float, float]:
    """Gzipped megabytes until a first edit is answered; seconds to redraw there, and natively."""
    request = {"action": "draw", "text": text}
    with served() as (address, log), chromium() as browser:
        visitor = Visitor(browser, address)
        visitor.visit()
        visitor.paste(f"course: Edited\n{text}")
        expect(visitor.document).to_contain_text("Edited")
        files = (SITE / (path.removeprefix("/maths/") or "index.html") for path, _ in log)
        size = sum(len(gzip.compress(file.read_bytes(), 6)) for file in files)

        visitor.page.evaluate(_START_A_WORKER)
        works = (
            lambda: visitor.page.evaluate("request => ask(request)", request),
            lambda: answer(json.dumps(request), str(scratch)),
        )
        medians(3, *works)
        in_the_browser, native = medians(21, *works)
    return size / 10**6, in_the_browser, native
