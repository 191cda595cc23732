"""Draw an exhibit to the bytes of an image file."""

import io
from typing import TYPE_CHECKING

import pandas as pd

from replication.exhibits.declaring import Explorer, Figure
from replication.exhibits.plotting import house_style, line_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing

# Leaving out the time of writing makes two runs give the same file.
_METADATA: dict[str, dict[str, None]] = {"pdf": {"CreationDate": None}}


def starting_value(explorer: Explorer, data: pd.DataFrame) -> float:
    """The grid value at which the slider starts."""
    return float(min(data[explorer.slider[0]].unique(), key=lambda v: abs(v - explorer.start)))


def _still(explorer: Explorer, data: pd.DataFrame) -> "Drawing":
    at_start = data[data[explorer.slider[0]] == starting_value(explorer, data)]
    return line_figure(at_start, explorer.x, dict([explorer.y]), explorer.series)


def thumbnail(explorer: Explorer, data: pd.DataFrame) -> bytes:
    """A small still as PNG, with the y axis named in a title to save width."""
    with house_style(narrow=True):
        drawing = _still(explorer, data)
        drawing.set_size_inches(4.0, 2.7)
        drawing.axes[0].set(ylabel="")
        drawing.axes[0].set_title(explorer.y[1], weight="normal", wrap=True)
        buffer = io.BytesIO()
        drawing.savefig(buffer, format="png")
    return buffer.getvalue()


def render(
    exhibit: Figure | Explorer, data: pd.DataFrame, *image_formats: str, narrow: bool = False
) -> list[bytes]:
    """One image per format. An interactive figure is drawn at its slider's starting value."""
    with house_style(narrow=narrow):
        if isinstance(exhibit, Figure):
            drawing = exhibit.draw(data.copy())
        else:
            drawing = _still(exhibit, data)
            title = f"{exhibit.slider[1]}: {starting_value(exhibit, data):g}"
            drawing.axes[0].set_title(title, wrap=True)
        images = []
        for image_format in image_formats:
            buffer = io.BytesIO()
            drawing.savefig(buffer, format=image_format, metadata=_METADATA.get(image_format))
            images.append(buffer.getvalue())
    return images
