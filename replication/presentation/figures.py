"""Figures for the page: a wide and a phone image, alt text, the data, and any slider."""

import hashlib
import json
import os
import sys
from collections.abc import Callable
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING

import pandas as pd

from replication.exhibits import Explorer, Figure
from replication.exhibits.rendering import render
from replication.presentation.output import Output, data_uri, html_caption, latex_caption
from replication.presentation.sliders import slider_chart

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing

#: While the book is typeset, this variable names the folder that takes each figure as a PDF.
TYPESET_VARIABLE = "REPLICATION_TYPESET_FOLDER"


def show_figure(
    draw: Callable[[], "Drawing"], alt: str, caption: str = "", *, label: str = ""
) -> Output:
    """Show a figure of your own, in the archive's style.

    Parameters
    ----------
    draw
        Returns a Matplotlib figure. It is called once for a wide screen and once for a phone.
    alt
        What a reader who cannot see the figure should learn from it.
    caption
        Plain text, which goes under the figure.
    label
        Its number, such as "Figure R1".

    Returns
    -------
    Output
        It displays itself as the last value of a cell.
    """
    name = _name(alt)
    figure = Figure(id=name, caption=caption, alt=alt, data=pd.DataFrame, draw=lambda _: draw())
    return figure_output(figure, pd.DataFrame(), name, "", label)


def show_slider(
    data: pd.DataFrame,
    *,
    slider: tuple[str, str],
    x: tuple[str, str],
    y: tuple[str, str],
    series: str,
    start: float,
    alt: str,
    hint: str = "",
    caption: str = "",
    label: str = "",
) -> Output:
    """Show lines with a slider on the site, and a still of them in a notebook or the PDF.

    Parameters
    ----------
    data
        One row for each point, at each of the slider's values.
    slider, x, y
        Each is a column and its label.
    series
        The column that names each line.
    start
        The value at which the slider starts, and of which the still is drawn.
    alt
        What a reader who cannot see the figure should learn from it.
    hint
        One sentence on what to try.
    caption
        Plain text, which goes under the figure.
    label
        Its number, such as "Figure R1".

    Returns
    -------
    Output
        It displays itself as the last value of a cell.
    """
    explorer = Explorer(
        id=_name(alt), data=lambda: data, slider=slider, x=x, y=y, series=series, start=start,
        alt=alt, hint=hint, caption=caption,
    )  # fmt: skip
    return figure_output(explorer, data, explorer.id, "", label)


def _name(alt: str) -> str:
    return f"drawing-{hashlib.sha256(alt.encode()).hexdigest()[:8]}"


def figure_output(
    exhibit: Figure | Explorer, data: pd.DataFrame, name: str, link: str, label: str = ""
) -> Output:
    """A figure over its caption. The site's script swaps an explorer's image for a live chart."""
    (wide,) = render(exhibit, data, "png")
    # A browser draws slowly, so there one image serves every screen.
    (narrow,) = (
        [wide] if sys.platform == "emscripten" else render(exhibit, data, "png", narrow=True)
    )
    if folder := os.environ.get(TYPESET_VARIABLE):
        Path(folder, f"{name}.pdf").write_bytes(render(exhibit, data, "pdf")[0])
    body = (
        f'<picture><source media="(max-width: 600px)" srcset="{data_uri(narrow, "image/png")}">'
        f'<img src="{data_uri(wide, "image/png")}" alt="{escape(exhibit.alt)}"></picture>'
    )
    if isinstance(exhibit, Explorer):
        chart = json.dumps(slider_chart(exhibit, data), separators=(",", ":"), allow_nan=False)
        body = f'<div class="explorer" data-chart="{escape(chart)}">{body}</div>'
    caption = html_caption(label, exhibit.caption, link)
    return Output(
        html=f'<figure class="exhibit" id="{escape(name)}">{body}{caption}</figure>',
        latex=(
            r"\par\medskip\noindent\begin{minipage}{\linewidth}"
            rf"\includegraphics[width=\linewidth,height=0.8\textheight,keepaspectratio]{{{name}.pdf}}\par"
            rf"{latex_caption(label, exhibit.caption)}\end{{minipage}}\par\medskip"
        ),
        text=f"{label or 'Figure'}: {exhibit.alt}",
    )
