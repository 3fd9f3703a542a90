"""The built site, served on loopback from a subfolder, and a user's ways with its page."""

import re
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import quote

from playwright.sync_api import expect

from tests.support.cases import ROOT

SITE = ROOT / "site"
PATIENCE = 120_000  # milliseconds, for a busy machine to load Python

expect.set_options(timeout=PATIENCE)


class _InASubfolder(SimpleHTTPRequestHandler):
    def translate_path(self, path):
        folder, _, rest = path.lstrip("/").partition("/")
        return super().translate_path(f"/{rest}" if folder == "maths" else "/nothing")

    def log_request(self, code="-", size="-"):
        self.server.served.append((self.path, int(code)))

    def log_message(self, *_):
        pass


@contextmanager
def served():
    """The site's address, and the list of each path that is asked for with its status."""
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(_InASubfolder, directory=SITE))
    server.served = []
    threading.Thread(target=server.serve_forever, daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.server_port}/maths/", server.served
    finally:
        server.shutdown()
        server.server_close()


class Visitor:
    def __init__(self, browser, address, **settings):
        self.context = browser.new_context(
            **{"viewport": {"width": 1280, "height": 800}} | settings
        )
        self.context.set_default_timeout(PATIENCE)
        self.address, self.page = address, self.context.new_page()
        self.errors, self.requests = [], []
        self.page.on("pageerror", self.errors.append)
        self.context.on("request", lambda request: self.requests.append(request.url))
        self.editor = self.page.get_by_role("textbox")
        self.remarks = self.page.locator("#remarks")
        self.frame = self.page.locator("iframe:not(.coming)")
        self.document = self.frame.content_frame.locator("body")

    def visit(self, text=None):
        link = "" if text is None else f"index.html#spec={quote(text, safe='')}"
        self.page.goto(self.address + link)

    def wait_for_python(self):
        self.page.wait_for_selector("body[data-python=idle]")

    def paste(self, text):
        self.editor.click()
        self.page.keyboard.press("ControlOrMeta+a")
        self.page.keyboard.insert_text(text)

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def entry(self, entering, leaving):
        words = f"(column{entering},row{leaving})"
        return self.document.locator("td button").filter(has_text=spaced_anyhow(words))

    def download(self, name):
        with self.page.expect_download() as download:
            self.button(name).click()
        return download.value


def spaced_anyhow(words):
    """MathML's text has no spaces, and an invisible sign for a product."""
    return re.compile("[\\s\N{INVISIBLE TIMES}]*".join(map(re.escape, words.replace(" ", ""))))
