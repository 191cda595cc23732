"""From a source of several regions to a table in which no emissions are counted twice."""

from typing import Unpack

import pandas as pd

from replication.base.errors import InputError
from replication.base.progress import track
from replication.emissions.account import describe
from replication.emissions.doubts import settle
from replication.emissions.overlaps import NEARLY, exact_total
from replication.emissions.reading import Choices, OpenedFile, opened
from replication.emissions.records import Evidence, Record
from replication.emissions.selection.flows import check_co2
from replication.emissions.selection.labels import flows_of, grouped
from replication.emissions.selection.sources import Groups, choose_sources
from replication.emissions.series import Yearly, add_up, check_span
from replication.emissions.table.sources import Source
from replication.emissions.text import fold, listing, names_of, quoted
from replication.emissions.vocabulary import places
from replication.emissions.vocabulary.places import Coexist, Place
from replication.emissions.vocabulary.variables import Scope

REST = "(rest of the total)"
#: Published regions miss their total by a few percent, through rounding and statistical gaps.
_EXCESS_TOLERATED = 0.05
_ROUNDING = 1e-3

Paths = dict[Place, Yearly]


def read_regions(source: Source, last_year: int, **choices: Unpack[Choices]) -> pd.DataFrame:
    """Emissions in GtC by year and region, up to ``last_year``, with notes in ``attrs``."""
    with opened(source, choices, as_sources=True) as reading:
        return table_of_regions(reading, last_year)


def table_of_regions(reading: OpenedFile, last_year: int) -> pd.DataFrame:
    """The same, from a source that is open."""
    groups, paths = read_sources(reading)
    wanted, (parts, world) = reading.wanted, split_total(reading, groups, paths)
    if world and (named := wanted.names["region"])[1:] and any(Place(n).is_world for n in named):
        raise InputError(f"{quoted(world.name)} holds the other regions, so it cannot be a source.")
    if len(parts) < (1 if world else 2):
        only = names_of(place.name for place in paths)
        raise InputError(f"Attribution needs several regions, and there is only {only}.")
    years = _years(paths, last_year)
    total = paths[world].reindex(years).rename(world.name) if world else None
    if "region" in wanted.every:
        parts = without_aggregates(reading, parts, total)
    else:
        places.check_disjoint(list(parts), _coexisting(parts))
    settle(reading, [r for place in parts for r in groups[place]], has_total=world is not None)
    regions = _with_rest({p.name: path for p, path in parts.items()}, total, years, reading.notes)
    regions.attrs = describe(reading, f" of {len(parts)} region{'s' * (len(parts) > 1)}", years)
    return regions


def read_sources(reading: OpenedFile) -> tuple[Groups, Paths]:
    """The records of each chosen region, and their sum where they have any numbers."""
    wanted, notes, paths, counts, uneven = reading.wanted, reading.notes, {}, {}, []
    groups = choose_sources(reading.records, wanted, notes)
    if wanted.adds_all and _trusts_negative_sinks(reading, [r for g in groups.values() for r in g]):
        groups = choose_sources(reading.records, wanted, notes)
    is_one = not wanted.has_several_regions
    for place, records in track(list(groups.items()), "Regions"):
        records += (less := reading.alike(reading.subtracted, records, "variable"))
        check_co2(less)
        variables = reading.read(records)
        if is_one and (empty := [n for n in grouped(records, "variable") if n not in variables]):
            if not (variables and wanted.adds_all):
                raise InputError(f"All the cells of {quoted(empty[0])} are empty.")
            notes.append(f"Left out for want of numbers: {names_of(empty)}.")
        if variables and not (is_one or place.name):
            raise InputError(f"The region is missing in row {records[0].entry.rows[0]}.")
        total = exact_total(pd.DataFrame(variables)) if len(variables) > 2 and not is_one else None
        if total and total not in wanted.insisted["variable"]:
            doubt = f"In {quoted(place.name)}, {quoted(total)} equals the sum of the others."
            raise wanted.unclear(doubt, {"To add those": {"variable": ["all"], "exclude": [total]}})
        if variables:
            paths[place] = add_up(variables, notes if is_one else [], padded=wanted.adds_all)
            counts[place.name] = len(variables)
            uneven += [place.name] * any(len(p) != len(paths[place]) for p in variables.values())
    if empty := [place.name for place in groups if place not in paths]:
        if not paths or not (wanted.as_sources or "region" in wanted.every):
            raise InputError(f"All the cells of {names_of(empty)} are empty.")
        blank = [record for place in groups if place not in paths for record in groups[place]]
        parts = [r for r in reading.beside(blank) if blank[0].flow.includes(r.flow)]
        if not (wanted.names["variable"] or any(place.is_world for place in paths)):
            for name in reading.sums(parts, "region"):
                ways = {"To add the parts": {"variable": ["all"], "exclude": [blank[0].flow.name]}}
                raise wanted.unclear(f"The total of {name!r} is empty, unlike its parts.", ways)
        notes.append(f"Left out for want of numbers: {names_of(empty)}.")
        reading.reasons |= dict.fromkeys(empty, "no numbers")
    if short := [name for name, count in counts.items() if count < max(counts.values())]:
        notes.append(f"Only some of the variables exist for {names_of(short)}.")
    if uneven and not is_one:
        rule = "each counts in its own" if wanted.adds_all else "only shared ones count"
        notes.append(f"The variables of {names_of(uneven, 5)} differ in their years: {rule}.")
    return groups, paths


