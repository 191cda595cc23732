"""Computed against published for every model number, in both readings."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from replication.base.tables import format_cell, to_csv
from replication.exhibits import Figure, plotting
from replication.ledger.counting import READING_COLUMNS, median_errors, model_numbers
from replication.ledger.wording import reading_words
from replication.papers import get_paper
from replication.presentation.figures import figure_output
from replication.presentation.output import Output, csv_link

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing

# The axis is linear within 5% and logarithmic beyond, up to a factor of thirty either way.
_CLOSE, _EDGE = np.log(1.05), np.log(30)
_TICKS = {0.1: "1/10", 0.5: "1/2", 0.8: "0.8", 1: "1", 1.25: "1.25", 2: "2", 10: "10"}
_OFF_SCALE = " Off the scale means over thirtyfold, a wrong sign or a target that cannot be met."
_LOOKS = dict(zip(READING_COLUMNS, [("#555555", "s"), (plotting.BLUE, "o")], strict=True))


def errors_output(
    ledger: pd.DataFrame, paper_names: Mapping[str, str], name: str, label: str
) -> Output:
    """One row of points for each paper and reading, with its median error."""
    numbers = model_numbers(ledger)
    figure = Figure(
        id="errors",
        caption="How near we come to each printed number. A point inside the green band is within "
        "5%, and the scale is compressed outside it. We filled the gaps knowing the printed "
        "numbers, so the blue points flatter us. Fitted numbers and repeats are left out."
        + _OFF_SCALE
        * (not (1 + numbers["relative_error"]).between(1 / 30, 30).all()),
        alt="A row of points for each paper and reading, which lie nearer the centre line the "
        "better a printed number is reproduced.",
        data=lambda: numbers,
        draw=partial(_draw, medians=median_errors(ledger), paper_names=paper_names),
    )
    return figure_output(figure, numbers, name, csv_link(to_csv(numbers), f"{name}.csv"), label)


def _draw(
    numbers: pd.DataFrame, medians: pd.DataFrame, paper_names: Mapping[str, str]
) -> "Drawing":
    figure, (axes,) = plotting.panels(height_inches=0.7 + 1.35 * len(medians))
    axes.axvspan(np.log(0.95), _CLOSE, color=plotting.GREEN, alpha=0.16, linewidth=0)
    label: dict[str, Any] = {"transform": axes.get_yaxis_transform(), "va": "center", "size": 8.5}
    ground = {"facecolor": "white", "linewidth": 0, "pad": 1}
    for row, (paper, median) in enumerate(medians.iterrows()):
        axes.text(0.01, row + 0.1, paper_names[str(paper)], weight="bold", **label)
        axes.axhline(row, color=plotting.GREY, linewidth=0.5)
        for place, (reading, (colour, marker)) in enumerate(_LOOKS.items()):
            mine = numbers[(numbers["paper"] == paper) & (numbers["reading"] == reading)]
            ratios = 1 + mine["relative_error"].to_numpy()
            across = np.log(ratios[(ratios > np.exp(-_EDGE)) & (ratios < np.exp(_EDGE))])
            top = row + 0.25 + 0.37 * place
            # A fixed scatter keeps equal errors from hiding one another.
            down = top + 0.11 + 0.15 * (np.arange(len(across)) * 0.618 % 1)
            axes.scatter(across, down, 14, colour, marker=marker, alpha=0.75, lw=0)
            words = reading_words(reading, get_paper(str(paper)).documented_with)
            error_pct = format_cell(100 * median[reading], 2)
            words = f"{words[0].upper()}{words[1:]}: median error {error_pct}%"
            if off_scale := len(ratios) - len(across):
                words += f", {off_scale} off the scale"
            axes.text(0.01, top, words, color=colour, bbox=ground, **label)
    axes.set_xscale("symlog", linthresh=_CLOSE, linscale=0.35)
    axes.set_xticks(np.log(list(_TICKS)), list(_TICKS.values()), size=8.5)
    axes.minorticks_off()
    axes.set(xlim=(-1.2 * _EDGE, 1.2 * _EDGE), ylim=(len(medians), 0), yticks=[])
    axes.set_xlabel("Our number divided by the printed one")
    axes.spines["left"].set_visible(False)
    axes.grid(visible=False)
    return figure
