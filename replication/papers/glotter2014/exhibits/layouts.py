"""How the chapter's tables are laid out."""

import pandas as pd

from replication.exhibits.layouts import Display, headed
from replication.exhibits.plotting import display_name
from replication.papers.glotter2014.experiments import pulse
from replication.papers.glotter2014.readings import FOSSIL_HISTORY, FULL_HISTORY, PRESENT_DAY


def _named(column: str, display: Display) -> Display:
    """The same display, with readers' names for the cycles in that column."""

    def renamed(data: pd.DataFrame) -> pd.DataFrame:
        return display(data.assign(**{column: data[column].map(display_name)}))

    return renamed


def _cycles(spec: str, *names: str) -> dict[str, tuple[str, str]]:
    return {name: (display_name(name), spec) for name in names}


TABLE_1 = headed(
    quantity="",
    dice2007="DICE 2007",
    dice2010="DICE 2010",
    beam_1800="BEAM, 1800",
    beam_present_day="BEAM, 380 ppm",
    beam_2200="BEAM, 2200",
)
TABLE_2 = headed(
    constant="constant",
    at_10_c="10 °C",
    at_12_c="12 °C",
    at_15_c="15 °C",
    change_percent="change (%)",
)
TABLE_3 = headed(
    parameter="parameter",
    in_beam_no_temp="in BEAM without warming",
    derived="derived",
    derived_from="from",
)
TABLE_4 = _named(
    "state",
    headed(
        state="state",
        co2_ppm=("CO₂ (ppm)", ".0f"),
        air_gtc=("air (GtC)", ".0f"),
        upper_gtc=("upper (GtC)", ".0f"),
        lower_gtc=("lower (GtC)", ".0f"),
        ph=("pH", ".2f"),
    ),
)
A2PLUS_READINGS = headed(
    quantity="",
    **{
        FULL_HISTORY: "with land use",
        FOSSIL_HISTORY: "fossil history",
        PRESENT_DAY: "from Table 4",
    },
)
SOLVER_ERRORS = headed(
    experiment="experiment",
    **{"euler_0.1_percent": ("Euler, 0.1 year (%)", ".4f")},
    **{"euler_0.01_percent": ("Euler, 0.01 year (%)", ".4f")},
    implicit_percent=("implicit step (%)", ".4f"),
)
SOCIAL_COSTS = _named(
    "economy",
    headed(
        case="case",
        economy="economy",
        mean_discount_percent=("mean discount rate (%)", ".1f"),
        own_cycle_usd_per_tc=("own cycle ($/tC)", ".1f"),
        beam_usd_per_tc=("BEAM ($/tC)", ".1f"),
        rise_percent=("rise (%)", ".1f"),
    ),
)
SOCIAL_COST_READINGS = headed(
    variant="variant",
    dice2007_standard_percent=("2007", ".1f"),
    dice2007_stern_percent=("2007, Stern-like", ".1f"),
    dice2010_standard_percent=("2010", ".1f"),
    dice2010_stern_percent=("2010, Stern-like", ".1f"),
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
    models="models",
    low=("low", ".3f"),
    high=("high", ".3f"),
    **_cycles(".3f", "beam"),
    beam_lies="BEAM lies",
    **_cycles(".3f", "dice2007", "dice2010"),
)
RISE_SPLIT = _named(
    "economy",
    headed(
        case="case",
        economy="economy",
        first_century_points=("first century", ".1f"),
        later_points=("long tail", ".1f"),
        background_points=("background", ".1f"),
        rise_percent=("rise", ".1f"),
    ),
)
RISE_AGAINST_YARDSTICKS = _named(
    "economy",
    headed(
        case="case",
        economy="economy",
        beam_percent=("BEAM", ".0f"),
        beam_less_excess_percent=("BEAM less its excess", ".0f"),
        joos2013_percent=(display_name("joos2013"), ".0f"),
        dice2023_percent=(display_name("dice2023"), ".0f"),
        hilda_percent=(display_name("hilda"), ".0f"),
    ),
)
