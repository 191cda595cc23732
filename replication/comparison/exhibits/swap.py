"""Figures and tables of the swap. They share one run, so they belong on one page."""

from functools import cache
from typing import TYPE_CHECKING

import pandas as pd

from replication.carbon import cycle_names
from replication.comparison.bench.scoring import passing_cycles
from replication.comparison.exhibits import styles
from replication.comparison.formula import REFERENCE
from replication.comparison.names import (
    FAILING,
    PASSING,
    TEXT,
    by_cycle,
    economy_name,
    formatted,
    groups,
)
from replication.comparison.swap.swapping import NEAR_ZERO_USD_PER_TC, economies_by_name, swap
from replication.exhibits import Figure, Table, plotting

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing

_whole_swap = cache(swap)
_RELATIVE = f"ratio_to_{REFERENCE}"
_DICE_START = "It follows observed CO₂, scaled to end at DICE's starting level."
_DICE_WITHOUT_POLICY = ("The damage from a tonne in a world with no climate policy", _DICE_START)
#: What each economy prices and how it starts another cycle, for a reader who is new to the papers.
_IN_BRIEF = {
    "tahvonen1994": (
        "The best tax when damage depends on how fast the world warms",
        "It follows observed CO₂, scaled to end at the paper's excess for 1990.",
    ),
    "oneill1996": (
        "The damage from one extra tonne, in a scenario of high emissions",
        "It follows observed CO₂ and warming from 1765 to 1990.",
    ),
    "joos1999": (
        "The best tax in a growing economy whose damage rises with the square of the extra CO₂",
        "An ocean-only model is fed fossil emissions from 1900. Any other follows observed CO₂.",
    ),
    "fund": (
        "The damage in sixteen regions, less the benefit of CO₂ to crops",
        "It follows observed CO₂, scaled to FUND's level in 1950, and is then fed FUND's "
        "emissions.",
    ),
    "dice2007": _DICE_WITHOUT_POLICY,
    "dice2010": _DICE_WITHOUT_POLICY,
    "dice2023": (
        "The damage from a tonne under the policy that its authors find best",
        _DICE_START,
    ),
}


def economies() -> pd.DataFrame:
    """What each economy prices, and how it starts a cycle that is not its own."""
    columns = ["name", "description", "foreign_start", "own_cycle", "emission_year", "dollar_year",
               "discount_rate", "climate_sensitivity_c", "risk_premium"]  # fmt: skip
    rows = [[getattr(economy, c) for c in columns] for economy in economies_by_name().values()]
    return pd.DataFrame(rows, columns=columns)


def _show_economies(data: pd.DataFrame) -> pd.DataFrame:
    rows = [
        (
            economy_name(row["name"]),
            f"{_IN_BRIEF[row['name']][0]}.\n"
            f"Own carbon model: {plotting.display_name(row['own_cycle'])}. A tonne of "
            f"{row['emission_year']} in dollars of {row['dollar_year']}; time preference "
            f"{100 * row['discount_rate']:.3g}%; "
            + (
                f"sensitivity {row['climate_sensitivity_c']:.1f} °C."
                if pd.notna(row["climate_sensitivity_c"])
                else "no temperature."
            ),
            _IN_BRIEF[row["name"]][1],
        )
        for row in data.to_dict("records")
    ]
    return pd.DataFrame(
        rows, columns=["economic model", "what it prices", "how another carbon model starts"]
    )


def social_costs() -> pd.DataFrame:
    """What ``replication compare`` prints."""
    return _whole_swap().copy()


def _by_cycle_and_economy(data: pd.DataFrame, cells: "pd.Series[str]", order: str) -> pd.DataFrame:
    return by_cycle(data, data["economy"].map(economy_name), cells, order)


def _show_costs(data: pd.DataFrame) -> pd.DataFrame:
    return _by_cycle_and_economy(data, formatted(data["usd_per_tc"], ".1f"), "usd_per_tc")


