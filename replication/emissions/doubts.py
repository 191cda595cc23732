"""Stop at a sum that may count something twice, with the wrong sign, or not at all."""

import re
from itertools import combinations

from replication.base.errors import InputError
from replication.emissions.overlaps import NEARLY, exact_total, suspected_totals
from replication.emissions.reading import OpenedFile
from replication.emissions.records import Evidence, Record
from replication.emissions.selection.flows import check_net, check_overlaps, described, highest_of
from replication.emissions.selection.labels import flows_of, grouped
from replication.emissions.selection.wanted import Ways
from replication.emissions.text import fold, listing, names_of, quoted
from replication.emissions.vocabulary.gases import Gas
from replication.emissions.vocabulary.places import Place, are_known_apart
from replication.emissions.vocabulary.variables import Flow, Kind, Scope, flow_of

#: Two estimates of all fossil emissions, or of all land use, differ by less than this share.
_ALIKE, _WHOLES = 0.3, (Scope.FOSSIL, Scope.LAND)
_MISTYPED_UNIT = re.compile(r"(?!.* per )[^/$]*(?:co2|t ?c(?![a-z]))(?![ -]?e)[^/]*(/ ?[ya]\w*)?")


def settle(reading: OpenedFile, used: list[Record], *, has_total: bool = False) -> None:
    """Let these records count, unless there is a doubt. A total vouches for its regions."""
    wanted, added = reading.wanted, flows_of(record for record in used if record.sign > 0)
    check_overlaps(taken_off := flows_of(r for r in used if r in reading.subtracted))
    check_net(added, taken_off)
    if idle := {*reading.subtracted.values()} - set(map(reading.subtracted.get, used)):
        raise InputError(f"{names_of(sorted(idle))} is not given beside the chosen series.")
    _check_signs(reading, used, added)
    _check_excluded(reading, used, added)
    if wanted.adds_all or (wanted.are_columns and "region" in wanted.every):
        _check_passed_by(reading, used, added)
    if len(grouped(used, "variable")) == 1 and not (wanted.names["variable"] or wanted.are_columns):
        _check_land_in_total(reading, used)
    for label in ["variable"] * (not wanted.are_columns) + ["region"] * (not has_total):
        _check_totals(reading, used, label)
    reading.used = used


def _check_signs(reading: OpenedFile, used: list[Record], added: list[Flow]) -> None:
    rows = [r for r in used if flow_of(r.place.name).is_capture and not r.is_sink]
    for name in (sinks := reading.sums(rows, "region")).columns[sinks.sum() > 0]:
        if "region" in reading.wanted.every and name not in reading.wanted.insisted["region"]:
            ways = {"To leave it out": {"exclude": [name]}}
            raise reading.wanted.unclear(f"The region {quoted(name)} seems to be a removal.", ways)
    sinks = reading.sums([record for record in used if record.is_sink], "variable")
    for name in sinks.columns[sinks.sum() > 0]:
        sink, others = grouped(used, "variable")[name][0], [f.name for f in added if f.name != name]
        if sink.sign < 0:
            raise InputError(f"{quoted(name)} is negative, so subtracting it would add emissions.")
        if not sink.flow.is_capture:
            raise InputError(f"The title says that {quoted(name)} is a sink, and so no emission.")
        if others:
            ways = {"To subtract it": {"variable": others, "subtract": [name]}}
            raise reading.wanted.unclear(f"{quoted(name)} counts removals as positive.", ways)


def _check_excluded(reading: OpenedFile, used: list[Record], added: list[Flow]) -> None:
    """What is excluded may still be in a total that counts."""
    parts = [r for r in reading.alike(reading.excluded, used, "variable") if r.may_be_carbon]
    held = [(f.name, r) for r in parts for f in added if r.evidence and f.includes(r.flow)]
    for record in reading.alike(reading.excluded, used, "region"):
        for place in {r.place for r in used if not record.place.is_world}:
            held += [(place.name, record)] * place.is_world
            if record.place.members and record.place.members < place.members:
                reading.notes.append(f"{quoted(place.name)} may hold {quoted(record.place.name)}.")
    for whole, record in held:
        name = reading.excluded[record]
        doubt = f"{quoted(whole)} holds {quoted(name)}, so --exclude would not take it out."
        raise reading.wanted.unclear(doubt, {"To take it out": {"subtract": [name]}})


