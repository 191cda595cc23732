"""How each table is laid out for reading."""

import pandas as pd

from replication.exhibits.layouts import Display, headed, printed_grid
from replication.exhibits.plotting import display_name
from replication.ledger import AS_DOCUMENTED, RECONSTRUCTED
from replication.papers.tol2009.claims.forms import listed_taxes
from replication.papers.tol2009.readings import FEEDBACKS, LATER_VERSION

#: The readings and the steps between them, for readers.
_NAMES = {
    "literal": LATER_VERSION,
    AS_DOCUMENTED: f"{LATER_VERSION}, with the paper's settings",
    "selected": "older values chosen",
    "headline": "our substitute",
    RECONSTRUCTED: "our substitute",
    "CH4 as in 3.9": "methane taxed as in FUND 3.9",
}
_STRENGTHS = {"mid": "central"}


def boxes_across(table: pd.DataFrame) -> pd.DataFrame:
    """One column per box."""
    rows = [
        [display_name(cycle), label, *(f"{value:g}".replace("inf", "∞") for value in boxes[column])]
        for cycle, boxes in table.groupby("cycle", sort=False)
        for column, label in (("lifetime_yr", "lifetime (years)"), ("fraction", "fraction"))
    ]
    boxes_named = [f"box {box}" for box in table["box"].unique()]
    return pd.DataFrame(rows, columns=["carbon model", "", *boxes_named])


def feedbacks_across(table: pd.DataFrame) -> pd.DataFrame:
    """The paper's layout, with its value in brackets under ours."""
    rows = table["row"].str.replace("Growth,", "Growth lost,").str.replace("cycle", "carbon model")
    rows = rows.str.replace("CO2", "CO₂")
    # The paper prints the baseline's own rate among the losses.
    is_rate = (table["row"] == "Growth, no target") & (table["feedback"] == "none")
    rows = rows.mask(is_rate, "Growth rate, no target").rename("feedback:")
    return printed_grid(table, rows, table["feedback"].replace(_STRENGTHS)).fillna("")


def steps_across(table: pd.DataFrame) -> pd.DataFrame:
    """One column for each step."""
    steps = {name: (_NAMES.get(name, name), ".2f") for name in table.columns[2:]}
    named = table.assign(result=table["result"].str.replace("CO2", "CO₂"))
    return headed(result="result", published="published", **steps)(named)


def sectors_down(table: pd.DataFrame) -> pd.DataFrame:
    """One row per sector. The fit moves little but fertilisation, so one rate shows it."""
    before = table["reading"] != "headline"
    table = pd.concat([table[~before], table[before & (table["time_preference"] == 0.03)]])
    column = table["time_preference"].map("at {:.0%}".format)
    column += table["reading"].map({"emissions fitted": ", before the fit", "headline": ""})
    cells = table.assign(column=column, cell=table["usd_per_tc"].map("{:.2f}".format))
    wide = cells.pivot(index="sector", columns="column", values="cell")
    return wide.loc[table["sector"].unique(), column.unique()].rename_axis(columns=None)


def errors_down(table: pd.DataFrame) -> pd.DataFrame:
    """One row per reading, with each count beside its total."""

    def out_of(part: str, whole: str) -> list[str]:
        return [f"{a} of {b}" for a, b in zip(table[part], table[whole], strict=True)]

    return pd.DataFrame(
        {
            "interpretation": table["reading"].replace(_NAMES),
            "median error": table["median_error_pct"].map("{:.0f}%".format),
            "taxes that pass": out_of("finite_passes", "finite_taxes"),
            "unattainable here too": out_of("unattainable_passes", "unattainable_targets"),
        }
    )


def stand_ins_down(table: pd.DataFrame) -> pd.DataFrame:
    """The sources of extra carbon under each feedback, below the case with none."""
    rows = table[(table["feedback"] != "none") | (table["source"] == "feedback")]
    rows = rows.sort_values("feedback", key=lambda names: names.map(FEEDBACKS), kind="stable")
    readable = rows.assign(
        feedback=rows["feedback"].replace(_STRENGTHS),
        source=rows["source"].where(rows["feedback"] != "none", "nothing"),
        tax=[listed_taxes([tax], 1) for tax in rows["target_tax_usd_per_tc"]],
    )
    return headed(
        feedback="strength",
        source="extra carbon from",
        social_cost_usd_per_tc=("social cost", ".2f"),
        pigou_tax_usd_per_tc=("Pigou tax", ".2f"),
        tax="tax for 4.6 W/m²",
    )(readable)


def caps_down(table: pd.DataFrame) -> pd.DataFrame:
    """One row for each date of the target, with the cap and without."""
    readable = table.assign(
        capped=table["capped"].map({True: "capped (ours)", False: "not capped (FUND 3.9)"}),
        unattainable=table["unattainable"].map(str) + " of " + table["points"].map(str),
    )
    return headed(
        target="target",
        capped="temporary cuts",
        unattainable="points that miss 4.6 W/m²",
        lowest_forcing_w_m2=("lowest forcing at any point (W/m²)", ".1f"),
    )(readable)


def strengths_named(display: Display) -> Display:
    """The same layout, with each feedback under the name that the pages give it."""
    return lambda table: display(table.assign(feedback=table["feedback"].replace(_STRENGTHS)))
