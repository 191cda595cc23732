"""Choose the variables that make up the emissions, and count none of them twice."""

import shlex
from collections import Counter
from functools import cache
from itertools import combinations, permutations, product

from replication.base.errors import InputError
from replication.emissions.records import Evidence, Record
from replication.emissions.selection.labels import check_single, flows_of, grouped, matching
from replication.emissions.selection.wanted import Wanted
from replication.emissions.text import fold, listing, names_of, quoted
from replication.emissions.vocabulary.gases import Gas, words_of
from replication.emissions.vocabulary.sectors import is_nested_somewhere, names_a_sector
from replication.emissions.vocabulary.variables import Flow, Kind, Scope

_PARTS = (Scope.FOSSIL_PART, Scope.LAND_PART, Scope.SECTOR)
#: Advice compares every flow with every other, so it is given for no more than these.
_MOST_COMPARED = 300
_CEMENT_ADVICE = " If the fossil series leaves cement out, rename it 'Fossil fuel combustion'."


def choose_flows(records: list[Record], wanted: Wanted, notes: list[str]) -> list[Record]:
    """The named variables; or those that make up the whole; or else the only one that fits."""
    names, is_all = wanted.names["variable"], "variable" in wanted.every
    single = (*wanted.single, *("region",) * (not wanted.has_several_regions))
    chosen, is_whole = matching(records, "variable", names) if names else [], wanted.adds_all
    if is_all or (wanted.several and not names):
        likely = {*_candidates(records, plausible(records)), *chosen}
        chosen = [record for record in records if record in likely]
    elif not names:
        flows = flows_of(chosen := plausible(records))
        if not (is_whole := _only_total(flows) is not None):
            chosen = _only_flow(records, chosen)
            check_single(chosen, (*single, "variable"), _advice(flows_of(records)))
    if not is_all and (names or wanted.several):  # A name is one series for each value of --where.
        series = {(r.flow.name, *(fold(r.entry.tested(c)) for c in wanted.several)) for r in chosen}
        if max(Counter(key[1:] for key in series).values()) > max(len(names), 1):
            check_single(chosen, (*single, "variable"), _advice(flows_of(chosen)))
    check_single(chosen, single)  # Before the parts go, lest a scenario go with them.
    flows, whole = flows_of(chosen), cache(lambda flows: _whole(list(flows), wanted, notes))
    if not is_whole:
        check_overlaps(flows)
    elif len(_whole(flows, wanted, [])) < len(flows):  # A region may give parts and no total.
        kept = {n: whole(tuple(flows_of(group))) for n, group in grouped(chosen, "region").items()}
        chosen = [record for record in chosen if record.flow.name in kept[record.place.name]]
    flows = flows_of(chosen)
    for r in (r for r in records if is_all and r.flow.is_removal and r.table is chosen[0].table):
        chosen += [r] * (not any(flow == r.flow or flow.is_net_of(r.flow) for flow in flows))
    check_single(chosen, single)
    # A row of a chosen variable in a mistyped unit must not just drop out.
    used, sheets = {r.flow.name for r in chosen}, {r.sheet for r in chosen}
    check_co2([r for r in records if r.flow.name in used and r.sheet in sheets])
    for flow in flows_of(record for record in chosen if record.flow.kind is Kind.RELATED):
        how = "subtracted as a removal" if flow.is_removal else "added with the sign that it has"
        notes.append(f"{quoted(flow.name)} was {how}.")
    return chosen


def _whole(every: list[Flow], wanted: Wanted, notes: list[str]) -> set[str]:
    """The total, or else the flows that lie in no other; and any that the user insists on."""
    named = [flow for flow in every if flow.name in wanted.insisted["variable"]]
    flows = [flow for flow in every if flow not in named]
    totals = [flow for flow in flows if flow.is_total and flow.scope is Scope.TOTAL]
    if total := _only_total(flows, by_code=True) or (totals[0] if len(totals) == 1 else None):
        parts = names_of((flow.name for flow in flows if flow != total), 3)
        notes += [f"{quoted(total.name)} was taken for the total of {parts}."] * bool(parts)
    highest = [total] if total else highest_of(flows)
    nested = [f.name for f in highest if is_nested_somewhere(words_of(f.name.rpartition("|")[2]))]
    if nested and any(f.name not in nested and f.scope is not Scope.LAND for f in highest):
        ways = {"To add the others": {"exclude": nested}}
        ways["If nothing overlaps"] = wanted.also("variable", nested)
        doubt = f"{names_of(nested)} may overlap other series. Repeat --variable to name the parts."
        raise wanted.unclear(doubt, ways)
    check_overlaps(highest + named)
    return {flow.name for flow in highest + named}


def _is_one_of_several_parts(flow: Flow, candidates: list[Record]) -> bool:
    """Whether a sector stands beside another, as Transport does beside Homes but not people."""
    bracket = flow.path.partition("(")[2]  # Another one is another unit, as in "Cars (million)".
    return (flow.scope in _PARTS or names_a_sector(flow.words)) and any(
        other != flow and names_a_sector(other.words) and other.path.partition("(")[2] == bracket
        for other in flows_of(candidates)
    )


def _only_flow(records: list[Record], chosen: list[Record]) -> list[Record]:
    flows = flows_of(chosen)
    named = [flow for flow in flows if flow.scope is not Scope.SECTOR]
    if [flow.scope for flow in named] == [Scope.TOTAL]:  # The other rows may be anything.
        chosen = [record for record in chosen if record.flow.name == named[0].name]
    elif flows[1:] or _is_one_of_several_parts(flows[0], _candidates(records, chosen)):
        chosen = _candidates(records, chosen)  # A name that says nothing may be a part too.
    return chosen


