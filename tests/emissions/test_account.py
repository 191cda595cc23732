"""Every series ends up added, subtracted or left out, and no name changes a sum in silence."""

import io

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from replication import InputError
from replication.emissions import explain_emissions, read_emissions

YEARS = [2000, 2001, 2002, 2003]
MEMBERS = {"Asia": ["China", "India"], "Africa": ["Kenya", "Nigeria"]}
SECTORS = ["Power", "Transport", "Cement", "Land use"]
EVERYTHING = {"scenario": "a", "region": "all", "variable": "all"}


@st.composite
def inventories(draw):
    """A table with some totals, groups, removals and distractions; its options; its true sum."""
    numbers = np.random.default_rng(draw(st.integers(0, 10**6)))
    regions = ["China", "India", "Kenya", "Nigeria", "Aland"]
    sectors = draw(st.lists(st.sampled_from(SECTORS), min_size=2, unique=True))
    gtc = {(r, s): numbers.uniform(0.1, 1, len(YEARS)) for r in regions for s in sectors}
    whole, choices = sum(gtc.values()), dict(EVERYTHING)
    if draw(st.booleans()):
        gtc |= {(r, "Total"): sum(gtc[r, s] for s in sectors) for r in regions}
    elif draw(st.booleans()):
        gtc |= {(r, "Removals"): numbers.uniform(0, 0.1, len(YEARS)) for r in regions}
        whole = whole - sum(gtc[r, "Removals"] for r in regions)
        choices["subtract"] = "Removals"
    groups = MEMBERS | {"World": regions}
    for group in draw(st.lists(st.sampled_from(list(groups)), unique=True)):
        kinds = dict.fromkeys(sector for _, sector in gtc)
        gtc |= {(group, s): sum(gtc[r, s] for r in groups[group]) for s in kinds}
    rows = [["a", *key, "GtC", *values] for key, values in gtc.items()]
    rows += [
        ["b", "China", "Power", "GtC", 1, 2, 3, 4],
        ["a", "India", "Methane", "Mt CH4", *YEARS],
    ]
    return (
        pd.DataFrame(rows, columns=["scenario", "region", "sector", "unit", *YEARS]),
        choices,
        whole,
    )


@settings(max_examples=15)
@given(inventories())
def test_the_three_treatments_account_for_the_whole_file(inventory):
    table, choices, whole = inventory
    account = explain_emissions(table, **choices)
    assert account.attrs["stopped"] is None
    listed = account[["scenario", "region", "variable"]].to_numpy().tolist()
    assert listed == table[["scenario", "region", "sector"]].to_numpy().tolist()
    assert account["mean"].tolist() == pytest.approx(table[YEARS].mean(axis=1).tolist())
    assert ((account["treatment"] == "left out") == (account["reason"] != "")).all()
    signs = account["treatment"].map({"added": 1, "subtracted": -1, "left out": 0})
    assert (signs @ table[YEARS]).tolist() == pytest.approx(whole)
    assert read_emissions(table, **choices).tolist() == pytest.approx(whole)


@settings(max_examples=30)
@given(inventories(), st.sampled_from(["region", "sector"]), st.data())
def test_an_unknown_name_never_changes_a_sum_in_silence(inventory, column, data):
    table, choices, whole = inventory
    name = data.draw(st.sampled_from(sorted(set(table[column]) - {"Methane"})))
    choices = {option: "Zork" if value == name else value for option, value in choices.items()}
    renamed = table.replace({column: {name: "Zork"}})
    if stopped := explain_emissions(renamed, **choices).attrs["stopped"]:
        assert "--exclude" in stopped
    else:
        assert read_emissions(renamed, **choices).tolist() == pytest.approx(whole)


def test_a_name_that_the_numbers_cannot_place_is_pointed_out(read):
    series = read("region,unit,2000,2010\nChina,GtC,1,2\nZork,GtC,3,4", region="all")
    assert "Taken not to overlap, as nothing shows that they do: 'Zork'." in series.attrs["notes"]


FILE = """\
country,year,year_end,Fossil (GtC),Land use (GtC),population
World,2000,2001,7,1,6
World,2002,2003,9,2,7
Chad,2000,2001,1,0.5,1
Chad,2002,2003,oops,0.5,1
Total,,,17,4,15
"""


def test_the_account_gives_each_series_its_reason_and_its_size(saved):
    account = explain_emissions(saved(FILE), region="World", variable="Fossil")
    shown = account[["region", "variable", "reason", "mean", "unit"]].fillna(0)
    assert shown.to_numpy().tolist() == [
        ["World", "Fossil (GtC)", "", 8, "GtC/yr"],
        ["World", "Land use (GtC)", "CO2 that was not chosen", 1.5, "GtC/yr"],
        ["World", "population", "not yearly CO2 in a known unit", 6.5, ""],
        ["Chad", "Fossil (GtC)", "another region was chosen", 0, "(unreadable)"],
        ["Chad", "Land use (GtC)", "another region was chosen", 0.5, "GtC/yr"],
        ["Chad", "population", "not yearly CO2 in a known unit", 1, ""],
        ["", "Total", "a comment or a total", 0, ""],
        ["", "year_end", "a column of other data", 0, ""],
    ]


def test_explain_runs_nothing_and_prints_what_python_gets(cli, saved, monkeypatch):
    monkeypatch.setattr("replication.scenarios.simulate", None)
    flags = "--region", "World", "--variable", "all", "--explain"
    printed = cli.table("run", "joos2013", saved(FILE), *flags)
    account = explain_emissions(saved(FILE), region="World", variable="all")
    assert list(printed) == list(account)
    assert printed["treatment"].tolist() == account["treatment"].tolist()
    assert printed["treatment"].tolist().count("added") == 2


def test_where_no_sum_can_be_made_the_list_comes_with_the_error(cli, saved):
    result = cli("run", "joos2013", saved(FILE), "--explain", "--format", "csv")
    assert (result.exit_code, "Choose with --region" in result.stderr) == (2, True)
    assert set(pd.read_csv(io.StringIO(result.stdout))["treatment"]) == {"left out"}


def test_an_attribution_is_explained_too(cli, saved):
    path = saved("region,unit,2000,2010\nWorld,GtC,6,8\nAsia,GtC,2,4\nChina,GtC,1,2\nChad,GtC,1,1")
    printed = cli.table("attribute", "joos2013", path, "--year", 2005, "--explain")
    assert printed["treatment"].tolist() == ["left out", "left out", "added", "added"]
    assert printed["mean"].tolist() == [7, 3, 1.25, 1]


@pytest.mark.parametrize("name", ["a.xlsx", "a.json", "a.txt"])
def test_the_account_can_be_saved(cli, saved, tmp_path, name):
    flags = "--region", "World", "--variable", "all", "--explain", "--output", tmp_path / name
    assert cli("run", "joos2013", saved(FILE), *flags).exit_code == 0
    read = {"xlsx": pd.read_excel, "json": pd.read_json, "txt": pd.read_fwf}[name[2:]]
    assert len(read(tmp_path / name)) == 8
    assert "runs nothing" in cli.refusal("run", "all", "ssp245", "--explain", "--plot", "p.png")


def test_a_source_without_a_table_has_no_account(saved):
    with pytest.raises(InputError, match="No table"):
        explain_emissions(saved("Nothing to see"))
