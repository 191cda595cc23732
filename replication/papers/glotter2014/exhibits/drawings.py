"""How the chapter's figures are drawn."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

import pandas as pd

from replication.exhibits import plotting
from replication.exhibits.diagrams import diagram_table
from replication.exhibits.plotting import draw_lines, panels
from replication.papers.glotter2014.exhibits.names import plain_name
from replication.papers.glotter2014.experiments import ltmip, tables

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing

_OCEAN_PH = 8.1  # The paper's footnote 2.
ANOMALY, WARMING = {"anomaly_ppm": "Rise in CO₂ (ppm)"}, {"warming_c": "Warming (°C)"}


def _legend(figure: "Drawing", title: str | None = None) -> None:
    for axes in figure.axes:
        for line in axes.get_lines():
            line.set_label(plain_name(line.get_label()))
    plotting.shared_legend(figure, title)


def draw_by_year(data: pd.DataFrame, y: Mapping[str, str]) -> "Drawing":
    """One line for each series, in a panel for each column of ``y``."""
    figure, all_axes = panels(len(y))
    for axes, (column, label) in zip(all_axes, y.items(), strict=True):
        draw_lines(axes, data, "year", column, "series")
        axes.set(xlabel="Year", ylabel=label)
    _legend(figure)
    return figure


def beam_diagram() -> pd.DataFrame:
    """BEAM's three boxes, and the fluxes of eqs 4-6."""
    return diagram_table(
        {
            "Emissions": (0.1, 0.88, "outside"),
            "Atmosphere\n$M_{AT}$": (0.5, 0.88, "air"),
            "Upper ocean\n$M_{UP}$, of which a share $B$ is CO₂": (0.5, 0.5, "ocean"),
            "Lower ocean\n$M_{LO}$, in $\\delta$ times the volume": (0.5, 0.12, "ocean"),
        },
        [
            ("Emissions", "Atmosphere", "$E$"),
            ("Atmosphere", "Upper ocean", "$k_a M_{AT}$"),
            ("Upper ocean", "Atmosphere", "$k_a A B\\, M_{UP}$\n(acidity raises $B$)"),
            ("Upper ocean", "Lower ocean", "$k_d M_{UP}$"),
            ("Lower ocean", "Upper ocean", "$k_d M_{LO}/\\delta$"),
        ],
    )


def draw_figure_1(data: pd.DataFrame) -> "Drawing":
    """CO2 and warming, with cumulative emissions dotted."""
    figure, all_axes = panels(2)
    total = data["series"] == tables.NO_UPTAKE
    for axes, (column, label) in zip(all_axes, (ANOMALY | WARMING).items(), strict=True):
        draw_lines(axes, data[~total], "year", column, "series")
        axes.set(xlabel="Year", ylabel=label)
    emitted = data[total]
    all_axes[0].plot(
        emitted["year"], emitted["anomaly_ppm"], ":", color=plotting.BLACK, label=tables.NO_UPTAKE
    )
    _legend(figure)
    return figure


def draw_figure_2(data: pd.DataFrame) -> "Drawing":
    """The three species, and the storage factor."""
    figure, (species, storage) = panels(2)
    names = {"co2": "dissolved CO₂", "bicarbonate": "bicarbonate", "carbonate": "carbonate"}
    for position, (column, name) in enumerate(names.items()):
        style = plotting.line_style(name, position)
        species.plot(data["ph"], data[f"{column}_umol_kg"], label=name, **style)
    species.set(xlabel="pH (more acidic to the left)", ylabel="Concentration (µmol/kg)")
    storage.semilogy(data["ph"], data["storage_factor"], color=plotting.BLACK)
    storage.set(xlabel="pH (more acidic to the left)", ylabel="Storage factor, 1/B")
    for axes in (species, storage):
        axes.axvline(_OCEAN_PH, color=plotting.GREY, linewidth=1, label="the ocean today")
    _legend(figure)
    return figure


def draw_oscillation(data: pd.DataFrame) -> "Drawing":
    """The pH, and the error in CO2."""
    figure, (acidity, error) = panels(2)
    for position, (name, rows) in enumerate(data.groupby("series", sort=False)):
        for axes, column in ((acidity, "ph"), (error, "error_percent")):
            if len(drawn := rows.dropna(subset=column)):
                style = plotting.line_style(name, position)
                axes.plot(drawn["year"], drawn[column], label=str(name), **style)
    acidity.set(xlabel="Year", ylabel="pH of the upper ocean")
    acidity.locator_params(axis="x", integer=True)
    error.set(xlabel="Year", ylabel="Error in the rise in CO₂ (%)")
    _legend(figure)
    return figure


def draw_pulse(data: pd.DataFrame) -> "Drawing":
    """Responses to the small pulse, with the published mean and range."""
    figure, (axes,) = panels()
    has_range = data["low"].notna()
    draw_lines(axes, data[~has_range], "year", "airborne_fraction", "series")
    models = data[has_range]
    mean = models["airborne_fraction"]
    axes.errorbar(
        models["year"], mean, [mean - models["low"], models["high"] - mean],
        fmt="o", color=plotting.BLACK, capsize=4, label="Range of complex models",
    )  # fmt: skip
    axes.set(
        xscale="log", xlabel="Years after the pulse", ylabel="Share still in the air", ylim=(0, 1)
    )
    axes.xaxis.set_major_formatter("{x:g}")
    _legend(figure)
    return figure


def draw_ltmip(data: pd.DataFrame) -> "Drawing":
    """A panel for each large pulse, with the complex models' range."""
    pulses = list(data.groupby("pulse_gtc"))
    figure, all_axes = panels(len(pulses))
    for axes, (gtc, rows) in zip(all_axes, pulses, strict=True):
        draw_lines(axes, rows, "year", "share", "series")
        models = rows.dropna(subset="low")
        axes.errorbar(
            models["year"], (models["low"] + models["high"]) / 2,
            (models["high"] - models["low"]) / 2,
            fmt="none", color=plotting.BLACK, capsize=4, label=ltmip.MODELS,
        )  # fmt: skip
        axes.set(xscale="log", xlabel="Years after the pulse", ylabel="Share still in the air")
        axes.set(title=f"A pulse of {gtc} GtC", ylim=(0, 1))
        axes.xaxis.set_major_formatter("{x:g}")
    _legend(figure)
    return figure


def draw_by_economy(data: pd.DataFrame, y: Mapping[str, str]) -> "Drawing":
    """A panel for each column of ``y`` in each economy."""
    economies = list(data.groupby("economy"))
    figure, all_axes = panels(len(y) * len(economies), height_inches=2.5)
    cells = [(column, economy) for column in y for economy in economies]
    for axes, (column, (name, rows)) in zip(all_axes, cells, strict=True):
        draw_lines(axes, rows, "year", column, "cycle")
        axes.set(xlabel="Year", ylabel=y[column], title=f"DICE {str(name)[-4:]} economy")
        axes.set_ylim(0, 1.05 * data[column].max())
    _legend(figure, "Carbon model")
    return figure
