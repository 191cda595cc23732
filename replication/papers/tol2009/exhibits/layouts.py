"""How each table is laid out for reading."""

import pandas as pd

from replication.exhibits.layouts import Display, headed, printed_grid
from replication.exhibits.plotting import display_name
from replication.ledger import AS_DOCUMENTED, RECONSTRUCTED
from replication.papers.tol2009.claims.forms import listed_taxes
from replication.papers.tol2009.experiments.tables import CASE_LABELS, TARGET_LABELS
from replication.papers.tol2009.readings import FEEDBACKS, LATER_VERSION

#: The readings and the steps between them, for readers.
_NAMES = {
    "literal": f"{LATER_VERSION}, with the paper's settings",
    AS_DOCUMENTED: f"{LATER_VERSION}, with the paper's settings",
    "selected": "older values chosen",
    "headline": "gaps filled",
    RECONSTRUCTED: "gaps filled",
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
    return pd.DataFrame(rows, columns=["cycle", "", *(f"box {b}" for b in table["box"].unique())])


def feedbacks_across(table: pd.DataFrame) -> pd.DataFrame:
    """The paper's layout, with its value in brackets under ours."""
    rows = table["row"].str.replace("Growth,", "Growth lost,").rename("feedback:")
    return printed_grid(table, rows, table["feedback"].replace(_STRENGTHS))


def steps_across(table: pd.DataFrame) -> pd.DataFrame:
    """One column for each step."""
    steps = {name: (_NAMES.get(name, name), ".2f") for name in table.columns[2:]}
    return headed(result="result", published="published", **steps)(table)


def sectors_down(table: pd.DataFrame) -> pd.DataFrame:
    """One row per sector, and one column per reading and rate."""
    column = table["reading"].map({"emissions fitted": "before", "headline": "after"})
    column += table["time_preference"].map(", {:.0%}".format)
    cells = table.assign(column=column, cell=table["usd_per_tc"].map("{:.2f}".format))
    wide = cells.pivot(index="sector", columns="column", values="cell")
    return wide.loc[table["sector"].unique(), column.unique()].rename_axis(columns=None)


def readings_across(table: pd.DataFrame) -> pd.DataFrame:
    """One column per reading. To fit the page, it omits the low feedback and one reading."""
    strong = table[(table["feedback"] != "low") & (table["reading"] != AS_DOCUMENTED)]
    cells = strong.assign(
        case=strong["case"].map(TARGET_LABELS | CASE_LABELS),
        feedback=strong["feedback"].replace(_STRENGTHS),
        reading=strong["reading"].replace(_NAMES),
        cell=[listed_taxes([tax]) for tax in strong["tax_usd_per_tc"]],
    )
    keys = ["case", "feedback", "published"]
    wide = cells.pivot(index=keys, columns="reading", values="cell")
    in_order = pd.MultiIndex.from_frame(cells[keys].drop_duplicates())
    return wide.reindex(index=in_order, columns=cells["reading"].unique()).rename_axis(columns=None)


def errors_down(table: pd.DataFrame) -> pd.DataFrame:
    """One row per reading, with each count beside its total."""

    def out_of(part: str, whole: str) -> list[str]:
        return [f"{a} of {b}" for a, b in zip(table[part], table[whole], strict=True)]

    return pd.DataFrame(
        {
            "interpretation": table["reading"].replace(_NAMES),
            "median error": table["median_error_pct"].map("{:.0f}%".format),
            "finite taxes that pass": out_of("finite_passes", "finite_taxes"),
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
