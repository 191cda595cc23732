"""How the chapter's figures are drawn from their data."""

from typing import TYPE_CHECKING, Any

import pandas as pd

from replication.exhibits.diagrams import diagram_table
from replication.exhibits.plotting import (
    BLACK,
    BLUE,
    DASHED,
    GREEN,
    GREY,
    ORANGE,
    PURPLE,
    SKY,
    VERMILION,
    WINE,
    line_figure,
    panels,
    shared_legend,
)
from replication.papers.oneill1996.experiments.regions import DEVELOPED, DEVELOPING

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_BROKEN = (0, DASHED)
_SCENARIO_COLOURS = {"IS92a": BLUE, "IS92c": VERMILION}
_SCENARIO_NAMES = {"IS92a": "IS92a (high)", "IS92c": "IS92c (low)"}
# Cool colours for the four developed regions and warm ones for the five others.
_SOURCE_COLOURS = (
    BLUE,
    SKY,
    "#003F63",
    "#B5DCF4",
    VERMILION,
    ORANGE,
    WINE,
    PURPLE,
    "#F5D48A",
    GREY,
    GREEN,
)


def _reconstruction(axes: "Axes", x: Any, columns: list[Any], truth: str, every: int) -> None:
    solution, convolution, suppression = columns
    axes.plot(x, convolution, color=BLUE, label="sum of convolution responses")
    axes.plot(x, suppression, color=VERMILION, linestyle=_BROKEN, label="sum by suppression")
    axes.plot(x[::-every], solution[::-every], "o", color=BLACK, markersize=3.5, label=truth)


def draw_history(data: pd.DataFrame) -> "Figure":
    figure, (axes,) = panels()
    columns = [data[f"{name}_ppm"] for name in ("observed", "convolution", "suppression")]
    _reconstruction(axes, data["year"], columns, "observed", every=10)
    year, observed, _, summed = (column.iloc[-1] for column in (data["year"], *columns))
    axes.annotate(
        f"{summed - observed:.1f} ppm counted twice",
        (year, (summed + observed) / 2),
        (-28, 0),
        textcoords="offset points",
        ha="right",
        va="center",
        size=9,
        arrowprops={"arrowstyle": "-", "color": GREY},
    )
    axes.set(xlabel="Start of year", ylabel="CO₂ (ppm)")
    shared_legend(figure)
    return figure


def draw_toy(data: pd.DataFrame) -> "Figure":
    figure, all_axes = panels(data["reservoir"].nunique())
    for axes, (reservoir, rows) in zip(all_axes, data.groupby("reservoir"), strict=True):
        columns = [
            rows[f"{name}_mass_units"] for name in ("solution", "convolution", "suppression")
        ]
        _reconstruction(axes, rows["time_units"], columns, "solution", every=5)
        axes.set(xlabel="Time (arbitrary units)", ylabel="Mass (arbitrary units)")
        if len(all_axes) > 1:
            axes.set_title(f"Reservoir {reservoir}")
    shared_legend(figure)
    return figure


def draw_coefficients(data: pd.DataFrame) -> "Figure":
    figure, (land, sea) = panels(2, height_inches=3.1)
    for flux, rows in data.groupby("flux", sort=False):
        on_land = str(flux).startswith("air")
        for scenario, width in (("IS92a", 1.6), ("IS92c", 4)):
            path = rows[rows["scenario"] == scenario]
            axes = land if on_land else sea
            name = _SCENARIO_NAMES[scenario]
            is_named = any(line.get_label() == name for line in axes.lines)
            axes.plot(
                path["donor_gtc"],
                path["coefficient_per_yr"],
                color=_SCENARIO_COLOURS[scenario],
                linewidth=width,
                label=None if is_named else name,
            )
        if on_land:
            end = rows["donor_gtc"].max(), rows["coefficient_per_yr"].min()
            name = str(flux).removeprefix("air ")
            # The upper curve is named above itself, and the lower one below.
            offset = (0, 40) if "tree" in name else (0, -11)
            land.annotate(name, end, offset, textcoords="offset points", ha="right", size=8)
    land.set(title="A. Photosynthesis", xlabel="Carbon in the air (GtC)")
    sea.set(title="B. Mixed layer to air", xlabel="Carbon in the mixed layer (GtC)")
    for axes in (land, sea):
        axes.set_ylabel("Transfer coefficient (per year)")
    land.set_ylim(0, None)
    shared_legend(figure)
    return figure


def draw_scenarios(data: pd.DataFrame) -> "Figure":
    quantities = {"fossil_gtc": "Fossil emissions (GtC per year)", "co2_ppm": "CO₂ (ppm)"}
    figure, all_axes = panels(2)
    titles = "A. Emissions", "B. Concentration"
    for axes, title, (column, label) in zip(all_axes, titles, quantities.items(), strict=True):
        for scenario, name in _SCENARIO_NAMES.items():
            rows = data[data["scenario"] == scenario]
            axes.plot(rows["year"], rows[column], color=_SCENARIO_COLOURS[scenario], label=name)
        axes.set(title=title, xlabel="Year", ylabel=label)
    shared_legend(figure)
    return figure


