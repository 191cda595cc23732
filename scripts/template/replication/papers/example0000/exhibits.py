"""The chapter's figures and tables. Declare our own in the order in which the book shows them."""

import pandas as pd
from replication.papers.example0000 import experiments

from replication.base.text import ChapterText
from replication.exhibits import Explorer, Figure, Table
from replication.exhibits.diagrams import draw_diagram
from replication.exhibits.layouts import marked

TEXT = ChapterText(__file__)


def _table_1_layout(data: pd.DataFrame) -> pd.DataFrame:
    return pd.DataFrame({"year": data["year"], "extra CO₂ (ppm)": marked(data, "excess_ppm")})


EXHIBITS = (
    Explorer(
        **TEXT.explorer("idea"),
        data=experiments.by_lifetime,
        slider=("lifetime_yr", "Lifetime of CO₂ (years)"),
        x=("year", "Year"),
        y=("excess_ppm", "Extra CO₂ (ppm)"),
        series="model",
        start=100,
    ),
    Figure(**TEXT.figure("diagram"), data=experiments.diagram, draw=draw_diagram),
    Table(
        **TEXT.table("table-1"),
        data=experiments.table_1,
        display=_table_1_layout,
        claims=lambda data: {"excess_ppm": [f"t1-{year}" for year in data["year"]]},
    ),
)
