"""Sphinx extension: make each executed page a notebook that stands alone, and offer it.

There are two copies. The download keeps the outputs, and links to the published site if that has
an address. The browser's copy has no outputs, and learns the site's address when it is opened.
"""

import copy
import json
import re
from html import escape
from pathlib import Path
from typing import Any

import nbformat
from docutils import nodes
from metadata import addresses
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from notebook_prose import PageProse
from sphinx.application import Sphinx

from replication import __version__
from replication.papers import get_paper, paper_keys
from replication.presentation.links import relinked
from scripts.browser import layout

_SLOW = "*The next cell takes over half a minute in a browser. It shows its progress as it runs.*"
_INSTALL = "# Unless you came by make lab, install the library once: %pip install {source}"
# The image for phones, and a slider's data.
_ONLY_FOR_THE_SITE = re.compile(r'<source media=[^>]*>| data-chart="[^"]*"')
_KERNELS = {
    False: {"name": "python3", "display_name": "Python 3", "language": "python"},
    True: {"name": "python", "display_name": "Python (Pyodide)", "language": "python"},
}
_BUTTON = """<div class="run-notebook">
<a class="run-button" href="{root}{app}/open.html?{name}" target="_blank">Run in your browser</a>
<span>Downloads about {megabytes} MB once, most of it Python, from {source}.
<a class="notebook-file" href="{root}{download}" download="{name}.ipynb">Download the notebook</a>
instead.</span>
<p class="from-disk" role="status" hidden>A notebook cannot start from a page opened from disk. Run
<code>make serve</code>, or <code>python3 -m http.server</code> in the site's folder, and open
<code>http://localhost:8000</code>.</p>
</div>"""


def _tags(cell: NotebookNode) -> list[str]:
    return cell.metadata.get("tags", [])


def _titled(page: str, text: str) -> str:
    """Put the paper in the title, if it is not there."""
    key = page.partition("/")[0]
    if key not in paper_keys(drafts=True):
        return text
    paper = get_paper(key).name
    return re.sub(rf"^# (?!.*{key[-4:]})", f"# {paper}: ", text, count=1, flags=re.MULTILINE)


def _way_back(address: str) -> str:
    where = f"[a page]({address})" if address else "a page"
    return (
        f"*This notebook is {where} of Carbon cycles in economic models, version {__version__}. "
        "Change a value and run its cell again: the figures follow, but the numbers in the text "
        "stay those of the page.*"
    )


def _set_up_cell(cells: list[NotebookNode], address: str, install: str) -> NotebookNode:
    """``install`` is empty in the browser, which has the library and the stored results."""
    code = "\n".join(cell.source for cell in cells if cell.cell_type == "code")
    switch = not install and re.search(r"""Gallery\(["']comparison|overview""", code)
    arguments = [f'"{address}"'] * bool(address) + ["recompute=False"] * bool(switch)
    own = "\n".join(cell.source for cell in cells if "setup" in _tags(cell)).splitlines()
    lines = [
        install,
        *(line for line in own if line.startswith(("from ", "import ")) and "(" not in line),
        "from replication.presentation.notebook import set_up",
        "# With recompute=True, the comparison is computed here, not loaded." * bool(switch),
        f"set_up({', '.join(arguments)})",
    ]
    lines += [line for line in own if line not in lines]
    return new_code_cell("\n".join(filter(None, lines)), metadata={"tags": ["setup"]})


def _code_cells(cell: NotebookNode, address: str, in_browser: bool) -> list[NotebookNode]:
    if "solution" in _tags(cell):
        # As text, since running all cells would show a folded cell's answer.
        slow = " (over half a minute in a browser)" * ("slow" in _tags(cell))
        folded = (
            f"<details><summary>Show a solution, to copy and run{slow}</summary>\n\n"
            f"```python\n{cell.source}\n```\n\n</details>"
        )
        tags = ["solution", *["slow"] * bool(slow)]
        return [new_code_cell("# Your answer"), new_markdown_cell(folded, metadata={"tags": tags})]
    kept = new_code_cell(cell.source)
    if not in_browser:
        kept.outputs, kept.execution_count = copy.deepcopy(cell.outputs), cell.execution_count
    for data in (output.get("data", {}) for output in kept.outputs):
        if "text/html" in data:
            data["text/html"] = relinked(_ONLY_FOR_THE_SITE.sub("", data["text/html"]), address)
            data.pop("text/latex", None)
    if "slow" not in _tags(cell):
        return [kept]
    kept.metadata.tags = ["slow"]
    return [new_markdown_cell(_SLOW), kept]


