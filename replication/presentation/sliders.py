"""A figure with a slider, as a Vega-Lite chart over a grid that the build computed."""

from typing import Any

import pandas as pd

from replication.exhibits import Explorer
from replication.exhibits.plotting import colour_and_dashes, display_name
from replication.exhibits.rendering import starting_value

_LINE_WIDTH_PX = 2.2


def slider_chart(explorer: Explorer, data: pd.DataFrame) -> dict[str, Any]:
    """The slider's stops, and a Vega-Lite specification whose ``stop`` picks one of them."""
    (slider, slider_label), (x, x_label), (y, y_label) = explorer.slider, explorer.x, explorer.y
    data = data.dropna(subset=[x, y]).astype({explorer.series: str})
    stops = sorted(map(float, data[slider].unique()))
    names = list(data[explorer.series].unique())
    looks = [colour_and_dashes(name, position) for position, name in enumerate(names)]
    dashes = [[length * _LINE_WIDTH_PX for length in dash] or [1, 0] for _, dash in looks]
    lines = [
        {
            "at": stops.index(rows[slider].iloc[0]),
            "series": display_name(rows[explorer.series].iloc[0]),
        }
        | {axis: [float(f"{v:.6g}") for v in rows[column]] for axis, column in (("x", x), ("y", y))}
        for _, rows in data.groupby([slider, explorer.series])
    ]
    legend = {"title": None, "orient": "bottom", "direction": "vertical", "labelLimit": 280,
              "symbolSize": 700, "symbolType": "stroke", "labelFontSize": 12,
              "columns": 2 if len(names) > 8 else 1}  # fmt: skip

    def axis(field: str, column: str, title: str) -> dict[str, Any]:
        # A fixed scale lets the eye compare one stop with the next.
        limits = [float(data[column].min()), float(data[column].max())]
        scale: dict[str, Any] = {"zero": False, "nice": field == "y"}
        if explorer.fixed_scale or field == "x":
            scale["domain"] = limits
        return {"field": field, "type": "quantitative", "title": title, "scale": scale,
                "axis": {"format": ".6~g", "tickCount": 6}}  # fmt: skip

    def by_series(values: list[Any]) -> dict[str, Any]:
        domain = list(map(display_name, names))
        return {"field": "series", "scale": {"domain": domain, "range": values}, "legend": legend}

    start = stops.index(starting_value(explorer, data))
    specification = {
        "description": explorer.alt,
        "width": "container",
        "height": 300,
        "params": [{"name": "stop", "value": start}],
        "data": {"values": lines},
        "transform": [{"filter": "datum.at == stop"}, {"flatten": ["x", "y"]}],
        "encoding": {
            "x": axis("x", x, x_label),
            "y": axis("y", y, y_label),
            "color": by_series([colour for colour, _ in looks]),
        },
        "layer": [
            {
                "mark": {"type": "line", "strokeWidth": _LINE_WIDTH_PX},
                "encoding": {"strokeDash": by_series(dashes)},
            },
            _tooltip_layer(x_label, y_label),
        ],
        "config": {"axis": {"labelFontSize": 12, "titleFontSize": 13, "titleFontWeight": "normal"}},
    }
    labels = [f"{stop:g}" for stop in stops]
    words = {"label": slider_label, "hint": explorer.hint, "stops": labels}
    return words | {"start": start, "spec": specification}


def _tooltip_layer(x_label: str, y_label: str) -> dict[str, Any]:
    """A dot on the point nearest to the pointer or finger, with its values."""
    nearest = {"type": "point", "nearest": True, "on": "pointerover", "clear": "pointerout"}
    return {
        "mark": {"type": "circle", "size": 60},
        "params": [{"name": "nearest", "select": nearest}],
        "encoding": {
            "opacity": {"condition": {"param": "nearest", "empty": False, "value": 1}, "value": 0},
            "tooltip": [
                {"field": "series", "title": "Line"},
                {"field": "x", "type": "quantitative", "title": x_label, "format": ".6~g"},
                {"field": "y", "type": "quantitative", "title": y_label, "format": ".3~r"},
            ],
        },
    }