def ratios() -> pd.DataFrame:
    """Each social cost against that of the economy's own cycle."""
    columns = ["ratio_to_own_cycle", "difference_usd_per_tc", "like_for_like_ratio"]
    return _whole_swap()[["economy", "cycle", *columns]]


def _show_ratios(data: pd.DataFrame) -> pd.DataFrame:
    has_ratio = data["like_for_like_ratio"].notna()
    cells = formatted(data["like_for_like_ratio"], ".2f").where(
        has_ratio,
        formatted(data["difference_usd_per_tc"], "+.2f").str.replace(
            r"^([+-])", r"\1$", regex=True
        ),
    )
    return _by_cycle_and_economy(data, cells, "difference_usd_per_tc")


def against_reference() -> pd.DataFrame:
    """Each social cost over that of one cycle, so that the economies can share an axis."""
    costs = _whole_swap().set_index(["economy", "cycle"])["like_for_like_usd_per_tc"]
    costs = costs.where(costs >= NEAR_ZERO_USD_PER_TC)
    relative = costs.div(costs.xs(REFERENCE, level="cycle"), level="economy")
    table = relative.rename(_RELATIVE).reset_index()
    return table.assign(group=groups(table["cycle"], passing_cycles()))


def _draw_against_reference(data: pd.DataFrame) -> "Drawing":
    figure, (axes,) = plotting.panels(height_inches=4.8)
    order = data.groupby("cycle")[_RELATIVE].median().sort_values().index
    for group in (PASSING, FAILING):
        rows = data[data["group"] == group]
        axes.plot(rows[_RELATIVE], order.get_indexer(pd.Index(rows["cycle"])), **styles.dots(group))
    axes.axvline(1, color=plotting.GREY, linewidth=1)
    axes.set_xlabel("Social cost (average model = 1)")
    styles.logarithmic_x(axes, [0.5, 1, 2])
    axes.set_yticks(range(len(order)), order.map(plotting.display_name), fontsize=8.5)
    plotting.shared_legend(figure)
    return figure


def abatement() -> pd.DataFrame:
    """The optimal share of baseline emissions abated, in the economies that optimise."""
    table = _whole_swap()[["economy", "cycle", "abatement", "abatement_2050", "paths"]]
    return table[table["economy"].isin(table.dropna()["economy"])].copy()


def _show_abatement(data: pd.DataFrame) -> pd.DataFrame:
    first, later = (formatted(100 * data[c], ".0f") for c in ("abatement", "abatement_2050"))
    return _by_cycle_and_economy(data, first + " → " + later, "abatement")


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
    return shown.rename(index=plotting.display_name, columns=names).rename_axis("carbon model")


def notes() -> pd.DataFrame:
    """The cells that failed, or that carry a warning."""
    return _whole_swap().query("note != ''")[["economy", "cycle", "note"]]


def _show_notes(data: pd.DataFrame) -> pd.DataFrame:
    named = data.assign(
        cycle=data["cycle"].map(plotting.display_name), economy=data["economy"].map(economy_name)
    )
    grouped = named.groupby(["note", "economy"], sort=False)["cycle"].agg(
        lambda names: "every one" if len(names) == len(cycle_names()) else ", ".join(names)
    )
    table = grouped.reset_index()[["economy", "cycle", "note"]]
    return table.set_axis(["economic model", "carbon model", "note"], axis="columns")


SWAP_EXHIBITS = (
    Table(
        **TEXT.table("economies"),
        data=economies,
        display=_show_economies,
    ),
    Table(
        **TEXT.table("social-costs"),
        data=social_costs,
        display=_show_costs,
    ),
    Table(
        **TEXT.table("ratios"),
        data=ratios,
        display=_show_ratios,
    ),
    Figure(
        **TEXT.figure("against-reference"),
        data=against_reference,
        draw=_draw_against_reference,
    ),
    Table(
        **TEXT.table("abatement"),
        data=abatement,
        display=_show_abatement,
    ),
    Table(
        **TEXT.table("patient"),
        data=without_time_preference,
        display=_show_without_time_preference,
    ),
    Table(**TEXT.table("notes"), data=notes, display=_show_notes),
)
