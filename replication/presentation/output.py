"""One notebook output in the forms that Jupyter, the site and LaTeX each need."""

import base64
import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from html import escape
from pathlib import Path

#: Opens our LaTeX outputs, so that the book can tell them from formulas.
LATEX_MARK = "% typeset as text\n"
_LATEX_SPECIALS = str.maketrans(
    {character: "\\" + character for character in "&%$#_{}"}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
)


@dataclass(frozen=True)
class Output:
    """Displays itself when it is the last value of a cell."""

    html: str
    latex: str
    text: str

    @classmethod
    def joined(cls, outputs: Sequence["Output"]) -> "Output":
        """Several outputs, one below the other."""
        return cls(*("\n".join(getattr(o, form.name) for o in outputs) for form in fields(cls)))

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        latex = LATEX_MARK + self.latex
        return {"text/html": self.html, "text/latex": latex, "text/plain": self.text}


def latex_escape(text: str) -> str:
    """Make text safe to typeset."""
    return text.translate(_LATEX_SPECIALS)


def data_uri(content: bytes, media_type: str) -> str:
    """Embed a file in the page, so that a downloaded notebook keeps it too."""
    return f"data:{media_type};base64,{base64.b64encode(content).decode('ascii')}"


def csv_link(csv_text: str, file_name: str) -> str:
    """A link that downloads the text as a file."""
    address = data_uri(csv_text.encode("utf-8"), "text/csv")
    return f'<a class="data-link" download="{escape(file_name)}" href="{address}">Data (CSV)</a>'


def program_of(function: Callable[..., object]) -> tuple[str, str, int]:
    """The file from the top of the repository, the name and the line of a function."""
    plain = inspect.unwrap(getattr(function, "func", function))
    parts = Path(plain.__code__.co_filename).parts
    depth = plain.__module__.count(".") + 1 + (parts[-1] == "__init__.py")
    return "/".join(parts[-depth:]), plain.__name__, plain.__code__.co_firstlineno


def code_mark(function: Callable[..., object]) -> str:
    """Unseen in a notebook. The site makes it a link to the function."""
    source, _, line = program_of(function)
    return f"<!--code {source} {line}-->"


def html_caption(label: str, caption: str, link: str) -> str:
    """The caption of a figure or table, or nothing if there is none."""
    lead = f"<strong>{escape(label)}.</strong> " if label else ""
    return f"<figcaption>{lead}{escape(caption)} {link}</figcaption>" if caption or link else ""


def latex_caption(label: str, caption: str) -> str:
    """The same caption for the PDF."""
    lead = rf"\textbf{{{latex_escape(label)}.}} " if label else ""
    return rf"{{\small\noindent {lead}{latex_escape(caption)}\par}}" if caption else ""
