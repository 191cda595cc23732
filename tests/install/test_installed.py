"""The package, installed outside the checkout, reruns the archive with its own data."""

import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import venv
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import nbformat
import pandas as pd
import pytest

from replication.base.tables import to_csv
from replication.base.workers import usable_cores
from replication.exhibits import Explorer, Figure, Table
from replication.exhibits.rendering import render
from replication.export.catalogue import COMPARISON, chapter_keys, exhibits_of
from replication.ledger.cells import with_verdicts
from replication.papers import paper_keys
from replication.presentation.build_cache import FOLDER_VARIABLE
from replication.presentation.results import conclusions_result, exhibit_result, ledger_result
from scripts.browser.driver import solution_code
from scripts.browser.layout import notebook_name
from tests.browser.edits import EDITS

pytestmark = pytest.mark.install

ROOT = Path(__file__).resolve().parents[2]
RELEASED_COLUMNS = sorted(ROOT.glob("tests/release/*-columns.json"))
BUILD = ROOT / "book" / "_build"
DOWNLOADS = BUILD / "html" / "notebooks"


class Installation:
    """A new environment that borrows the locked dependencies, but not the checkout."""

    def __init__(self, folder, requirement):
        self.folder = folder
        venv.create(folder / "env")
        (packages,) = folder.glob("env/lib/python*/site-packages")
        # A folder named in a .pth file is searched, but its own .pth files are not read.
        (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
        options = [
            "--quiet",
            "--no-index",
            "--no-deps",
            "--no-build-isolation",
            "--ignore-installed",
        ]
        self.run("python", "-m", "pip", "install", *options, requirement)
        location = self.run("python", "-c", "import replication; print(replication.__file__)")
        assert Path(location.strip()).is_relative_to(packages)

    def run(self, program, *arguments, **variables):
        programs = self.folder / "env" / "bin"
        environment = (
            os.environ | variables | {"PYTHONPATH": "", "PATH": f"{programs}:{os.environ['PATH']}"}
        )
        done = subprocess.run(
            [programs / program, *arguments],
            cwd=self.folder,
            env=environment,
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stderr
        return done.stdout


@pytest.fixture(scope="module")
def from_wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    return Installation(folder, next(folder.glob("*.whl")))


@pytest.fixture(scope="module")
def exported(from_wheel):
    from_wheel.run("replication", "export", "results", PYTHONHASHSEED="1")
    return from_wheel.folder / "results"


@pytest.fixture
def built_tables(monkeypatch, tmp_path):
    monkeypatch.setenv(FOLDER_VARIABLE, str(shutil.copytree(BUILD / "results", tmp_path / "built")))


def test_the_export_keeps_the_released_files_and_columns(exported):
    for release in RELEASED_COLUMNS:
        for name, columns in json.loads(release.read_text("utf-8"))["export"].items():
            assert set(columns) <= set(pd.read_csv(exported / name)), name


@pytest.mark.parametrize("key", chapter_keys())
def test_the_wheel_s_export_is_what_the_book_computed_byte_for_byte(exported, built_tables, key):
    """The book's build was the second run: from the checkout, and with another hash seed."""
    files, ledger = {}, None
    if key != COMPARISON:
        ledger = ledger_result(key).table
        files["ledger.csv"] = to_csv(ledger).encode()
        files["conclusions.csv"] = to_csv(conclusions_result(key).table).encode()
    for exhibit in exhibits_of(key):
        data = exhibit_result(key, exhibit).table
        if isinstance(exhibit, Table) and exhibit.claims:
            data = with_verdicts(key, data, exhibit.claims(data), ledger)
        files[f"{exhibit.id}.csv"] = to_csv(data).encode()
        if isinstance(exhibit, Figure | Explorer):
            drawn = render(exhibit, data, "pdf", "png")
            files[f"{exhibit.id}.pdf"], files[f"{exhibit.id}.png"] = drawn
    written = {file.name: file.read_bytes() for file in (exported / key).iterdir()}
    assert written.keys() == files.keys()
    assert [name for name in files if written[name] != files[name]] == []


def test_a_second_export_writes_the_same_manifest(from_wheel, exported):
    from_wheel.run("replication", "export", "tahvonen1994", "again", PYTHONHASHSEED="2")
    first, second = (
        json.loads((folder / "manifest.json").read_text())["chapters"]["tahvonen1994"]
        for folder in (exported, from_wheel.folder / "again")
    )
    assert first == second


def execute(installation, notebooks, **variables):
    """Run notebook files in the installation's kernel, side by side, and write them back."""
    script = """
import sys, tempfile, nbclient, nbformat
from jupyter_client.manager import AsyncKernelManager
notebook = nbformat.read(sys.argv[1], as_version=4)
check = "import sys, replication; assert replication.__file__.startswith(%r)" % sys.prefix
notebook.cells.insert(0, nbformat.v4.new_code_cell(check))
with tempfile.TemporaryDirectory() as folder:
    # Kernels that start together can pick the same TCP port, but never the same file.
    kernels = AsyncKernelManager(transport="ipc", ip=folder + "/k")
    client = nbclient.NotebookClient(
        notebook, kernels, timeout=900, resources={"metadata": {"path": folder}}
    )
    nbformat.write(client.execute(cleanup_kc=True), sys.argv[1])
"""
    with ThreadPoolExecutor(usable_cores()) as pool:
        run = partial(installation.run, "python", "-c", script, **variables)
        list(pool.map(run, notebooks))


def test_every_downloaded_notebook_runs_on_the_wheel_with_its_solutions(from_wheel, tmp_path):
    # The export above recomputes the tables, so here the build's serve, and check the cells.
    results = shutil.copytree(BUILD / "results", tmp_path / "results")
    for download in DOWNLOADS.glob("*.ipynb"):
        notebook = nbformat.read(download, as_version=4)
        for place, cell in enumerate(notebook.cells):
            if "solution" in cell.metadata.get("tags", []):
                notebook.cells[place] = nbformat.v4.new_code_cell(solution_code(cell.source))
        nbformat.write(notebook, tmp_path / download.name)
    notebooks = sorted(tmp_path.glob("*.ipynb"))
    assert len(notebooks) > len(paper_keys())
    execute(from_wheel, notebooks, **{FOLDER_VARIABLE: str(results)})


@pytest.mark.parametrize("key", paper_keys())
def test_a_changed_parameter_changes_the_downloaded_figure(from_wheel, tmp_path, key):
    edit = EDITS[key]
    notebook = nbformat.read(DOWNLOADS / f"{notebook_name(edit.page)}.ipynb", as_version=4)
    sources = [cell.source for cell in notebook.cells if cell.cell_type == "code"]
    places = edit.cells_to_rerun(sources)
    rerun = [sources[place] for place in places]
    cells = [*sources[: places.stop], *rerun, *map(edit.applied_to, rerun)]
    notebook.cells = list(map(nbformat.v4.new_code_cell, cells))
    nbformat.write(notebook, tmp_path / "edited.ipynb")
    execute(from_wheel, [tmp_path / "edited.ipynb"])
    done = nbformat.read(tmp_path / "edited.ipynb", as_version=4).cells
    first, again, changed = (
        re.search(r'<img src="([^"]+)', cell.outputs[-1].data["text/html"])[1]
        for cell in done[places.stop :: len(places)]
    )
    assert first == again != changed


def test_git_install_rechecks_a_paper_and_knows_its_commit(tmp_path):
    installed = Installation(tmp_path, f"git+{ROOT.as_uri()}")
    assert "matches" in installed.run("replication", "check", "tahvonen1994")
    installed.run("replication", "export", "tahvonen1994", "out")
    manifest = json.loads((tmp_path / "out" / "manifest.json").read_text())
    commit = subprocess.check_output(["git", "rev-parse", "HEAD"], cwd=ROOT, text=True).strip()
    assert manifest["chapters"]["tahvonen1994"]["commit"] == commit
