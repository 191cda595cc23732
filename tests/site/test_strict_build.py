"""The book's own configuration and flags refuse a faulty page."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from scripts.build_book import STRICT_FLAGS

pytestmark = pytest.mark.site

HEADER = (
    "---\nfile_format: mystnb\nkernelspec: {name: python3, display_name: Python 3}\n---\n# Page\n"
)
CITED = " to {cite:t}`tol2009`.\n```{bibliography}\n```\n"


def cell(code):
    return f"```{{code-cell}} python\n{code}\n```\n"


def small_book(root, folder, body):
    for name in ("_config.yml", "references.bib"):
        shutil.copy(root / "book" / name, folder)
    shutil.copytree(root / "book" / "_ext", folder / "_ext")
    (folder / "_toc.yml").write_text("format: jb-book\nroot: index\n")
    (folder / "index.md").write_text(HEADER + body)
    return folder


def build(book):
    builder = Path(sys.executable).with_name("jupyter-book")
    return subprocess.run([builder, "build", *STRICT_FLAGS, book], capture_output=True, text=True)


@pytest.mark.parametrize(
    ("body", "complaint"),
    [
        (cell("x = 1") + "{eval}`x`", None),
        (cell("1 / 0"), "ZeroDivisionError"),
        (cell("import warnings; warnings.warn('careful')"), "stderr"),
        (cell("x = 1") + "{eval}`undefined_name`", "undefined_name"),
        (cell("x = 1") + "{ref}`no-such-label`", "no-such-label"),
        (cell("x = 1") + "{cite:t}`nobody2000`", "nobody2000"),
    ],
    ids=["sound", "exception", "warning", "number", "reference", "citation"],
)
def test_only_a_sound_page_builds(root, tmp_path, body, complaint):
    done = build(small_book(root, tmp_path, body))
    assert (done.returncode == 0) == (complaint is None), done.stderr
    assert (complaint or "") in done.stderr


def test_a_rebuild_runs_only_an_edited_page_and_never_forgets_a_fault(root, tmp_path):
    book = small_book(root, tmp_path, cell("x = 1") + "[A link](other.md#part)" + CITED)
    (book / "_toc.yml").write_text("format: jb-book\nroot: index\nchapters: [{file: other}]\n")
    (book / "other.md").write_text("# Other\n## Part\n")
    assert "Page 2 of 2" in build(book).stderr
    for fault in ("## Renamed\n", "## Part\n```{no-such-directive}\n```\n"):
        (book / "other.md").write_text(f"# Other\n{fault}")
        edited = build(book)
        assert "Page 1 of 1: other" in edited.stderr
        assert edited.returncode != 0
        assert build(book).returncode != 0
    (book / "other.md").write_text("# Other\n## Part\nMended.\n")
    assert build(book).returncode == 0
    assert "Mended." in (book / "_build" / "html" / "other.html").read_text("utf-8")


@pytest.mark.parametrize("known", [True, False], ids=["set", "unset"])
def test_addresses_come_from_one_setting_and_are_never_invented(root, tmp_path, known):
    (tmp_path / "book").mkdir()
    setting = "repository-code: https://example.org/repo\nurl: https://example.org/site/\n"
    (tmp_path / "CITATION.cff").write_text("title: t\n" + setting * known)
    code = 'from replication.presentation import Chapter\nChapter("tahvonen1994").show("diagram")'
    book = small_book(root, tmp_path / "book", "{{ bibtex }}\n" + cell(code))
    done = build(book)
    assert done.returncode == 0, done.stderr
    page = (book / "_build" / "html" / "index.html").read_text("utf-8")
    assert ('og:url" content="https://example.org/site/index.html"' in page) == known
    assert ("og:url" in page) == ("example.org" in page) == known
    target = "https://example.org/repo/blob/" if known and (root / ".git").exists() else "_code/"
    assert f'class="code-link" href="{target}' in page
