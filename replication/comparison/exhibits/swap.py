"""Figures and tables of the swap. They share one run, so they belong on one page."""

from functools import cache
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from replication.comparison.exhibits.headline import MARKERS
from replication.comparison.formula import REFERENCE
from replication.comparison.names import by_cycle, economy_name, formatted
from replication.comparison.swap.swapping import NEAR_ZERO_USD_PER_TC, economies_by_name, swap
from replication.exhibits import Figure, Table, plotting

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing

_whole_swap = cache(swap)


def economies() -> pd.DataFrame:
    """What each economy prices, and how it starts a cycle that is not its own."""
    columns = ["name", "description", "foreign_start", "own_cycle", "emission_year", "dollar_year",
               "discount_rate", "climate_sensitivity_c"]  # fmt: skip
    rows = [[getattr(economy, c) for c in columns] for economy in economies_by_name().values()]
    return pd.DataFrame(rows, columns=columns)


def _show_economies(data: pd.DataFrame) -> pd.DataFrame:
    rows = [
        (
            economy_name(row["name"]),
            f"{row['description']}.\nOwn cycle {row['own_cycle']}; a tonne of "
            f"{row['emission_year']} in dollars of {row['dollar_year']}; time preference "
            f"{100 * row['discount_rate']:.3g}%; "
            + (
                f"sensitivity {row['climate_sensitivity_c']:.1f} °C."
                if pd.notna(row["climate_sensitivity_c"])
                else "no temperature."
            ),
            row["foreign_start"],
        )
        for row in data.to_dict("records")
    ]
    return pd.DataFrame(rows, columns=["economy", "what it prices", "how a foreign cycle starts"])


def social_costs() -> pd.DataFrame:
    """What ``replication compare`` prints."""
    return _whole_swap().copy()


def _by_cycle_and_economy(data: pd.DataFrame, cells: "pd.Series[str]") -> pd.DataFrame:
    return by_cycle(data, data["economy"].map(economy_name), cells)


def _show_costs(data: pd.DataFrame) -> pd.DataFrame:
    return _by_cycle_and_economy(data, formatted(data["usd_per_tc"], ".1f"))


def ratios() -> pd.DataFrame:
    """Each social cost against that of the economy's own cycle."""
    columns = ["ratio_to_own_cycle", "difference_usd_per_tc", "like_for_like_ratio"]
    return _whole_swap()[["economy", "cycle", *columns]]


def _show_ratios(data: pd.DataFrame) -> pd.DataFrame:
    has_ratio = data["like_for_like_ratio"].notna()
    cells = formatted(data["like_for_like_ratio"], ".2f").where(
        has_ratio, formatted(data["difference_usd_per_tc"], "+.2f")
    )
    return _by_cycle_and_economy(data, cells)


def against_reference() -> pd.DataFrame:
    """Each social cost over that of one cycle, so that the economies can share an axis."""
    costs = _whole_swap().set_index(["economy", "cycle"])["like_for_like_usd_per_tc"]
    costs = costs.where(costs >= NEAR_ZERO_USD_PER_TC)
    relative = costs.div(costs.xs(REFERENCE, level="cycle"), level="economy")
    return relative.rename(f"ratio_to_{REFERENCE}").reset_index()


def _draw_against_reference(data: pd.DataFrame) -> "Drawing":
    figure, (axes,) = plotting.panels(height_inches=5.6)
    column = data.columns[-1]
    order = data.groupby("cycle")[column].median().sort_values().index
    groups = data.set_index("cycle").groupby("economy", sort=False)[column]
    for place, (economy, values) in enumerate(groups):
        axes.plot(
            values[order], np.arange(len(order)) + 0.09 * (3 - place),
            MARKERS[place % len(MARKERS)], markersize=4.5, label=economy_name(economy),
        )  # fmt: skip
    axes.axvline(1, color=plotting.GREY, linewidth=1)
    axes.set(xscale="log", xlabel="Price over that with the models' mean")
    axes.set_xticks([0.5, 0.7, 1, 1.5, 2.5], ["0.5", "0.7", "1", "1.5", "2.5"])
    axes.set_yticks(range(len(order)), order.map(plotting.display_name), fontsize=8.5)
    axes.minorticks_off()
    plotting.shared_legend(figure, "Economy")
    return figure


