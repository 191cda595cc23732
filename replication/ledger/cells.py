"""The verdict of each cell of a replicated table, and one sentence that sums the table up."""

from collections.abc import Iterable, Mapping
from typing import Any

import pandas as pd

from replication.base.errors import unknown_name
from replication.exhibits.layouts import SIGNS
from replication.ledger.claims import published_claims
from replication.ledger.verdicts import judge
from replication.ledger.wording import listed, marks

_FIRST_READING = ("as_documented", "as_documented_verdict")
_PREDICATES = {
    "matches": ("matches", "match"),
    "close": ("is close", "are close"),
    "differs": ("differs", "differ"),
    "untestable": ("could not be tested", "could not be tested"),
    "fitted": ("was used for a fit", "were used for a fit"),
}


def with_verdicts(
    paper_key: str,
    table: pd.DataFrame,
    cells: Mapping[str, Iterable[str]],
    ledger: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Add ``published, claim, verdict, marks``, and from a ledger the first reading's columns.

    ``cells`` maps each column of values to its rows' claims. If there are several such columns,
    each gives its name to the columns added for it. The values judged are those in the table, so
    a reader who changes a parameter sees the verdicts change.
    """
    claims = published_claims(paper_key).set_index("id")
    for mark in ("fitted", "selected", "by_construction"):
        claims[mark] = claims[mark] == "yes"
    known = claims.to_dict("index")
    added: dict[str, list[Any]] = {}
    for column, given in cells.items():
        ids = list(given)
        for claim in set(ids) - {"", *known}:
            raise unknown_name("claim", claim, claims.index)
        values = [None if pd.isna(value) else float(value) for value in table[column]]
        found: dict[str, list[Any]] = {
            "published": [claim and known[claim]["published"] for claim in ids],
            "claim": list(ids),
            "verdict": [
                claim and judge(known[claim]["published"], value)
                for claim, value in zip(ids, values, strict=True)
            ],
            "marks": [claim and ", ".join(marks(known[claim])) for claim in ids],
        }
        if ledger is not None:
            for name in _FIRST_READING:
                by_id = dict(zip(ledger["id"], ledger[name], strict=True))
                found[name] = [by_id.get(claim) for claim in ids]
        prefix = f"{column}_" if len(cells) > 1 else ""
        added |= {prefix + name: entries for name, entries in found.items()}
    return table.assign(**added)


def table_summary(judged: pd.DataFrame) -> str:
    """Such as "Of the 24 printed cells, 3 match (✓), 16 are close (≈) and 5 differ (✗)."."""
    prefixes = [str(name).removesuffix("marks") for name in judged if str(name).endswith("marks")]
    cells = [
        ("fitted" if "fitted" in cautions else verdict, "selected" in cautions)
        for prefix in prefixes
        for verdict, cautions in zip(
            judged[f"{prefix}verdict"], judged[f"{prefix}marks"], strict=True
        )
        if verdict
    ]
    outcomes = [outcome for outcome, _ in cells]
    parts = [
        f"{count} {words[count != 1]} ({SIGNS[outcome]})"
        for outcome, words in _PREDICATES.items()
        if (count := outcomes.count(outcome))
    ]
    sentence = f"Of the {len(cells)} printed cells, {listed(parts)}"
    if tuned := sum(selected for _, selected in cells):
        share = "all" if tuned == len(cells) - outcomes.count("fitted") else str(tuned)
        verb = "depends" if share == "1" else "depend"
        sentence += f"; {share} {verb} on choices that we made after seeing the paper's results"
    return f"{sentence}."