def draw_responses(data: pd.DataFrame, label: str) -> "Figure":
    """Figures 6 to 8: the data's last column against age."""
    figure, (axes,) = panels()
    for (scenario, method), rows in data.groupby(["scenario", "method"], sort=False):
        axes.plot(
            rows["age_yr"],
            rows.iloc[:, -1],
            color=_SCENARIO_COLOURS[str(scenario)],
            linestyle=_BROKEN if method == "impulse" else "-",
            label=f"{_SCENARIO_NAMES[str(scenario)]}, {method}",
        )
    axes.set(xlabel="Years since the start of 1990", ylabel=label, ylim=(0, None))
    shared_legend(figure)
    return figure


def draw_sources(data: pd.DataFrame) -> "Figure":
    figure, (through_time, in_1990) = panels(2, height_inches=3.5)
    names = list(data["source"].unique())
    parts = data.pivot(index="year", columns="source", values="excess_ppm")[names]
    colours = [*_SOURCE_COLOURS, "#D9D9D9"]
    through_time.stackplot(parts.index, parts.T, colors=colours, edgecolor="white", linewidth=0.3)
    through_time.set(title="A. Through time", xlabel="Start of year", ylabel="Excess CO₂ (ppm)")
    through_time.margins(x=0)
    last = data[data["year"] == data["year"].max()]
    labels = [name.replace(", former", ",\nformer") for name in names]
    in_1990.bar_label(
        in_1990.barh(labels, last["share_percent"], color=colours), fmt="%.1f", padding=2, size=8
    )
    for group, regions, first in (
        ("Developed", DEVELOPED, 0),
        ("Developing", DEVELOPING, len(DEVELOPED)),
    ):
        beside, ends = 0.75 * last["share_percent"].max(), (first - 0.3, first + len(regions) - 0.7)
        in_1990.vlines(beside, *ends, color=GREY, linewidth=1)
        percent = last["share_percent"][last["source"].isin(list(regions))].sum()
        name = f"{group}\n{percent:.0f}%"
        in_1990.text(
            1.06 * beside, sum(ends) / 2, name, rotation=90, va="center", ma="center", size=8
        )
    in_1990.set(title="B. At the start of 1990", xlabel="Share of the excess (%)")
    in_1990.tick_params(axis="y", labelsize=8)
    in_1990.grid(axis="y", visible=False)
    in_1990.margins(x=0.15, y=0.01)
    return figure


def draw_shares_over_time(data: pd.DataFrame) -> "Figure":
    figure, (axes,) = panels()
    for colour, (group, rows) in zip(
        (BLUE, VERMILION, GREEN), data.groupby("group", sort=False), strict=True
    ):
        axes.plot(rows["year"], rows["convolution_percent"], color=colour, label=str(group))
        axes.plot(rows["year"], rows["cumulative_percent"], color=colour, linestyle=_BROKEN)
    axes.plot([], [], color=GREY, linestyle=_BROKEN, label="Cumulative share")
    axes.set(xlabel="End of year", ylabel="Share of the excess (%)", ylim=(0, None))
    shared_legend(figure)
    return figure


def draw_vintages(data: pd.DataFrame) -> "Figure":
    axis = {"airborne_fraction": "Share charged as airborne"}
    named = data.replace({"rule": {"impulse": "leave one out"}})
    figure = line_figure(named, ("year", "Year of emission"), axis, "rule")
    figure.axes[0].set_ylim(0, 1)
    return figure


def cycle_diagram() -> pd.DataFrame:
    """The balanced cycle's reservoirs, with the land's and the deep ocean's boxes merged."""
    boxes = {
        "Emissions": (0.5, 0.96, "outside"),
        "Atmosphere": (0.5, 0.64, "air"),
        "Plants\n2 boxes": (0.1, 0.64, "land"),
        "Wood, detritus\nand soil": (0.45, 0.1, "land"),
        "Mixed\nlayer": (0.87, 0.64, "ocean"),
        "Deep sea\n40 layers": (0.87, 0.1, "ocean"),
    }
    fluxes = [
        ("Emissions", "Atmosphere", ""),
        ("Atmosphere", "Plants", "growth*"),
        ("Plants", "Atmosphere", ""),
        ("Plants", "Wood, detritus", ""),
        ("Wood, detritus", "Atmosphere", "decay"),
        ("Atmosphere", "Mixed", ""),
        ("Mixed", "Atmosphere", "outgassing*"),
        ("Mixed", "Deep sea", "sinking,\nmixing"),
        ("Deep sea", "Mixed", ""),
    ]
    return diagram_table(boxes, fluxes)
