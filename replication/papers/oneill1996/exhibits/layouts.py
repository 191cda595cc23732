"""How the chapter's tables are laid out from their data."""

import pandas as pd

from replication.exhibits.layouts import headed

_RHO = "\N{GREEK SMALL LETTER RHO} (%)"
damage_table = headed(
    rho_percent=(_RHO, "g"),
    scenario="scenario",
    year=("year", ".0f"),
    response="response",
    published_usd_per_tc=("published", ".0f"),
    documented_usd_per_tc=("as documented", ".1f"),
    searched_usd_per_tc=("reconstructed", ".1f"),
)

_VARIANT_ROWS = {
    "beta": ("Fertilisation β", ".2f", ""),
    "since_1950_percent": ("Since 1950 (%)", ".1f", "72"),
    "developed_fossil_percent": ("Developed, fossil (%)", ".1f", "44"),
    "developing_fossil_percent": ("Developing, fossil (%)", ".1f", "11"),
    "land_use_percent": ("Land use (%)", ".1f", "14"),
    "impulse_50_yr": ("Impulse, 50 years", ".2f", "<=0.5"),
    "convolution_50_yr": ("Convolution, 50 years", ".2f", "<=0.5"),
    "impulse_500_yr": ("Impulse, 500 years", ".2f", ">0.5"),
    "convolution_500_yr": ("Convolution, 500 years", ".2f", "0.25"),
    "peak_over_preindustrial": ("Peak over pre-industrial", ".2f", ">5"),
    "co2_2100_ppm": ("CO₂ in 2100 (ppm)", ".0f", ""),
    "impulse_rms_error_usd": ("Error, impulse cells ($)", ".1f", ""),
    "convolution_rms_error_usd": ("Error, convolution cells ($)", ".1f", ""),
}


def variants_table(data: pd.DataFrame) -> pd.DataFrame:
    rows = [
        [heading, published, *(format(value, number_format) for value in data[column])]
        for column, (heading, number_format, published) in _VARIANT_ROWS.items()
    ]
    return pd.DataFrame(rows, columns=["quantity", "paper", *data["variant"]])


def side_by_side(data: pd.DataFrame, case: str) -> pd.DataFrame:
    """A row for each claim, and a column of values and verdicts for each case."""
    table = data[["claim", "published"]].drop_duplicates()
    for name, rows in data.groupby(case, sort=False):
        judged = zip(rows["usd_per_tc"], rows["verdict"], strict=True)
        table[str(name)] = [f"{usd:.1f} ({verdict})" for usd, verdict in judged]
    return table
