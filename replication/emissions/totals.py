"""From a source to one annual series, or to the account of how it is made up."""

from typing import Unpack

import pandas as pd

from replication.base.errors import InputError
from replication.emissions import regions
from replication.emissions.account import account_of, describe
from replication.emissions.doubts import settle
from replication.emissions.reading import Choices, OpenedFile, opened
from replication.emissions.selection.labels import flows_of
from replication.emissions.series import add_up
from replication.emissions.table.sources import Source
from replication.emissions.text import quoted
from replication.emissions.vocabulary.places import Place, check_disjoint, doubts_of_a_sum


def read_emissions(source: Source, **choices: Unpack[Choices]) -> "pd.Series[float]":
    """Read one series of CO2 emissions, or a sum of several.

    Parameters
    ----------
    source
        A path, a bundled scenario's name, a pandas Series or DataFrame, or a pyam ``IamDataFrame``.
    **choices
        The options of ``replication run``. ``sheet`` and ``scenario`` take a name, and ``model``
        a name or a list. ``variable`` and ``region`` take a name, a list to add, or ``"all"``.
        ``where`` chooses on any column, as in ``where={"fuel": "all"}``. ``subtract`` and
        ``exclude`` take variables or regions. ``region_column``, ``unit``, ``decimal`` and
        ``encoding`` supply what the source does not state.

    Returns
    -------
    pandas.Series
        GtC in each year. Its ``attrs["notes"]`` say what was read, left out and interpolated.

    Raises
    ------
    InputError
        If the source is faulty, or can be read in several ways. The message gives the options.
    """
    with opened(source, choices) as reading:
        return _total(reading)


def explain_emissions(
    source: Source, year: int | None = None, **choices: Unpack[Choices]
) -> pd.DataFrame:
    """List every series of a source as added, subtracted or left out.

    Parameters
    ----------
    source, **choices
        As for ``read_emissions``.
    year
        If given, explain the regions of ``attribute_scenario`` up to this year.

    Returns
    -------
    pandas.DataFrame
        ``sheet, model, scenario, region, variable``; the ``treatment``, with the ``reason`` for
        leaving out; the ``mean`` from ``first_year`` to ``last_year`` in ``unit``, which is GtC/yr
        where the series can be converted; and its first ``row``. If no sum can be made, all are
        left out and ``attrs["stopped"]`` says why. ``attrs["notes"]`` holds the notes.

    Raises
    ------
    InputError
        If the source holds no table, or not the model, scenario or column that an option names.
    """
    with opened(source, choices, as_sources=year is not None) as reading:
        try:
            result = _total(reading) if year is None else regions.table_of_regions(reading, year)
            years, notes, stopped = result.index, result.attrs["notes"], None
        except InputError as error:
            years, notes, stopped, reading.used = None, [], str(error), []
        table = account_of(reading, years)
    table.attrs = {"notes": notes, "stopped": stopped}
    return table


def _total(reading: OpenedFile) -> "pd.Series[float]":
    wanted, notes, is_all = reading.wanted, reading.notes, "region" in reading.wanted.every
    groups, parts = regions.read_sources(reading)
    less = {place: parts.pop(place) for place in wanted.subtracted_regions}
    check_disjoint(list(less))
    if not is_all:
        check_disjoint(list(parts))
        notes += doubts_of_a_sum(list(parts))
    elif (split := regions.split_total(reading, groups, parts))[1] is None:
        parts = regions.without_aggregates(reading, parts, None)
    else:
        world = split[1]
        reading.reasons |= {place.name: f"counted in {quoted(world.name)}" for place in split[0]}
        notes.append(f"{quoted(world.name)} is the total, so nothing was added to it.")
        parts = {world: parts[world]}
    names, used = [p.name for p in parts], [r for place in parts | less for r in groups[place]]
    if not wanted.has_several_regions:  # Its variables may be places.
        check_disjoint([Place(flow.name) for flow in flows_of(r for r in used if r.sign > 0)])
    settle(reading, used)
    total = add_up({p.name: path for p, path in (parts | less).items()}, notes, padded=is_all)
    region = f"{len(names)} regions" if is_all and names[1:] else " + ".join(names)
    total.attrs = describe(reading, f" of {region}" * bool(names[1:]), total.index)
    if wanted.has_several_regions:
        total.attrs["labels"]["region"] = " - ".join([region, *(place.name for place in less)])
    return total
