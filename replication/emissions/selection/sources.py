"""Choose the records of each region, whether a label or a column of its own names it."""

from replication.base.errors import InputError
from replication.emissions.limits import MAX_REGIONS
from replication.emissions.records import Record
from replication.emissions.selection.flows import check_co2, check_overlaps, choose_flows, plausible
from replication.emissions.selection.labels import check_single, flows_of, grouped, lookup, matching
from replication.emissions.selection.wanted import Wanted
from replication.emissions.table.columns import TESTED
from replication.emissions.text import fold, names_of
from replication.emissions.vocabulary.places import Place
from replication.emissions.vocabulary.variables import Kind

Groups = dict[Place, list[Record]]


def choose_sources(records: list[Record], wanted: Wanted, notes: list[str]) -> Groups:
    """The named regions, with their total if they are to be sources; or else every region."""
    regions, is_all = wanted.names["region"], "region" in wanted.every
    if (regions or is_all) and not any(record.place.name for record in records):
        name = regions[0] if len(regions) == 1 and not is_all else "all"
        if not wanted.given["variable"] and lookup(grouped(records, "variable"), "variable", name):
            wanted.names["variable"], regions = regions, []
        elif fold(name) == "world" and any(r.flow.kind is Kind.EMISSIONS for r in records):
            notes.append("The emissions name no region, and were taken as the world's.")
            regions = []
        else:
            regions = [name]  # This is refused below.
    named = matching(records, "region", regions) if regions else []
    if is_all:
        _check_guess(records, wanted)
    elif named:
        worlds = [r for r in records if r.place.is_world] if wanted.as_sources else []
        records = list(dict.fromkeys(named + worlds))
    if not wanted.are_columns:
        chosen = choose_flows(records, wanted, notes)
    else:
        check_co2(named)
        check_overlaps(flows_of(r for r in named if r.sign > 0 and not is_all))
        chosen = plausible(records, any_name=True) if is_all else records
        check_single(chosen, wanted.single)
    groups = {group[0].place: group for group in grouped(chosen, "region").values()}
    if len(groups) > MAX_REGIONS:
        raise InputError(f"There are {len(groups):,} regions, and the limit is {MAX_REGIONS:,}.")
    if wanted.are_columns and is_all:
        flows = flows_of(chosen)
        subtotals = {r.place for r in chosen if any(map(r.flow.includes, flows))}
        groups = {p: group for p, group in groups.items() if p.is_world or p not in subtotals}
        groups |= {group[0].place: group for group in grouped(named, "region").values()}
    if missing := dict.fromkeys(r.place.name for r in named if r.place not in groups):
        variables = names_of(grouped(chosen, "variable"))
        raise InputError(f"The file does not give {variables} for {names_of(missing)}.")
    others = {r.place: r.sheet for r in records if wanted.has_several_regions and r.place.name}
    if lacking := [p.name for p in others if p not in groups and others[p] == chosen[0].sheet]:
        reason = "Not counted" if wanted.are_columns else "Left out for want of this variable"
        notes.append(f"{reason}: {names_of(lacking)}.")
    return groups


def _check_guess(records: list[Record], wanted: Wanted) -> None:
    """Two columns of unknown name may each hold the regions, and --where has chosen on one."""
    table = records[0].table
    column = table.guessed("variable" if wanted.are_columns else "region")
    rivals = {table.guessed(TESTED + name) for name in wanted.conditions} - {"", column}
    if column and rivals and not wanted.given["region_column"]:
        places = list(map(Place, names := grouped(records, "region")))
        if places[1:] and not any(place.reach or place.is_world for place in places):
            ways = {"If they are, and not scenarios": {"region_column": [column]}}
            raise wanted.unclear(f"Nothing shows that {names_of(names)} are regions.", ways)
