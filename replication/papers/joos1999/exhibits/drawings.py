"""How the chapter's figures are drawn."""

from typing import TYPE_CHECKING

import pandas as pd

from replication.exhibits import plotting
from replication.exhibits.diagrams import diagram_table
from replication.papers.joos1999.experiments import table1
from replication.papers.joos1999.experiments.paths import ONE_BOX, PULSE_RESPONSE

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing

_AIRBORNE = {"airborne_fraction": "Share still in the air"}
_RATE_COLOURS = (plotting.GREEN, plotting.PURPLE)


def two_cycles() -> pd.DataFrame:
    """The boxes and fluxes of eq. 2.1, and of eqs. 2.2 to 2.4."""
    boxes = {
        "Fossil emissions": (0.52, 0.93, "outside"),
        "Nordhaus's box\nCO₂ in the air": (0.24, 0.6, "air"),
        "Vanishes\nat once": (0.08, 0.93, "outside"),
        "A sink that\nnever fills": (0.24, 0.08, "outside"),
        "Air over\nthe ocean": (0.78, 0.6, "air"),
        "Surface water\nresists as it fills": (0.78, 0.33, "ocean"),
        "Deep ocean": (0.78, 0.06, "ocean"),
    }
    fluxes = [
        ("Fossil emissions", "Nordhaus's box", "64%"),
        ("Fossil emissions", "Vanishes", "36%"),
        ("Nordhaus's box", "A sink that", "slow leak"),
        ("Fossil emissions", "Air over", "all"),
        ("Air over", "Surface water", "dissolving"),
        ("Surface water", "Deep ocean", "slow mixing"),
    ]
    return diagram_table(boxes, fluxes)


def draw_residuals(data: pd.DataFrame) -> "Drawing":
    figure, both = plotting.panels(2)
    both[1].sharey(both[0])
    for axes, (rate_pct, case) in zip(
        both, data.groupby("discount_rate_pct", sort=False), strict=True
    ):
        for cycle, shift_yr, marker in (PULSE_RESPONSE, -1.5, "o"), (ONE_BOX, 1.5, "s"):
            rows = case[case["cycle"] == cycle]
            ratio, rounding = rows["printed_over_computed"], rows["rounding"]
            bars = [1 / ratio - 1 / (ratio + rounding), 1 / (ratio - rounding) - 1 / ratio]
            axes.errorbar(
                rows["year"] + shift_yr, 1 / ratio, bars,
                fmt=marker, ms=4, label=cycle, color=plotting.line_style(cycle)["color"],
            )  # fmt: skip
        axes.axhline(1, color=plotting.GREY, lw=1)
        axes.set(xlabel="Year", ylabel="Ours over the paper's")
        axes.set(title=f"{rate_pct}% discounting", xticks=table1.YEARS)
    plotting.shared_legend(figure)
    return figure


def draw_doubling(data: pd.DataFrame) -> "Drawing":
    figure, (whole, century) = plotting.panels(2)
    for axes, rows, title in (
        (whole, data, "A thousand years"),
        (century, data[data["year"] <= 100], "The first hundred"),
    ):
        plotting.draw_lines(axes, rows, "year", "airborne_fraction", "cycle")
        axes.set(xlabel="Years after the pulse", ylabel=_AIRBORNE["airborne_fraction"], title=title)
        axes.set_ylim(0, max(1.02, data["airborne_fraction"].max()))
    plotting.shared_legend(figure)
    return figure


def draw_by_rate(data: pd.DataFrame, column: str, label: str) -> "Drawing":
    by_rate = data.groupby("discount_rate_pct", sort=False)
    figure, panels = plotting.panels(len(by_rate))
    for axes in panels[1:]:
        axes.sharey(panels[0])
    for axes, (rate_pct, rows) in zip(panels, by_rate, strict=True):
        plotting.draw_lines(axes, rows, "year", column, "cycle")
        axes.set(xlabel="Year", ylabel=label, title=f"{rate_pct}% discounting")
    plotting.shared_legend(figure)
    return figure


def draw_wrong_cycle(data: pd.DataFrame) -> "Drawing":
    figure, (axes,) = plotting.panels()
    for position, (rate_pct, rows) in enumerate(data.groupby("discount_rate_pct", sort=False)):
        label = f"{rate_pct}% discounting"
        # Blue and orange stand for the two carbon models everywhere else in the chapter.
        style = plotting.line_style(label, position) | {"color": _RATE_COLOURS[position]}
        axes.plot(rows["year"], rows["consumption_change_pct"], label=label, **style)
    axes.axhline(0, color=plotting.GREY, lw=1)
    axes.set(xlabel="Year", ylabel="Change in consumption (%)")
    plotting.shared_legend(figure)
    return figure


def draw_marginal_responses(data: pd.DataFrame) -> "Drawing":
    figure, (axes,) = plotting.panels()
    for case, rows in data.groupby("case", sort=False):
        style = plotting.line_style(case)
        if str(case).endswith(" 0%"):
            style["linestyle"] = (0, plotting.DOTTED)
        axes.plot(rows["year"], rows["airborne_fraction"], label=case, **style)
    axes.set(xlabel="Year", ylabel=_AIRBORNE["airborne_fraction"], ylim=(0, 1.02))
    plotting.shared_legend(figure)
    return figure
