"""The claim behind each printed cell of the tables that we redraw."""

import pandas as pd

from replication.papers.glotter2014.experiments.social_cost import CASE_LABELS
from replication.papers.glotter2014.experiments.tables import TRANSFERS

Cells = dict[str, list[str]]


def table_1(_: pd.DataFrame) -> Cells:
    """Four timescales, then A, 1/B and A·B. The paper prints no timescales for 1800."""
    chemistry = ("a", "storage", "ab")
    times = [f"t1-beam-{transfer}" for transfer in TRANSFERS]
    later = [time.replace("phi21", "phi21-2200") for time in times]
    return {
        **{d: [f"t1-{d}-{t}" for t in TRANSFERS] + [""] * 3 for d in ("dice2007", "dice2010")},
        "beam_1800": [""] * 4 + [f"t1-{name}-1800" for name in chemistry],
        "beam_present_day": times + [f"t1-{name}-1994" for name in chemistry],
        "beam_2200": later + [f"t1-{name}-2200" for name in chemistry],
    }


def table_2(_: pd.DataFrame) -> Cells:
    """Three constants at three temperatures, and their changes."""
    columns = {"at_10_c": "10", "at_12_c": "12", "at_15_c": "15", "change_percent": "change"}
    constants = ("solubility", "k1", "k2")
    return {column: [f"t2-{name}-{end}" for name in constants] for column, end in columns.items()}


def table_3(_: pd.DataFrame) -> Cells:
    """The parameters that follow from others."""
    return {"derived": [f"t3-{name}" for name in ("kh", "k1", "k2", "om", "alk", "alk-umol")]}


def table_4(data: pd.DataFrame) -> Cells:
    """BEAM's ocean and DICE's concentrations. The other printed cells are inputs."""
    beam = {
        "beam, pre-industrial": "t4-pre-{}",
        "beam, present-day": "t4-now-{}",
        "beam, change": "t4-now-{}-change",
    }
    dice = {f"{name}, present-day": f"t4-{name}-ppm" for name in ("dice2007", "dice2010")}
    return {"co2_ppm": [dice.get(state, "") for state in data["state"]]} | {
        column: [beam.get(state, "").format(column.removesuffix("_gtc")) for state in data["state"]]
        for column in ("upper_gtc", "lower_gtc", "ph")
    }


def social_costs(data: pd.DataFrame) -> Cells:
    """The rates and rises that section 6 prints."""
    labels = {case: label for label, case in CASE_LABELS.items()}
    rows = list(zip(data["case"], data["economy"], strict=True))
    return {
        column: [
            f"s6-{kind}-{labels[case]}-{name[-4:]}" if case in labels else "" for case, name in rows
        ]
        for column, kind in {"mean_discount_percent": "rate", "rise_percent": "rise"}.items()
    }
