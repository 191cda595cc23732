"""How the chapter's figures are drawn from their data."""

from typing import TYPE_CHECKING, Any

import pandas as pd

from replication.exhibits.plotting import (
    BLACK,
    BLUE,
    GREY,
    WINE,
    draw_lines,
    line_figure,
    line_style,
    panels,
    shared_legend,
)
from replication.papers.tahvonen1994.experiments.additions import POLICIES
from replication.papers.tahvonen1994.experiments.tables import WITH_LAND_USE

if TYPE_CHECKING:
    from matplotlib.figure import Figure

TIME = ("t", "Years after 1990")
EMISSIONS = "Emissions (GtC/yr)"
_DAMAGE = "Damage γ (% of output)"
_CO2, _WARMING = "CO₂ above 1860 (ppm)", "Warming since 1860 (°C)"
_PATHS = {"emissions_gtc": EMISSIONS, "concentration_ppm": _CO2, "warming_c": _WARMING}
_TITLES = ("(a) Emissions", "(b) CO₂", "(c) Warming")
#: What the chapter calls each set of climate constants.
CONSTANTS = {
    "printed": "Paper's fit to observations",
    "printed, GCM": "Paper's fit to a climate model",
    "refit": "Our fit",
    "refit, GISTEMP": "Our fit, to GISTEMP",
    WITH_LAND_USE: "Our fit, with land clearing",
}


def one_emission(data: pd.DataFrame) -> "Figure":
    columns = {"airborne_fraction": "Share still in the air", "warming_c": "Thousandths of a °C"}
    scaled = data.assign(warming_c=1000 * data["warming_c"])
    x = ("years_after", "Years after the emission")
    return line_figure(scaled, x, columns, titles=("Extra CO₂", "Extra warming"))


def history(data: pd.DataFrame) -> "Figure":
    figure, (emissions, co2, warming, with_land) = panels(4)
    runs = dict(list(data.groupby("series", sort=False)))
    observed, land = runs.pop("observed"), runs.pop(WITH_LAND_USE, data.iloc[:0])
    fits = pd.concat(runs.values()).replace({"series": CONSTANTS})
    seen: dict[str, Any] = {"color": "#BBBBBB", "label": "Observed"}
    emissions.plot(observed["year"], observed["fossil_gtc"], linewidth=2.6, **seen)
    warming.bar(observed["year"], observed["warming_c"], width=1, **seen)
    for axes in (co2, with_land):
        axes.plot(observed["year"], observed["concentration_ppm"], linewidth=2.6, **seen)
    for axes, column in ((co2, "concentration_ppm"), (warming, "warming_c")):
        draw_lines(axes, fits, "year", column, "series")
    with_land.plot(
        land["year"], land["concentration_ppm"], color=WINE, label=CONSTANTS[WITH_LAND_USE]
    )
    labels, titles = (*_PATHS.values(), _CO2), (*_TITLES, "With land clearing (our addition)")
    for axes, label, title in zip(figure.axes, labels, titles, strict=True):
        axes.set(xlabel="Year", ylabel=label, title=title, xticks=range(1860, 1981, 40))
    shared_legend(figure)
    return figure


def scenarios(data: pd.DataFrame) -> "Figure":
    columns = _PATHS | {"warming_c_per_decade": "Warming (°C/decade)"}
    titles = (*_TITLES, "Rate of warming (our addition)")
    return line_figure(
        data, ("year", "Year"), columns, "scenario", titles=titles, legend_title="IPCC scenario"
    )


def cost_oriented(data: pd.DataFrame) -> "Figure":
    figure, all_axes = panels(6, height_inches=2.7)
    paths = data.dropna(subset="t").assign(level=lambda d: d["gamma_percent"].map("{:g}%".format))
    labels = _PATHS | {
        "tax_usd_per_tc": "Tax (1990 $/tC)",
        "welfare_gain_percent": "Gain over no policy (%)",
        "cost_reduction_percent": "% of no-policy damage",
    }
    titles = (*_TITLES, "(d) Carbon tax", "(e) Welfare", "(f) Net saving in each year")
    for axes, (column, label), title in zip(all_axes, labels.items(), titles, strict=True):
        axes.set(xlabel=TIME[1], ylabel=label, title=title)
        draw_lines(axes, paths, "t", column, "level")
    gains = data.dropna(subset="welfare_gain_percent")
    all_axes[4].plot(gains["gamma_percent"], gains["welfare_gain_percent"], color=BLACK)
    all_axes[4].set_xlabel(_DAMAGE)
    shared_legend(figure, _DAMAGE)
    return figure


