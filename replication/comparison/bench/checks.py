"""The bench's rule: what is read from each experiment, its published range, and who passes.

A cycle passes if it is within every range of ``PASS_HORIZONS``. Those ranges are the same for all
cycles, since an economy uses any of them as the whole carbon cycle. In history and in the long
runs an ocean-only cycle is held to what an ocean alone should do.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import pandas as pd

from replication.carbon import CarbonCycle
from replication.carbon.yardsticks import joos2013_pulse_range, ltmip_ranges, zecmip_ranges
from replication.comparison.bench import trials

BenchExperiment = Callable[[CarbonCycle], pd.DataFrame]
Limits = tuple[float, float]
PAST, DECADES, CENTURY = "the past", "decades", "a century"
MILLENNIUM, LARGE = "a millennium", "a large release"
PASS_HORIZONS = (DECADES, CENTURY)
NO_RANGE = (math.nan, math.nan)
#: The span of fewer models than this is not used as a range.
FEWEST_MODELS = 3
#: The land's uptake over 1750-2011 in IPCC (2013), which an ocean-only cycle leaves out.
LAND_SINK_GTC = (70.0, 250.0)
#: What that report allows for error in the emissions of those years.
EMISSIONS_ERROR_GTC = (-85.0, 85.0)


@dataclass(frozen=True)
class Check:
    """One number from an experiment, and the range that complex models or observations give."""

    name: str
    unit: str
    trial: BenchExperiment
    year: int
    column: str
    #: Empty for a number that is reported but not scored, since no range was found for it.
    horizon: str = ""
    limits: Limits = NO_RANGE
    source: str = ""
    #: Takes the place of ``limits`` for a cycle that has no land sink by design.
    ocean_only_limits: Limits | None = None

    def limits_for(self, ocean_only: bool) -> Limits:
        """The range for that kind of cycle, which may be ``NO_RANGE``."""
        return (ocean_only and self.ocean_only_limits) or self.limits


def _joos(year: int, horizon: str) -> Check:
    published = joos2013_pulse_range().set_index("year")
    return Check(
        f"pulse at {year} years", "share airborne", trials.small_pulse, year, "share_of_100_gtc",
        horizon, (published["low"][year], published["high"][year]),
        "Joos et al. (2013), multi-model range",
    )  # fmt: skip


def _ltmip(gtc: int, year: int, horizon: str) -> Check:
    runs = ltmip_ranges().query(f"pulse_gtc == {gtc} and year == {year}")
    limits = {
        run["feedbacks"]: (run["low"], run["high"]) if run["models"] >= FEWEST_MODELS else NO_RANGE
        for run in runs.to_dict("records")
    }
    return Check(
        f"{gtc} GtC at {year} years", "share airborne", trials.large_pulses, year,
        f"share_of_{gtc}_gtc", horizon, limits["all"], "LTMIP (Archer et al. 2009), span of models",
        ocean_only_limits=limits["ocean"],
    )  # fmt: skip


def _zecmip(gtc: int, year: int, horizon: str) -> Check:
    (run,) = zecmip_ranges().query(f"total_gtc == {gtc} and year == {year}").to_dict("records")
    return Check(
        f"bell of {gtc} GtC at {year} years", "ppm", trials.bells, year, f"rise_from_{gtc}_gtc_ppm",
        horizon, (run["low_ppm"], run["high_ppm"]),
        f"ZECMIP (MacDougall et al. 2020), span of {run['models']} models",
        ocean_only_limits=NO_RANGE,
    )  # fmt: skip


CHECKS = (
    Check(
        "missing sink", "GtC", trials.history, trials.BUDGET_YEAR, "missing_sink_gtc",
        PAST, EMISSIONS_ERROR_GTC, "IPCC (2013), carbon budget of 1750-2011, at second hand",
        ocean_only_limits=LAND_SINK_GTC,
    ),
    _joos(20, DECADES),
    _joos(100, CENTURY),
    Check(
        "RCP8.5 in 2100", "ppm", trials.rcp85, 2100, "co2_ppm",
        CENTURY, (795, 1145), "Friedlingstein et al. (2014), span of 11 models",
    ),
    Check(
        "warming per 1000 GtC", "°C", trials.sudden_stop, 0, "warming_c",
        CENTURY, (1.0, 2.3), "IPCC (2021), likely range",
    ),
    Check(
        "warming after the stop", "°C in 50 years", trials.sudden_stop, 50, "further_warming_c",
        CENTURY, (-0.36, 0.29), "MacDougall et al. (2020), span of 18 models",
    ),
    _joos(1000, MILLENNIUM),
    _ltmip(1000, 1000, MILLENNIUM),
    _zecmip(1000, 1000, MILLENNIUM),
    _ltmip(5000, 100, LARGE),
    _ltmip(5000, 1000, LARGE),
    _zecmip(2000, 100, LARGE),
    _zecmip(2000, 1000, LARGE),
    Check(
        "CO₂ in 2011", "ppm above observed", trials.history, trials.BUDGET_YEAR,
        "excess_over_observed_ppm",
    ),
    *(
        Check(f"{name} gap in 2100", "ppm above published", trials.scenario_gaps, 2100, name)
        for name in trials.SCENARIOS
    ),
)  # fmt: skip
SCORED = {check.name: check for check in CHECKS if check.horizon}
