"""What the browser's part of the site is made of, checked without a browser."""

import io
import json
import re
import sys
import tarfile
import zipfile

import numpy as np
import pandas as pd
import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

from replication.base import progress
from replication.base.errors import InputError
from replication.economy.fund.searching import roots
from replication.presentation import notebook, stored
from replication.presentation.links import relinked
from scripts.browser import layout, pyodide, wheels
from scripts.copy_notebooks import working_copy
from tests.browser.edits import EDITS

CELL = re.compile(r"^```\{code-cell\}[^\n]*\n(?::tags: \[(.*?)\]\n)?(.*?)^```$", re.M | re.S)


@pytest.mark.parametrize("edit", EDITS.values(), ids=EDITS)
def test_each_edit_finds_its_parameter_and_its_figure(root, edit):
    cells = CELL.findall((root / "book" / f"{edit.page}.md").read_text("utf-8"))
    sources = [code for tags, code in cells if "prose" not in tags and "solution" not in tags]
    first = sources[edit.cells_to_rerun(sources)[0]]
    assert edit.applied_to(first) != first


def test_a_relative_link_is_resolved_or_becomes_text():
    kept = '<a download="a.csv" href="data:text/csv,1">Data</a> <a href="https://b.org/">B</a>'
    html = f'<a class="x" href="../claims.html?a=1&amp;b=2#c">a <b>claim</b></a> {kept}'
    assert relinked(html, "") == f"a <b>claim</b> {kept}"
    assert relinked(html, "https://a.org/book/tol2009/results.html") == html.replace(
        "../", "https://a.org/book/"
    )


def test_a_stored_table_keeps_every_digit_gap_and_category():
    table = pd.DataFrame(
        {
            "x": [0.1 + 0.2, np.inf, np.nan],
            "n": pd.array([1, None, 3], dtype="Int64"),
            "passes": [True, False, True],
            "mixed": ["1", 2.5, None],
            "size": pd.Categorical(["low", "high", "low"], ["low", "high"], ordered=True),
        }
    )
    pd.testing.assert_frame_equal(stored.from_json(stored.to_json(table)), table, check_exact=True)


@pytest.fixture
def run_cell(monkeypatch):
    """Run code in a notebook that has been set up, and return what it displayed."""
    monkeypatch.setattr(progress, "_reporter", None)
    monkeypatch.setattr(stored, "_wanted", False)
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    monkeypatch.setattr("IPython.core.history.HistoryManager.enabled", False)
    shell = InteractiveShell.instance()
    notebook.set_up("https://a.org/book/page.html")

    def run(code):
        with capture_output() as captured:
            shell.run_cell(code).raise_error()
        return [output.data["text/plain"] for output in captured.outputs]

    yield run
    InteractiveShell.clear_instance()


def test_a_long_loop_reports_its_steps_and_clears_them(run_cell, monkeypatch):
    assert run_cell("for letter in 'ab': pass") == []
    monkeypatch.setattr(notebook, "_SECONDS_BETWEEN_REPORTS", 0)
    assert run_cell("for letter in 'ab': pass") == ["Step: 1 of 2", "Step: 2 of 2", ""]


def test_each_cell_labels_a_stored_result_unless_it_is_recomputed(run_cell, tmp_path, monkeypatch):
    wheels.pack_tables({"comparison-economies": pd.DataFrame({"stand_in": [1]})}, tmp_path)
    monkeypatch.syspath_prepend(next(tmp_path.glob("*.whl")))
    run_cell("from replication.presentation import Gallery; chapter = Gallery('comparison')")
    for _ in range(2):
        twice = "for _ in 'ab': assert list(chapter.data('economies')) == ['stand_in']"
        assert run_cell(twice) == [stored.LABEL]
    notebook.set_up(recompute=True)
    assert run_cell("assert 'stand_in' not in chapter.data('economies')") == []
    del sys.modules[stored.PACKAGE]


def test_a_borrowed_wheel_is_the_same_each_time_and_keeps_its_licence(tmp_path):
    made = []
    for name in ("first", "second"):
        (tmp_path / name).mkdir()
        wheels.repack("comm", tmp_path / name)
        made.append(next((tmp_path / name).iterdir()))
    assert made[0].read_bytes() == made[1].read_bytes()
    with zipfile.ZipFile(made[0]) as wheel:
        assert "comm/__init__.py" in wheel.namelist()
        assert any("LICENSE" in name for name in wheel.namelist())


def small_archive(path, version=layout.PYODIDE_VERSION, without=""):
    packages = {
        name: {"file_name": f"{name}.whl", "depends": ["needed"]}
        for name in (*pyodide.PACKAGES, "needed", "unused")
    }
    files = dict.fromkeys([*pyodide.CORE, *(f"{name}.whl" for name in packages)], b"")
    files[pyodide.LOCK] = json.dumps({"info": {"version": version}, "packages": packages}).encode()
    with tarfile.open(path, "w:bz2") as archive:
        for name in files.keys() - {without}:
            member = tarfile.TarInfo(f"pyodide/{name}")
            member.size = len(files[name])
            archive.addfile(member, io.BytesIO(files[name]))
    return path


def test_only_the_needed_part_of_an_archive_is_hosted(tmp_path):
    pyodide.unpack(small_archive(tmp_path / "a.tar.bz2"), tmp_path / "hosted")
    hosted = {file.name for file in (tmp_path / "hosted").iterdir()}
    assert {"pyodide.js", "scipy.whl", "needed.whl"} <= hosted
    assert "unused.whl" not in hosted


@pytest.mark.parametrize(
    ("make", "complaint"),
    [
        (lambda path: None, "is no file"),
        (lambda path: path.write_text("<html>"), "is no tar archive"),
        (lambda path: small_archive(path, version="0.28.0"), "holds Pyodide 0.28.0"),
        (lambda path: small_archive(path, without="scipy.whl"), "lacks scipy"),
    ],
)
def test_a_wrong_archive_is_refused_and_leaves_nothing(tmp_path, make, complaint):
    make(tmp_path / "a.tar.bz2")
    with pytest.raises(InputError, match=complaint):
        pyodide.unpack(tmp_path / "a.tar.bz2", tmp_path / "hosted")
    assert not (tmp_path / "hosted").exists()


def test_make_lab_keeps_edits_and_hands_out_new_notebooks(tmp_path):
    (tmp_path / "a.ipynb").write_text("built")
    first = working_copy(tmp_path, tmp_path / "work")
    (first / "a.ipynb").write_text("edited")
    assert working_copy(tmp_path, tmp_path / "work") == first
    (tmp_path / "a.ipynb").write_text("rebuilt")
    assert (working_copy(tmp_path, tmp_path / "work") / "a.ipynb").read_text() == "rebuilt"
    assert (first / "a.ipynb").read_text() == "edited"


def test_jupyterlab_s_lock_is_hashed_and_names_no_address(root):
    lock = (root / "requirements-lab.lock").read_text("utf-8")
    assert "://" not in lock
    hashed = re.findall(r"^([\w.-]+)==.*\n\s+--hash=sha256:", lock, re.M)
    assert "jupyterlab" in hashed
    assert len(hashed) == len(re.findall(r"^\w", lock, re.M))


def test_fund_s_search_works_without_scipy_1_15(monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy.optimize.elementwise", None)
    squares = np.array([2.0, -1.0, 200.0, 9.0])
    found = roots(lambda x, at: squares[at] - x**2, np.zeros(4), np.full(4, 10.0), 1e-10, "x")
    assert found == pytest.approx([2**0.5, 0, np.inf, 3])
