"""How the chapter's figures are drawn."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from replication.base.tables import is_number
from replication.economy.fund.policy import HIGHEST_TAX_USD_PER_TC
from replication.exhibits import plotting
from replication.exhibits.diagrams import diagram_table
from replication.ledger import RECONSTRUCTED
from replication.papers.tol2009.claims.forms import listed_taxes

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Drawing

_FEEDBACK = "Feedback (GtC a year per °C)"
_PALEST_USD_PER_TC, _DARKEST_USD_PER_TC = 15, 4000
_UNATTAINABLE_AT_USD_PER_TC = 2.5 * HIGHEST_TAX_USD_PER_TC
_TAX_TICKS = (10, 30, 100, 300, 1000)


def cycle_diagram() -> pd.DataFrame:
    """The five boxes, and the loop through warming and the land."""
    air = "Air: five boxes\n13% stays for ever;\nthe rest leaves in\n2 to 363 years"
    return diagram_table(
        {
            "Fossil fuel\nand land use": (0.13, 0.88, "outside"),
            air: (0.5, 0.58, "air"),
            "Ocean and\nland sinks": (0.87, 0.88, "outside"),
            "Plants and soils\n1900 GtC": (0.16, 0.1, "land"),
            "Warming\nsince 2000": (0.84, 0.1, "outside"),
        },
        [
            ("Fossil fuel", "Air: five boxes", ""),
            ("Air: five boxes", "Ocean and", ""),
            ("Air: five boxes", "Warming", ""),
            ("Warming", "Plants and soils", "sets the release, through β"),
            ("Plants and soils", "Air: five boxes", ""),
        ],
    )


def draw_concentrations(data: pd.DataFrame) -> "Drawing":
    """Figure 1."""
    named = data.assign(feedback=data["feedback"].str.replace("mid", "central"))
    return plotting.line_figure(
        named, ("year", "Year"), {"co2_ppm": "CO₂ (ppm)"}, "feedback", legend_title=_FEEDBACK
    )


def draw_taxes(data: pd.DataFrame) -> "Drawing":
    """Our taxes as lines and the paper's as rings. Unattainable targets sit above the scale."""
    figure, (efficient, for_targets) = plotting.panels(2, height_inches=3.3)
    for place, (policy, rows) in enumerate(data.groupby("policy", sort=False)):
        axes = efficient if policy == "Pigou tax" else for_targets
        betas, style = rows["feedback_gtc_per_yr_c"], plotting.line_style(policy, place)
        ours = rows["tax_usd_per_tc"]
        met = np.isfinite(ours)
        axes.plot(betas[met], ours[met], marker=".", label=str(policy), **style)
        axes.scatter(
            betas[~met], ours[~met].clip(upper=_UNATTAINABLE_AT_USD_PER_TC), 9, style["color"]
        )
        beyond = rows["published"].str.startswith(">")
        printed = pd.to_numeric(rows["published"], errors="coerce")
        printed = printed.mask(beyond, _UNATTAINABLE_AT_USD_PER_TC)
        axes.scatter(betas, printed, s=45, facecolors="none", edgecolors=style["color"], zorder=3)
    for_targets.scatter([], [], facecolors="none", edgecolors=plotting.BLACK, label="The paper")
    efficient.set(title="Pricing the damage", ylabel="Tax in 2005 ($/tC)")
    efficient.set_ylim(0, 1.15 * efficient.get_ylim()[1])
    for_targets.set(title="Meeting a target", ylabel="Tax in 2005 ($/tC, log scale)", yscale="log")
    for_targets.set_yticks(
        [*_TAX_TICKS, _UNATTAINABLE_AT_USD_PER_TC], [*map(str, _TAX_TICKS), ">2000"]
    )
    for axes in (efficient, for_targets):
        axes.set_xlabel(_FEEDBACK)
        axes.minorticks_off()
    plotting.shared_legend(figure)
    return figure


