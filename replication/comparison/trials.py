"""The address from which released notebooks import the bench's temperature model."""

from replication.comparison.bench.trials import TEMPERATURE

__all__ = ["TEMPERATURE"]
