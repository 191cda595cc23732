"""Use the built site as a reader would, in headless Chromium that can reach nothing else."""

import json
import os
import re
import shutil
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, BrowserContext, Page, sync_playwright

from scripts.browser import layout, site

BUILD = site.ROOT / "book" / "_build"
NO_ARCHIVE = (
    f"Pyodide is not distributed with the archive: set {layout.ARCHIVE_VARIABLE} to the file "
    f"pyodide-{layout.PYODIDE_VERSION}.tar.bz2 of its release"
)
BASELINE_IMPORTS = "import numpy, pandas, scipy.optimize, matplotlib.pyplot"
_SUBPATH = "someone/project"
_PATIENCE_MS = 1_800_000
_CHROMIUM_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
# Notes each piece of code that the kernel starts, what it shows, and when.
_RECORDER = """(async () => {
  if (!location.pathname.includes("/notebooks/")) return;
  while (!window.jupyterapp?.shell.currentWidget?.sessionContext) {
    await new Promise((resume) => setTimeout(resume, 50));
  }
  window.steps = [];
  const byRequest = {};
  window.jupyterapp.shell.currentWidget.sessionContext.iopubMessage.connect((_, message) => {
    const { content, header: { msg_type: kind }, parent_header: { msg_id: request } } = message;
    const now = Date.now() / 1000;
    if (kind === "execute_input") {
      steps.push(byRequest[request] = { code: content.code, start: now, end: now, shown: "" });
    }
    const step = byRequest[request];
    if (!step) return;
    step.end = now;
    if (kind === "error") step.error = `${content.ename}: ${content.evalue}`;
    if (content.name === "stderr") step.warning = (step.warning ?? "") + content.text;
    else step.shown += content.text ?? content.data?.["text/html"] ?? content.data?.["text/plain"] ?? "";
    if (content.data?.["image/png"]) step.shown += "<img>";
  });
})()"""  # noqa: E501
_PANEL = "window.jupyterapp.shell.currentWidget"


@dataclass(frozen=True)
class Step:
    """Code that ran, with its times in seconds since the epoch."""

    code: str
    start: float
    end: float
    shown: str
    error: str = ""
    warning: str = ""


def find_archive() -> Path | None:
    """The archive in the setting, or else among the tests' references."""
    references = os.environ.get("REPLICATION_REFERENCES") or site.ROOT.parent / "shared/reference"
    known = Path(references, "pyodide", f"pyodide-{layout.PYODIDE_VERSION}.tar.bz2")
    return layout.hosted_archive() or (known if known.exists() else None)


def runnable_pages(build: Path = BUILD) -> list[str]:
    """The pages that have the button."""
    pages = (p.relative_to(build / "html").with_suffix("") for p in build.glob("html/**/*.html"))
    copies = {file.stem for file in (build / layout.BROWSER_COPIES).glob("*.ipynb")}
    names = {layout.notebook_name(page.as_posix()): page for page in pages}
    return sorted(names[name].as_posix() for name in copies)


def solution_code(markdown: str) -> str:
    """The code of a folded solution."""
    return re.findall(r"```python\n(.*)\n```", markdown, re.DOTALL)[0]


class _QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass

    def copyfile(self, source: Any, destination: Any) -> None:
        self.server.sent[self.path] = os.fstat(source.fileno()).st_size
        try:
            super().copyfile(source, destination)
        except ConnectionError:  # The page was closed.
            return


@dataclass(frozen=True)
class ServedSite:
    """A copy of the site under a subpath. ``sent`` has the size of each file asked for."""

    address: str
    folder: Path
    sent: dict[str, int]


@contextmanager
def serving(scratch: Path, archive: Path | None, build: Path = BUILD) -> Iterator[ServedSite]:
    """Serve the site with this Pyodide, and leave the build as it is."""
    folder = scratch / _SUBPATH
    shutil.copytree(build / "html" / layout.APP, folder / layout.APP)
    for entry in (build / "html").iterdir():
        if entry.name != layout.APP:
            (folder / entry.name).symlink_to(entry)
    site.choose_python(folder / layout.APP, archive)
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_QuietHandler, directory=scratch)) as server:
        server.sent = {}
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            address = f"http://127.0.0.1:{server.server_port}/{_SUBPATH}/"
            yield ServedSite(address, folder, server.sent)
        finally:
            server.shutdown()


