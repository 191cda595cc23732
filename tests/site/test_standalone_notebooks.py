"""A page's notebook makes sense without the site around it."""

import re

import nbformat
import pytest

from tests.site.test_pages import NOTEBOOKS, SITE
from tests.site.test_strict_build import HEADER, build, cell, small_book

pytestmark = pytest.mark.site

OTHER = """# Other page
$$
x = 1
$$ (first)

## A part
```{glossary}
Carbon tax
  A price.
```
```{bibliography}
```
"""
LINKING = "from IPython.display import HTML\nHTML('<a href=\"other.html\">in an output</a>')"
BODY = (
    cell(":tags: [setup]\nimport math")
    + cell(":tags: [prose]\nonly_for_prose = 12")
    + "$$\ny = 2\n$$ (own)\n\n"
    + "By {eq}`first` and {eq}`own`, a {term}`carbon tax` is {eval}`only_for_prose`. See "
    + "{doc}`other`, [a part](other.md#a-part), {cite:t}`tol2009` and `[code](kept.md)`.\n"
    + cell(f":tags: [slow]\n{LINKING}")
    + cell(":tags: [hide-cell, solution]\nmath.factorial(8)")
)


@pytest.mark.parametrize("site", ["", "https://example.org/book"])
def test_a_small_page_becomes_a_notebook_that_stands_alone(root, tmp_path, site):
    (tmp_path / "book").mkdir()
    (tmp_path / "CITATION.cff").write_text(f"url: '{site}'\n")
    book = small_book(root, tmp_path / "book", BODY)
    (book / "_toc.yml").write_text(
        "format: jb-book\nroot: index\nchapters: [{file: other}, {file: nothing}]\n"
    )
    (book / "other.md").write_text(OTHER)
    (book / "nothing.md").write_text(HEADER + cell(":tags: [prose]\nx = 1"))
    done = build(book)
    assert done.returncode == 0, done.stderr
    html = book / "_build" / "html"
    whole = (html / "notebooks" / "index.ipynb").read_text("utf-8")
    assert whole == (html / "_sources" / "index.ipynb").read_text("utf-8")
    _, set_up, text, warning, slow, _, solution = nbformat.reads(whole, as_version=4).cells
    assert "import math" in set_up.source
    assert "only_for_prose" not in whole
    page = (html / "index.html").read_text("utf-8")
    own, first = (re.search(rf'#equation-{name}">\((\w+)\)', page)[1] for name in ("own", "first"))
    assert f"y = 2 \\tag{{{own}}}" in text.source
    unlinked = re.sub(r"\[([^]]+)\]\(https[^)]+\)", r"\1", text.source)
    assert unlinked.endswith(
        f"By ({first}) and ({own}), a carbon tax is 12. "
        "See Other page, a part, Tol (2009) and `[code](kept.md)`."
    )
    targets = ["other.html#equation-first", "index.html#equation-own", "other.html#term-Carbon-tax"]
    targets += ["other.html", "other.html#a-part"]
    assert re.findall(r"\((https[^)]+)", text.source) == [f"{site}/{t}" for t in targets if site]
    link = f'<a href="{site}/other.html">in an output</a>' if site else "in an output"
    assert slow.outputs[0].data["text/html"] == link
    assert "half a minute" in warning.source
    assert solution.source.startswith("<details>")
    assert "40320" not in whole
    assert "Run in your browser" in page
    assert "Run in your browser" not in (html / "nothing.html").read_text("utf-8")


@pytest.mark.parametrize("name", NOTEBOOKS)
def test_no_myst_and_no_relative_link_is_left(name):
    file = SITE / "notebooks" / f"{name.replace('/', '-')}.ipynb"
    cells = nbformat.read(file, as_version=4).cells
    prose = "\n".join(cell.source for cell in cells if cell.cell_type == "markdown")
    prose = re.sub(r"^```\w*\n.*?^```$", "", prose, flags=re.M | re.S)
    assert re.findall(r"\{[a-z:]+\}`|^[`:]{3,}\{.*|\]\([\w./-]+\.(?:md|html)", prose, re.M) == []
    assert re.findall(r'href=\\"(?!https?:|data:)[^"]*', file.read_text("utf-8")) == []
