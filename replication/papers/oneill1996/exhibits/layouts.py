"""How the chapter's tables are laid out from their data."""

import pandas as pd

from replication.exhibits.layouts import SIGNS, marked
from replication.ledger import published_claims

_RHO = "\N{GREEK SMALL LETTER RHO} (%)"
_RESPONSES = {"ocean": "ocean only", "impulse": "impulse", "convolution": "convolution"}
# The data keep the name "headline".
_CASES = {"headline": "gaps filled", "land sink": "refitted land sink"}

_VARIANT_ROWS = {
    "beta": ("Fertilisation β", ".2f", ""),
    "since_1950_percent": ("Emitted since 1950 (%)", ".1f", "72"),
    "developed_fossil_percent": ("Developed, fossil (%)", ".1f", "44"),
    "developing_fossil_percent": ("Developing, fossil (%)", ".1f", "11"),
    "land_use_percent": ("Land use (%)", ".1f", "14"),
    "impulse_50_yr": ("Impulse, 50 years", ".2f", "at most 0.5"),
    "convolution_50_yr": ("Convolution, 50 years", ".2f", "at most 0.5"),
    "impulse_500_yr": ("Impulse, 500 years", ".2f", "over 0.5"),
    "convolution_500_yr": ("Convolution, 500 years", ".2f", "0.25"),
    "peak_over_preindustrial": ("Peak CO₂ (times pre-industrial)", ".2f", "over 5"),
    "co2_2100_ppm": ("CO₂ in 2100 (ppm)", ".0f", ""),
    "impulse_rms_error_usd": ("Error, impulse cells ($)", ".1f", ""),
    "convolution_rms_error_usd": ("Error, convolution cells ($)", ".1f", ""),
}


def damage_table(data: pd.DataFrame) -> pd.DataFrame:
    """Table 1 or 2 as the paper has it, with a column for each response."""
    keys = ["scenario", "year"] if "year" in data else ["rho_percent", "scenario"]
    cells = data.assign(cell=marked(data, "searched_usd_per_tc", ".1f"))
    table = cells.pivot(index=keys, columns="response", values="cell")[[*_RESPONSES]].reset_index()
    table[keys] = table[keys].map(lambda key: key if isinstance(key, str) else f"{key:g}")
    return table.rename(columns={"rho_percent": _RHO, **_RESPONSES}).rename_axis(columns=None)


def checks_table(data: pd.DataFrame) -> pd.DataFrame:
    """The substitute beside published figures, with each unit in its row's name."""
    return pd.DataFrame(
        {
            "quantity": data["quantity"].str.replace("CO2", "CO₂") + " (" + data["unit"] + ")",
            "our substitute": data["balanced"].map("{:.3g}".format),
            "published": data["published"].map("{:g}".format),
            "by": data["by"],
        }
    )


def variants_table(data: pd.DataFrame) -> pd.DataFrame:
    """A row for each quantity, and a column for the paper and for each variant."""
    rows = [
        [heading, published, *(format(value, number_format) for value in data[column])]
        for column, (heading, number_format, published) in _VARIANT_ROWS.items()
    ]
    return pd.DataFrame(rows, columns=["quantity", "paper", *data["variant"].replace(_CASES)])


def side_by_side(data: pd.DataFrame, case: str) -> pd.DataFrame:
    """A row for each claim, and a column of values and verdicts for each case."""
    table = data[["claim", "published"]].drop_duplicates()
    for name, rows in data.groupby(case, sort=False):
        judged = zip(rows["usd_per_tc"], rows["verdict"], strict=True)
        heading = _CASES.get(str(name), str(name))
        table[heading] = [f"{usd:.1f}\N{NO-BREAK SPACE}{SIGNS[verdict]}" for usd, verdict in judged]
    described = published_claims("oneill1996").set_index("id")["description"]
    table["claim"] = table["claim"].map(described).str.removeprefix("Damage, ")
    return table
