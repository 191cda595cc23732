"""Set solved values out as the paper's figure and tables, for the pages and the export alike."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from replication.base.errors import InputError
from replication.economy.fund import FundSettings, Run
from replication.ledger import beside_published
from replication.papers.tol2009.experiments import prices
from replication.papers.tol2009.experiments.targets import lost_growth
from replication.papers.tol2009.readings import FEEDBACKS, TARGETS_W_M2

TARGET_LABELS = {f"{target:g}": f"{target:g} W/m²" for target in TARGETS_W_M2}
CASE_LABELS = {
    "base": "Base case",
    "cs1.5": "Sensitivity of 1.5 °C",
    "cs4.5": "Sensitivity of 4.5 °C",
    "double": "Double non-CO2 efficacy",
    "half": "Half non-CO2 efficacy",
    "hooss": "Hooss cycle",
    "maier-reimer": "Maier-Reimer cycle",
}
_RATIO = "Pigou tax over social cost"
_COST_LABELS = {
    **{row: f"Time preference of {rate:.0%}" for row, rate in prices.TIME_PREFERENCES.items()},
    **{row: CASE_LABELS[row] for row in ("cs1.5", "cs4.5")},
    "nofert": "No fertilisation",
}
_TAX_LABELS = {row: f"Tax, {label}" for row, label in TARGET_LABELS.items()}
_GROWTH_LABELS = {
    row: f"Growth, {label}" for row, label in ({"free": "no target"} | TARGET_LABELS).items()
}
#: The label of each row of Tables 2 to 5, under the middle of its claims' ids.
ROW_LABELS = {
    2: {"scc": "Social cost", "pigou": "Pigou tax", "ratio": _RATIO},
    3: _COST_LABELS,
    4: {f"tax-{row}": label for row, label in _TAX_LABELS.items()}
    | {f"growth-{row}": label for row, label in _GROWTH_LABELS.items()},
    5: CASE_LABELS,
}
_NOT_PRINTED = "t4-growth-3.4-high"


def box_table(
    lifetimes_yr: Mapping[str, Sequence[float]], fractions: Mapping[str, Sequence[float]]
) -> pd.DataFrame:
    """The data of Table 1.

    Parameters
    ----------
    lifetimes_yr
        For each carbon model, the lifetime of each box in years.
    fractions
        For each carbon model, the share of an emission that enters each box.

    Returns
    -------
    DataFrame
        ``cycle``, ``box``, ``lifetime_yr`` and ``fraction``.

    Raises
    ------
    InputError
        Unless every box has both a lifetime and a fraction.
    """
    if {k: len(v) for k, v in lifetimes_yr.items()} != {k: len(v) for k, v in fractions.items()}:
        raise InputError("Every box of every carbon model needs a lifetime and a fraction.")
    rows = [
        (cycle, box + 1, lifetimes_yr[cycle][box], fraction)
        for cycle, shares in fractions.items()
        for box, fraction in enumerate(shares)
    ]
    return pd.DataFrame(rows, columns=["cycle", "box", "lifetime_yr", "fraction"])


def concentration_table(runs: Run, feedbacks: Mapping[str, float]) -> pd.DataFrame:
    """The data of Figure 1.

    Parameters
    ----------
    runs
        A batch that begins with one member for each feedback.
    feedbacks
        The name of each feedback, and its strength in GtC a year per °C.

    Returns
    -------
    DataFrame
        ``year``, ``co2_ppm`` and ``feedback``.
    """
    paths = [
        runs.world(member)[["co2_ppm"]].assign(feedback=f"{name} (β = {beta:g})")
        for member, (name, beta) in enumerate(feedbacks.items())
    ]
    return pd.concat(paths).reset_index()


def feedback_table(number: int, rows: Mapping[str, ArrayLike]) -> pd.DataFrame:
    """The data of one of Tables 2 to 5, beside the printed values.

    Parameters
    ----------
    number
        The table's number in the paper.
    rows
        Each row's label, and its values under no, low, central and high feedback. A label that
        the paper's table lacks gets no printed value.

    Returns
    -------
    DataFrame
        ``row``, ``feedback``, ``computed``, ``published`` and ``unit``.

    Raises
    ------
    InputError
        If there is no such table, or a row does not have four values.
    """
    if number not in ROW_LABELS:
        raise InputError(f"The tables of results are 2 to 5, not {number}.")
    cells = []
    for label, values in rows.items():
        if np.shape(values) != (len(FEEDBACKS),):
            raise InputError(f"The row {label!r} needs one value for each of the four feedbacks.")
        cells += [(label, *cell) for cell in zip(FEEDBACKS, np.asarray(values), strict=True)]
    table = pd.DataFrame(cells, columns=["row", "feedback", "computed"])
    table = beside_published("tol2009", table, cell_claims(number, table)["computed"])
    return table.assign(unit=table["row"].map(_unit))


def target_cost_table(
    members: Sequence[FundSettings], targets_w_m2: Sequence[float], taxes_usd_per_tc: ArrayLike
) -> pd.DataFrame:
    """The data of Table 4: the taxes, and the growth over 2000-2100 that FUND loses under each.

    Parameters
    ----------
    members
        The model under no, low, central and high feedback.
    targets_w_m2
        The targets for forcing, in W/m².
    taxes_usd_per_tc
        The tax in 2005 for each member under the first target, then under the second, and so
        on, in $/tC. It is infinite where a target is unattainable.

    Returns
    -------
    DataFrame
        The columns of ``feedback_table``. As in the paper, the first cell of growth holds the
        rate without feedback or policy, and the others hold what is lost from it.

    Raises
    ------
    InputError
        Unless there are four members, and one tax for each member and target.
    """
    if np.size(taxes_usd_per_tc) != len(members) * len(targets_w_m2):
        raise InputError("There must be one tax for each member under each target.")
    taxes = np.reshape(taxes_usd_per_tc, (len(targets_w_m2), len(members)))
    goals = [f"{target:g} W/m²" for target in targets_w_m2]
    labels = [f"Tax, {goal}" for goal in goals] + [f"Growth, {g}" for g in ("no target", *goals)]
    values = [*taxes, *lost_growth(members, taxes)]
    return feedback_table(4, dict(zip(labels, values, strict=True)))


def tax_table(
    table_2: pd.DataFrame, table_4: pd.DataFrame, feedbacks: Mapping[str, float]
) -> pd.DataFrame:
    """The Pigou tax and the tax for each target, against the strength of the feedback.

    Parameters
    ----------
    table_2
        The data of Table 2, from ``feedback_table``.
    table_4
        The data of Table 4, from ``target_cost_table``.
    feedbacks
        The name of each feedback, and its strength in GtC a year per °C.

    Returns
    -------
    DataFrame
        ``policy``, ``feedback_gtc_per_yr_c``, ``tax_usd_per_tc`` and ``published``.
    """
    both = pd.concat([table_2, table_4], ignore_index=True)
    taxes = both[both["row"].str.fullmatch("Pigou tax|Tax, .*")].reset_index(drop=True)
    return pd.DataFrame(
        {
            "policy": taxes["row"].str.replace("Tax, ", "Target of "),
            "feedback_gtc_per_yr_c": taxes["feedback"].map(
                dict(zip(FEEDBACKS, feedbacks.values(), strict=True))
            ),
            "tax_usd_per_tc": taxes["computed"],
            "published": taxes["published"],
        }
    )


def _unit(label: str) -> str:
    return "%" if label == _RATIO else "%/yr" if label.startswith("Growth") else "$/tC"


def cell_claims(table_number: int, data: pd.DataFrame) -> dict[str, list[str]]:
    """The claim of each cell of Tables 2 to 5, from the label of its row."""
    stems = {label: f"t{table_number}-{row}" for row, label in ROW_LABELS[table_number].items()}
    ids = [
        f"{stems[row]}-{name}" if row in stems else ""  # A reader's own row has no claim.
        for row, name in zip(data["row"], data["feedback"], strict=True)
    ]
    return {"computed": ["" if claim == _NOT_PRINTED else claim for claim in ids]}
