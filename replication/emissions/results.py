"""Results in the forms that users take away: an IAMC table and a figure."""

import io
import warnings
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

import pandas as pd

from replication.emissions.history import year_end_co2_ppm
from replication.exhibits import plotting

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_IAMC_VARIABLES = {
    ("Emissions|CO2", "Gt C/yr"): "emissions_gtc",
    ("Atmospheric Concentrations|CO2", "ppm"): "co2_ppm",
    ("Surface Air Temperature Change", "K"): "warming_c",
    # The table has no place for a note, so a part that equals the whole says what is in it.
    ("Surface Air Temperature Change|CO2 alone", "K"): "warming_c",
}
_MOST_BARS = 15


def to_iamc(run: pd.DataFrame, labels: Mapping[str, str]) -> pd.DataFrame:
    """A run with a ``cycle`` column as a wide table, in which the cycle is part of the model."""
    rows = []
    for cycle, path in run.groupby("cycle", sort=False):
        model = f"{labels['model']} / {cycle}" if "model" in labels else cycle
        keys = [model, labels["scenario"], labels.get("region", "World")]
        rows += [[*keys, *named, *path[column]] for named, column in _IAMC_VARIABLES.items()]
    years = run["year"].unique().tolist()
    return pd.DataFrame(rows, columns=["Model", "Scenario", "Region", "Variable", "Unit", *years])


def run_figure(run: pd.DataFrame, title: str) -> "Figure":
    """Emissions above, and each cycle's CO2 and warming below."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7.4, 7.2), layout="constrained")
    emitted, co2, warming = figure.subplots(3, sharex=True)
    first = run.drop_duplicates("year")
    emitted.plot(first["year"], first["emissions_gtc"], color=plotting.GREY)
    plotting.draw_lines(co2, run, "year", "co2_ppm", "cycle")
    plotting.draw_lines(warming, run, "year", "warming_c", "cycle")
    observed = year_end_co2_ppm().loc[first["year"].min() : first["year"].max()]
    if len(observed) > 1:
        marked = observed.iloc[:: -max(1, len(first) // 60)]
        co2.plot(marked.index, marked, "o", color="black", markersize=2.5, label="Observed CO₂")
    emitted.set(ylabel="Emissions (GtC per year)")
    co2.set(ylabel="CO₂ (ppm)")
    warming.set(xlabel="Year", ylabel="Warming from CO₂ alone (°C)")
    emitted.set_title(_shortened(title, 70), parse_math=False)
    plotting.shared_legend(figure)
    return figure


def attribution_figure(shares: pd.DataFrame, title: str) -> "Figure":
    """The largest sources: a bar for one cycle, or a mark for each of several."""
    excess = shares.pivot(index="source", columns="cycle", values="excess_ppm")
    excess = excess.loc[excess.mean(axis=1).abs().sort_values(ascending=False).index]
    if len(smallest := excess.iloc[_MOST_BARS:]) > 1:
        others = smallest.sum().to_frame(f"({len(smallest)} others)").T
        excess = pd.concat([excess.iloc[:_MOST_BARS], others])
    figure, (axes,) = plotting.panels(height_inches=1.2 + 0.34 * len(excess))
    thickness = 0.8 / len(excess.columns)
    for position, (cycle, values) in enumerate(excess.items()):
        colour, dashes = plotting.colour_and_dashes(cycle, position)
        places = [row - 0.4 + (position + 0.5) * thickness for row in range(len(excess))]
        if len(excess.columns) == 1:
            axes.barh(places, values, thickness, color=colour, label=cycle)
        else:
            marker = {plotting.SOLID: "o", plotting.DASHED: "s"}.get(dashes, "^")
            axes.plot(values, places, marker, color=colour, markersize=4, label=cycle)
    names = [_shortened(name, 36) for name in excess.index]
    axes.set_yticks(range(len(excess)), names, parse_math=False)
    axes.set(xlabel="Excess CO₂ (ppm)", ylim=(len(excess) - 0.5, -0.5))
    axes.set_title(_shortened(title, 50), parse_math=False)
    plotting.shared_legend(figure)
    return figure


def to_image(draw: Callable[[], "Figure"], image_format: str) -> bytes:
    """Draw in the archive's style."""
    content = io.BytesIO()
    with plotting.house_style(), warnings.catch_warnings():
        # The font lacks some scripts; the box drawn in their place says so well enough.
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        draw().savefig(content, format=image_format)
    return content.getvalue()


def _shortened(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most // 2]}…{text[1 - most // 2 :]}"