def _trusts_negative_sinks(reading: OpenedFile, chosen: list[Record]) -> bool:
    """Beside parts that are not net of it, a removal that is given as negative is one more part."""
    if any(flow.is_iamc or flow.scope is Scope.TOTAL for flow in flows_of(chosen)):
        return False
    sinks = [r for r in reading.beside(chosen) if r.flow.is_capture and not r.flow.is_beside]
    peaks = reading.sums([record for record in sinks if record.sign > 0], "variable").max()
    for record in (trusted := [r for r in sinks if r.evidence and peaks.get(r.flow.name, 1) <= 0]):
        record.evidence = Evidence.NONE
    return bool(trusted)


def split_total(reading: OpenedFile, groups: Groups, paths: Paths) -> tuple[Paths, Place | None]:
    """The regions apart from their total, which is known by its name or else by its numbers."""
    wanted, table = reading.wanted, _table(paths)
    worlds = [place for place in paths if place.is_world]
    if "region" in wanted.every:
        total = None if worlds else exact_total(table)
        worlds = [p for p in paths if p in worlds or p.name == total]
        worlds = [place for place in worlds if place.name not in wanted.insisted["region"]]
    for world in list(worlds):
        own = flows_of(record for record in groups[world] if record in reading.series)
        others = flows_of(r for place in paths for r in groups[place] if r in reading.series)
        lacking = [f.name for f in others if not any(o == f or o.includes(f) for o in own)]
        lacking *= not wanted.are_columns and Scope.TOTAL not in (flow.scope for flow in own)
        sizes = table.loc[paths[world].index].abs().sum()
        # A world that some region far exceeds is what belongs to no country, as in CEDS.
        if (lacking or fold(world.name) == "global") and 2 * sizes[world.name] < sizes.max():
            reading.notes.append(f"{quoted(world.name)} is too small for a total, and was added.")
            worlds.remove(world)
        elif lacking and sizes[world.name] < 0.99 * (sizes.sum() - sizes[world.name]):
            doubt = f"{quoted(world.name)} lacks {names_of(lacking)}, which other regions give."
            raise wanted.unclear(doubt, {"To count the regions alone": {"exclude": [world.name]}})
    reading.reasons |= {place.name: "the total of the regions" for place in worlds}
    return {p: path for p, path in paths.items() if p not in worlds}, next(iter(worlds), None)


def without_aggregates(reading: OpenedFile, parts: Paths, total: "Yearly | None") -> Paths:
    """The regions that are left when no group stands beside its members."""
    wanted, table = reading.wanted, _table(parts)
    misfit = _misfit(table, total) if total is not None and total.any() else pd.Series([1.0])
    if misfit.abs().sum() < _ROUNDING:
        return parts  # Whatever their names suggest, they add up to the total.
    groups, unclear = places.aggregates(list(parts), _coexisting(parts)), {}
    unknown, is_positive = [p for p in parts if not p.reach], table.min().min() >= 0

    def gtc(some: list[Place]) -> Yearly:
        return table.loc[parts[group].index, [place.name for place in some]].sum(axis=1)

    for group in (group for group in groups if group.name not in wanted.insisted["region"]):
        held = groups[group]
        own, peers = gtc([group]), gtc([g for g in groups if g.scheme == group.scheme != ""])
        is_sum = any((a - gtc(held)).abs().max() <= NEARLY * a.abs().max() for a in (own, peers))
        leeway, has_most = NEARLY * own.abs().max(), places.are_most_of(group.reach, held)
        is_covered = has_most and (own - gtc(held + unknown)).max() <= leeway
        is_apart = is_positive and all((gtc([place]) - own).max() > leeway for place in held)
        # Beside a total, what a group has beyond its members is counted in the rest.
        fills_total = 0 <= misfit.sum() < NEARLY and (is_apart or not group.members)
        if is_sum or is_covered or (total is not None and not fills_total):
            reading.reasons[group.name] = f"a group over {names_of((p.name for p in held), 3)}"
        elif not is_apart and total is None:
            unclear[group.name] = [place.name for place in held]
    if members := [name for names in unclear.values() for name in names]:
        ways = {"If nothing overlaps": wanted.also("region", list(unclear))}
        ways["If it does, to count the smaller regions alone"] = {"exclude": list(unclear)}
        if len(set(members)) == len(members) and not wanted.as_sources:
            ways["Or the groups in their place"] = {"exclude": members}
        doubt = f"{names_of(unclear)} may hold {names_of(dict.fromkeys(members))}"
        raise wanted.unclear(f"{doubt}, but the numbers do not show it.", ways)
    if dropped := [place.name for place in parts if place.name in reading.reasons]:
        reading.notes.append(f"Left out as groups of other regions: {names_of(dropped, 40)}.")
    parts = {place: path for place, path in parts.items() if place.name not in dropped}
    if len(parts) > 1 and (names := names_of((p.name for p in parts if not p.members), 100)):
        reading.notes.append(f"Taken not to overlap, as nothing shows that they do: {names}.")
    return parts


