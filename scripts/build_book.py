"""Build the book: compute each chapter's tables, then run the notebooks and write the pages.

``--reuse`` keeps the tables and the pages that were not edited, if nothing else has changed
since the last build. ``--latex`` writes the source of the PDF. The variable ``PYODIDE`` names an
archive of Pyodide to host with the site.
"""

import argparse
import hashlib
import os
import shutil
import subprocess
import sys
import sysconfig
from importlib import metadata
from pathlib import Path

import pandas as pd

from replication.base.errors import InputError
from replication.base.progress import showing_progress
from replication.base.workers import by_chapter
from replication.presentation.build_cache import FOLDER_VARIABLE
from scripts.browser import layout, pyodide, site

ROOT = Path(__file__).resolve().parents[1]
STRICT_FLAGS = ("-W", "-n", "--keep-going")
# All that a page's numbers or looks can depend on, apart from its own source.
_INPUTS = (
    "replication/**/*.py", "replication/**/*.toml", "data/**/*.*", "*.lock", "book/_ext/*.py",
    "book/_*.yml", "CITATION.cff", "scripts/browser/layout.py",
    "book/*.bib", "book/[!_]*/*.bib",
)  # fmt: skip


def fingerprint(root: Path) -> str:
    """A hash of the library, the data, the locks, the book's settings and what is installed."""
    digest = hashlib.sha256(sys.version.encode())
    for path in sorted(path for pattern in _INPUTS for path in root.glob(pattern)):
        digest.update(path.relative_to(root).as_posix().encode())
        digest.update(hashlib.sha256(path.read_bytes()).digest())
    for name in ("numpy", "scipy", "pandas", "sympy", "matplotlib"):
        digest.update(metadata.version(name).encode())
    return digest.hexdigest()


def clear_stale(build: Path, current: str, *, reuse: bool) -> bool:
    """Remove what an earlier build left, unless it may be reused. Say whether it was kept."""
    stamp = build / "results" / "fingerprint"
    if reuse and stamp.exists() and stamp.read_text(encoding="utf-8") == current:
        return True
    for name in ("results", "html", ".doctrees", "jupyter_execute", layout.BROWSER_COPIES):
        shutil.rmtree(build / name, ignore_errors=True)
    stamp.parent.mkdir(parents=True)
    stamp.write_text(current, encoding="utf-8")
    return False


def _compute_chapters() -> None:
    from replication.export.catalogue import chapter_keys
    from replication.presentation.results import compute_chapter

    print("Computing the results of every chapter", flush=True)
    with showing_progress():
        by_chapter(compute_chapter, chapter_keys(), "Chapters")


def _comparison_tables() -> dict[str, pd.DataFrame]:
    from replication.export.catalogue import COMPARISON, exhibits_of
    from replication.presentation.results import exhibit_result

    exhibits = exhibits_of(COMPARISON)
    return {f"{COMPARISON}-{e.id}": exhibit_result(COMPARISON, e).table for e in exhibits}


def main() -> None:
    """Jupyter Book's own chatter is dropped; its warnings and errors come through."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--reuse", action="store_true")
    parser.add_argument("--latex", action="store_true")
    options = parser.parse_args()
    build, archive = ROOT / "book" / "_build", layout.hosted_archive()
    if archive:
        pyodide.check_archive(archive)
    os.environ[FOLDER_VARIABLE] = str(build / "results")
    if not clear_stale(build, fingerprint(ROOT), reuse=options.reuse):
        _compute_chapters()
    command = [str(Path(sysconfig.get_path("scripts"), "jupyter-book")), "build", *STRICT_FLAGS]
    if options.latex:
        # The notebooks run again, to draw their figures as PDF, and leave the site's state alone.
        shutil.rmtree(build / "print", ignore_errors=True)
        command += ["--builder", "latex", "--path-output", str(build / "print")]
    if subprocess.run([*command, str(ROOT / "book")], stdout=subprocess.DEVNULL).returncode:
        sys.exit("The book was not built; the cause is above.")
    if options.latex:
        shutil.rmtree(build / "latex", ignore_errors=True)
        (build / "print" / "_build" / "latex").rename(build / "latex")
    else:
        site.add_to_site(build, _comparison_tables, archive)
        print(f"Open {(build / 'html' / 'index.html').relative_to(ROOT)}")


if __name__ == "__main__":
    try:
        main()
    except InputError as error:
        sys.exit(str(error))
