"""The runs behind the paper's figures, and behind our additions to them."""

from replication.papers.tahvonen1994.experiments.calibration import observations, refit
from replication.papers.tahvonen1994.experiments.tables import (
    carbon_model_table,
    ceiling_table,
    damage_table,
    delay_table,
    equilibrium_table,
    history_table,
    scenario_table,
    target_table,
)

__all__ = [
    "carbon_model_table",
    "ceiling_table",
    "damage_table",
    "delay_table",
    "equilibrium_table",
    "history_table",
    "observations",
    "refit",
    "scenario_table",
    "target_table",
]