def _table(paths: Paths) -> pd.DataFrame:
    return pd.DataFrame({place.name: path for place, path in paths.items()})


def _coexisting(paths: Paths) -> Coexist:
    years = {place: set(path.index[path.to_numpy() != 0]) for place, path in paths.items()}
    return lambda a, b: not years.get(a, set()).isdisjoint(years.get(b, ()))


def _years(paths: Paths, last_year: int) -> pd.RangeIndex:
    first = min(path.index[0] for path in paths.values())
    last = max(path.index[-1] for path in paths.values())
    if not first <= last_year <= last:
        raise InputError(f"--year must lie in the file's years, {first}-{last}, not {last_year}.")
    check_span(first, last_year, "the regions")
    return pd.RangeIndex(first, last_year + 1, name="year")


def _misfit(parts: pd.DataFrame, total: Yearly) -> Yearly:
    """Each year's total less its parts, as a share of all the total's emissions."""
    return (total - parts.reindex(total.index).sum(axis="columns")) / (total.abs().sum() or 1.0)


def _check_ends(paths: dict[str, Yearly], last_year: int, has_total: bool) -> list[str]:
    """A country may have ceased to exist. One that lacks only the latest year is merely late."""
    ends = {name: int(path.index[-1]) for name, path in paths.items()}
    if not (ended := [name for name, end in ends.items() if end < last_year]):
        return []
    has_successor = any(path.index[0] == last_year for path in paths.values())
    is_covered = has_total or has_successor or max(ends.values()) > last_year
    late = [name for name in ended if ends[name] == last_year - 1 and not is_covered]
    if late or (len(ended) == len(ends) and not has_total):
        name = (late or ended)[0]
        advice = "Nothing is extrapolated: choose an earlier --year, or --exclude it."
        raise InputError(f"The emissions of {quoted(name)} end in {ends[name]}. {advice}")
    names = listing(f"{quoted(name)} ({ends[name]})" for name in ended)
    return [f"These end before {last_year}, and count up to their last year: {names}."]


def _with_rest(
    paths: dict[str, Yearly], total: "Yearly | None", years: pd.RangeIndex, notes: list[str]
) -> pd.DataFrame:
    """Fill the years that a region lacks, and add what the total has beyond the regions."""
    if total is not None and total.isna().iloc[-1]:
        notes.append(f"{quoted(str(total.name))} has no value for {years[-1]}, and was not used.")
        total = None
    notes += _check_ends(paths, years[-1], total is not None)
    if late := [quoted(name) for name, path in paths.items() if path.index[0] > years[0]]:
        notes.append(f"Nothing is counted outside the years given for {listing(late, 5)}.")
    regions = pd.DataFrame({name: path.reindex(years) for name, path in paths.items()}).fillna(0.0)
    if total is None:
        notes.append("Emissions of other regions than these are not in the run.")
        return regions
    name, misfit = quoted(str(total.name)), _misfit(regions, total)
    if (excess := -misfit.sum()) > _EXCESS_TOLERATED:
        advice = f"If it is their total, --exclude those that overlap: {names_of(paths, 40)}."
        raise InputError(f"The regions add up to {excess:.0%} more than {name}. {advice}")
    if misfit.abs().sum() < _ROUNDING:
        notes.append(f"{name} is the sum of the regions, and is not a source.")
        return regions
    if REST in paths:
        raise InputError(f"A region is named {REST!r}, which the result needs. Rename it.")
    notes.append(f"{name} is not a source. What it has beyond the regions is {REST!r}.")
    return pd.concat([regions, (total - regions.sum(axis=1)).fillna(0.0).rename(REST)], axis=1)
