"""Fankhauser's (1994) marginal damage of CO2, as O'Neill (1996) uses it.

A linear cycle prices a tonne alike by its impulse response and its convolution response:

>>> from replication.economy import fankhauser
>>> settings = fankhauser.FankhauserSettings().with_symbols({"rho": 0.03})
>>> table = fankhauser.social_cost(settings, "joos2013")
>>> table.query("scenario == 'IS92a'")["usd_per_tc"].round().tolist()
[9.0, 9.0]
"""

from replication.economy.fankhauser.damage import DamageModel, TwoBoxClimate
from replication.economy.fankhauser.valuation import FankhauserSettings, social_cost

Settings = FankhauserSettings

__all__ = ["DamageModel", "FankhauserSettings", "Settings", "TwoBoxClimate", "social_cost"]