def draw_lost_growth(data: pd.DataFrame) -> "Drawing":
    """The paper's losses of growth as rings, and ours at the same taxes as lines."""
    lines = {
        "headline_pct_per_yr": "Our substitute",
        "methane_charged_pct_per_yr": "Methane cuts charged to income",
        "methane_priced_as_carbon_pct_per_yr": "Methane charged, and taxed more",
    }
    figure, (axes,) = plotting.panels(height_inches=3.2)
    taxes, printed = data["tax_usd_per_tc"], data["published_pct_per_yr"].astype(float)
    axes.plot(taxes, printed, "o", color=plotting.BLACK, fillstyle="none", label="The paper")
    for place, (column, label) in enumerate(lines.items()):
        axes.plot(taxes, data[column], label=label, **plotting.line_style(label, place))
    axes.set(yscale="log", ylabel="Growth lost (points a year)")
    axes.set_yticks([0.01, 0.03, 0.1, 0.3, 1], ["0.01", "0.03", "0.1", "0.3", "1"])
    _against_the_papers_tax(axes)
    plotting.shared_legend(figure)
    return figure


def draw_tax_gaps(data: pd.DataFrame) -> "Drawing":
    """Our tax as a share of the paper's, wherever both are finite."""
    looks = {
        RECONSTRUCTED: ("Our substitute", "o", plotting.BLUE),
        "fitted offset": ("With the fitted offset", "+", plotting.VERMILION),
    }
    figure, (axes,) = plotting.panels(height_inches=3.2)
    finite = data[data["published"].map(is_number) & np.isfinite(data["tax_usd_per_tc"])]
    for reading, (label, marker, colour) in looks.items():
        rows = finite[finite["reading"] == reading]
        printed = rows["published"].astype(float)
        share_pct = 100 * rows["tax_usd_per_tc"] / printed
        axes.plot(printed, share_pct, marker, color=colour, markersize=5.5, label=label)
    axes.axhspan(95, 105, color=plotting.GREY, alpha=0.25, linewidth=0, label="Within 5%")
    axes.set(ylabel="Our tax (% of the paper's)", ylim=(0, None))
    _against_the_papers_tax(axes)
    plotting.shared_legend(figure)
    return figure


def _against_the_papers_tax(axes: "Axes") -> None:
    axes.set(xscale="log", xlabel="The paper's tax in 2005 ($/tC)")
    axes.set_xticks(_TAX_TICKS, map(str, _TAX_TICKS))
    axes.minorticks_off()


def draw_tax_map(data: pd.DataFrame) -> "Drawing":
    """A shaded table: every cell carries its number, so it needs no colour bar."""
    figure, panels = plotting.panels(2, height_inches=4.1)
    for axes, (target, rows) in zip(panels, data.groupby("target", sort=False), strict=True):
        grid = rows.pivot(
            index="feedback_gtc_per_yr_c", columns="sensitivity_c", values="tax_usd_per_tc"
        )
        _shade(axes, grid.to_numpy())
        axes.set_xticks(range(grid.shape[1]), [f"{value:g}" for value in grid.columns])
        axes.set_yticks(range(grid.shape[0]), [f"{value:g}" for value in grid.index])
        axes.set(xlabel="Climate sensitivity (°C)", ylabel=_FEEDBACK, title=f"Target {target}")
        inside = rows.query("in_published_range")["feedback_gtc_per_yr_c"].nunique()
        axes.axhline(inside - 0.5, color=plotting.BLUE, linewidth=2.5, dashes=(3, 1.2))
        axes.annotate(
            "beyond the\npaper's range",
            (1.01, (inside + grid.shape[0]) / 2 - 0.5),
            xycoords=("axes fraction", "data"),
            rotation=90,
            va="center",
            size=8,
            color=plotting.BLUE,
        )
    return figure


def _shade(axes: "Axes", taxes: np.ndarray) -> None:
    span = np.log(_DARKEST_USD_PER_TC / _PALEST_USD_PER_TC)
    shade = np.log(taxes.clip(_PALEST_USD_PER_TC, _DARKEST_USD_PER_TC) / _PALEST_USD_PER_TC) / span
    places = [np.arange(count) for count in taxes.shape[::-1]]
    axes.pcolormesh(*places, shade, cmap="YlOrBr", vmin=0, vmax=1, edgecolors="white")
    axes.grid(False)
    for (row, column), tax in np.ndenumerate(taxes):
        colour = "white" if shade[row, column] > 0.65 else plotting.BLACK
        axes.text(column, row, listed_taxes([tax]), color=colour, size=7, ha="center", va="center")
