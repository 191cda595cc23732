"""The claims of section 4: what a target costs."""

import math

import numpy as np
import pandas as pd

from replication.ledger import Finding
from replication.papers.tol2009.claims.forms import (
    WITH_FEEDBACK,
    Claims,
    cells,
    listed,
    listed_taxes,
    rising,
    rows,
)
from replication.papers.tol2009.experiments import targets
from replication.papers.tol2009.experiments.prices import CYCLES
from replication.papers.tol2009.readings import TolChoices

_HALF_AN_ORDER = math.sqrt(10)


def _to_the_nearest_order(factor: float, expected: float) -> bool:
    return bool(expected / _HALF_AN_ORDER < factor < expected * _HALF_AN_ORDER)


def three_targets(choices: TolChoices) -> Claims:
    """The cells of Tables 4 and 5 in one reading, and what the paper says of Table 4."""
    taxes = targets.target_taxes(choices).loc[targets.TARGET_ROWS]
    return of_table_4(taxes, targets.growth_losses(choices)) | cells(targets.printed_taxes(choices))


def of_table_4(taxes: pd.DataFrame, growth: pd.DataFrame) -> Claims:
    """Its cells, and what the paper says of them."""
    losses, middle = growth.loc[targets.TARGET_ROWS], rows(taxes)["4.6"]
    worst, baseline = losses["high"]["4.6"], growth["none"]["free"]
    growth_cells = cells(growth, "t4-growth-")
    del growth_cells["t4-growth-3.4-high"]  # The paper cannot attain it, and prints no loss.
    dearer, slower = taxes["mid"] / taxes["none"], losses["mid"] / losses["none"]
    return {
        **cells(taxes, "t4-tax-"),
        **growth_cells,
        "s4-stricter-tax": Finding(rising(taxes.T), f"{listed_taxes(taxes['mid'])} $/tC for mid."),
        "s4-stricter-growth": Finding(rising(losses.T), f"{listed(losses['mid'], 3)} for mid."),
        "s4-feedback-tax": Finding(rising(taxes), f"{listed_taxes(middle)} $/tC for 4.6 W/m²."),
        "s4-feedback-growth": Finding(
            rising(losses), f"{listed(rows(losses)['4.6'], 3)} for 4.6 W/m²."
        ),
        "s4-substantially-dearer": Finding(
            bool((dearer > 2).all() and (slower > 1.5).all()),
            f"The tax is {listed(dearer)} times as high, and the loss {listed(slower)} times.",
        ),
        "s4-wipes-out-growth": Finding(
            0.75 * baseline < worst < math.inf,
            f"The loss is {listed([worst], 3)}, of {baseline:.3f} points.",
        ),
        "s4-two-orders": Finding(
            _to_the_nearest_order(middle["high"] / middle["none"], 100),
            f"{listed_taxes(middle[['none', 'high']])} $/tC without it and with it.",
        ),
        "s5-unattainable": Finding(
            bool((np.isinf(taxes["high"]) & np.isfinite(taxes["none"])).any()),
            f"{listed_taxes(taxes['high'])} $/tC under the high feedback.",
        ),
    }


def middle_target(choices: TolChoices) -> Claims:
    """Table 5 in one reading, and a run in which only CO2 can be cut."""
    table = targets.target_taxes(choices).rename({"4.6": "base"})
    base, alone = rows(table)["base"], rows(table)["co2-only"]
    return of_table_5(table) | {
        "s4-other-gases-essential": Finding(
            bool(np.isfinite([alone["none"], base["high"]]).all() and np.isinf(alone["high"])),
            f"{listed_taxes(alone)} $/tC with 1% of their efficacy.",
        )
    }


def of_table_5(table: pd.DataFrame) -> Claims:
    """What the paper says of it."""
    base, half, double = (rows(table)[row] for row in ("base", "half", "double"))
    added = table["mid"] - table["none"]
    reinforced = added[["cs4.5", "half", "maier-reimer"]]
    sensitivities, cycles = table.loc[["cs1.5", "base", "cs4.5"]], table.loc[["base", *CYCLES[1:]]]
    spread = cycles.max() / cycles.min()

    def same_order(higher: str, lower: str) -> Finding:
        effect, feedback = table["mid"][higher] - table["mid"][lower], base["mid"] - base["none"]
        return Finding(
            _to_the_nearest_order(effect / feedback, 1),
            f"The effect in $/tC is {listed([effect], 0)}, and the feedback's is "
            f"{listed([feedback], 0)}.",
        )

    return {
        "s4-insensitive": Finding(
            sensitivities["none"].max() < 1.05 * sensitivities["none"].min(),
            f"{listed_taxes(sensitivities['none'], 1)} $/tC.",
        ),
        "s4-sensitivity": Finding(
            rising(sensitivities[WITH_FEEDBACK].T), f"{listed_taxes(sensitivities['mid'])} for mid."
        ),
        "s4-sensitivity-order": same_order("cs4.5", "cs1.5"),
        "s4-other-gases-order": same_order("half", "double"),
        "s4-labels": Finding(
            bool((half < double).all()),
            f"Half: {listed_taxes(half)}. Double: {listed_taxes(double)}.",
        ),
        "s4-cycles-similar": Finding(
            bool((spread[["none", "low"]] < 1.3).all()),
            f"Highest over lowest: {listed(spread[['none', 'low']])}.",
        ),
        "s4-cycles-diverge": Finding(spread["high"] > 2, f"{listed_taxes(cycles['high'])} $/tC."),
        "s5-reinforced": Finding(
            bool((reinforced > added["base"]).all()),
            f"It adds {listed(reinforced, 0)} $/tC, against {listed([added['base']], 0)}.",
        ),
    }
