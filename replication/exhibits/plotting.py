"""The archive's one plotting style, and helpers for its usual kind of figure."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any

import pandas as pd

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

__all__ = ["display_name", "line_figure"]

# Okabe and Ito's colours for colour-blind readers, with Paul Tol's wine in place of yellow.
BLUE, VERMILION, GREEN, ORANGE = "#0072B2", "#D55E00", "#009E73", "#E69F00"
PURPLE, SKY, WINE, BLACK, GREY = "#CC79A7", "#56B4E9", "#882255", "#1A1A1A", "#808080"
PALETTE = (BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY, WINE, GREY)
# Dash patterns in line widths, so that no series is told apart by colour alone.
SOLID, DASHED, DOTTED, DASH_DOT = (), (4, 1.6), (1, 1.4), (5, 1.4, 1, 1.4)
_DASHES = (SOLID, DASHED, DASH_DOT, DOTTED)

# A name for readers, a colour per family of cycles and a dash per member; yardsticks are black.
_CYCLE_LINES = {
    "tahvonen": ("Tahvonen's one box", ORANGE, SOLID),
    "nordhaus1991": ("Nordhaus's one box", ORANGE, DASHED),
    "dice2007": ("DICE 2007", VERMILION, SOLID),
    "dice2010": ("DICE 2010", VERMILION, DASHED),
    "dice2013": ("DICE 2013", VERMILION, DASH_DOT),
    "dice2016": ("DICE 2016", VERMILION, DOTTED),
    "cdice": ("CDICE", GREY, SOLID),
    "golosov": ("Golosov et al.", GREY, DASHED),
    "gerlagh-liski": ("Gerlagh-Liski", GREY, DOTTED),
    "hilda": ("HILDA ocean", BLUE, SOLID),
    "balanced": ("Balanced ocean and land", GREEN, SOLID),
    "beam": ("BEAM", PURPLE, SOLID),
    "beam-no-temp": ("BEAM, acidity only", PURPLE, DASHED),
    "bolin-eriksson": ("Bolin-Eriksson", PURPLE, DOTTED),
    "fund": ("FUND", WINE, SOLID),
    "fund-feedback": ("FUND with feedback", WINE, DASHED),
    "hooss": ("Hooss et al.", SKY, SOLID),
    "maier-reimer": ("Maier-Reimer-Hasselmann", SKY, DASHED),
    "joos2013": ("Joos 2013 model mean", BLACK, SOLID),
    "dice2023": ("DICE 2023", BLACK, DASHED),
}

_STYLE: dict[Any, Any] = {
    "font.size": 10,
    "axes.titlesize": 10,
    "axes.titlelocation": "left",
    "axes.titleweight": "bold",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": "#E6E6E6",
    "lines.linewidth": 1.8,
    "legend.frameon": False,
    "legend.fontsize": 9,
    "legend.handlelength": 2.8,
    "figure.facecolor": "white",
    "savefig.dpi": 160,
    "pdf.fonttype": 42,
}
_WIDE_INCHES, _NARROW_INCHES = 7.4, 4.0
_narrow = ContextVar("narrow_layout", default=False)


@contextmanager
def house_style(*, narrow: bool = False) -> Iterator[None]:
    """Draw and save inside this block. ``narrow`` stacks the panels, for a phone."""
    import matplotlib as mpl
    from matplotlib.rcsetup import cycler

    token = _narrow.set(narrow)
    try:
        with mpl.rc_context({**_STYLE, "axes.prop_cycle": cycler(color=PALETTE)}):
            yield
    finally:
        _narrow.reset(token)


def colour_and_dashes(name: object, position: int = 0) -> tuple[str, tuple[float, ...]]:
    """A series' look: fixed if its name starts with a cycle's, and otherwise by position."""
    default = "", PALETTE[position % len(PALETTE)], _DASHES[position % len(_DASHES)]
    return _CYCLE_LINES.get(_first_word(name), default)[1:]


def display_name(name: object) -> str:
    """A series' label for readers: a cycle's key at its start becomes the cycle's name.

    Parameters
    ----------
    name
        A series' name, such as ``hilda, 3%``.

    Returns
    -------
    str
        Such as "HILDA ocean, 3%". Any other name is returned as it is.
    """
    key = _first_word(name)
    return str(name).replace(key, _CYCLE_LINES[key][0], 1) if key in _CYCLE_LINES else str(name)


def _first_word(name: object) -> str:
    return str(name).replace(",", " ").partition(" ")[0]


def line_style(name: object, position: int = 0) -> dict[str, Any]:
    """Keyword arguments for ``Axes.plot`` that give a series its look."""
    colour, dashes = colour_and_dashes(name, position)
    return {"color": colour, "linestyle": (0, dashes) if dashes else "-"}


def panels(count: int = 1, *, height_inches: float | None = None) -> tuple["Figure", list["Axes"]]:
    """A figure of ``count`` panels: two to a row, or one to a row on a phone."""
    from matplotlib.figure import Figure

    narrow = _narrow.get()
    columns = 1 if narrow or count == 1 else 2
    rows = math.ceil(count / columns)
    height = height_inches or (3.6 if count == 1 and not narrow else 2.8)
    size = (_NARROW_INCHES if narrow else _WIDE_INCHES, rows * height)
    figure = Figure(figsize=size, layout="constrained")
    return figure, [figure.add_subplot(rows, columns, place + 1) for place in range(count)]


def shared_legend(figure: "Figure", title: str | None = None) -> None:
    """One legend under the panels, with each label once. The figure grows to hold it."""
    handles: dict[str, Any] = {}
    for axes in figure.axes:
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True):
            handles.setdefault(display_name(label), handle)
    if not handles:
        return
    width, height = figure.get_size_inches()
    entry_inches = 0.7 + 0.075 * max(map(len, handles))
    rows = math.ceil(len(handles) / max(1, int(width / entry_inches)))
    columns = math.ceil(len(handles) / rows)
    figure.legend(handles.values(), handles, loc="outside lower center", ncols=columns, title=title)
    figure.set_size_inches(width, height + 0.2 * (rows + bool(title)) + 0.1)


def draw_lines(axes: "Axes", data: pd.DataFrame, x: str, y: str, series: str | None) -> None:
    """Draw one line per value of the ``series`` column, skipping rows without a ``y``."""
    groups = list(data.groupby(series, sort=False)) if series else [("", data)]
    for position, (name, rows) in enumerate(groups):
        drawn = rows.dropna(subset=[x, y])
        if len(drawn):
            axes.plot(drawn[x], drawn[y], label=str(name), **line_style(name, position))


def line_figure(
    data: pd.DataFrame,
    x: tuple[str, str],
    y: Mapping[str, str],
    series: str | None = None,
    *,
    titles: Sequence[str] = (),
    legend_title: str | None = None,
) -> "Figure":
    """Draw a long table as lines, with one panel for each column in ``y``.

    Parameters
    ----------
    data
        One row for each point.
    x
        The column along the x axis, and its label.
    y
        Each column to draw, and its label.
    series
        The column that names each line. A cycle's name gets that cycle's colour.
    titles
        The panels' titles.
    legend_title
        A heading for the legend.

    Returns
    -------
    Figure
        A Matplotlib figure.
    """
    figure, all_axes = panels(len(y))
    for axes, (column, label) in zip(all_axes, y.items(), strict=True):
        draw_lines(axes, data, x[0], column, series)
        axes.set(xlabel=x[1], ylabel=label)
    for axes, title in zip(all_axes, titles, strict=False):
        axes.set_title(title)
    shared_legend(figure, legend_title)
    return figure