def _check_passed_by(reading: OpenedFile, used: list[Record], added: list[Flow]) -> None:
    """Stop where series that the reader did not choose may belong in the sum."""
    wanted, rest = reading.wanted, grouped(reading.beside(used), "variable")
    unclear = {name: group[0] for name, group in rest.items() if _may_belong(group[0], added)}
    if not unclear:
        return
    # A bare mass may be one of steel, so no advice counts it.
    masses = [r for n in unclear for r in rest[n] if not r.units or r.units[0].species]
    sizes = reading.sums(masses, "variable").sum()
    sinks = [name for name in sizes.index if unclear[name].is_sink and sizes[name] > 0]
    ways: Ways = {"If they are no emissions, or are counted already": {"exclude": list(unclear)}}
    if len(sizes):
        way = wanted.also("region" if wanted.are_columns else "variable", sizes.index.drop(sinks))
        way |= {"subtract": sinks, "exclude": [name for name in unclear if name not in sizes]}
        ways["To count them" + ", with removals subtracted" * bool(sinks)] = way
    names = listing(map(described, unclear.values()))
    raise wanted.unclear(f"Nothing shows whether to count {names}.", ways)


def _may_belong(record: Record, added: list[Flow]) -> bool:
    flow = record.flow
    is_other = record.gas in (Gas.OTHER, Gas.UNKNOWN) or flow.kind is Kind.FOREIGN or flow.is_beside
    if is_other or record.evidence >= Evidence.NONE:
        return False
    if any(whole.overlaps(flow) or whole.is_net_of(flow) for whole in added):
        return False
    if record.evidence is Evidence.CONTRARY:
        return bool(_MISTYPED_UNIT.fullmatch(fold(record.entry.subject.unit)))
    return record.may_be_carbon and not (flow.kind is Kind.RELATED and added[0].is_iamc)


def _check_land_in_total(reading: OpenedFile, used: list[Record]) -> None:
    """A total is taken to hold land use and removals, unless it equals the other parts alone."""
    total, rest = used[0].flow, [r for r in reading.beside(used) if not r.flow.is_beside]
    beyond = grouped((r for r in rest if r.flow.scope is Scope.LAND or r.is_sink), "variable")
    if not beyond or total.is_iamc or total.names_land_use:
        return
    parts = highest_of(flows_of(r for r in rest if r.evidence >= Evidence.NONE or r.is_sink))
    table = reading.sums(used + [r for r in rest if r.flow in parts], "variable").dropna()
    gtc, outside = table.pop(total.name), table.filter(list(beyond)).sum(axis=1)
    gap = (gtc + outside - table.sum(axis=1)).abs().max()
    if gap < min(NEARLY * gtc.abs().max(), outside.abs().max() / 5):
        ways = {"To add the parts": {"variable": ["all"], "exclude": [total.name]}}
        doubt = f"{quoted(total.name)} equals the other series without {names_of(beyond)}."
        raise reading.wanted.unclear(doubt, ways | {"To use it alone": {"variable": [total.name]}})


def _check_totals(reading: OpenedFile, used: list[Record], label: str) -> None:
    """Stop at a series that seems to hold others. One that the user named gets only a note."""
    wanted, counted = reading.wanted, list(grouped(used, label))
    if not counted[1:]:
        return
    table = reading.sums(used + reading.alike(reading.excluded, used, label), label)
    is_flat = len(table) > 1 and (table.nunique() < 2).all()  # As 1, 2 and 3 add up by chance.
    is_open = wanted.adds_all if label == "variable" else "region" in wanted.every
    suspects = suspected_totals(table, counted)
    wholes = [f for f in flows_of(used) if f.scope in _WHOLES and f.name in table]
    for a, b in combinations(wholes if label == "variable" else [], 2):
        if a.scope is b.scope and ((table[a.name] / table[b.name] - 1).abs().max() < _ALIKE):
            suspects.setdefault(b.name, [a.name])
    for name, parts in suspects.items():
        if are_known_apart(list(map(Place, [name, *parts]))):
            continue
        doubt = f"{quoted(name)} is close to {names_of(parts, joint=' + ')}"
        if not is_open and name == exact_total(table[table.columns.intersection(counted)]):
            raise InputError(f"{quoted(name)} equals the sum of the others. Choose it, or them.")
        if is_flat or not is_open or name in wanted.insisted[label]:
            reading.notes.append(f"{doubt}. It was added: check that it does not repeat them.")
            continue
        ways: Ways = {"If it repeats them": {"exclude": [name]}}
        if len(parts) + 1 == len(counted) and not (wanted.as_sources and label == "region"):
            variables = [] if wanted.are_columns else wanted.given["variable"]
            ways["To use it alone"] = {"variable": variables} | {label: [name]}
        ways["If it is a part like the others"] = wanted.also(label, [name])
        raise wanted.unclear(f"{doubt}, so adding it may count them twice.", ways)