def _standalone(
    page: str, executed: NotebookNode, prose: PageProse, address: str, install: str
) -> NotebookNode:
    source = [cell for cell in executed.cells if "prose" not in _tags(cell)]
    texts = prose.convert([cell.source for cell in source if cell.cell_type == "markdown"])
    cells = []
    for cell in source:
        if cell.cell_type == "markdown":
            cells += [new_markdown_cell(text)] if (text := texts.pop(0)) else []
        elif "setup" not in _tags(cell):
            cells += _code_cells(cell, address, in_browser=not install)
    title = ""
    if cells and cells[0].cell_type == "markdown" and cells[0].source.startswith("# "):
        title, _, rest = cells.pop(0).source.partition("\n")
        cells[:0] = [new_markdown_cell(rest.strip())] if rest.strip() else []
    opening = new_markdown_cell(f"{_titled(page, title)}\n\n{_way_back(address)}")
    cells[:0] = [opening, _set_up_cell(source, address, install)]
    for number, cell in enumerate(cells):
        cell.id = f"cell-{number}"  # They are random otherwise.
    return new_notebook(cells=cells, metadata={"kernelspec": _KERNELS[not install]})


def _write(notebook: NotebookNode, *paths: Path) -> None:
    for path in paths:
        path.parent.mkdir(parents=True, exist_ok=True)
        nbformat.write(notebook, path)


def _write_as_script(notebook: NotebookNode, path: Path) -> None:
    """A page on disk can save only what a script hands it. Outputs would double the site's size."""
    bare = copy.deepcopy(notebook)
    for cell in bare.cells:
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [], None
    arguments = ", ".join(map(json.dumps, (path.stem, nbformat.writes(bare))))
    path.write_text(f"saveNotebook({arguments});\n", encoding="utf-8")


def _offer_notebook(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    file = Path(app.env.mystnb_config.output_folder, f"{page}.ipynb")
    if doctree is None or "kernelspec" not in app.env.metadata[page] or not file.exists():
        return
    executed, name = nbformat.read(file, as_version=4), layout.notebook_name(page)

    def copy_for(site: str, install: str) -> NotebookNode:
        address = f"{site.rstrip('/')}/{page}.html" if site else ""
        prose = PageProse(app, page, doctree, context["body"], address)
        return _standalone(page, executed, prose, address, install)

    site, repository = addresses(app).site, addresses(app).repository
    source = f"git+{repository}" if repository else "path/to/checkout"
    download = f"{layout.DOWNLOADS}/{name}.ipynb"
    whole = copy_for(site, _INSTALL.format(source=source))
    # Earlier releases had it under _sources.
    _write(whole, Path(app.outdir, download), Path(app.outdir, "_sources", f"{page}.ipynb"))
    _write_as_script(whole, Path(app.outdir, f"{download}.js"))
    root = "../" * page.count("/")
    for group in context["header_buttons"]:
        if group.get("label") == "download-buttons":
            group["buttons"].insert(0, _menu_entry(root + download))

    for_browser = Path(app.outdir).parent / layout.BROWSER_COPIES / f"{name}.ipynb"
    code = [cell for cell in executed.cells if cell.cell_type == "code"]
    if all({"setup", "prose"} & set(_tags(cell)) for cell in code):
        for_browser.unlink(missing_ok=True)
        return
    _write(copy_for(layout.SITE_PLACEHOLDER, ""), for_browser)
    button = _BUTTON.format(
        root=root,
        app=layout.APP,
        name=escape(name),
        download=escape(download),
        megabytes=layout.DOWNLOAD_MB,
        source="this site" if app.config.hosts_pyodide else layout.OFFICIAL_SOURCE,
    )
    context["body"] = context["body"].replace("</h1>", f"</h1>\n{button}", 1)


def _menu_entry(address: str) -> dict[str, str]:
    return {
        "type": "link",
        "url": address,
        "text": ".ipynb",
        "icon": "fas fa-code",
        "tooltip": "Download notebook file",
        "label": "download-notebook-button",
    }


def _drop_removed_pages(app: Sphinx, error: Exception | None) -> None:
    if app.builder.format != "html":
        return
    names = {layout.notebook_name(page) for page in app.env.found_docs}
    site = Path(app.outdir)
    for folder in (site / layout.DOWNLOADS, site.parent / layout.BROWSER_COPIES):
        for file in folder.glob("*.ipynb*"):
            if file.name.partition(".ipynb")[0] not in names:
                file.unlink()


def setup(app: Sphinx) -> dict[str, Any]:
    """Run after the theme has drawn its menu of downloads."""
    app.setup_extension("notebook_prose")
    app.add_config_value("hosts_pyodide", layout.hosted_archive() is not None, "html")
    app.connect("html-page-context", _offer_notebook, priority=600)
    app.connect("build-finished", _drop_removed_pages)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
