"""Where notebooks and Python are, on the site and beside it."""

import os
from pathlib import Path

#: Names a Pyodide archive to host with the site.
ARCHIVE_VARIABLE = "PYODIDE"
PYODIDE_VERSION = "0.27.7"
OFFICIAL_FOLDER = f"https://cdn.jsdelivr.net/pyodide/v{PYODIDE_VERSION}/full/"
OFFICIAL_SOURCE = "Pyodide's official distribution (cdn.jsdelivr.net)"
#: Uncompressed, rounded up. The browser tests hold it to what is really fetched.
DOWNLOAD_MB = 75

# Folders of the site
APP = "run"
DOWNLOADS = "notebooks"
#: Beside the site: the notebooks as the browser gets them.
BROWSER_COPIES = "browser"
#: Stands for the site's address until a notebook is opened. The domain is reserved.
SITE_PLACEHOLDER = "https://site.invalid/"


def notebook_name(page: str) -> str:
    """A page's notebook is named with its chapter, such as ``tol2009-results``."""
    return page.replace("/", "-")


def hosted_archive() -> Path | None:
    """The archive that the setting names."""
    name = os.environ.get(ARCHIVE_VARIABLE)
    return Path(name).expanduser().resolve() if name else None
