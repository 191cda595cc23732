"""What a reader sees of an exhibit: the lines on its panels, or the cells under its headings."""

from dataclasses import dataclass

import pandas as pd

from replication.exhibits import find_exhibit
from replication.exhibits.plotting import display_name, house_style
from replication.export.catalogue import exhibits_of
from replication.ledger.cells import with_verdicts


@dataclass
class Panel:
    """One pair of axes. ``curves`` maps a legend's label to y by x; ``axes`` has all the rest."""

    title: str
    x_label: str
    y_label: str
    curves: dict
    axes: object


def exhibit_data(key, exhibit_id):
    return find_exhibit(exhibits_of(key), exhibit_id).data()


def drawn_panels(key, exhibit_id):
    """Draw a figure as the book does. A legend entry must look like the curves that it names."""
    exhibit = find_exhibit(exhibits_of(key), exhibit_id)
    with house_style():
        figure = exhibit.draw(exhibit.data())
    legends = [*figure.legends, *filter(None, (axes.get_legend() for axes in figure.axes))]
    keys = {
        text.get_text(): handle
        for legend in legends
        for text, handle in zip(legend.get_texts(), legend.legend_handles, strict=True)
    }
    panels = []
    for axes in figure.axes:
        curves = {}
        for line in axes.get_lines():
            label = display_name(line.get_label())
            if label and not label.startswith("_"):
                assert label not in curves, f"two curves are called {label}"
                curves[label] = pd.Series(line.get_ydata(), index=line.get_xdata(), dtype=float)
                if hasattr(keys.get(label), "get_linestyle"):
                    assert _look(keys[label]) == _look(line), f"the legend misleads on {label}"
        panels.append(
            Panel(axes.get_title("left"), axes.get_xlabel(), axes.get_ylabel(), curves, axes)
        )
    return panels


def _look(line):
    return line.get_color(), line.get_linestyle()


def shown_table(key, exhibit_id):
    """A table as the page lays it out, with the signs of its verdicts."""
    exhibit = find_exhibit(exhibits_of(key), exhibit_id)
    data = exhibit.data()
    if exhibit.claims:
        data = with_verdicts(key, data, exhibit.claims(data))
    return exhibit.display(data) if exhibit.display else data


def ours_and_printed(cell):
    """The two numbers of a cell such as "19.4 ≈" over "[18.7]"; the printed one stays text."""
    ours, _, printed = cell.partition("\n")
    return float(ours.split()[0].replace("unattainable", "inf")), printed.strip("[]")
