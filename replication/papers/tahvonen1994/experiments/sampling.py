"""How closely a temperature record can fix alpha and mu: two ways to fit eq. 9, and an error."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import minimize_scalar

from replication.base.units import Array

#: The running mean of section 3b. It makes errors that are up to this far apart move together.
FILTER_YEARS = 11
#: The 95th percentile of chi-squared with two degrees of freedom.
WALD_LIMIT = float(-2 * np.log(0.05))


@dataclass(frozen=True)
class TemperatureFit:
    """An estimate of alpha and mu, in that order, with its covariance."""

    constants: tuple[float, float]
    covariance: Array

    def wald(self, constants: tuple[float, float]) -> float:
        """The squared distance to another pair, in standard errors: the Wald statistic."""
        gap = np.subtract(self.constants, constants)
        return float(gap @ np.linalg.solve(self.covariance, gap))


def fit_temperature(seen: pd.DataFrame, *, independent_years: bool = False) -> TemperatureFit:
    """Regress the yearly change of ``filtered_c`` on its level and on ``concentration_ppm``.

    The covariance is Newey and West's, over as many lags as the filter has years. With
    ``independent_years`` it is the textbook one, which overstates the precision of a smooth series.
    """
    ppm, warming_c = seen[["concentration_ppm", "filtered_c"]].dropna().to_numpy().T
    drivers, change_c = np.column_stack([-warming_c, ppm])[:-1], np.diff(warming_c)
    alpha, mu = np.linalg.lstsq(drivers, change_c)[0]
    constants = float(alpha), float(mu)
    errors, inverse = change_c - drivers @ constants, np.linalg.inv(drivers.T @ drivers)
    if independent_years:
        return TemperatureFit(constants, inverse * (errors @ errors) / (len(errors) - 2))
    years, scores = np.arange(len(errors)), drivers * errors[:, None]
    weights = (1 - np.abs(years[:, None] - years) / (FILTER_YEARS + 1)).clip(0)
    return TemperatureFit(constants, inverse @ scores.T @ weights @ scores @ inverse)


def fit_temperature_path(seen: pd.DataFrame) -> tuple[float, float]:
    """The alpha and mu whose run from zero, in yearly steps, is nearest to ``filtered_c``."""
    ppm, warming_c = seen[["concentration_ppm", "filtered_c"]].dropna().to_numpy().T

    def mu_and_error(alpha: float) -> tuple[float, float]:
        # The run is proportional to mu, so only alpha needs a search.
        per_mu = np.convolve(np.append(0, ppm), (1 - alpha) ** np.arange(len(ppm)))[: len(ppm)]
        mu = per_mu @ warming_c / (per_mu @ per_mu)
        return float(mu), float(((mu * per_mu - warming_c) ** 2).sum())

    best = minimize_scalar(lambda x: mu_and_error(x)[1], bounds=(-0.1, 1), options={"xatol": 1e-9})
    return float(best.x), mu_and_error(best.x)[0]
