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
        _beside_published("t2", table, {"scc": "Social cost", "pigou": "Pigou tax"}, "$/tC"),
        _beside_published("t2", table, {"ratio": "Pigou tax over social cost"}, "%"),
    ]
    return pd.concat(parts, ignore_index=True)


def social_costs() -> pd.DataFrame:
    """Table 3."""
    labels = {
        **{row: f"Time preference of {rate:.0%}" for row, rate in prices.TIME_PREFERENCES.items()},
        **{row: CASE_LABELS[row] for row in ("cs1.5", "cs4.5")},
        "nofert": "No fertilisation",
    }
    return _beside_published("t3", prices.social_costs(HEADLINE.model), labels, "$/tC")


def target_costs() -> pd.DataFrame:
    """Table 4."""
    taxes = {row: f"Tax, {label}" for row, label in TARGET_LABELS.items()}
    growth = {
        row: f"Growth, {label}" for row, label in ({"free": "no target"} | TARGET_LABELS).items()
    }
    parts = [
        _beside_published("t4-tax", targets.target_taxes(HEADLINE), taxes, "$/tC"),
        _beside_published("t4-growth", targets.growth_losses(HEADLINE), growth, "%/yr"),
    ]
    return pd.concat(parts, ignore_index=True)


def middle_target_taxes() -> pd.DataFrame:
    """Table 5."""
    taxes = targets.target_taxes(HEADLINE).rename({"4.6": "base"})
    return _beside_published("t5", taxes, CASE_LABELS, "$/tC")
