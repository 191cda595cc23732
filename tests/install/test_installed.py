"""The package, installed outside the checkout, reruns the archive with its own data."""

import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import nbformat
import pandas as pd
import pytest

from replication.papers import paper_keys
from replication.presentation.build_cache import FOLDER_VARIABLE

pytestmark = pytest.mark.install

ROOT = Path(__file__).resolve().parents[2]
RELEASED_COLUMNS = sorted(ROOT.glob("tests/release/*-columns.json"))
BUILD = ROOT / "book" / "_build"
DOWNLOADS = BUILD / "html" / "_sources"
# For one figure of each paper: its page and id, and a reader's change to a parameter in view.
EDITS = {
    "tahvonen1994": ("results", "figure-1", "alpha=0.030", "alpha=0.060"),
    "oneill1996": ("model", "figure-2", "inflow = 5.0", "inflow = 4.0"),
    "joos1999": ("results", "figure-1", "airborne_share=0.64", "airborne_share=0.8"),
    "tol2009": ("results", "figure-1", "sensitivity_c=2.5", "sensitivity_c=4.5"),
    "glotter2014": ("model", "figure-2", "carbon_umol_kg = 2100", "carbon_umol_kg = 1500"),
}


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


def test_wheel_rechecks_every_paper(from_wheel):
    claims = json.loads(from_wheel.run("replication", "check", "--format", "json"))
    assert {claim["paper"] for claim in claims} == set(paper_keys())


def test_two_exports_are_identical_and_keep_the_released_files_and_columns(from_wheel):
    for folder, hash_seed in (("first", "1"), ("second", "2")):
        from_wheel.run("replication", "export", folder, PYTHONHASHSEED=hash_seed)
    first, second = (
        json.loads((from_wheel.folder / folder / "manifest.json").read_text())
        for folder in ("first", "second")
    )
    assert first == second
    for release in RELEASED_COLUMNS:
        for name, columns in json.loads(release.read_text("utf-8"))["export"].items():
            assert set(columns) <= set(pd.read_csv(from_wheel.folder / "first" / name)), name


def execute(installation, notebooks, **variables):
    """Run notebook files in the installation's kernel, and write their outputs back."""
    script = """
import sys, nbclient, nbformat
for path in sys.argv[1:]:
    notebook = nbformat.read(path, as_version=4)
    check = "import sys, replication; assert replication.__file__.startswith(%r)" % sys.prefix
    notebook.cells.insert(0, nbformat.v4.new_code_cell(check))
    nbformat.write(nbclient.execute(notebook, cwd=".", timeout=900), path)
"""
    installation.run("python", "-c", script, *notebooks, **variables)


def test_every_downloaded_notebook_runs_on_the_wheel(from_wheel, tmp_path):
    # The exports above recompute the tables, so here the build's serve, and check the cells.
    results = shutil.copytree(BUILD / "results", tmp_path / "results")
    notebooks = sorted(shutil.copytree(DOWNLOADS, tmp_path / "downloads").rglob("*.ipynb"))
    assert len(notebooks) > len(paper_keys())
    execute(from_wheel, notebooks, **{FOLDER_VARIABLE: str(results)})


@pytest.mark.parametrize("key", paper_keys())
def test_a_changed_parameter_changes_the_downloaded_figure(from_wheel, tmp_path, key):
    page, exhibit_id, old, new = EDITS[key]
    notebook = nbformat.read(DOWNLOADS / key / f"{page}.ipynb", as_version=4)
    sources = [cell.source for cell in notebook.cells if cell.cell_type == "code"]
    last = next(n for n, source in enumerate(sources) if f'.show("{exhibit_id}"' in source)
    as_offered = sources[: last + 1]
    edited = [source.replace(old, new) for source in as_offered]
    notebook.cells = [nbformat.v4.new_code_cell(source) for source in as_offered * 2 + edited]
    nbformat.write(notebook, tmp_path / "edited.ipynb")
    execute(from_wheel, [tmp_path / "edited.ipynb"])
    cells = nbformat.read(tmp_path / "edited.ipynb", as_version=4).cells
    first, again, changed = (
        re.search(r'<img src="([^"]+)', cells[len(as_offered) * run].outputs[-1].data["text/html"])[
            1
        ]
        for run in (1, 2, 3)
    )
    assert first == again != changed


def test_git_install_rechecks_a_paper_and_knows_its_commit(tmp_path):
    installed = Installation(tmp_path, f"git+{ROOT.as_uri()}")
    assert "matches" in installed.run("replication", "check", "tahvonen1994")
    installed.run("replication", "export", "tahvonen1994", "out")
    manifest = json.loads((tmp_path / "out" / "manifest.json").read_text())
    commit = subprocess.check_output(["git", "rev-parse", "HEAD"], cwd=ROOT, text=True).strip()
    assert manifest["chapters"]["tahvonen1994"]["commit"] == commit
