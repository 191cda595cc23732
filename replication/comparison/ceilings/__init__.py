"""The carbon left under a ceiling on warming or on CO2, and the tax that keeps to it."""

from replication.comparison.ceilings.approach import present

__all__ = ["present"]
