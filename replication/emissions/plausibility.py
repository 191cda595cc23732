"""Set a scenario and its results beside the observed record. Nothing is changed, only said."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from replication import datasets
from replication.emissions.history import FIRST_MEASURED_YEAR, LATEST_START_YEAR, year_end_co2_ppm

#: The least that a unit can be wrong by is 44/12, and estimates differ by far less than this.
SUSPICIOUS_RATIO = 2
#: Of the world's fossil emissions. Old scenarios of deep cuts come down to about half.
SUSPICIOUS_SHARE = 0.4
#: In early years, estimates of land use differ by more than the whole.
_LEEWAY_GTC = 1.0
#: Well above the peak of the highest bundled scenario.
ABSURD_GTC = 60
#: Modelled CO2 is set beside the observed where they differ by more.
PARTED_PPM = 10
_ALIKE = 0.05


def size_warnings(gtc: "pd.Series[float]") -> list[str]:
    """Warnings of emissions far from the world's in a year on record, or absurd in any year."""
    record = datasets.historical_emissions()
    years = gtc.index.intersection(record.index)
    if record.index[-1] < gtc.index[0] <= LATEST_START_YEAR:
        world, own = record.iloc[-1:], gtc.iloc[:1]
    else:
        world, own = record.loc[years], gtc.loc[years]
    total, fossil = world["total_gtc"].to_numpy(), world["fossil_gtc"].to_numpy()
    excess = own.to_numpy() - SUSPICIOUS_RATIO * total - _LEEWAY_GTC
    lack = np.where(fossil > _LEEWAY_GTC / 2, fossil * SUSPICIOUS_SHARE - own.to_numpy(), 0)

    def beside_the_world(at: int) -> str:
        then = "" if world.index[at] == own.index[at] else f" in {world.index[at]}"
        ours = f"the emissions are {_figure(own.iloc[at])} GtC in {own.index[at]}"
        return f"Warning: {ours}, and the world's were {total[at]:.3g} GtC{then}. Check the unit"

    if (excess > 0).any():
        return [f"{beside_the_world(int(excess.argmax()))}."]
    warnings = []
    if (lack > 0).any():
        worst = int(lack.argmax())
        warnings.append(f"{beside_the_world(worst)}, and whether these are the world's.")
    if gtc.abs().max() > ABSURD_GTC:
        year = int(gtc.index[int(gtc.abs().argmax())])
        warnings.append(
            f"Warning: the emissions are {_figure(gtc[year])} GtC in {year}, and the world's have "
            f"never passed {record['total_gtc'].max():.3g} GtC. Check the unit."
        )
    return warnings


def fossil_likeness(gtc: "pd.Series[float]") -> list[str]:
    """A note if emissions that say nothing of land use follow the world's fossil ones."""
    fossil = datasets.historical_emissions()["fossil_gtc"].loc[FIRST_MEASURED_YEAR:]
    misfit = (gtc / fossil - 1).dropna()
    if misfit.empty or np.sqrt((misfit**2).mean()) > _ALIKE:
        return []
    doubt = "If they leave out land use, CO2 and warming come out too low."
    last = misfit.index[-1]
    return [f"Up to {last} these are close to the world's fossil emissions alone. {doubt}"]


def beside_observed(co2_ppm: "Mapping[str, pd.Series[float]]") -> list[str]:
    """A note on the cycles whose CO2 parts from the observed, in a late year on record."""
    observed = year_end_co2_ppm()
    years = observed.index.intersection(next(iter(co2_ppm.values())).index)
    for year in [*years[years % 10 == 0][-1:], *years[-1:]]:  # Most files give the round years.
        gaps = {name: path[year] - observed[year] for name, path in co2_ppm.items()}
        if parted := [name for name, gap in gaps.items() if abs(gap) > PARTED_PPM]:
            modelled = ", ".join(f"{name} {co2_ppm[name][year]:,.0f} ppm" for name in parted)
            record = f"At the end of {year} observed CO2 was {observed[year]:.0f} ppm"
            return [f"{record}, and the run differs: {modelled}."]
    return []


def _figure(gtc: float) -> str:
    return f"{gtc:,.0f}" if 100 <= abs(gtc) < 1e12 else f"{gtc:.3g}"
