"""Run notebooks of the built site in Chromium, and report their faults and their times.

Name pages or chapters, such as tol2009/results or comparison; by default all run. Each starts
with an empty cache, and its solutions run after it. Times are by the wall clock.
"""

import argparse
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Error as BrowserError

from replication.base.errors import InputError, unknown_name
from scripts.browser import driver

FIRST_FIGURE_LIMIT = 2.0
SLOW_SECONDS = 30.0
_NOTABLE_SECONDS = 20.0


@dataclass(frozen=True)
class LongCell:
    """A cell that took notably long, and whether its notebook says so beforehand."""

    code: str
    seconds: float
    announced: bool


@dataclass(frozen=True)
class Report:
    """One notebook's run. Times count from the click."""

    page: str
    faults: list[str]
    baseline_seconds: float
    seconds: float
    first_figure_seconds: float | None
    long_cells: list[LongCell]

    @property
    def unannounced(self) -> list[LongCell]:
        """The cells that should have the tag ``slow``."""
        return [c for c in self.long_cells if c.seconds > SLOW_SECONDS and not c.announced]

    def __str__(self) -> str:
        figure = "no figure"
        if self.first_figure_seconds is not None:
            ratio = self.first_figure_seconds / self.baseline_seconds
            figure = (
                f"first figure after {self.first_figure_seconds:.0f} s, {ratio:.2f} times the "
                f"baseline of {self.baseline_seconds:.0f} s"
            ) + " (LATE)" * (ratio > FIRST_FIGURE_LIMIT)
        lines = [f"{self.page}: {self.seconds:.0f} s in all; {figure}"]
        lines += [f"  FAULT {fault}" for fault in self.faults]
        for cell in self.long_cells:
            mark = (
                "UNANNOUNCED" if cell in self.unannounced else "slow" * cell.announced or "untagged"
            )
            lines.append(f"  {cell.seconds:.0f} s, {mark}: {_last_line(cell.code)}")
        return "\n".join(lines)


def _last_line(code: str) -> str:
    return code.strip().rpartition("\n")[2][:80]


def _run(reader: driver.Reader, page: str, baseline: float) -> Report:
    notebook = reader.click_run(page)
    steps = notebook.first_run()
    figures = [step.end - notebook.opened for step in steps if "<img" in step.shown]
    seconds = steps[-1].end - notebook.opened
    if not any(step.error for step in steps):
        steps += notebook.run_solutions()
    slow = [c["source"] for c in notebook.cells() if "slow" in c["metadata"].get("tags", [])]
    faults = [
        f"{(step.error or step.warning).strip()[:300]}, in: {_last_line(step.code)}"
        for step in steps
        if step.error or step.warning
    ]
    faults += [f"a request to {address}" for address in reader.outside]
    long_cells = [
        LongCell(step.code, step.end - step.start, any(step.code in source for source in slow))
        for step in steps
        if step.end - step.start > _NOTABLE_SECONDS
    ]
    return Report(page, faults, baseline, seconds, min(figures, default=None), long_cells)


def survey(pages: list[str], archive: Path, build: Path = driver.BUILD) -> Iterator[Report]:
    """Measure the baseline, as the better of two runs, and then run each page's notebook."""
    with (
        tempfile.TemporaryDirectory() as scratch,
        driver.serving(Path(scratch), archive, build) as served,
        driver.chromium() as browser,
    ):
        baseline = min(driver.baseline_seconds(browser, served) for _ in range(2))
        for page in pages:
            with driver.Reader(browser, served) as reader:
                try:
                    report = _run(reader, page, baseline)
                except BrowserError as error:
                    report = Report(page, [error.message], baseline, float("nan"), None, [])
            yield report


def _chosen(names: list[str], pages: list[str]) -> list[str]:
    chosen = [] if names else pages
    for name in names:
        if not (named := [page for page in pages if name in (page, page.partition("/")[0])]):
            raise unknown_name("notebook", name, pages)
        chosen += named
    return chosen


def main() -> None:
    """Exit 1 on an error, a warning, an outside request or an unannounced slow cell."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="*")
    parser.add_argument("--build", type=Path, default=driver.BUILD, help="a book's _build folder")
    options = parser.parse_args()
    build = options.build.resolve()
    if not (archive := driver.find_archive()):
        sys.exit(f"{driver.NO_ARCHIVE}.")
    if not (pages := driver.runnable_pages(build)):
        sys.exit("Build the site first, with make.")
    failed = []
    try:
        for report in survey(_chosen(options.pages, pages), archive, build):
            print(report, flush=True)
            failed += [report.page] * bool(report.faults or report.unannounced)
    except InputError as error:
        sys.exit(str(error))
    sys.exit(f"To mend: {', '.join(failed)}." if failed else 0)


if __name__ == "__main__":
    main()
