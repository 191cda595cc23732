"""Copy the built notebooks to a folder to work in, and print its name. No edit is overwritten."""

import shutil
from pathlib import Path

from scripts.browser.layout import DOWNLOADS
from scripts.browser.site import ROOT, edition


def working_copy(downloads: Path, parent: Path) -> Path:
    """Each edition has its own folder. A notebook that was deleted there is restored."""
    folder = parent / edition(downloads)
    folder.mkdir(parents=True, exist_ok=True)
    for notebook in downloads.glob("*.ipynb"):
        if not (folder / notebook.name).exists():
            shutil.copy(notebook, folder)
    return folder


if __name__ == "__main__":
    print(working_copy(ROOT / "book" / "_build" / "html" / DOWNLOADS, ROOT / "notebooks"))
