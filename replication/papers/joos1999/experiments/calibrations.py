"""Values fitted to Table 1: two to one cell each, and the same two to all its levels at once."""

from functools import cache

import numpy as np
import pandas as pd

from replication.base.errors import SolverError
from replication.base.progress import track
from replication.base.units import Array
from replication.economy.ramsey import RamseyParameters
from replication.ledger import judge, published_claims
from replication.ledger.verdicts import PASSES
from replication.papers.joos1999.experiments import table1
from replication.papers.joos1999.experiments.paths import CYCLES, ONE_BOX, PULSE_RESPONSE, path
from replication.papers.joos1999.readings import (
    ALIKE_OBSERVED,
    BOTH_BASELINES,
    CALIBRATED,
    COMMON_BASELINE,
    EQUATION_3_1,
    HEADLINE,
)

#: The cell to which each symbol is calibrated: quantity, cycle, discount rate and year.
TARGETS = {"Omega": ("abatement", PULSE_RESPONSE, 3, 2070), "K0": ("consumption", ONE_BOX, 3, 1990)}
TARGET_IDS = {symbol: table1.cell_id(*cell) for symbol, cell in TARGETS.items()}
_PRINTED = {"Omega": HEADLINE.critical_rise_ppm, "K0": HEADLINE.capital_1990}
_CALIBRATED = {"Omega": CALIBRATED.critical_rise_ppm, "K0": CALIBRATED.starting_capital or 0.0}


def calibrate(symbol: str) -> float:
    """The value of ``Omega`` or ``K0`` with which its one cell comes out as printed."""
    from scipy.optimize import newton

    quantity, cycle, rate_pct, year = TARGETS[symbol]
    printed = float(published_claims("joos1999").set_index("id")["published"][TARGET_IDS[symbol]])

    def miss(value: float) -> float:
        reading = HEADLINE.with_symbols({symbol: float(value)})
        return float(path(cycle, rate_pct, reading)[quantity][year]) - printed

    return float(newton(miss, _PRINTED[symbol], x1=1.05 * _PRINTED[symbol], rtol=1e-4))


def calibrated(*symbols: str) -> RamseyParameters:
    """The headline reading with these symbols at their calibrated values."""
    return HEADLINE.with_symbols({symbol: _CALIBRATED[symbol] for symbol in symbols})


def _values(reading: RamseyParameters) -> dict[str, float]:
    return {
        "capital_1990_trillion_usd": reading.starting_capital or reading.capital_1990,
        "omega_ppm": reading.critical_rise_ppm,
    }


def _scores(errors: pd.DataFrame) -> dict[str, float]:
    size = (errors["error"] ** 2).groupby(errors["quantity"]).mean() ** 0.5
    return {
        "consumption_rms_error_pct": size["consumption"],
        "abatement_rms_error_points": size["abatement"],
    }


def held_out_errors() -> pd.DataFrame:
    """Each calibration against the levels of Table 1 that neither of them used."""
    cases = {"none": (), "Omega": ("Omega",), "K0": ("K0",), "both": ("Omega", "K0")}
    rows = []
    for name, symbols in track(cases.items(), "Calibrations"):
        reading = calibrated(*symbols)
        errors = table1.level_errors(reading).drop(list(TARGET_IDS.values()))
        verdicts = map(judge, errors["published"], errors["computed"])
        passes = pd.Series(list(verdicts), errors.index).isin(PASSES).groupby(errors["quantity"])
        counts = {f"{quantity}_cells": len(cells) for quantity, cells in passes}
        counts |= {f"{quantity}_passes": int(cells.sum()) for quantity, cells in passes}
        rows.append({"calibrated": name} | _values(reading) | _scores(errors) | counts)
    return pd.DataFrame(rows)


@cache
def fitted_reading() -> RamseyParameters:
    """The headline reading with starting capital and Omega fitted to all of Table 1's levels."""
    from scipy.optimize import least_squares

    def scaled(factors: Array) -> RamseyParameters:
        values = factors * list(_CALIBRATED.values())
        return HEADLINE.with_symbols(dict(zip(_CALIBRATED, map(float, values), strict=True)))

    def errors(factors: Array) -> Array:
        return table1.level_errors(scaled(factors))["error"].to_numpy(float)

    # The errors are so nearly linear that the slopes at the one-cell calibrations serve throughout.
    start, nudge = np.ones(2), 1e-2
    slopes = np.column_stack([errors(start + d) - errors(start) for d in nudge * np.eye(2)]) / nudge
    fit = least_squares(errors, start, jac=lambda _: slopes, ftol=1e-3, xtol=1e-3)
    if not fit.success:
        raise SolverError(f"The fit to Table 1 did not converge: {fit.message}")
    return scaled(fit.x)


def fitted_cells() -> pd.DataFrame:
    """Table 1's levels as printed, under the headline reading and under the fitted one."""
    table = table1.beside_printed().rename(columns={"computed": "headline"})
    table["fitted"] = table1.cells(fitted_reading())["computed"]
    return table[table["column"] != table1.DELTA].reset_index(drop=True)


def reading_scores() -> pd.DataFrame:
    """How far each variant lies from Table 1, and what it advises for 1990 at 3%."""
    variants = {
        "headline": HEADLINE,
        "damage from 280 ppm": EQUATION_3_1,
        "damage from 280 ppm, Omega 874": BOTH_BASELINES,
        "damage from 353 ppm": COMMON_BASELINE,
        "hilda started at 353 ppm": ALIKE_OBSERVED,
        "alpha 0.72": HEADLINE.with_symbols({"alpha": 0.72}),
        "one-year periods": table1.YEARLY,
        "fitted": fitted_reading(),
    }
    rows = []
    for name, reading in track(variants.items(), "Readings"):
        advice = {f"{c}_abatement_1990": path(c, 3, reading)["abatement"][1990] for c in CYCLES}
        scores = _scores(table1.level_errors(reading))
        rows.append({"variant": name} | _values(reading) | scores | advice)
    return pd.DataFrame(rows)
