"""Sphinx extension: turn a page's MyST into Markdown that plain Jupyter can show.

References and equation numbers are read from the finished page, so the two cannot disagree.
"""

import posixpath
import re
from typing import Any
from urllib.parse import urljoin

from bs4 import BeautifulSoup
from docutils import nodes
from sphinx.addnodes import pending_xref
from sphinx.application import Sphinx
from sphinx.errors import ExtensionError
from sphinx.transforms.post_transforms import SphinxPostTransform

# Code comes first, so that what looks like a role or a link inside it is left alone.
_INLINE = re.compile(
    r"(?P<code>^(?P<fence>`{3,})\w*\n.*?^(?P=fence)$|(?P<ticks>`+)[^`]+(?P=ticks))"
    r"|\{(?P<role>[a-z:-]+)\}`(?P<content>[^`]+)`"
    r"|(?<![!\w])\[(?P<words>(?:[^\[\]]|\[[^\[\]]*\])*)\]\((?P<link>(?![a-z]+:)[\w./#?=&:-]+)\)",
    re.MULTILINE | re.DOTALL,
)
_TITLED = re.compile(r"(.+?)\s*<([^<>]+)>", re.DOTALL)
_TARGET = re.compile(r"^\([\w:.-]+\)=\n", re.MULTILINE)
_EQUATION_LABEL = re.compile(r"\s*\$\$ *\(([\w:.-]+)\)$", re.MULTILINE)
_DIRECTIVE = re.compile(
    r"^(`{3,}|:{3,})\{([\w-]+)\}([^\n]*)\n((?::[\w-]+:[^\n]*\n)*)(.*?)^\1$",
    re.MULTILINE | re.DOTALL,
)
_SUBSTITUTION = re.compile(r"\{\{ *(\w+) *\}\}")
_BOXES = {"admonition", "caution", "dropdown", "hint", "important", "note", "tip", "warning"}


class Asked(nodes.Inline, nodes.TextElement):
    """Encloses a reference and writes nothing. It remembers what the source asked for."""


def _key(role: str, target: str, titled: bool) -> tuple[str, str, bool]:
    return role.rpartition(":")[2], "".join(target.lower().split()), titled


class _RememberReferences(SphinxPostTransform):
    default_priority = 1  # before any is resolved
    formats = ("html",)

    def run(self, **_: Any) -> None:
        if "kernelspec" not in self.env.metadata[self.env.docname]:
            return
        for reference in list(self.document.findall(pending_xref)):
            titled = bool(reference.get("refexplicit"))
            asked = Asked(key=_key(reference["reftype"], reference["reftarget"], titled))
            reference.parent.replace(reference, asked)
            asked += reference


class PageProse:
    """Converts the text cells of one page, which must come in order."""

    def __init__(
        self, app: Sphinx, page: str, doctree: nodes.document, body: str, address: str
    ) -> None:
        """``address`` is the page's own. If it is empty, links become plain text."""
        self._env, self._page, self._address, self._body = app.env, page, address, body
        self._references = {asked["key"]: asked for asked in doctree.findall(Asked)}
        self._values = [
            node.astext()
            for node in doctree.findall(nodes.inline)
            if "text_plain" in node["classes"]
        ]

    def convert(self, cells: list[str]) -> list[str]:
        """The cells as plain Markdown."""
        converted = [self._cell(source) for source in cells]
        if self._values:
            raise self._miscounted()
        return converted

    def _miscounted(self) -> ExtensionError:
        return ExtensionError(f"{self._page}: every eval role must give one piece of plain text.")

    def _cell(self, source: str) -> str:
        known = self._env.config.myst_substitutions
        source = _SUBSTITUTION.sub(lambda found: known.get(found[1], found[0]), source)
        source = _DIRECTIVE.sub(self._directive, _TARGET.sub("", source))
        source = _EQUATION_LABEL.sub(lambda found: f"{self._tag(found[1])}\n$$", source)
        return _INLINE.sub(self._inline, source).strip()

    def _linked(self, words: str, target: str) -> str:
        if re.match("https?:", target):
            return f"[{words}]({target})"
        return f"[{words}]({urljoin(self._address, target)})" if self._address else words

    def _tag(self, label: str) -> str:
        start = self._body.find(f'id="{nodes.make_id(f"equation-{label}")}"')
        number = BeautifulSoup(self._body[start : start + 600], "html.parser").find(class_="eqno")
        if start < 0 or number is None:
            raise ExtensionError(f"{self._page}: the page shows no number for equation {label}.")
        return f" \\tag{{{number.contents[0].get_text().strip('() ')}}}"

    def _directive(self, found: re.Match[str]) -> str:
        _, name, argument, options, content = found.groups()
        if name == "math":
            label = re.search(r":label: *(\S+)", options)
            return f"$$\n{content.strip()}\n$$" + (f" ({label[1]})" if label else "")
        if name in _BOXES:
            inner = _DIRECTIVE.sub(self._directive, content).strip()
            title = argument.strip() or name.capitalize()
            if name == "dropdown" or "dropdown" in options:
                return f"<details><summary>{title}</summary>\n\n{inner}\n\n</details>"
            return "\n".join(f"> {line}" for line in [f"**{title}**", "", *inner.splitlines()])
        if "{eval}" in found[0]:
            return f"{argument}\n\n{_DIRECTIVE.sub(self._directive, content)}"
        return f"*This part is shown only on {self._linked('the page', '')}.*"

    def _inline(self, found: re.Match[str]) -> str:
        if found["code"]:
            return found["code"]
        if found["link"]:
            return self._link(_INLINE.sub(self._inline, found["words"]), found["link"])
        if found["role"] != "eval":
            return self._role(found["role"], found["content"])
        if not self._values:
            raise self._miscounted()
        return self._values.pop(0).replace("$", r"\$")

    def _role(self, role: str, content: str) -> str:
        if role == "math":
            return f"${content}$"
        titled = _TITLED.fullmatch(content)
        words, target = titled.groups() if titled else (content, content)
        asked = self._references.get(_key(role, target, bool(titled)))
        if asked is None:
            return words
        if not titled and role != "term":  # A term is found whatever its capitals.
            words = asked.astext()
        link = asked.next_node(nodes.reference)
        if link is None or role.startswith("cite"):
            return words
        return self._linked(words, link.get("refuri") or f"#{link.get('refid', '')}")

    def _link(self, words: str, link: str) -> str:
        """A Markdown link names a source file, a heading in one, or a label."""
        path, _, anchor = link.partition("#")
        folder = posixpath.dirname(self._page)
        labels = self._env.domaindata["std"]
        if path.endswith(".md"):
            page = posixpath.normpath(posixpath.join(folder, path[:-3])).lstrip("/")
            title = self._env.titles[page].astext() if page in self._env.titles else page
        elif not (path and anchor) and (label := (path or anchor).lower()) in labels["anonlabels"]:
            page, anchor = labels["anonlabels"][label]
            title = labels["labels"].get(label, [label])[-1]
        elif path:
            return self._linked(words, link)
        else:
            page, title = self._page, anchor
        if heading := self._env.metadata.get(page, {}).get("myst_slugs", {}).get(anchor):
            _, anchor, title = heading
        target = posixpath.relpath(f"{page}.html", folder or ".") + f"#{anchor}" * bool(anchor)
        return self._linked(words or title, target)


def setup(app: Sphinx) -> dict[str, Any]:
    """Register the node and its transform."""
    app.add_node(Asked, html=(lambda *_: None, lambda *_: None))
    app.add_post_transform(_RememberReferences)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
