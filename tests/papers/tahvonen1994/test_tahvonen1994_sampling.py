"""The regression of eq. 9 and its sampling error, against other ways to compute them."""

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import curve_fit
from scipy.stats import chi2

from replication.papers.tahvonen1994.claims import climate
from replication.papers.tahvonen1994.experiments import calibration
from replication.papers.tahvonen1994.experiments.sampling import WALD_LIMIT, fit_temperature

SEEN = calibration.observations().loc[1860:1987]
PPM, WARMING_C = (SEEN[name].to_numpy() for name in ("concentration_ppm", "filtered_c"))


def change_c(_, alpha, mu):
    return mu * PPM[:-1] - alpha * WARMING_C[:-1]


def test_the_estimate_and_the_textbook_error_are_scipy_s():
    constants, covariance = curve_fit(change_c, PPM[:-1], np.diff(WARMING_C), (0.03, 4.5e-4))
    fit = calibration.temperature_fit("hadcrut4", independent_years=True)
    np.testing.assert_allclose(fit.constants, constants, rtol=1e-5)
    np.testing.assert_allclose(fit.covariance, covariance, rtol=1e-4)
    assert chi2.cdf(WALD_LIMIT, 2) == pytest.approx(0.95)


def test_the_covariance_is_that_of_moving_sums():
    # Bartlett's weights over 11 lags are the overlaps of windows of 12 years.
    fit, drivers = fit_temperature(SEEN), np.column_stack([-WARMING_C, PPM])[:-1]
    errors = np.diff(WARMING_C) - change_c(None, *fit.constants)
    sums = np.array([np.convolve(row, np.ones(12)) for row in np.linalg.pinv(drivers) * errors])
    np.testing.assert_allclose(fit.covariance, sums @ sums.T / 12)


def test_the_wald_test_mostly_accepts_true_constants_and_rejects_a_doubled_mu():
    random, rejected = np.random.default_rng(1994), []
    for _ in range(200):
        warming_c = [0.0]
        for ppm, shock_c in zip(PPM[:-1], random.normal(0, 0.01, len(PPM) - 1), strict=True):
            warming_c.append(0.97 * warming_c[-1] + 4.5e-4 * ppm + shock_c)
        fit = fit_temperature(pd.DataFrame({"concentration_ppm": PPM, "filtered_c": warming_c}))
        rejected.append([fit.wald((0.03, mu)) > WALD_LIMIT for mu in (4.5e-4, 9e-4)])
    true, doubled = np.mean(rejected, axis=0)
    # In a record this short the test rejects more often than its nominal 5%.
    assert 0.05 < true < 1 / 3 and doubled > 0.9


def test_what_the_chapter_says_of_the_sampling_error():
    table = calibration.sampling_errors()
    assert (table[["wald_printed", "wald_gcm"]] < WALD_LIMIT).all(axis=None)
    assert (table["alpha_per_yr"].abs() < 2 * table["alpha_error_per_yr"]).all()
    textbook = table.set_index("shift_c").filter(like="independent") > WALD_LIMIT
    assert not textbook.loc[0].any(axis=None) and textbook.all(axis=1).sum() == 3
    halved = np.divide(calibration.OBSERVED_PAIR, 2)
    assert calibration.temperature_fit("hadcrut4").wald(halved) < WALD_LIMIT


def test_the_paper_s_own_pair_passes_and_a_record_without_warming_does_not():
    assert climate.near_climate_model(calibration.OBSERVED_PAIR).value
    unforced_c = WARMING_C - np.polyval(np.polyfit(PPM, WARMING_C, 1), PPM)
    fit = fit_temperature(SEEN.assign(filtered_c=unforced_c))
    found = climate.same_constants(fit) | climate.printed_pair(fit)
    assert [finding.value for finding in found.values()] == [False] * 3


def test_the_method_of_fitting_decides_whether_the_constants_are_the_same():
    pairs = calibration.estimators()[["alpha_per_yr", "mu_c_per_ppm_yr"]].to_numpy()
    assert [climate.near_climate_model(pair).value for pair in pairs] == [False, True, False]
    assert (pairs[1] < calibration.OBSERVED_PAIR).all()
    assert (pairs[2] > calibration.OBSERVED_PAIR).all()
