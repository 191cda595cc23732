"""The runs behind the figures and tables of Glotter et al. (2014).

>>> from replication.papers.glotter2014 import experiments
>>> run = experiments.run_from_equilibrium("beam", experiments.a2plus_emissions_gtc())
>>> print(f"{run.co2_ppm[2200]:.0f} ppm in 2200")
2092 ppm in 2200
"""

from replication.papers.glotter2014.experiments.runs import (
    a2plus_emissions_gtc,
    ocean_by_year,
    present_day,
    run_from_equilibrium,
)
from replication.papers.glotter2014.experiments.tables import (
    anomaly_table,
    baselines_table,
    climate_table,
    constants_table,
    derived_table,
    species_table,
    stocks_table,
    timescales_table,
    warming_table,
)

#: The name that it was released under.
run_scenario = run_from_equilibrium

__all__ = [
    "a2plus_emissions_gtc",
    "anomaly_table",
    "baselines_table",
    "climate_table",
    "constants_table",
    "derived_table",
    "ocean_by_year",
    "present_day",
    "run_from_equilibrium",
    "run_scenario",
    "species_table",
    "stocks_table",
    "timescales_table",
    "warming_table",
]
