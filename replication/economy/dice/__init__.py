"""Nordhaus's DICE, in the vintages of 2007, 2010 and 2023, with its own carbon cycle or any other.

``social_cost`` prices a tonne by the year of its emission, and ``run`` gives the economy's path.

>>> from replication.economy import dice
>>> settings = dice.DiceSettings(vintage=2007, time_preference=0.015)
>>> own, beam = dice.social_cost(settings), dice.social_cost(settings, "beam")
>>> print(f"{own.usd_per_tc[2005]:.0f} and {beam.usd_per_tc[2005]:.0f} dollars a tonne of carbon")
28 and 45 dollars a tonne of carbon
>>> best = dice.run(dice.DiceSettings(vintage=2007, optimal=True), "beam")
>>> print(f"{best.abatement[2055]:.0%} abated in 2055, at {best.co2_ppm[2055]:.0f} ppm")
33% abated in 2055, at 557 ppm

DICE-2023 quotes its social cost on the optimal path, in dollars of 2019:

>>> print(f"{dice.social_cost(dice.DiceSettings(vintage=2023)).usd_per_tco2[2020]:.1f}")
50.2
"""

from replication.economy.dice.settings import DiceSettings
from replication.economy.dice.tables import run, social_cost

#: The name that version 0.2.0 gave it.
Settings = DiceSettings

__all__ = ["DiceSettings", "Settings", "run", "social_cost"]
