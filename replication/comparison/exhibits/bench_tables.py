"""The bench's tables."""

import math

import numpy as np
import pandas as pd

from replication import datasets
from replication.carbon import get_cycle
from replication.comparison.bench import trials
from replication.comparison.bench.checks import LARGE, MILLENNIUM, PASS_HORIZONS, SCORED
from replication.comparison.bench.scoring import (
    DISCOUNTED_PULSE,
    FIT,
    PREDICTED_PRICE,
    bench,
    complete,
    judged,
    scorecard,
)
from replication.comparison.exhibits.bench_figures import paths
from replication.comparison.formula import REFERENCE
from replication.comparison.names import TEXT, by_cycle
from replication.exhibits import Table
from replication.exhibits.plotting import display_name

_MARKS = {"low": " low", "high": " high"}


def scorecard_table() -> pd.DataFrame:
    """Each cycle's verdict for each horizon, and whether it lacks a land sink by design."""
    card = scorecard(readings_table())
    card.insert(1, "ocean_only", [get_cycle(name).ocean_only for name in card["cycle"]])
    return card


def _show_scorecard(card: pd.DataFrame) -> pd.DataFrame:
    """Those that pass first, and each miss cut down to its direction."""
    verdicts = card.set_index("cycle").drop(columns="ocean_only").rename(index=display_name)
    verdicts.index += np.where(card["ocean_only"], " (no land)", "")
    brief = verdicts.map(
        lambda text: ", ".join(dict.fromkeys(miss.split(": ")[-1] for miss in text.split("; ")))
    )
    is_fit = brief == FIT
    order = np.lexsort((-is_fit.sum(axis=1), ~is_fit[list(PASS_HORIZONS)].all(axis=1)))
    return (
        brief.iloc[order]
        .replace({"high": "too high", "low": "too low"})
        .rename_axis("carbon model")
    )


def ranges_table() -> pd.DataFrame:
    """The scored tests, where their ranges come from, and the range for an ocean-only cycle."""
    rows = [
        (c.horizon, c.name, *c.limits, c.unit, c.source, *c.limits_for(ocean_only=True))
        for c in SCORED.values()
    ]
    columns = ["horizon", "test", "low", "high", "unit", "source"]
    return pd.DataFrame(rows, columns=[*columns, "ocean_only_low", "ocean_only_high"])


def _show_ranges(data: pd.DataFrame) -> pd.DataFrame:
    def between(low: float, high: float) -> str:
        return "not scored" if math.isnan(low) else f"{low:.4g} to {high:.4g}"

    return pd.DataFrame(
        {
            "horizon": data["horizon"],
            "test": data["test"] + ", " + data["unit"],
            "with land": list(map(between, data["low"], data["high"])),
            "without land": list(map(between, data["ocean_only_low"], data["ocean_only_high"])),
            "source": data["source"],
        }
    )


def readings_table() -> pd.DataFrame:
    """Everything that ``bench`` returns for the bundled cycles."""
    return complete(bench())


def _show_marked(rows: pd.DataFrame) -> pd.DataFrame:
    digits = rows["unit"].map({"ppm": 0, "years": 1}).fillna(2).astype(int)
    values = pd.Series(map("{:.{}f}".format, rows["value"], digits), rows.index)
    units = rows["unit"].replace(f"times {REFERENCE}", "times the average model's")
    headings = rows["test"] + " (" + units + ")"
    return by_cycle(rows, headings, values + rows["result"].map(_MARKS).fillna(""))


def _show_readings(results: pd.DataFrame) -> pd.DataFrame:
    predictions = results["test"].isin([DISCOUNTED_PULSE, PREDICTED_PRICE])
    return _show_marked(results[results["horizon"].isin(PASS_HORIZONS) | predictions])


def long_runs() -> pd.DataFrame:
    """The readings for a millennium and for a large release."""
    tests = [name for name, check in SCORED.items() if check.horizon in (MILLENNIUM, LARGE)]
    results = readings_table()
    return results[results["test"].isin(tests)]


def land_use() -> pd.DataFrame:
    """The history test with the Global Carbon Budget 2025's land use in place of RCMIP's.

    A cycle follows the same observed CO2 either way, so every missing sink grows by the extra
    emissions.
    """
    older_gtc, newer_gtc = (
        datasets.historical_emissions(source)["total_gtc"].loc[: trials.BUDGET_YEAR].sum()
        for source in ("rcmip", "gcb2025")
    )
    rows = readings_table().query("test == 'missing sink'")
    shifted_gtc = rows["value"] + newer_gtc - older_gtc
    return pd.DataFrame(
        {
            "cycle": rows["cycle"],
            "missing_sink_gtc": rows["value"],
            "result": rows["result"],
            "newer_missing_sink_gtc": shifted_gtc,
            "newer_result": list(map(judged, shifted_gtc, rows["low"], rows["high"])),
        }
    )


def _show_land_use(data: pd.DataFrame) -> pd.DataFrame:
    changed = data[data["result"] != data["newer_result"]]
    columns = {"with the older estimate (GtC)": "", "with the newer estimate (GtC)": "newer_"}
    return pd.DataFrame(
        {"carbon model": changed["cycle"].map(display_name)}
        | {
            heading: changed[f"{prefix}missing_sink_gtc"].map("{:.0f}, ".format)
            + changed[f"{prefix}result"]
            for heading, prefix in columns.items()
        }
    )


def other_gases() -> pd.DataFrame:
    """RCP8.5 in 2100 for the cycles that feel warming, without and with that of other gases."""
    table = paths(trials.rcp85, [2100]).drop(columns="year").query("other_gases_ppm > 0.05")
    return table.assign(forcing_factor=trials.all_gas_warming_factor())


def _show_other_gases(data: pd.DataFrame) -> pd.DataFrame:
    names = {"co2_ppm": "warmed by CO₂ alone, ppm", "other_gases_ppm": "added by other gases, ppm"}
    return data.set_index("cycle")[list(names)].round().rename(index=display_name, columns=names)


BENCH_TABLES = (
    Table(
        **TEXT.table("scorecard"),
        data=scorecard_table,
        display=_show_scorecard,
    ),
    Table(
        **TEXT.table("ranges"),
        data=ranges_table,
        display=_show_ranges,
    ),
    Table(
        **TEXT.table("long-runs"),
        data=long_runs,
        display=_show_marked,
    ),
    Table(
        **TEXT.table("land-use"),
        data=land_use,
        display=_show_land_use,
    ),
    Table(
        **TEXT.table("other-gases"),
        data=other_gases,
        display=_show_other_gases,
    ),
    Table(
        **TEXT.table("readings"),
        data=readings_table,
        display=_show_readings,
    ),
)
