"""The data of the paper's figure and tables."""

from collections.abc import Mapping

import pandas as pd

from replication.carbon.cycles.fund import FUND, HOOSS, MAIER_REIMER
from replication.ledger import beside_published
from replication.papers.tol2009.experiments import prices, targets
from replication.papers.tol2009.readings import FEEDBACKS, HEADLINE, TARGETS_W_M2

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
_EFFICIENT_LABELS = {"scc": "Social cost", "pigou": "Pigou tax"}
_RATIO_LABELS = {"ratio": "Pigou tax over social cost"}
_COST_LABELS = {
    **{row: f"Time preference of {rate:.0%}" for row, rate in prices.TIME_PREFERENCES.items()},
    **{row: CASE_LABELS[row] for row in ("cs1.5", "cs4.5")},
    "nofert": "No fertilisation",
}
_TAX_LABELS = {row: f"Tax, {label}" for row, label in TARGET_LABELS.items()}
_GROWTH_LABELS = {
    row: f"Growth, {label}" for row, label in ({"free": "no target"} | TARGET_LABELS).items()
}
_ROWS = {
    2: _EFFICIENT_LABELS | _RATIO_LABELS,
    3: _COST_LABELS,
    4: {f"tax-{row}": label for row, label in _TAX_LABELS.items()}
    | {f"growth-{row}": label for row, label in _GROWTH_LABELS.items()},
    5: CASE_LABELS,
}
_NOT_PRINTED = "t4-growth-3.4-high"


def concentration_paths() -> pd.DataFrame:
    """Figure 1: CO2 without policy under each feedback."""
    paths = [
        prices.baseline(HEADLINE.model)
        .world(member)[["co2_ppm"]]
        .assign(feedback=f"{name} (β = {beta:g})")
        for member, (name, beta) in enumerate(FEEDBACKS.items())
    ]
    return pd.concat(paths).reset_index()


def box_parameters() -> pd.DataFrame:
    """Table 1: the three calibrations of the five boxes."""
    rows = [
        (cycle.name, box, lifetime, share)
        for cycle in (FUND, HOOSS, MAIER_REIMER)
        for box, (lifetime, share) in enumerate(zip(cycle.lifetimes_yr, cycle.shares, strict=True))
    ]
    table = pd.DataFrame(rows, columns=["cycle", "box", "lifetime_yr", "fraction"])
    return table.assign(box=table["box"] + 1)


def _beside_published(
    prefix: str, computed: pd.DataFrame, labels: Mapping[str, str], unit: str
) -> pd.DataFrame:
    rows = {
        f"{prefix}-{row}-{feedback}": (label, feedback, value)
        for row, label in labels.items()
        for feedback, value in zip(FEEDBACKS, computed.T[row], strict=True)
    }
    table = pd.DataFrame(rows.values(), columns=["row", "feedback", "computed"])
    return beside_published("tol2009", table, rows).assign(unit=unit)


def efficient_taxes() -> pd.DataFrame:
    """Table 2."""
    table = prices.efficient_taxes(HEADLINE.model)
    parts = [
        _beside_published("t2", table, _EFFICIENT_LABELS, "$/tC"),
        _beside_published("t2", table, _RATIO_LABELS, "%"),
    ]
    return pd.concat(parts, ignore_index=True)


def social_costs() -> pd.DataFrame:
    """Table 3."""
    return _beside_published("t3", prices.social_costs(HEADLINE.model), _COST_LABELS, "$/tC")


def target_costs() -> pd.DataFrame:
    """Table 4."""
    parts = [
        _beside_published("t4-tax", targets.target_taxes(HEADLINE), _TAX_LABELS, "$/tC"),
        _beside_published("t4-growth", targets.growth_losses(HEADLINE), _GROWTH_LABELS, "%/yr"),
    ]
    return pd.concat(parts, ignore_index=True)


def middle_target_taxes() -> pd.DataFrame:
    """Table 5."""
    taxes = targets.target_taxes(HEADLINE).rename({"4.6": "base"})
    return _beside_published("t5", taxes, CASE_LABELS, "$/tC")


def cell_claims(table_number: int, data: pd.DataFrame) -> dict[str, list[str]]:
    """The claim of each cell of Tables 2 to 5, from the label of its row."""
    stems = {label: f"t{table_number}-{row}" for row, label in _ROWS[table_number].items()}
    ids = [
        f"{stems[row]}-{name}" if row in stems else ""  # A reader's own row has no claim.
        for row, name in zip(data["row"], data["feedback"], strict=True)
    ]
    return {"computed": ["" if claim == _NOT_PRINTED else claim for claim in ids]}
