"""The runs behind O'Neill's figures and tables. The chapter's notebooks use the names here."""

from replication.economy.fankhauser.scenarios import observed_ppm
from replication.papers.oneill1996.experiments.damages import price_responses
from replication.papers.oneill1996.experiments.history import calibrated
from replication.papers.oneill1996.experiments.regions import source_table, tracked_emissions_gtc
from replication.papers.oneill1996.experiments.responses import (
    airborne,
    emissions_gtc,
    transfer_coefficients,
)
from replication.papers.oneill1996.experiments.tables import (
    damage_table,
    history_table,
    response_table,
    scenario_table,
)
from replication.papers.oneill1996.experiments.toys import toy_table
from replication.papers.oneill1996.readings import World

__all__ = [
    "World",
    "airborne",
    "calibrated",
    "damage_table",
    "emissions_gtc",
    "history_table",
    "observed_ppm",
    "price_responses",
    "response_table",
    "scenario_table",
    "source_table",
    "toy_table",
    "tracked_emissions_gtc",
    "transfer_coefficients",
]
