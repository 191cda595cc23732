"""Beyond the paper's figures: its idea in pictures, the combined strategy, another cycle."""

from dataclasses import replace

import numpy as np
import pandas as pd

from replication.economy.tahvonen import Programme, optimal_path
from replication.economy.tahvonen.closed_form import pulse_of_co2
from replication.economy.tahvonen.problem import BASE_YEAR
from replication.papers.tahvonen1994.experiments.programmes import STANDARD, solved
from replication.papers.tahvonen1994.experiments.tables import carbon_model_table

#: What the chapter calls each strategy. The data files keep the paper's names.
POLICIES = {
    "uncontrolled": "No policy",
    "cost-oriented": "Pricing the damage",
    "target-oriented": "Meeting a target",
    "combined": "Both at once",
}


def _strategies(gamma: float, target_c: float = 2.5) -> dict[str, Programme]:
    return {
        "uncontrolled": solved(gamma=0),
        "cost-oriented": solved(gamma=gamma),
        "target-oriented": solved(T_hat=target_c),
        "combined": solved(gamma=gamma, T_hat=target_c),
    }


def two_strategies() -> pd.DataFrame:
    """Emissions with priced damage over the paper's range, beside those for a target of 3 °C."""
    paths = []
    for percent in np.arange(9) / 2:
        runs = {
            POLICIES["uncontrolled"]: solved(gamma=0),
            POLICIES["cost-oriented"]: solved(gamma=percent / 100),
            POLICIES["target-oriented"] + " of 3 °C": solved(T_hat=3),
        }
        paths += [run.annual.assign(gamma_percent=percent, policy=n) for n, run in runs.items()]
    table = pd.concat(paths, ignore_index=True)
    table["year"] = BASE_YEAR + table["t"]
    return table[["gamma_percent", "policy", "year", "emissions_gtc", "warming_c"]]


def one_emission() -> pd.DataFrame:
    """What is left of one GtC in each later year, and the warming that it adds (eqs. 8 and 9)."""
    years = np.arange(251.0)
    share, warming_c = pulse_of_co2(STANDARD, years)
    added_c = STANDARD.ppm_per_gtc * warming_c
    return pd.DataFrame({"years_after": years, "airborne_fraction": share, "warming_c": added_c})


def combined_paths() -> pd.DataFrame:
    """Emissions of each strategy over a grid of damage levels."""
    paths = [
        run.annual[["t", "emissions_gtc"]][::2].assign(gamma_percent=percent, strategy=name)
        for percent in np.arange(21) / 4
        for name, run in _strategies(percent / 100).items()
    ]
    table = pd.concat(paths)[["gamma_percent", "strategy", "t", "emissions_gtc"]]
    return table.assign(policy=table["strategy"].map(POLICIES))


def combined_costs() -> pd.DataFrame:
    """Each strategy valued at gamma = 2%, whatever it was chosen for."""
    rows = []
    for name, run in _strategies(0.02).items():
        cost = replace(run, problem=STANDARD.where(gamma=0.02)).cost
        tax = run.path["tax_usd_per_tc"].iloc[0]
        rows.append((name, tax, *run.end, run.abatement_cost, cost))
    columns = ["concentration_ppm", "warming_c", "abatement_cost_trillion", "total_cost_trillion"]
    return pd.DataFrame(rows, columns=["strategy", "initial_tax_usd_per_tc", *columns])


def other_cycle() -> pd.DataFrame:
    """Both strategies solved numerically, with the paper's cycle and with a modern one."""
    priced, target = (
        {cycle: optimal_path(problem, cycle) for cycle in ("tahvonen", "joos2013")}
        for problem in (STANDARD, STANDARD.where(T_hat=2.5))
    )
    return carbon_model_table(priced=priced, target=target)