def abatement() -> pd.DataFrame:
    """The optimal share of baseline emissions abated, in the economies that optimise."""
    table = _whole_swap()[["economy", "cycle", "abatement", "abatement_2050"]]
    return table[table["economy"].isin(table.dropna()["economy"])]


def _show_abatement(data: pd.DataFrame) -> pd.DataFrame:
    first, later = (formatted(100 * data[c], ".0f") for c in ("abatement", "abatement_2050"))
    return _by_cycle_and_economy(data, first + " → " + later)


def without_time_preference() -> pd.DataFrame:
    """DICE 2007 at its own pure time preference and with none, as published and like for like."""
    cycles = ["joos2013", "balanced", "dice2023", "hilda", "beam-no-temp"]
    table = swap(cycles, "dice2007", discount_rate=0.0).set_index("cycle")
    usual = _whole_swap().query("economy == 'dice2007'").set_index("cycle")
    table["ratio_at_own_rate"] = usual["ratio_to_own_cycle"]
    table["like_for_like_at_own_rate"] = usual["like_for_like_ratio"]
    columns = ["ratio_at_own_rate", "ratio_to_own_cycle", "note"]
    return table[[*columns, "like_for_like_at_own_rate", "like_for_like_ratio"]].reset_index()


def _show_without_time_preference(data: pd.DataFrame) -> pd.DataFrame:
    names = {"like_for_like_at_own_rate": "at DICE's 1.5%", "like_for_like_ratio": "at 0%"}
    shown = data.set_index("cycle")[list(names)].map("{:.2f}".format)
    return shown.rename(index=plotting.display_name, columns=names)


def notes() -> pd.DataFrame:
    """The cells that failed, or that carry a warning."""
    return _whole_swap().query("note != ''")[["economy", "cycle", "note"]]


def _show_notes(data: pd.DataFrame) -> pd.DataFrame:
    named = data.assign(
        cycle=data["cycle"].map(plotting.display_name), economy=data["economy"].map(economy_name)
    )
    grouped = named.groupby(["cycle", "note"], sort=False)["economy"].agg(", ".join)
    return grouped.reset_index()[["cycle", "economy", "note"]]


SWAP_EXHIBITS = (
    Table(
        id="economies",
        caption="The economies, at the settings of their chapters.",
        data=economies,
        display=_show_economies,
    ),
    Table(
        id="social-costs",
        caption="The social cost of carbon in dollars per tC. Each column has its own dollar "
        "year and emission year.",
        data=social_costs,
        display=_show_costs,
    ),
    Table(
        id="ratios",
        caption="The social cost over that with the economy's own cycle, like for like. A number "
        "with a sign is a difference in dollars per tC instead.",
        data=ratios,
        display=_show_ratios,
    ),
    Figure(
        id="against-reference",
        caption="The effect of each cycle in every economy, like for like. A price below $1 is "
        "left out.",
        alt="The economies order the cycles in nearly the same way, from Gerlagh and Liski's up to "
        "BEAM. FUND and Joos's economy spread them most. The terrestrial feedback in "
        "Tahvonen's economy is an outlier.",
        data=against_reference,
        draw=_draw_against_reference,
    ),
    Table(
        id="abatement",
        caption="Optimal abatement in per cent of baseline emissions: at the start, and in 2050.",
        data=abatement,
        display=_show_abatement,
    ),
    Table(
        id="patient",
        caption="The social cost in DICE 2007 over that with its own cycle, like for like, at "
        "two rates of pure time preference.",
        data=without_time_preference,
        display=_show_without_time_preference,
    ),
    Table(
        id="notes", caption="Cells with a warning or a failure.", data=notes, display=_show_notes
    ),
)
