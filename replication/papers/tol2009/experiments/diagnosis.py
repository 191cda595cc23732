"""Tables that trace the mismatches: the calibration, the fits, the sectors and the targets."""

from dataclasses import replace

import pandas as pd

from replication.base.progress import track
from replication.base.tables import is_number
from replication.base.units import CO2_PER_CARBON
from replication.economy.fund import Discounting, FundSettings, policy
from replication.economy.fund.abatement import FIRST_TAX_YEAR
from replication.economy.fund.impacts import SECTORS
from replication.economy.fund.valuation import pulse_experiment
from replication.ledger import AS_DOCUMENTED, RECONSTRUCTED, judge
from replication.ledger.verdicts import PASSES
from replication.papers.tol2009.experiments import prices, targets
from replication.papers.tol2009.experiments.caching import computed_once
from replication.papers.tol2009.experiments.fitting import printed
from replication.papers.tol2009.readings import (
    DOCUMENTED,
    EMISSIONS_FITTED,
    FEEDBACKS,
    HEADLINE,
    MET_IN_2100,
    STEPS,
    SULPHUR_W_M2,
    WITH_OFFSET,
    PaperSettings,
    TolChoices,
)

# Published with MimiFUND.jl 3.13: dollars per tonne of CO2 in 2020, to 2300, no equity weights.
_FUND_39_USD_PER_TCO2 = {
    (0.015, 1.45): 2.049, (0.03, 1.45): 0.169, (0.015, 0.0): 31.873, (0.03, 0.0): 6.517,
}  # fmt: skip
# A 100-year warming potential of 23, in tonnes of carbon.
METHANE_AS_CARBON = 23 / CO2_PER_CARBON
#: The sulphur term is a constant, so to count it is to add it.
SULPHUR_COUNTED = TolChoices(offset_w_m2=SULPHUR_W_M2)
# The middle three each undo one of the reconstruction's choices.
_TARGET_READINGS = {
    RECONSTRUCTED: HEADLINE,
    "fitted offset": WITH_OFFSET,
    "met in 2100": MET_IN_2100,
    "sulphur counted": SULPHUR_COUNTED,
    "CH4 as in 3.9": TolChoices(PaperSettings(methane_tax_factor=1)),
    AS_DOCUMENTED: DOCUMENTED,
}


def calibration_gap() -> pd.DataFrame:
    """FUND 3.9's published social costs, and the same from the bundled calibration."""
    experiment = pulse_experiment(FundSettings(), year=2020)
    rows = [
        (rate, elasticity, published, experiment.usd_per_tc(Discounting(rate, elasticity))[0])
        for (rate, elasticity), published in _FUND_39_USD_PER_TCO2.items()
    ]
    columns = ["time_preference", "elasticity", "published_usd_per_tco2", "bundled_usd_per_tco2"]
    table = pd.DataFrame(rows, columns=columns)
    table["bundled_usd_per_tco2"] /= CO2_PER_CARBON
    return table.assign(gap_usd_per_tco2=table[columns[3]] - table[columns[2]])


def steps_to_the_headline() -> pd.DataFrame:
    """Key results at each step from the documented model to the reconstructed one."""
    social_costs = {
        "t3-rho3-none": "Social cost, 3% ($/tC)",
        "t3-rho3-high": "Social cost, 3%, high feedback ($/tC)",
        "t3-rho1-none": "Social cost, 1% ($/tC)",
        "t3-rho0-none": "Social cost, 0% ($/tC)",
        "t3-cs1.5-none": "Social cost, 1.5 °C ($/tC)",
        "t3-cs4.5-none": "Social cost, 4.5 °C ($/tC)",
        "t3-nofert-none": "Social cost, no fertilisation ($/tC)",
    }
    concentrations = {
        "co2-fund-none": "CO2 in 2100 (ppm)",
        "co2-fund-high": "CO2 in 2100, high feedback (ppm)",
    }
    labels = concentrations | social_costs
    table = pd.DataFrame({"result": labels.values(), "published": map(printed, labels)})
    for name, settings in track(STEPS.items(), "Running each reading"):
        co2_ppm = prices.concentrations_ppm(settings).loc["fund"].to_numpy()
        costs = prices.social_costs(settings)
        cells = [claim.split("-")[1:] for claim in social_costs]
        table[name] = [co2_ppm[0], co2_ppm[-1], *(costs.loc[row, col] for row, col in cells)]
    return table


