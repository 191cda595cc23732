"""The figure of the formula's page, which needs no economy."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from replication.carbon import get_cycle, pulse_response
from replication.comparison.ensemble import complex_models
from replication.comparison.formula import CENTRAL_RATE, REFERENCE
from replication.exhibits import Figure, plotting

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing

_YEARS = 200


def discounted_responses() -> pd.DataFrame:
    """The pulse response of each complex model and of their mean, as it is and discounted at 2%."""
    table = pd.concat(
        pulse_response(cycle, years=_YEARS).assign(cycle=cycle.name)
        for cycle in [*complex_models(), get_cycle(REFERENCE)]
    )[["cycle", "year", "airborne_fraction"]]
    weights = np.exp(-CENTRAL_RATE * (table["year"] + 0.5))
    return table.assign(discounted_fraction=table["airborne_fraction"] * weights)


def _draw_responses(data: pd.DataFrame) -> "Drawing":
    figure, panels = plotting.panels(2)
    titles = {"airborne_fraction": "Still airborne", "discounted_fraction": "Discounted at 2%"}
    for axes, (column, title) in zip(panels, titles.items(), strict=True):
        for cycle, rows in data.groupby("cycle", sort=False):
            if cycle == REFERENCE:
                axes.plot(rows["year"], rows[column], label=cycle, **plotting.line_style(cycle))
            else:
                axes.plot(rows["year"], rows[column], color=plotting.SKY, linewidth=0.8,
                          label="Each complex model")  # fmt: skip
        axes.set(title=title, xlabel="Years after the pulse", ylim=(0, 1))
        axes.set_ylabel("Share of the pulse")
    plotting.shared_legend(figure)
    return figure


FORMULA_EXHIBITS = (
    Figure(
        id="complex-models",
        caption="The pulse responses of sixteen complex models. The area under a curve on the "
        "second panel is that model's G.",
        alt="The models keep between a third and a half of a pulse after a century. Once "
        "discounted, nearly all of each curve's area lies in the first hundred years.",
        data=discounted_responses,
        draw=_draw_responses,
    ),
)
