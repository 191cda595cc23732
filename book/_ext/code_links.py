"""Sphinx extension: link each figure and table to the code that computes it.

The link leads to the repository if its address is set, and else to a copy within the site.
"""

import re
from pathlib import Path
from typing import Any

from docutils import nodes
from metadata import addresses, commit
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer
from sphinx.application import Sphinx
from sphinx.util.osutil import relative_uri

import replication
from replication.base.files import replacing

_MARK = re.compile(r"<!--code (\S+) (\d+)-->")
_STYLE = """<meta name="viewport" content="width=device-width"><style>
h2 { font: 600 1rem sans-serif; overflow-wrap: anywhere; } pre { font-size: 0.85rem; }
:target { background: #f0e44270; display: block; scroll-margin-top: 4rem; }
</style></head>"""


def _copy(app: Sphinx, source: str) -> str:
    name = f"_code/{source}.html"
    path = Path(app.outdir, name)
    if not path.exists():
        code = (Path(replication.__file__).parents[1] / source).read_text(encoding="utf-8")
        look = HtmlFormatter(
            full=True, title=source, linenos="inline", linespans="line", encoding="utf-8"
        )
        path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path) as draft:
            page = highlight(code, PythonLexer(), look)
            draft.write_bytes(page.replace(b"</head>", _STYLE.encode(), 1))
    return name


def _link(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    def link(mark: re.Match[str]) -> str:
        source, line = mark.groups()
        if (repository := addresses(app).repository) and commit():
            target = f"{repository}/blob/{commit()}/{source}#L{line}"
        else:
            target = f"{relative_uri(page, _copy(app, source))}#line-{line}"
        return f' <a class="code-link" href="{target}">Code</a>'

    if "body" in context:
        context["body"] = _MARK.sub(link, context["body"])


def setup(app: Sphinx) -> dict[str, Any]:
    """Connect the hook."""
    app.connect("html-page-context", _link)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
