"""Count a ledger's verdicts."""

import pandas as pd

from replication.ledger.claims import relative_error
from replication.ledger.claims_file import KINDS
from replication.ledger.readings import AS_DOCUMENTED, RECONSTRUCTED
from replication.ledger.verdicts import PASSES, VERDICTS

#: Each reading's columns of values and of verdicts.
READING_COLUMNS = {
    AS_DOCUMENTED: ("as_documented", "as_documented_verdict"),
    RECONSTRUCTED: ("computed", "verdict"),
}


def scoreboard(ledger: pd.DataFrame) -> pd.DataFrame:
    """Count every row by paper and verdict. Fitted claims are counted apart, under no verdict.

    Parameters
    ----------
    ledger
        A table from ``check``.

    Returns
    -------
    DataFrame
        By paper: ``claims, matches, close, differs, untestable, fitted``.
    """
    outcome = ledger["verdict"].where(~ledger["fitted"], "fitted")
    counts = pd.crosstab(ledger["paper"], outcome).reindex(
        index=ledger["paper"].unique(), columns=[*VERDICTS, "fitted"], fill_value=0
    )
    counts.insert(0, "claims", counts.sum(axis="columns"))
    return counts.rename_axis(index="paper", columns=None)


def counted(ledger: pd.DataFrame) -> pd.DataFrame:
    """The claims that are tests: not fitted, not repeats and not true by construction."""
    return ledger[~ledger["fitted"] & ~ledger["by_construction"] & (ledger["same_as"] == "")]


def tally(ledger: pd.DataFrame) -> pd.DataFrame:
    """Count by paper and kind the claims that are tests, each once.

    Fitted claims, repeats and what holds by construction are left out. The verdicts are those
    of the reconstructed reading; ``selected_passes`` counts its passes that rest on a fit or a
    selected choice, and ``as_documented_passes`` the passes of the paper alone.

    Parameters
    ----------
    ledger
        A table from ``check``.

    Returns
    -------
    DataFrame
        By paper and kind: ``claims, matches, close, differs, untestable, selected_passes,
        as_documented_passes``.
    """
    tests = counted(ledger)
    counts = pd.DataFrame(
        {"paper": tests["paper"], "kind": tests["kind"], "claims": 1}
        | {verdict: tests["verdict"] == verdict for verdict in VERDICTS}
        | {
            "selected_passes": tests["verdict"].isin(PASSES) & tests["selected"],
            "as_documented_passes": tests["as_documented_verdict"].isin(PASSES),
        }
    )
    order = pd.MultiIndex.from_product([ledger["paper"].unique(), KINDS], names=["paper", "kind"])
    return counts.groupby(["paper", "kind"]).sum().reindex(order, fill_value=0)


def model_numbers(ledger: pd.DataFrame) -> pd.DataFrame:
    """The tested model outputs that were printed as plain numbers, one row for each reading.

    A value that a reading cannot reach at all, such as an unattainable target's tax, is infinite.
    """
    numbers = counted(ledger).query("kind == 'model' and verdict != 'untestable'")
    numbers = numbers[[pd.notna(relative_error(text, 1.0)) for text in numbers["published"]]]
    tables = [
        numbers[["paper", "id", "published"]].assign(
            reading=reading, computed=numbers[value].astype(float), verdict=numbers[verdict]
        )
        for reading, (value, verdict) in READING_COLUMNS.items()
    ]
    table = pd.concat(tables, ignore_index=True).astype({"published": float})
    table = table.assign(relative_error=table["computed"] / table["published"] - 1)
    return table.dropna(subset="computed").reset_index(drop=True)


def median_errors(ledger: pd.DataFrame) -> pd.DataFrame:
    """The median size of the relative error of each paper's model numbers, in both readings.

    Parameters
    ----------
    ledger
        A table from ``check``.

    Returns
    -------
    DataFrame
        By paper: ``as documented, reconstructed``, as fractions (0.05 is 5%).
    """
    numbers = model_numbers(ledger)
    sizes = numbers["relative_error"].abs().groupby([numbers["paper"], numbers["reading"]])
    medians = sizes.median().unstack().rename_axis(columns=None)
    return medians.reindex(index=ledger["paper"].unique(), columns=list(READING_COLUMNS))
