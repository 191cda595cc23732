"""Social costs over economy, cycle, time preference and sensitivity, and their variance."""

from functools import cache
from itertools import product

import numpy as np
import pandas as pd

from replication.carbon import CarbonCycle, cycle_names
from replication.comparison.ensemble import complex_models
from replication.comparison.formula import CENTRAL_RATE, REFERENCE
from replication.comparison.names import BUNDLED, COMPLEX
from replication.comparison.swap.swapping import SwapCell, economies_by_name, evaluate

PATIENT_RATE, LOW_RATE, HIGH_RATE = 0.001, 0.01, 0.03
LOW_SENSITIVITY_C, CENTRAL_SENSITIVITY_C, HIGH_SENSITIVITY_C = 2.0, 3.0, 4.5
RATES = (PATIENT_RATE, LOW_RATE, CENTRAL_RATE, HIGH_RATE)
SENSITIVITIES_C = (LOW_SENSITIVITY_C, CENTRAL_SENSITIVITY_C, HIGH_SENSITIVITY_C)
Setting = tuple[float, float]
CENTRE, PATIENT = (CENTRAL_RATE, CENTRAL_SENSITIVITY_C), (PATIENT_RATE, CENTRAL_SENSITIVITY_C)
CORNERS = list(product((LOW_RATE, HIGH_RATE), (LOW_SENSITIVITY_C, HIGH_SENSITIVITY_C)))
#: The one economy in which every bundled cycle is run at every setting.
EXPLORED_ECONOMY = "dice2023"
#: It is slow, so all cycles but the reference are run at the centre only.
CENTRE_ONLY_ECONOMY = "fund"
FACTORS = ["economy", "cycle", "discount_rate", "climate_sensitivity_c"]
INTERACTIONS = "interactions"


def _settings(economy: str, cycle: str | CarbonCycle) -> list[Setting]:
    """Only what the chapter reports is run. Rates vary fastest, since DICE then reuses its run."""
    everywhere = [(rate, warming) for warming in SENSITIVITIES_C for rate in RATES]
    if economy == CENTRE_ONLY_ECONOMY:
        wanted = [CENTRE]
    elif not isinstance(cycle, str):
        wanted = [CENTRE, PATIENT]
    else:
        wanted = [*everywhere] if economy == EXPLORED_ECONOMY else [*CORNERS, CENTRE, PATIENT]
    if cycle == REFERENCE:
        wanted += [s for s in everywhere if s[0] == CENTRAL_RATE or s[1] == CENTRAL_SENSITIVITY_C]
    return [setting for setting in everywhere if setting in wanted]


@cache
def _grid() -> pd.DataFrame:
    cycles: list[str | CarbonCycle] = [*cycle_names(), *complex_models()]
    cells = [
        SwapCell(economy, cycle, *setting, price_only=True)
        for economy in economies_by_name()
        for cycle in cycles
        for setting in _settings(economy, cycle)
    ]
    return pd.DataFrame(
        {factor: getattr(cell, factor) for factor in FACTORS}
        | {
            "cycle": cell.cycle if isinstance(cell.cycle, str) else cell.cycle.name,
            "usd_per_tc": found.value.usd_per_tc if found.value else np.nan,
            "note": found.note,
            "interpolated": False,  # A released column.
            "kind": BUNDLED if isinstance(cell.cycle, str) else COMPLEX,
        }
        for cell, found in zip(cells, evaluate(cells, "Grid"), strict=True)
    )


def grid() -> pd.DataFrame:
    """Every price behind the chapter's answer, each computed, with DICE's cycles in annual form."""
    return _grid().copy()


def at(runs: pd.DataFrame, *settings: Setting) -> pd.DataFrame:
    """The rows with one of these pairs of time preference and sensitivity."""
    pairs = zip(runs["discount_rate"], runs["climate_sensitivity_c"], strict=True)
    return runs[[pair in settings for pair in pairs]]


def at_corners(runs: pd.DataFrame) -> pd.DataFrame:
    """The full factorial of bundled cycles, less any cycle with a failed cell."""
    corners = at(runs[runs["kind"] == BUNDLED], *CORNERS)
    return corners[~corners["cycle"].isin(corners["cycle"][corners["usd_per_tc"].isna()])]


def main_effects(runs: pd.DataFrame, values: "pd.Series[float]") -> dict[str, "pd.Series[float]"]:
    """For each factor, the mean of the values at each of its levels, less their overall mean."""
    return {factor: values.groupby(runs[factor]).mean() - values.mean() for factor in FACTORS}


def variance_shares(runs: pd.DataFrame, values: "pd.Series[float]") -> dict[str, float]:
    """The share of the variance due to each factor alone, in a full factorial, and the rest."""
    variance = float(np.var(values))
    shares = {
        factor: float((effects**2).mean()) / variance
        for factor, effects in main_effects(runs, values).items()
    }
    return shares | {INTERACTIONS: 1 - sum(shares.values())}


def total_share(runs: pd.DataFrame, values: "pd.Series[float]", factor: str) -> float:
    """The share of the variance that involves a factor, its interactions included."""
    others = [runs[other] for other in FACTORS if other != factor]
    return float(values.groupby(others).var(ddof=0).mean() / np.var(values))
