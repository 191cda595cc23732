"""Social costs over economy, cycle, time preference and sensitivity, and their variance."""

from collections.abc import Iterable
from functools import cache
from itertools import product

import numpy as np
import pandas as pd

from replication.base.errors import SolverError
from replication.carbon import CarbonCycle, cycle_names, get_cycle
from replication.comparison.ensemble import complex_models, decadal_forms
from replication.comparison.formula import CENTRAL_RATE, REFERENCE
from replication.comparison.names import BUNDLED, COMPLEX, DECADAL
from replication.comparison.swap.swapping import SwapCell, evaluate

PATIENT_RATE, LOW_RATE, HIGH_RATE = 0.001, 0.01, 0.03
LOW_SENSITIVITY_C, CENTRAL_SENSITIVITY_C, HIGH_SENSITIVITY_C = 2.0, 3.0, 4.5
RATES = (PATIENT_RATE, LOW_RATE, CENTRAL_RATE, HIGH_RATE)
SENSITIVITIES_C = (LOW_SENSITIVITY_C, CENTRAL_SENSITIVITY_C, HIGH_SENSITIVITY_C)
Setting = tuple[float, float]
CENTRE, PATIENT = (CENTRAL_RATE, CENTRAL_SENSITIVITY_C), (PATIENT_RATE, CENTRAL_SENSITIVITY_C)
CORNERS = list(product((LOW_RATE, HIGH_RATE), (LOW_SENSITIVITY_C, HIGH_SENSITIVITY_C)))
#: A narrower range of time preference, at which only the reference is run.
NARROW = [(0.015, CENTRAL_SENSITIVITY_C), (0.025, CENTRAL_SENSITIVITY_C)]
#: The economies that the chapter speaks of. Any other is in ``swap``, and moves no headline.
STUDIED = ("tahvonen1994", "oneill1996", "joos1999", "fund", "dice2007", "dice2010", "dice2023")
#: The one economy in which every bundled cycle is run at every setting.
EXPLORED_ECONOMY = "dice2023"
#: It is slow, so all cycles but the reference are run at the centre only.
CENTRE_ONLY_ECONOMY = "fund"
FACTORS = ["economy", "cycle", "discount_rate", "climate_sensitivity_c"]
INTERACTIONS = "interactions"


def _settings(economy: str, cycle: str | CarbonCycle, kind: str) -> list[Setting]:
    """Only what the chapter reports is run. Rates vary fastest, since DICE then reuses its run."""
    everywhere = [(rate, warming) for warming in SENSITIVITIES_C for rate in RATES]
    if economy == CENTRE_ONLY_ECONOMY:
        wanted = [CENTRE]
    elif economy == EXPLORED_ECONOMY and kind == BUNDLED:
        wanted = [*everywhere]
    else:
        wanted = [*CORNERS, CENTRE] if kind == DECADAL else [*CORNERS, CENTRE, PATIENT]
    if cycle == REFERENCE:
        wanted += [s for s in everywhere if s[0] == CENTRAL_RATE or s[1] == CENTRAL_SENSITIVITY_C]
    return [s for s in everywhere if s in wanted] + (NARROW if cycle == REFERENCE else [])


@cache
def _grid() -> pd.DataFrame:
    cycles: dict[str, Iterable[str | CarbonCycle]] = {
        BUNDLED: cycle_names(), COMPLEX: complex_models(), DECADAL: decadal_forms().values()
    }  # fmt: skip
    cells = [
        (kind, SwapCell(economy, cycle, *setting, price_only=True))
        for economy in STUDIED
        for kind, of_kind in cycles.items()
        for cycle in of_kind
        for setting in _settings(economy, cycle, kind)
    ]
    rows = []
    for (kind, cell), found in zip(cells, evaluate([c for _, c in cells], "Grid"), strict=True):
        name = get_cycle(cell.cycle).name
        valuation = found.required(f"The price under {name} in {cell.economy}")
        rows.append(
            {factor: getattr(cell, factor) for factor in FACTORS}
            | {
                "cycle": name,
                "usd_per_tc": valuation.usd_per_tc,
                "note": f"{found.note} {valuation.note}".strip(),
                "interpolated": False,  # A released column.
                "kind": kind,
            }
        )
    return pd.DataFrame(rows)


def grid() -> pd.DataFrame:
    """Every price behind the chapter's answer, each computed, with DICE's cycles in annual form."""
    return _grid().copy()


def at(runs: pd.DataFrame, *settings: Setting) -> pd.DataFrame:
    """The rows with one of these pairs of time preference and sensitivity. Each needs its price."""
    pairs = zip(runs["discount_rate"], runs["climate_sensitivity_c"], strict=True)
    rows = runs[np.array([pair in settings for pair in pairs], bool)]
    for row in rows[rows["usd_per_tc"].isna()].to_dict("records"):
        raise SolverError(f"There is no price under {row['cycle']} in {row['economy']}.")
    return rows


def at_corners(runs: pd.DataFrame) -> pd.DataFrame:
    """The full factorial of bundled cycles, in the economies in which all of them are run."""
    return at(runs[runs["kind"] == BUNDLED], *CORNERS)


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
