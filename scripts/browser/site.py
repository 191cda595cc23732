"""Add JupyterLite to the built site, with the notebooks, the wheels and perhaps Python itself.

Notebooks and wheels lie in folders named after their contents. A browser keeps both, in its cache
and as the reader's saved work, and would otherwise show an earlier version's.
"""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

import pandas as pd

from replication import __version__
from scripts.browser import layout, pyodide

ROOT = Path(__file__).resolve().parents[2]
_HERE = Path(__file__).parent
_KERNEL = "@jupyterlite/pyodide-kernel-extension"
# Files carry this date, so that two builds are the same.
_EPOCH, _DATE = "946684800", "2000-01-01T00:00:00Z"


def _digest(files: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for file in sorted(files):
        digest.update(file.name.encode() + hashlib.sha256(file.read_bytes()).digest())
    return digest.hexdigest()[:8]


def edition(notebooks: Path) -> str:
    """A folder's name that changes with any of these notebooks."""
    return f"{__version__}-{_digest(notebooks.glob('*.ipynb'))}"


def _write_json(path: Path, content: object) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(content, indent=1, sort_keys=True), encoding="utf-8")


def _build_app(app: Path) -> None:
    extension = Path(sysconfig.get_path("data"), "share", "jupyter", "labextensions", _KERNEL)
    command = [
        sys.executable, "-m", "jupyterlite_core", "build", "--output-dir", str(app),
        "--apps", "notebooks", "--apps", "tree", "--apps", "edit", "--no-sourcemaps",
        "--no-unused-shared-packages", "--ignore-sys-prefix",
        f"--LiteBuildConfig.federated_extensions={extension}",
    ]  # fmt: skip
    settings = os.environ | {"SOURCE_DATE_EPOCH": _EPOCH}
    settings.pop("JUPYTERLITE_PYODIDE_URL", None)
    with tempfile.TemporaryDirectory() as scratch:
        done = subprocess.run(command, cwd=scratch, env=settings, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"JupyterLite was not built:\n{done.stdout}{done.stderr}")
    shutil.copytree(_HERE / "static", app, dirs_exist_ok=True)
    page = app / "notebooks" / "index.html"
    additions = (
        '<link rel="stylesheet" href="../notebook.css">\n'
        '<script type="module" src="../notebook.js"></script>\n</head>'
    )
    page.write_text(page.read_text("utf-8").replace("</head>", additions), encoding="utf-8")


def _add_wheels(app: Path, tables: dict[str, pd.DataFrame]) -> None:
    from scripts.browser.wheels import write_wheels

    draft = app / "wheels" / "draft"
    write_wheels(ROOT, tables, draft)
    draft.rename(draft.with_name(_digest(draft.iterdir())))


def add_notebooks(app: Path, notebooks: Path) -> None:
    """Copy them, and list them as a Jupyter server would, which spares installing one."""

    def entry(path: str, kind: str, **more: object) -> dict[str, object]:
        facts = {"name": path.rpartition("/")[2], "path": path, "type": kind, "writable": True}
        unknown = dict.fromkeys(("content", "format", "mimetype", "size"))
        return facts | unknown | {"created": _DATE, "last_modified": _DATE} | more

    name = edition(notebooks)
    for folder in ("files", "api/contents"):
        shutil.rmtree(app / folder, ignore_errors=True)
    shutil.copytree(notebooks, app / "files" / name)
    files = [
        entry(f"{name}/{file.name}", "notebook", size=file.stat().st_size)
        for file in sorted(notebooks.glob("*.ipynb"))
    ]
    for path, content in (("", [entry(name, "directory")]), (name, files)):
        listing = entry(path, "directory", content=content, format="json")
        _write_json(app / "api" / "contents" / path / "all.json", listing)


def _add_python(app: Path, archive: Path | None) -> str:
    """Return the address of Pyodide's folder."""
    folder = app / f"pyodide-{layout.PYODIDE_VERSION}"
    stamp, wanted = folder / "archive.txt", _digest([archive]) if archive else None
    if not (stamp.exists() and stamp.read_text(encoding="utf-8") == wanted):
        shutil.rmtree(folder, ignore_errors=True)
        if archive:
            pyodide.unpack(archive, folder)
            stamp.write_text(wanted, encoding="utf-8")
    return f"./{folder.name}/" if archive else layout.OFFICIAL_FOLDER


def configure(app: Path, python: str) -> None:
    """Name the app's notebooks and wheels in its settings, and the address of Pyodide's folder."""
    (notebooks,) = (app / "files").iterdir()
    file = app / "jupyter-lite.json"
    whole = json.loads(file.read_text(encoding="utf-8"))
    settings = whole["jupyter-config-data"]
    settings |= {
        "appUrl": "./tree",
        "faviconUrl": "./notebooks/favicon.ico",
        "exposeAppInBrowser": True,
        "showLoadingIndicator": True,
        "notebookEdition": notebooks.name,
        "sitePlaceholder": layout.SITE_PLACEHOLDER,
    }
    # The kernel fetches these from extensions/@jupyterlite/<its name>/static/.
    wheels = [f"../../../../{w.relative_to(app).as_posix()}" for w in app.glob("wheels/*/*.whl")]
    kernel = settings.setdefault("litePluginSettings", {}).setdefault(f"{_KERNEL}:kernel", {})
    kernel |= {
        "pyodideUrl": f"{python}pyodide.js",
        "disablePyPIFallback": True,
        "loadPyodideOptions": {"packages": [*pyodide.PACKAGES, *sorted(wheels)]},
    }
    _write_json(file, whole)


def choose_python(app: Path, archive: Path | None) -> None:
    """Make a built app take Python from this archive, or from the official distribution."""
    configure(app, _add_python(app, archive))


def add_to_site(
    build: Path, tables: Callable[[], dict[str, pd.DataFrame]], archive: Path | None
) -> None:
    """The app and wheels of an earlier build are kept: a changed library empties the site."""
    app = build / "html" / layout.APP
    stamp = app / "recipe.txt"
    recipe = _digest([*_HERE.glob("*.py"), *_HERE.glob("static/*"), ROOT / "pyproject.toml"])
    if not (stamp.exists() and stamp.read_text(encoding="utf-8") == recipe):
        shutil.rmtree(app, ignore_errors=True)
        _build_app(app)
        _add_wheels(app, tables())
        stamp.write_text(recipe, encoding="utf-8")
    add_notebooks(app, build / layout.BROWSER_COPIES)
    choose_python(app, archive)