def target_oriented(data: pd.DataFrame) -> "Figure":
    columns = _PATHS | {"tax_usd_per_tc": "Tax (1990 $/tC)"}
    titles = (*_TITLES, "Carbon tax (our addition)")
    return line_figure(data, TIME, columns, "target", titles=titles, legend_title="Target")


def _ceiling_and_outcome(
    data: pd.DataFrame, x: tuple[str, str], upper: tuple[str, str]
) -> "Figure":
    figure, (axes,) = panels()
    axes.plot(data[x[0]], data[upper[0]], label=upper[1], **line_style("", 1))
    axes.plot(data[x[0]], data["warming_c"], label="Reached in 2090", **line_style("", 0))
    axes.fill_between(data[x[0]], data["warming_c"], data[upper[0]], color=BLUE, alpha=0.08, lw=0)
    axes.set(xlabel=x[1], ylabel=_WARMING, ylim=(0, None))
    shared_legend(figure)
    return figure


def terminal_warming(data: pd.DataFrame) -> "Figure":
    x = ("ceiling_ppm", "Ceiling on CO₂ above 1860 (ppm)")
    figure = _ceiling_and_outcome(data, x, ("ceiling_c", "Ceiling on warming"))
    if not {"I", "II"} <= set(data["regime"]):
        return figure
    regimes = data.groupby("regime")["ceiling_ppm"]
    axes, first = figure.axes[0], (regimes.max()["I"] + regimes.min()["II"]) / 2
    axes.axvline(first, color=GREY, linewidth=0.8)
    for text, side, offset in (("At rest", "right", -6), ("Still warming", "left", 6)):
        axes.annotate(text, (first, 0.3), (offset, 0), textcoords="offset points", ha=side)
    return figure


def equilibrium_gaps(data: pd.DataFrame) -> "Figure":
    x = ("gamma_percent", _DAMAGE + "; 0 is no policy")
    return _ceiling_and_outcome(data, x, ("equilibrium_c", "Where warming would settle"))


def _by_strategy(
    data: pd.DataFrame, x: tuple[str, str], y: dict[str, str], titles: tuple[str, ...] = ()
) -> "Figure":
    """One line for each strategy, with the name and the look that it has in the sliders."""
    figure, all_axes = panels(len(y))
    for axes, (column, label) in zip(all_axes, y.items(), strict=True):
        for position, (strategy, name) in enumerate(POLICIES.items()):
            if len(rows := data[data["strategy"] == strategy]):
                axes.plot(rows[x[0]], rows[column], label=name, **line_style(name, position))
        axes.set(xlabel=x[1], ylabel=label)
    for axes, title in zip(all_axes, titles, strict=False):
        axes.set_title(title)
    shared_legend(figure)
    return figure


def delay_costs(data: pd.DataFrame) -> "Figure":
    columns = {
        "extra_cost_percent": "Extra cost (%)",
        "extra_cost_trillion": "Extra cost (trillion 1990 $)",
    }
    titles = ("In percent, as in the paper's text", "In dollars, as in its caption")
    return _by_strategy(data, ("delay_yr", "Delay (years)"), columns, titles=titles)


def discounting(data: pd.DataFrame) -> "Figure":
    x = ("delta_percent", "Discount rate δ (% a year)")
    return _by_strategy(data, x, {"initial_emissions_gtc": "Emissions in 1990 (GtC/yr)"})


def stabilisation(data: pd.DataFrame) -> "Figure":
    columns = {"emissions_gtc": EMISSIONS, "warming_c": _WARMING}
    names = {"constant emissions": "The freeze", "cheapest equivalent": "Its cheapest equivalent"}
    named = data.replace({"policy": names})
    return line_figure(named, TIME, columns, "policy", titles=("Emissions", "Warming"))


def other_cycle(data: pd.DataFrame) -> "Figure":
    figure, all_axes = panels(2)
    for axes, (strategy, rows) in zip(all_axes, data.groupby("strategy"), strict=True):
        draw_lines(axes, rows, "t", "emissions_gtc", "cycle")
        axes.set(xlabel=TIME[1], ylabel=EMISSIONS, title=POLICIES[str(strategy)])
        axes.set_ylim(-0.3, 1.05 * data["emissions_gtc"].max())
    shared_legend(figure, "Carbon model")
    return figure
