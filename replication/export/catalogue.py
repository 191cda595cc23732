"""Every chapter's exhibits: one chapter per paper, then the comparison."""

from collections import Counter
from importlib import import_module

from replication.base.errors import unknown_name
from replication.exhibits import Exhibit, Table
from replication.papers import get_paper, paper_keys

COMPARISON = "comparison"


def chapter_keys(*, drafts: bool = False) -> list[str]:
    """The papers' keys and ``comparison``, in the book's order."""
    return [*paper_keys(drafts=drafts), COMPARISON]


def exhibits_of(key: str) -> tuple[Exhibit, ...]:
    """The figures and tables of one chapter."""
    if key not in chapter_keys(drafts=True):
        raise unknown_name("chapter", key, chapter_keys(drafts=True))
    if key == COMPARISON:
        return tuple(import_module("replication.comparison.exhibits").EXHIBITS)
    return get_paper(key).exhibits


def next_label(key: str, kind: str) -> str:
    """The number of the ``Figure`` or ``Table`` that follows all those declared."""
    ours = sum(label.startswith(f"{kind} R") for label in labels_of(key).values())
    return f"{kind} R{ours + 1}"


def labels_of(key: str) -> dict[str, str]:
    """Each exhibit's number by its id: the paper's, or ours (R1, R2) in the order declared."""
    counts: Counter[str] = Counter()
    labels = {}
    for exhibit in exhibits_of(key):
        kind = "Table" if isinstance(exhibit, Table) else "Figure"
        counts[kind] += not exhibit.label
        labels[exhibit.id] = exhibit.label or f"{kind} R{counts[kind]}"
    return labels