def social_cost_by_sector() -> pd.DataFrame:
    """The social cost without feedback by sector, before and after fertilisation is fitted."""
    readings = {"emissions fitted": EMISSIONS_FITTED, "headline": HEADLINE.model}
    members = [replace(settings, feedback_gtc_per_c=0) for settings in readings.values()]
    experiment = pulse_experiment(members, year=FIRST_TAX_YEAR, by_sector=True)
    sectors = {name: losses for name, losses in SECTORS.items() if name != "storms"}
    rows = [
        (sector, reading, rate, value)
        for sector, losses in (sectors | {"total": ("loss_bn",)}).items()
        for rate in prices.TIME_PREFERENCES.values()
        for reading, value in zip(
            readings, experiment.usd_per_tc(Discounting(rate), losses), strict=True
        )
    ]
    return pd.DataFrame(rows, columns=["sector", "reading", "time_preference", "usd_per_tc"])


def taxes_under_other_readings() -> pd.DataFrame:
    """The taxes of Tables 4 and 5 under other readings of abatement and of the target."""
    rows = [
        (
            str(row).removeprefix("t4-tax-").removeprefix("t5-"),
            feedback,
            tax,
            name,
            choices.model.backstop_usd_per_tc,
            printed(f"{row}-{feedback}"),
        )
        for name, choices in track(_TARGET_READINGS.items(), "Searching under each reading")
        for row, taxes in targets.printed_taxes(choices).drop("t5-base").iterrows()
        for feedback, tax in taxes.items()
    ]
    columns = ["case", "feedback", "tax_usd_per_tc", "reading", "backstop_usd_per_tc", "published"]
    return pd.DataFrame(rows, columns=columns).astype({"backstop_usd_per_tc": float})


def target_errors() -> pd.DataFrame:
    """How near each reading comes to the distinct taxes of Tables 4 and 5."""
    table = taxes_under_other_readings()
    verdicts = map(judge, table["published"], table["tax_usd_per_tc"])
    table["passes"] = [verdict in PASSES for verdict in verdicts]
    is_finite = table["published"].map(is_number)
    finite, unattainable = table[is_finite], table[~is_finite]
    error_pct = 100 * (finite["tax_usd_per_tc"] / finite["published"].astype(float) - 1).abs()
    columns = {
        "median_error_pct": error_pct.groupby(finite["reading"]).median(),
        "finite_taxes": finite.groupby("reading").size(),
        "finite_passes": finite.groupby("reading")["passes"].sum(),
        "unattainable_targets": unattainable.groupby("reading").size(),
        "unattainable_passes": unattainable.groupby("reading")["passes"].sum(),
    }
    return pd.DataFrame(columns).loc[list(_TARGET_READINGS)].reset_index()


@computed_once
def growth_at_published_taxes() -> pd.DataFrame:
    """The growth that the paper's own taxes cost, with and without a charge for methane."""
    cells = [
        (target, feedback)
        for target in targets.TARGET_ROWS
        for feedback in FEEDBACKS
        if not printed(f"t4-tax-{target}-{feedback}").startswith(">")
    ]
    table = pd.DataFrame(
        [
            (name, float(printed(f"t4-tax-{goal}-{name}")), printed(f"t4-growth-{goal}-{name}"))
            for goal, name in cells
        ],
        index=[f"t4-growth-{goal}-{name}" for goal, name in cells],
        columns=["feedback", "tax_usd_per_tc", "published_pct_per_yr"],
    ).sort_values("tax_usd_per_tc")
    charged = replace(HEADLINE.model, methane_cost_share=1)
    readings = {
        "headline": HEADLINE.model,
        "methane_charged": charged,
        "methane_priced_as_carbon": replace(charged, methane_tax_factor=METHANE_AS_CARBON),
    }
    for name, settings in readings.items():
        members = [replace(settings, feedback_gtc_per_c=FEEDBACKS[f]) for f in table["feedback"]]
        free = replace(settings, feedback_gtc_per_c=0)
        growth = targets.growth_pct_per_yr([free, *policy.taxed(members, table["tax_usd_per_tc"])])
        table[f"{name}_pct_per_yr"] = growth[0] - growth[1:]
    return table
