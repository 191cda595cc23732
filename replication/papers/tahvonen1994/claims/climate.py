"""The claims of section 3, which are the same in every reading."""

import numpy as np

from replication import datasets
from replication.economy.tahvonen import Problem
from replication.economy.tahvonen.problem import BASE_YEAR
from replication.ledger import Finding
from replication.papers.tahvonen1994.claims.wording import NEAR, SAME, Claims
from replication.papers.tahvonen1994.experiments import calibration
from replication.papers.tahvonen1994.experiments.calibration import (
    GCM_CONSTANTS,
    GCM_PAIR,
    OBSERVED_PAIR,
    PRINTED,
)
from replication.papers.tahvonen1994.experiments.sampling import WALD_LIMIT, TemperatureFit


def tracks_co2(constants: Problem) -> Finding:
    """Whether eq. 8, on fossil emissions, fits the record of Figure 1b satisfactorily."""
    rise_ppm = calibration.observations()["concentration_ppm"][calibration.LAST_FITTED_YEAR]
    error_ppm, _ = calibration.rms_errors(constants)
    return Finding(
        error_ppm < NEAR * rise_ppm,
        f"an error of {error_ppm:.1f} ppm on a rise of {rise_ppm:.1f} ppm",
    )


def _compatible(found: TemperatureFit, pair: tuple[float, float]) -> Finding:
    wald = found.wald(pair)
    return Finding(wald < WALD_LIMIT, f"a Wald statistic of {wald:.2f}, against {WALD_LIMIT:.2f}")


def printed_pair(found: TemperatureFit) -> Claims:
    """Whether a fit is compatible with the pair that section 3b fitted to observations."""
    return {"fit-compatible": _compatible(found, OBSERVED_PAIR)}


def near_climate_model(pair: tuple[float, float]) -> Finding:
    """Whether alpha and mu are as near to the climate model's as the paper's other pair is."""
    alpha_gap, mu_gap = np.divide(pair, GCM_PAIR) - 1
    return Finding(
        max(abs(alpha_gap), abs(mu_gap)) < SAME,
        f"α differs by {alpha_gap:+.0%} and μ by {mu_gap:+.0%}",
    )


def same_constants(found: TemperatureFit) -> Claims:
    """Section 6c: whether a fit to observations gives the climate model's printed constants."""
    return {
        "fit-gcm-compatible": _compatible(found, GCM_PAIR),
        "fit-gcm-same": near_climate_model(found.constants),
    }


def temperature_constants() -> Claims:
    """The fit of eq. 9 to our stand-in for the paper's temperature record."""
    found = calibration.temperature_fit("hadcrut4")
    alpha, mu = found.constants
    ours: Claims = {"fit-alpha": alpha, "fit-mu": mu}
    need_its_data: Claims = {"fit-own-record": None, "fit-own-data-same": None}
    return ours | need_its_data | printed_pair(found) | same_constants(found)


def fit() -> Claims:
    """The other constants, and Figure 1."""
    found, warming_c = calibration.refit(), calibration.history().set_index(["series", "year"])
    own, gcm, seen = (
        warming_c.loc[name]["warming_c"] for name in ("printed", "printed, GCM", "observed")
    )
    halves = {
        name: np.diff(path.loc[[1860, 1923, 1987]])
        for name, path in (("model", own), ("record", seen))
    }
    gcm_gap = float((gcm - own).abs().max() / own.max())
    return {
        "fit-sigma": found.carbon_decay,
        "fit-memory": 1 / found.carbon_decay,
        "fit-alpha-gcm": None,
        "fit-mu-gcm": None,
        "fit-abatement-cost": None,
        "f1-concentration": tracks_co2(PRINTED),
        "f1-acceleration": Finding(
            all(early < late for early, late in halves.values()),
            "; ".join(f"{name} {a:.2f} then {b:.2f} °C" for name, (a, b) in halves.items()),
        ),
        "f1-gcm": Finding(gcm_gap < NEAR, f"at most {gcm_gap:.1%} of the rise apart"),
    }


def scenarios() -> Claims:
    """Figure 2."""
    own, gcm = (
        calibration.scenario_runs(constants).set_index(["year", "scenario"])["warming_c"]
        for constants in (PRINTED, PRINTED.where(**GCM_CONSTANTS))
    )
    rates = (10 * (own.loc[2100] - own.loc[BASE_YEAR]) / (2100 - BASE_YEAR)).to_dict()
    gcm_gap = float((gcm / own - 1).abs().max())
    growth = np.diff(np.log(datasets.scenario("ipcc1990-a")["total_gtc"])).mean()
    return {
        "f2-warming": Finding(
            {k: round(v, 1) for k, v in rates.items()} == calibration.IPCC_RATES_C_PER_DECADE,
            ", ".join(f"{rate:.2f} ({name})" for name, rate in rates.items()) + " °C a decade",
        ),
        "f2-concentration": None,
        "f2-gcm": Finding(gcm_gap < NEAR, f"at most {gcm_gap:.1%} apart"),
        "f2-growth": Finding(
            growth < PRINTED.emissions_growth, f"scenario A grows by {growth:.2%} a year"
        ),
    }
