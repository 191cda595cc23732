"""Every notebook of the built site, in Chromium: the wait for its first figure, and any silence."""

from collections.abc import Iterator

from benchmarks._measure import Measurement
from scripts.browser import driver
from scripts.browser.survey import FIRST_FIGURE_LIMIT, SLOW_SECONDS, survey


def measurements() -> Iterator[Measurement]:
    """The baseline is the same browser's time to start Python and import four libraries."""
    archive, pages = driver.find_archive(), driver.runnable_pages()
    if not archive:
        print(f"  Skipped. {driver.NO_ARCHIVE}.")
        return
    yield Measurement("notebooks in the built site", len(pages), "", at_least=1)
    for report in survey(pages, archive) if pages else ():
        name, baseline = report.page, report.baseline_seconds
        if name == pages[0]:
            yield Measurement("start, and import numpy, pandas, scipy, matplotlib", baseline, "s")
        if report.first_figure_seconds is not None:
            ratio = report.first_figure_seconds / baseline
            yield Measurement(f"{name}: first figure", ratio, "x", at_most=FIRST_FIGURE_LIMIT)
        for cell in report.long_cells:
            limit = float("inf") if cell.announced else SLOW_SECONDS
            kind = "slow" if cell.announced else "unannounced"
            yield Measurement(f"{name}: one {kind} cell", cell.seconds, "s", at_most=limit)
        for fault in report.faults:
            yield Measurement(f"{name}: {fault}", 1, "", at_most=0)
