"""The three headlines, and the check that every convention within their scope bears them out."""

import pandas as pd

from replication.comparison.answer import conventions
from replication.comparison.answer.conventions import BUDGET, FORMULA, PRICE
from replication.comparison.names import TEXT

# What each sentence claims, and the decimals to which it does. The claim is written down and not
# computed, so that a result which moves can contradict it.
_CLAIMS = {PRICE: (1.3, 2.0, 1), BUDGET: (1.3, 3.3, 1), FORMULA: (0.0, 0.11, 2)}
# A sentence is too loose if no row comes within this share of one of its ends.
_SLACK = 0.1

#: FaIR's constrained ensemble, whose sinks fill: its 95th percentile over its 5th, for every 14th
#: member. Its parameters do not ship with us, so a test computes these and the build does not.
FAIR_SPANS = {"dice2007": 1.6, "dice2023": 1.5, BUDGET: 2.0}


def headlines() -> pd.DataFrame:
    """Give the comparison's answer in three sentences. No model is run.

    Returns
    -------
    DataFrame
        A row for each: ``headline, sentence, limits, low, high``. The headlines are ``price``,
        ``budget`` and ``formula``. ``limits`` says what lies outside the sentence, and ``low`` and
        ``high`` are the range that it claims.
    """
    rows = [
        (name, TEXT("headlines", name, "sentence").format(low=low, high=high),
         TEXT("headlines", name, "limits"), low, high)
        for name, (low, high, _) in _CLAIMS.items()
    ]  # fmt: skip
    return pd.DataFrame(rows, columns=["headline", "sentence", "limits", "low", "high"])


def judged(tried: pd.DataFrame) -> pd.DataFrame:
    """Add ``within``: whether a row, rounded as its headline is, lies in the headline's range."""

    def within(headline: str, lowest: float, highest: float) -> bool:
        low, high, decimals = _CLAIMS[headline]
        return low <= round(lowest, decimals) and round(highest, decimals) <= high

    return tried.assign(
        within=list(map(within, tried["headline"], tried["lowest"], tried["highest"]))
    )


def headline_conventions() -> pd.DataFrame:
    """Compute each headline under every convention that we tried, which takes a minute or two.

    Returns
    -------
    DataFrame
        ``headline, convention, variant, lowest, highest, claimed, within``. The variant is a group
        of carbon cycles, or a way to predict. The two values are the extremes over the economies
        and settings of that row. ``claimed`` says whether the headline speaks of the row, and
        ``within`` whether the row lies in its range.

    Raises
    ------
    SolverError
        If any run fails.
    """
    tables = [conventions.price_conventions(), conventions.budget_conventions(),
              conventions.formula_conventions()]  # fmt: skip
    return judged(pd.concat(tables, ignore_index=True))


def contradictions(tried: pd.DataFrame) -> list[str]:
    """What the rows of ``headline_conventions`` have against the headlines."""
    claimed = judged(tried[tried["claimed"]])
    found = [
        f"The {row['headline']} headline fails under '{row['convention']}' ({row['variant']}): "
        f"{row['lowest']:.3g} to {row['highest']:.3g}."
        for row in claimed[~claimed["within"]].to_dict("records")
    ]
    for name, (low, high, _) in _CLAIMS.items():
        rows = claimed[claimed["headline"] == name]
        lowest, highest = rows["lowest"].min(), rows["highest"].max()
        if not (highest >= high * (1 - _SLACK) and (not low or lowest <= low * (1 + _SLACK))):
            found.append(
                f"The {name} headline is looser than its rows: {lowest:.3g} to {highest:.3g}."
            )
    return found
