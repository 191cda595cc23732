"""How the chapter's tables are laid out."""

import pandas as pd

from replication.exhibits.layouts import headed, like_printed, marked
from replication.papers.joos1999.experiments import paths, table1
from replication.papers.joos1999.experiments.paths import ONE_BOX, PULSE_RESPONSE

_HEADINGS = {PULSE_RESPONSE: "ocean", ONE_BOX: "box", table1.DELTA: "gap (%)"}
# One digit more than is printed, without which abatement in 1990 would belie its Δ.
_FORMATS = {"abatement": ".3f", "consumption": ".1f"}


def show_table_1(data: pd.DataFrame) -> pd.DataFrame:
    """Abatement above consumption, so that the paper's result fits on a phone."""
    rows = []
    for quantity, level_format in _FORMATS.items():
        cases = data[data["quantity"] == quantity].groupby(
            ["discount_rate_pct", "year"], sort=False
        )
        for (rate_pct, year), cells in cases:
            row = {"case": f"{quantity.capitalize()}\nat {rate_pct}%, {year}"}
            for column, cell in cells.groupby("column", sort=False):
                number_format = "" if column == table1.DELTA else level_format
                (row[_HEADINGS[str(column)]],) = marked(cell, "computed", number_format)
            rows.append(row)
    return pd.DataFrame(rows).set_index("case")


def show_starts(data: pd.DataFrame) -> pd.DataFrame:
    return headed(
        start="start in 1990",
        widest_gap_0pct_pct=("gap at 0% discounting (%)", ".1f"),
        widest_gap_3pct_pct=("gap at 3% discounting (%)", ".1f"),
    )(data)


def show_fitted(data: pd.DataFrame) -> pd.DataFrame:
    rows = []
    cases = data.groupby(["discount_rate_pct", "column", "year"], sort=False)
    for (rate_pct, cycle, year), cells in cases:
        row = {"case": f"{_HEADINGS[str(cycle)]} at {rate_pct}%, {year}"}
        for cell in cells.sort_values("quantity").to_dict("records"):
            printed = cell["published"]
            ours, fitted = (like_printed(cell[name], printed) for name in ("headline", "fitted"))
            row[cell["quantity"]] = f"{ours} → {fitted} [{printed}]"
        rows.append(row)
    return pd.DataFrame(rows)


_ERRORS = {
    "abatement_rms_error_points": ("error in abatement (points)", ".1f"),
    "consumption_rms_error_pct": ("error in consumption (%)", ".1f"),
}
_VARIANTS = {
    "headline": "with the gaps filled: damage from 1990",
    "damage from 280 ppm": "from the paper alone: damage from 280 ppm",
    "damage from 280 ppm, Omega 874": "both baselines: damage from 280 ppm, Ω = 874",
    "damage from 353 ppm": "common baseline: damage from 353 ppm",
    "hilda started at 353 ppm": "started alike, at 353 ppm",
    "alpha 0.72": "labour's share 0.72",
    "fitted": "Ω and capital fitted to the whole table",
}
_FITTED = {"none": "nothing", "Omega": "Ω", "K0": "capital"}


def show_scores(data: pd.DataFrame) -> pd.DataFrame:
    advice = {
        f"{cycle}_abatement_1990": (f"abated in 1990, {_HEADINGS[cycle]}", ".3f")
        for cycle in paths.CYCLES
    }
    return headed(variant="variant", **_ERRORS, **advice)(data.replace({"variant": _VARIANTS}))


def show_held_out(data: pd.DataFrame) -> pd.DataFrame:
    shown = headed(calibrated="fitted", **_ERRORS)(data.replace({"calibrated": _FITTED}))
    for quantity in sorted(table1.QUANTITIES):
        passes, cells = (data[f"{quantity}_{count}"].astype(str) for count in ("passes", "cells"))
        shown[f"{quantity} cells that pass"] = passes + " of " + cells
    return shown


def show_repeated(data: pd.DataFrame) -> pd.DataFrame:
    shown = headed(year=("year", "d"), hilda_0pct_printed_trillion_usd=("printed", ".1f"))(data)
    for case, heading in ("hilda_0pct", "ocean at 0%"), ("nordhaus1991_3pct", "box at 3%"):
        cells = zip(data[f"{case}_computed_trillion_usd"], data[f"{case}_error_pct"], strict=True)
        shown[f"our {heading}"] = [f"{value:.1f} ({error:+.1f}%)" for value, error in cells]
    return shown


def _with_cases(data: pd.DataFrame, column: str) -> pd.DataFrame:
    names = data[column].map(_HEADINGS)
    return data.assign(case=names + " at " + data["discount_rate_pct"].astype(str) + "%")


def show_periods(data: pd.DataFrame) -> pd.DataFrame:
    periods = {f"period_{n}_yr": (f"{n} yr", ".2f") for n in table1.PERIODS_YR}
    return headed(case="case", **periods, published="paper")(_with_cases(data, "column"))


def show_verification(data: pd.DataFrame) -> pd.DataFrame:
    return headed(
        case="case",
        first_order_gap=("first-order conditions", ".0e"),
        second_start_gap=("second search", ".0e"),
    )(_with_cases(data, "cycle"))
