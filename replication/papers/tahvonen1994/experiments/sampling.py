"""How closely a temperature record can fix alpha and mu: the regression of eq. 9, and its error."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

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