@contextmanager
def chromium() -> Iterator[Browser]:
    """No name resolves in it, so no request leaves this machine, even from a worker."""
    program = os.environ.get("CHROMIUM") or shutil.which("chromium")
    if not program:
        raise SystemExit("Install Chromium, or name its program in the variable CHROMIUM.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=_CHROMIUM_FLAGS)


class Notebook:
    """A notebook that is open in a tab."""

    def __init__(self, tab: Page, opened: float) -> None:
        self.tab, self.opened = tab, opened
        tab.wait_for_function(f"window.steps && {_PANEL}.context.isReady", polling=200)

    def _steps(self, first: int) -> list[Step]:
        return [Step(**step) for step in self.tab.evaluate(f"steps.slice({first})")]

    def cells(self) -> list[dict[str, Any]]:
        """The cells as they would be saved."""
        return self.tab.evaluate(f"{_PANEL}.model.toJSON().cells")

    def first_run(self) -> list[Step]:
        """Wait for the run that the button started."""
        self.tab.wait_for_function("window.steps.length", polling=200)
        self._wait_for("window.notebookRun")
        return self._steps(0)

    def _wait_for(self, promise: str) -> None:
        self.tab.evaluate(
            f"() => {{ window.over = false; {promise}.finally(() => window.over = true); }}"
        )
        self.tab.wait_for_function("window.over", polling=200, timeout=_PATIENCE_MS)

    def execute(self, code: str) -> Step:
        """Run code in the notebook's kernel."""
        self.tab.wait_for_function(f"{_PANEL}.sessionContext.session?.kernel", polling=200)
        first = self.tab.evaluate("steps.length")
        request = json.dumps({"code": code})
        self._wait_for(f"{_PANEL}.sessionContext.session.kernel.requestExecute({request}).done")
        return self._steps(first)[-1]

    def edit_and_run(self, position: int, source: str) -> Step:
        """Rewrite one cell and run it."""
        first = self.tab.evaluate("steps.length")
        self.tab.evaluate(
            f"""([position, source]) => {{
              {_PANEL}.model.cells.get(position).sharedModel.setSource(source);
              {_PANEL}.content.deselectAll();
              {_PANEL}.content.activeCellIndex = position;
            }}""",
            [position, source],
        )
        self._wait_for("window.jupyterapp.commands.execute('notebook:run-cell')")
        return self._steps(first)[-1]

    def run_solutions(self) -> list[Step]:
        """Run the code of each folded solution."""
        folded = [cell for cell in self.cells() if "solution" in cell["metadata"].get("tags", [])]
        return [self.execute(solution_code(cell["source"])) for cell in folded]


class Reader:
    """A first-time visitor, with an empty cache. ``outside`` lists requests to other sites."""

    def __init__(self, browser: Browser, served: ServedSite) -> None:
        self.served, self.outside = served, []
        self.context: BrowserContext = browser.new_context()
        self.context.set_default_timeout(300_000)
        self.context.add_init_script(_RECORDER)
        self.context.on("request", lambda request: self._note(request.url))

    def __enter__(self) -> "Reader":
        return self

    def __exit__(self, *_: object) -> None:
        self.context.close()

    def _note(self, address: str) -> None:
        if address.startswith("http") and not address.startswith("http://127.0.0.1:"):
            self.outside.append(address)

    def visit(self, path: str) -> Page:
        """Open an address of the site in a new tab."""
        tab = self.context.new_page()
        tab.goto(self.served.address + path)
        return tab

    def click_run(self, page: str) -> Notebook:
        """Open a page and press its button."""
        tab = self.visit(f"{page}.html")
        with self.context.expect_page() as opening:
            tab.get_by_role("link", name="Run in your browser").first.click()
            clicked = time.time()
        tab.close()
        return Notebook(opening.value, clicked)


def baseline_seconds(browser: Browser, served: ServedSite) -> float:
    """From opening a notebook to having imported the four libraries, without our wheels."""
    file = served.folder / layout.APP / "jupyter-lite.json"
    ours = file.read_text(encoding="utf-8")
    file.write_text(re.sub(r',\s*"[^"]*/wheels/\w+/(?!comm-)[^"]*"', "", ours), encoding="utf-8")
    files = served.folder / layout.APP / "files"
    shortest = min(files.glob("*/*.ipynb"), key=lambda notebook: notebook.stat().st_size)
    try:
        with Reader(browser, served) as reader:
            opened, path = time.time(), shortest.relative_to(files).as_posix()
            tab = reader.visit(f"{layout.APP}/notebooks/index.html?path={path}")
            step = Notebook(tab, opened).execute(BASELINE_IMPORTS)
    finally:
        file.write_text(ours, encoding="utf-8")
    if step.error:
        raise SystemExit(f"The baseline failed: {step.error}")
    return step.end - opened
