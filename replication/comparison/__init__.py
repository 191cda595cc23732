"""Every carbon cycle on one test bench, in every economy, and under a ceiling.

``bench`` and ``swap`` are functions here and folders too. Python binds a folder's name only on its
first import, which happens below, so the functions stay. Reach into the folders with ``from``.
"""

from replication.comparison.answer.sentences import headline_conventions, headlines
from replication.comparison.bench.scoring import bench, scorecard
from replication.comparison.ceilings.budgets import budget
from replication.comparison.ceilings.taxes import AbatementCosts, least_cost_tax
from replication.comparison.ensemble import complex_models
from replication.comparison.formula import predicted_prices
from replication.comparison.swap.swapping import swap

__all__ = [
    "AbatementCosts",
    "bench",
    "budget",
    "complex_models",
    "headline_conventions",
    "headlines",
    "least_cost_tax",
    "predicted_prices",
    "scorecard",
    "swap",
]
