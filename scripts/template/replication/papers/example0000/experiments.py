"""The runs behind the paper's figures and tables. A model of any size belongs in the library."""

from dataclasses import replace

import numpy as np
import pandas as pd
from replication.papers.example0000.readings import HEADLINE, Example0000Parameters

from replication.carbon import CarbonCycle, ExponentialCycle, advance
from replication.exhibits.diagrams import diagram_table

TABLE_YEARS = (50, 100, 200)


def solve(parameters: Example0000Parameters, cycle: CarbonCycle | None = None) -> pd.DataFrame:
    """Eq. 1: the excess CO2 under constant emissions, with the paper's cycle or another."""
    cycle = cycle or ExponentialCycle(
        name="box", shares=(parameters.airborne_share,), lifetimes_yr=(parameters.lifetime_yr,)
    )
    years = np.arange(1, 401)
    co2_ppm = advance(cycle, np.full(len(years), parameters.emissions_gtc)).co2_ppm
    return pd.DataFrame({"year": years, "excess_ppm": co2_ppm - cycle.preindustrial_ppm})


def excess_ppm(parameters: Example0000Parameters) -> "pd.Series[float]":
    """The same by year."""
    return solve(parameters).set_index("year")["excess_ppm"]


def table_1() -> pd.DataFrame:
    """The years that the paper prints."""
    return excess_ppm(HEADLINE).loc[list(TABLE_YEARS)].reset_index()


def by_lifetime() -> pd.DataFrame:
    """The grid behind the slider."""
    return pd.concat(
        solve(replace(HEADLINE, lifetime_yr=years)).assign(lifetime_yr=years, model="One box")
        for years in (25, 50, 100, 200, 400)
    )


def diagram() -> pd.DataFrame:
    """The model's boxes and flows."""
    boxes = {
        "Emissions": (0.2, 0.5, "outside"),
        "Air": (0.5, 0.5, "air"),
        "Sink": (0.8, 0.5, "ocean"),
    }
    return diagram_table(boxes, [("Emissions", "Air", ""), ("Air", "Sink", "")])
