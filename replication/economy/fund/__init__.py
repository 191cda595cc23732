"""FUND, the 16-region integrated assessment model of Anthoff and Tol, in its version 3.9.

Equation numbers are those of FUND's documentation. Where the documentation and the model's
published output part, the code follows the output and a comment says so.

>>> from replication.economy import fund
>>> members = [fund.FundSettings(), fund.FundSettings(tax_usd_per_tc=20)]
>>> runs = fund.run(members, cycle="hooss", last_year=2100)
>>> free_ppm, taxed_ppm = runs.at("co2_ppm", 2100)
>>> bool(taxed_ppm < free_ppm - 200)
True
>>> patient = fund.Discounting(time_preference=0.01)
>>> costs_usd_per_tc = fund.social_cost(discounting=patient, year=2020)
>>> costs_usd_per_tc.drop(columns="total").iloc[0].idxmax()
'cooling'
"""

from replication.economy.fund.calibration import Calibration, bundled_calibration
from replication.economy.fund.folder import load_parameter_folder
from replication.economy.fund.model import Run, run
from replication.economy.fund.policy import pigou_tax
from replication.economy.fund.settings import FundSettings
from replication.economy.fund.targets import Ceiling, tax_for_target
from replication.economy.fund.valuation import Discounting, social_cost

__all__ = [
    "Calibration",
    "Ceiling",
    "Discounting",
    "FundSettings",
    "Run",
    "Settings",
    "bundled_calibration",
    "load_parameter_folder",
    "pigou_tax",
    "run",
    "social_cost",
    "tax_for_target",
]

Settings = FundSettings