def check_co2(records: list[Record]) -> None:
    """Refuse series that cannot be run."""
    for record in records:
        if record.evidence is Evidence.CONTRARY:
            row, what = record.table.grid.place(record.entry.rows[0]), described(record)
            raise InputError(f"{what} is not yearly CO2 emissions in a known unit: see {row}.")


def check_net(emissions: list[Flow], removals: list[Flow]) -> None:
    """Refuse a removal that has been taken off already."""
    for whole, removal in product(emissions, removals):
        if whole is not removal and whole.is_net_of(removal):
            net, what = quoted(whole.name), quoted(removal.name)
            raise InputError(f"{net} is already net of removals such as {what}. Leave that out.")


def check_overlaps(flows: list[Flow]) -> None:
    """Refuse variables whose names show that adding them counts something twice."""
    check_net(flows, [flow for flow in flows if flow.is_capture])
    for first, second in combinations(flows, 2):
        if first.overlaps(second):
            why = "they are two accounts of the same emissions. Choose one."
            if not first.is_another_account_of(second):
                why = "a total would count its part twice. Choose the total, or only parts."
            for whole, part in permutations((first, second)):
                why += _CEMENT_ADVICE * (whole.scope is Scope.FOSSIL and "cement" in part.words)
            raise InputError(f"{quoted(first.name)} and {quoted(second.name)} overlap: {why}")


def plausible(records: list[Record], *, any_name: bool = False) -> list[Record]:
    """The series that may be CO2 emissions. Names that say so go before names that say nothing."""
    possible = [record for record in records if record.evidence >= Evidence.NONE]
    if not possible:
        held = list({record.entry.subject: record for record in records}.values())
        related = any(record.evidence is Evidence.DOUBTFUL for record in held)
        raise InputError(
            f"No CO2 emissions were found, only {listing(dict.fromkeys(map(described, held)))}."
            + (" If one of these is emissions, name it with --variable." if related else "")
        )
    clear = {record.sheet for record in possible if record.evidence is Evidence.IN_LABELS}

    def is_likely(record: Record) -> bool:
        return any_name if record.sheet in clear else record.evidence is Evidence.IN_TITLE

    return [r for r in possible if r.evidence is Evidence.IN_LABELS or not clear or is_likely(r)]


def _candidates(records: list[Record], likely: list[Record]) -> list[Record]:
    """The likely series, and all others on their sheets that might be emissions."""
    sheets = {record.sheet for record in likely}
    return [r for r in records if r.evidence >= Evidence.NONE and r.sheet in sheets]


def _only_total(flows: list[Flow], *, by_code: bool = False) -> Flow | None:
    """The flow that includes all the others. A category's code counts only if ``by_code``."""
    wholes = sorted(flows, key=lambda flow: flow.path.count("|"))[:200] if flows[1:] else []
    wholes = [whole for whole in wholes if by_code or not whole.is_coded]
    return next((w for w in wholes if all(part is w or w.includes(part) for part in flows)), None)


def highest_of(flows: list[Flow]) -> list[Flow]:
    """The flows that lie in no other."""
    # What a name includes is certain only where a standard defines the name.
    fossil = [f for f in flows if f.scope is Scope.FOSSIL and (f.is_iamc or f.is_coded)]
    parts = (part for part in flows if not any(whole.is_above(part) for whole in flows))
    return [part for part in parts if not any(whole.includes(part) for whole in fossil)]


def _advice(flows: list[Flow]) -> list[str]:
    """How to add variables. A sum is suggested only if it leaves no part out."""
    advice = ["Repeat --variable to add series."]
    emissions = [flow for flow in flows if flow.kind in (Kind.EMISSIONS, Kind.UNKNOWN)]
    if not 1 < len(emissions) <= _MOST_COMPARED:
        return advice
    highest = highest_of(emissions)
    fossil, land = _plainest(highest, Scope.FOSSIL), _plainest(highest, Scope.LAND)
    if len(fossil) == len(land) == 1:
        usual = [*fossil, *land]
        for flow in highest:
            is_part = flow.scope is Scope.SECTOR or (flow.is_iamc and not flow.account)
            if is_part and not any(flow is f or flow.overlaps(f) for f in usual):
                usual.append(flow)
        what = "fossil, land use and the rest" if usual[2:] else "fossil and land use"
        usual += [f for f in flows if f.is_removal and not fossil[0].is_net_of(f)]
        flags = " ".join(f"--variable {shlex.quote(flow.name)}" for flow in usual)
        return [f"{advice[0]} For {what}: {flags}"]
    are_apart = not any(a.overlaps(b) for a, b in combinations(highest, 2))
    if are_apart and any(flow.scope in _PARTS for flow in highest):
        advice.append("If they are all parts of one total, --variable all adds them.")
    return advice


def _plainest(flows: list[Flow], scope: Scope) -> list[Flow]:
    flows = [flow for flow in flows if flow.scope is scope]
    return [flow for flow in flows if not flow.account] or flows


def described(record: Record) -> str:
    """A variable's name, with what speaks against it."""
    subject, table = record.entry.subject, record.table
    if record.gas is Gas.OTHER and record.flow.gas is not Gas.OTHER and not subject.gas:
        return f"{quoted(record.flow.name)} (under the name of another gas)"
    if record.gas is Gas.UNKNOWN and not subject.gas:
        return f"{quoted(record.flow.name)} (under a title of all greenhouse gases)"
    if record.gas is Gas.OTHER and subject.gas:
        column = table.name_of(table.label_columns["gas"])
        return f"{quoted(record.flow.name)} (column {quoted(column)} says {quoted(subject.gas)})"
    unit = subject.unit or next((u.text for u in record.units if not u.tonnes), subject.heading)
    return quoted(record.flow.name) + (f" (in {quoted(unit)})" if unit else "")
