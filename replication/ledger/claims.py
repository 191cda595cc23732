"""Judge a paper's published claims in its two readings."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from replication.base.errors import InputError
from replication.base.tables import is_number
from replication.datasets import DATA_FOLDER
from replication.ledger.claims_file import DEFAULTS, KINDS, MARKS, read_claims
from replication.ledger.verdicts import STATEMENT, VERDICTS, judge

COLUMNS = [
    "paper", "id", "location", "description", "published", "computed", "unit", "verdict",
    "fitted", "reading", "note", "evidence", "pinned", "kind", "selected", "as_documented",
    "as_documented_verdict", "relative_error", "cause", "same_as", "by_construction", "account",
    "section",
]  # fmt: skip


@dataclass(frozen=True)
class Finding:
    """A computed value, with the figures behind it in words. Claims made in words need one."""

    value: float | bool
    evidence: str


#: None marks a claim that cannot be tested.
Computed = float | bool | Finding | None


def published_claims(paper_key: str) -> pd.DataFrame:
    """Read a paper's list of claims, ``data/published/<key>.csv``.

    Parameters
    ----------
    paper_key
        A paper's key, such as ``tol2009``.

    Returns
    -------
    DataFrame
        ``id, location, description, published, unit`` and the marks and pins of
        :doc:`the ledger </manual/ledger>`. All are text, which keeps the printed digits. A mark
        or pin that the file leaves out or blank gets its default.

    Raises
    ------
    InputError
        If the file is missing or malformed. The message names the line and the column.
    """
    return read_claims(DATA_FOLDER / "published" / f"{paper_key}.csv")


def beside_published(
    paper_key: str, table: pd.DataFrame, ids: Iterable[str] | None = None
) -> pd.DataFrame:
    """Set the printed value beside each row of a table.

    Parameters
    ----------
    paper_key
        A paper's key, such as ``tol2009``.
    table
        Any table with one row for each claim.
    ids
        Each row's claim. By default, the table's index.

    Returns
    -------
    DataFrame
        A copy with the column ``published``, as text. It is empty where the paper prints nothing.
    """
    printed = published_claims(paper_key).set_index("id")["published"]
    return table.assign(
        published=[printed.get(i, "") for i in (table.index if ids is None else ids)]
    )


def build_ledger(
    paper_key: str,
    claims: pd.DataFrame,
    computed: Mapping[str, Computed],
    documented: Mapping[str, Computed] | None = None,
    accounts: Mapping[str, str] | None = None,
) -> pd.DataFrame:
    """Judge each published claim against the values with its id, in both readings.

    ``documented`` defaults to ``computed``. ``accounts`` gives the title of each cause.
    """
    documented = computed if documented is None else documented
    for values in (computed, documented):
        _check_ids(paper_key, claims, values)
    rows = []
    for listed in claims.to_dict("records"):
        claim = DEFAULTS | {str(name): cell for name, cell in listed.items()}
        try:
            judged = _judged(claim, computed[claim["id"]], documented[claim["id"]])
            rows.append(claim | judged | {"paper": paper_key, "note": _note(claim, accounts or {})})
        except InputError as error:
            raise InputError(f"{paper_key}, claim {claim['id']}: {error}") from error
    # Object dtype keeps True, None and 1.0 apart in the columns of values.
    types = dict.fromkeys(COLUMNS, "str") | dict.fromkeys(MARKS, "bool")
    types |= {"computed": "object", "as_documented": "object", "relative_error": "float"}
    return pd.DataFrame(rows, columns=COLUMNS, dtype=object).astype(types)


def _judged(claim: dict[str, Any], computed: Computed, documented: Computed) -> dict[str, Any]:
    if any(claim[mark] not in ("yes", "no") for mark in MARKS) or claim["pinned"] not in (
        "",
        *VERDICTS,
    ):
        raise InputError(f"{', '.join(MARKS)} must be yes or no, and pinned must be a verdict.")
    published, value, plain = claim["published"], plain_value(computed), plain_value(documented)
    kind = claim["kind"] or ("statement" if published == STATEMENT else "model")
    if kind not in KINDS:
        raise InputError(f"Its kind must be one of {', '.join(KINDS)}.")
    verdict = judge(published, value)
    return {mark: claim[mark] == "yes" for mark in MARKS} | {
        "kind": kind,
        "computed": value,
        "verdict": verdict,
        "evidence": computed.evidence if isinstance(computed, Finding) else "",
        "as_documented": plain,
        "as_documented_verdict": judge(published, plain),
        "relative_error": relative_error(published, value),
        "cause": (claim["cause"] or "open") if verdict == "differs" else "",
    }


def _note(claim: dict[str, Any], accounts: Mapping[str, str]) -> str:
    """The claim's own remark, and a pointer to the one account of its cause."""
    if not claim["account"]:
        return str(claim["note"])
    if claim["account"] not in accounts:
        raise InputError(f"It points to {claim['account']!r}, which is not among the causes.")
    return f"{claim['note']} See the account: {accounts[claim['account']]}.".strip()


def relative_error(published: str, value: float | bool | None) -> float:
    """Computed over published, less one. NaN unless both are plain, finite numbers."""
    if value is None or not (is_number(published) and float(published) and math.isfinite(value)):
        return math.nan
    return value / float(published) - 1


def plain_value(computed: Computed) -> float | bool | None:
    """A computed claim without its evidence, in Python's own types."""
    value = computed.value if isinstance(computed, Finding) else computed
    if value is None:
        return None
    return bool(value) if isinstance(value, bool | np.bool_) else float(value)


def _check_ids(paper_key: str, claims: pd.DataFrame, computed: Mapping[str, Computed]) -> None:
    problems = {
        "listed twice": set(claims["id"][claims["id"].duplicated()]),
        "not computed": set(claims["id"]) - set(computed),
        "computed but not published": set(computed) - set(claims["id"]),
    }
    for problem, ids in problems.items():
        if ids:
            raise InputError(f"Claims of {paper_key} are {problem}: {', '.join(sorted(ids))}.")
