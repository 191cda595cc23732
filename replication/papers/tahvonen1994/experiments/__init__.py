"""The runs behind the paper's figures, and behind our additions to them."""

from replication.papers.tahvonen1994.experiments.calibration import observations, refit
from replication.papers.tahvonen1994.experiments.tables import (
    carbon_model_table,
    ceiling_table,
    delay_table,
    equilibrium_table,
    observed_table,
    pricing_table,
    projection_table,
    target_table,
)

__all__ = [
    "carbon_model_table",
    "ceiling_table",
    "delay_table",
    "equilibrium_table",
    "observations",
    "observed_table",
    "pricing_table",
    "projection_table",
    "refit",
    "target_table",
]
