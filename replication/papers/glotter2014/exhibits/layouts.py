"""How the chapter's tables are laid out."""

import re
from collections.abc import Mapping

import pandas as pd

from replication.exhibits.layouts import Display, headed, marked
from replication.ledger.claims import beside_published
from replication.papers.glotter2014.exhibits.cells import social_costs
from replication.papers.glotter2014.exhibits.names import plain_name
from replication.papers.glotter2014.experiments import pulse
from replication.papers.glotter2014.readings import FOSSIL_HISTORY, FULL_HISTORY, PRESENT_DAY

_E_NOTATION = re.compile(r"(\d\.?\d*)e([-+]?\d+)")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LARGEST_PLAIN_POWER = 6


def _named(columns: list[str], display: Display) -> Display:
    """The same display, with readers' names in those columns."""

    def renamed(data: pd.DataFrame) -> pd.DataFrame:
        return display(data.assign(**{name: data[name].map(plain_name) for name in columns}))

    return renamed


def _cycles(spec: str, *names: str) -> dict[str, tuple[str, str]]:
    return {name: (plain_name(name), spec) for name in names}


def _plain(number: re.Match[str]) -> str:
    """A number in e-notation as a reader would write it: 5e1 as 50, and 8.00e-7 with a power."""
    digits, power = number[1], int(number[2])
    if 0 <= power < _LARGEST_PLAIN_POWER:
        return f"{float(number[0]):,.0f}"
    return f"{digits} \N{MULTIPLICATION SIGN} 10{str(power).translate(_SUPERSCRIPTS)}"


def _judged(labels: Mapping[str, str], **columns: tuple[str, str]) -> Display:
    """Columns of labels, then columns of marked values, each with its heading and format."""

    def display(data: pd.DataFrame) -> pd.DataFrame:
        shown = {heading: list(data[name].map(plain_name)) for name, heading in labels.items()}
        for name, (heading, spec) in columns.items():
            cells = marked(data, name, spec)
            shown[heading] = [_E_NOTATION.sub(_plain, cell) for cell in cells]
        return pd.DataFrame(shown)

    return display


TABLE_1 = _judged(
    {"quantity": ""},
    dice2007=("DICE 2007", ",.0f"),
    dice2010=("DICE 2010", ",.0f"),
    beam_1800=("BEAM, 1800", ".3g"),
    beam_present_day=("BEAM, present day", ".3g"),
    beam_2200=("BEAM, 2200", ".3g"),
)
TABLE_2 = _judged(
    {"constant": "constant"},
    at_10_c=("10 °C", ".2e"),
    at_12_c=("12 °C", ".2e"),
    at_15_c=("15 °C", ".2e"),
    change_percent=("change (%)", ".0f"),
)
TABLE_3 = _judged(
    {"parameter": "parameter", "derived_from": "derived from"},
    derived=("value", ",.4g"),
)
TABLE_4 = _judged(
    {"state": "state"},
    co2_ppm=("CO₂ (ppm)", ".0f"),
    air_gtc=("air (GtC)", ".0f"),
    upper_gtc=("upper (GtC)", ".0f"),
    lower_gtc=("lower (GtC)", ".0f"),
    ph=("pH", ".2f"),
)
_WEB_MODEL = _judged(
    {"case": "case", "economy": "economy"},
    nordhaus_percent=("Nordhaus's economy", ".1f"),
    nordhaus_eq19_percent=("Nordhaus's, forcing not averaged", ".1f"),
    web_model_percent=("web model", ".1f"),
    web_paper_beam_percent=("web model, paper's BEAM", ".1f"),
)


def web_model(data: pd.DataFrame) -> pd.DataFrame:
    """The rises beside the printed ones. They belong to several readings, so none is marked."""
    printed = beside_published("glotter2014", data, social_costs(data)["rise_percent"])
    shown = _WEB_MODEL(data)
    shown.insert(2, "printed", list(printed["published"]))
    return shown


LTMIP_WARMING = _named(
    ["series"],
    headed(
        series="carbon model",
        experiment="emissions",
        low_c=("lowest (°C)", ".1f"),
        high_c=("highest (°C)", ".1f"),
    ),
)
A2PLUS_READINGS = _named(
    ["quantity"],
    headed(
        quantity="",
        **{
            FULL_HISTORY: "with land use",
            FOSSIL_HISTORY: "fossil fuel alone",
            PRESENT_DAY: "from Table 4",
        },
    ),
)
FIXED_RATES = headed(
    year="year",
    gap_ppm=("BEAM less DICE 2007 (ppm)", ".0f"),
    since_preindustrial_percent=("share due to acidifying since pre-industrial times (%)", ".0f"),
    since_present_day_percent=("share due to acidifying from today on (%)", ".0f"),
)
SOLVER_ERRORS = headed(
    experiment="experiment",
    **{"euler_0.1_percent": ("Euler, 0.1 year (%)", ".4f")},
    **{"euler_0.01_percent": ("Euler, 0.01 year (%)", ".4f")},
    implicit_percent=("our implicit method (%)", ".4f"),
)
SOCIAL_COSTS = _judged(
    {"case": "case", "economy": "economy"},
    rise_percent=("rise (%)", ".1f"),
    mean_discount_percent=("mean discount rate (%)", ".1f"),
    own_cycle_usd_per_tc=("DICE's own ($/tC)", ".1f"),
    beam_usd_per_tc=("BEAM ($/tC)", ".1f"),
)
SOCIAL_COST_READINGS = _named(
    ["variant"],
    headed(
        variant="what we change",
        dice2007_standard_percent=("DICE 2007", ".1f"),
        dice2010_standard_percent=("DICE 2010", ".1f"),
        dice2007_stern_percent=("DICE 2007, low discounting", ".1f"),
        dice2010_stern_percent=("DICE 2010, low discounting", ".1f"),
    ),
)
PULSE_RANGE = headed(
    year="years",
    mean=("mean", ".2f"),
    low=("low", ".2f"),
    high=("high", ".2f"),
    **_cycles(".2f", *pulse.CYCLES[:-1]),
)
LTMIP_RANGE = headed(
    pulse_gtc="pulse (GtC)",
    year="years",
    models="runs",
    low=("low", ".3f"),
    high=("high", ".3f"),
    **_cycles(".3f", "beam"),
    beam_lies="BEAM lies",
    **_cycles(".3f", "dice2007", "dice2010"),
)
RISE_SPLIT = _named(
    ["case", "economy"],
    headed(
        case="case",
        economy="economy",
        first_century_points=("first century", ".1f"),
        later_points=("later centuries", ".1f"),
        background_points=("background", ".1f"),
        rise_percent=("rise", ".1f"),
    ),
)
RISE_AGAINST_YARDSTICKS = _named(
    ["case", "economy"],
    headed(
        case="case",
        economy="economy",
        beam_percent=("BEAM", ".0f"),
        beam_less_excess_percent=("BEAM less its excess", ".0f"),
        joos2013_percent=(plain_name("joos2013"), ".0f"),
        dice2023_percent=(plain_name("dice2023"), ".0f"),
        hilda_percent=(plain_name("hilda"), ".0f"),
        own_by_years_percent=("DICE's own, run by years", ".0f"),
    ),
)
