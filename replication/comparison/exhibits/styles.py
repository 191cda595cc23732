"""The looks that the comparison's figures share."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import pandas as pd

from replication.comparison.names import FAILING, FEATURED, FITS, PASSING
from replication.exhibits import plotting

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Drawing

OTHERS = "Other carbon models"
_PALE = "#C4C4C4"
_GROUPS = {
    PASSING: (plotting.BLUE, "o"),
    FITS: (plotting.GREEN, "s"),
    FAILING: (plotting.VERMILION, "x"),
}


def dots(group: str) -> dict[str, Any]:
    """Keyword arguments for ``Axes.plot`` that mark a group of carbon models, and label it."""
    colour, marker = _GROUPS[group]
    return {
        "color": colour,
        "marker": marker,
        "markersize": 4.5,
        "linestyle": "none",
        "label": group,
    }


def logarithmic_x(axes: "Axes", ticks: Sequence[float]) -> None:
    """A logarithmic horizontal axis with plain numbers."""
    axes.set_xscale("log")
    axes.set_xticks(ticks, [f"{tick:g}" for tick in ticks])
    axes.minorticks_off()


def featured_lines(
    data: pd.DataFrame, x_label: str, panels: Mapping[str, tuple[str, str]]
) -> "Drawing":
    """A line for each cycle, a few named. ``panels`` gives each column's title and label."""
    figure, all_axes = plotting.panels(len(panels), height_inches=3.1)
    for axes, (column, (title, y_label)) in zip(all_axes, panels.items(), strict=True):
        lines = dict(list(data.dropna(subset=column).groupby("cycle")))
        for name in FEATURED:
            rows = lines.pop(name)
            axes.plot(rows["year"], rows[column], label=name, zorder=3, **plotting.line_style(name))
        for place, rows in enumerate(lines.values()):
            label = "_" * bool(place) + OTHERS
            axes.plot(rows["year"], rows[column], color=_PALE, linewidth=0.9, label=label)
        axes.set(title=title, xlabel=x_label, ylabel=y_label)
    plotting.shared_legend(figure)
    return figure
