"""Sums that could be made in several ways: the stop, its advice, and the user's last word."""

import io
import re
import shlex

import pandas as pd
import pytest

from replication.emissions.regions import read_regions


def rows(label, gtc):
    lines = (f"{name},GtC,{a},{b}" for name, (a, b) in gtc.items())
    return "\n".join([f"{label},unit,2000,2010", *lines])


PARTS = {"North": (3, 2), "South": (5, 6), "East": (1, 2)}
SECTORS = {"Power": (4, 3), "Road": (1.7, 1.5), "Air": (0.3, 0.7), "Homes": (1.3, 0.1)}
FLOWS = {"Fossil": (9, 3), "Land use": (1, 0.5)}
ASIA = {"Indonesia": (1, 2), "Southeast Asia": (2, 5), "Chad": (7, 1)}
CASES = "Case,Zone,unit,2000,2010\nLow,A,GtC,4,2\nHigh,A,GtC,4,3\nLow,B,GtC,5,4\nHigh,B,GtC,5,6"
NESTED = "region,sector,unit,2000,2010\n"
REGIONS, VARIABLES = "--region all", "--variable all"

#: A file, its flags, and the sum in 2010 under each way that the message offers.
DOUBTS = {
    "a near total": (rows("region", PARTS | {"Zork": (9.3, 10.4)}), REGIONS, [10, 10.4, 20.4]),
    "a near total among columns": (
        "In GtC\nyear,North,South,East,Zork\n2000,3,5,1,9.3\n2010,2,6,2,10.4",
        f"{REGIONS} {VARIABLES}", [10, 10.4, 20.4],
    ),
    "a total of sectors": (
        rows("sector", SECTORS | {"Zork": (7.3, 5.3)}), VARIABLES, [5.3, 5.3, 10.6],
    ),
    "a removal among regions": (rows("region", PARTS | {"CDR": (0, 1)}), REGIONS, [10]),
    "a total under --where": (
        rows("scenario,sector,kind", {"s,CO2,a": (1, 2), "s,CO2,b": (4, 1), "s,CO2,c": (5, 3)}),
        "--where kind=all", [3, 3, 6],
    ),
    "a total in one region": (
        NESTED + "A,Power,GtC,1,2\nA,Homes,GtC,4,1\nA,Zork,GtC,5,3\nB,Power,GtC,7,9",
        f"{REGIONS} {VARIABLES}", [12],
    ),
    "two estimates": (rows("variable", FLOWS | {"Fossil B": (9.2, 3.3)}), VARIABLES, [3.5, 6.8]),
    "an empty total": (
        NESTED + "A,Total,GtC,,\nA,Power,GtC,1,2\nB,Total,GtC,3,4\nB,Power,GtC,3,4", REGIONS, [6],
    ),
    "a subtotal": (rows("sector", SECTORS | {"Zork": (2, 2.2)}), VARIABLES, [5.3, 7.5]),
    "a group beside some members": (rows("region", ASIA), REGIONS, [8, 3, 6]),
    "a group of unknown members": (
        rows("region", {"Germany": (1, 2), "EU-15": (4, 5), "China": (9, 3)}), REGIONS, [10, 5, 8],
    ),
    "a world that lacks land use": (
        NESTED + "World,Fossil,GtC,9,5\nA,Fossil,GtC,6,3\nB,Fossil,GtC,3,2\nB,Land use,GtC,1,0.5",
        f"{REGIONS} {VARIABLES}", [5.5],
    ),
    "a total without land use": (
        rows("variable", {"Coal": (4, 1), "Oil": (3, 2), "Total": (7, 3), "Land use": (1, 2)}),
        "", [5, 3],
    ),
    "a removal named as an emission": (
        rows("variable", FLOWS | {"DACCS": (0, 2)}), "--variable Fossil --variable DACCS", [1],
    ),
    **{
        name: (rows("variable", FLOWS | {name: (0, 2)}), VARIABLES, [3.5, 1.5])
        for name in ("CDR", "BECCS", "DACCS", "Negative emissions", "Forest sink", "Biochar")
    },
    **{
        name: (rows("sector", SECTORS | {name: (0.1, 2)}), VARIABLES, [5.3, 7.3])
        for name in ("Coal CCS", "Trade", "Memo: biomass", "Avoided emissions", "Power upper")
    },
    "a mistyped unit": (rows("sector", SECTORS) + "\nShips,GtC02,1,1", VARIABLES, [5.3]),
    "a bare mass": (rows("sector", SECTORS) + "\nSteel,Gt,2,2", f"{VARIABLES} --unit GtC", [5.3]),
    "an exclusion from a total": (
        rows("region", PARTS | {"World": (9, 10)}), f"{REGIONS} --exclude East", [8],
    ),
    "an exclusion from a total of sectors": (
        rows("sector", SECTORS | {"Total": (7.3, 5.3)}), f"{VARIABLES} --exclude Air", [4.6],
    ),
    "a guessed column": (CASES, f"{REGIONS} --where Zone=A", [5]),
}  # fmt: skip


@pytest.mark.parametrize("kind", DOUBTS)
def test_each_way_that_a_stop_offers_runs_and_names_what_it_leaves_out(cli, saved, kind):
    content, flags, sums = DOUBTS[kind]
    command = "run", "joos2013", saved(content), "--start", "preindustrial", "--format", "csv"
    ways = re.findall(r"(?m)^  .*?: (--.*)$", cli.refusal(*command, *shlex.split(flags)))
    for way, gtc in zip(ways, sums, strict=True):
        result = cli(*command, *(words := shlex.split(way)))
        assert result.exit_code == 0, result.stderr
        assert pd.read_csv(io.StringIO(result.stdout))["emissions_gtc"].iloc[-1] == pytest.approx(
            gtc
        )
        for option, name in zip(words[::2], words[1::2], strict=True):
            assert option not in ("--exclude", "--subtract") or repr(name) in result.stderr


def test_the_ways_of_an_attribution_run_too(cli, saved):
    command = "attribute", "joos2013", saved(rows("region", ASIA)), "--year", 2010
    ways = re.findall(r"(?m)^  .*?: (--.*)$", cli.refusal(*command))
    sources = [set(cli.table(*command, *shlex.split(way))["source"]) & ASIA.keys() for way in ways]
    assert sources == [set(ASIA), {"Indonesia", "Chad"}]


@pytest.mark.parametrize(
    ("gtc", "whole"),
    [
        ({"India": (7, 13), "South Asia": (0.3, 0.8), "Chad": (1, 1)}, 14.8),
        ({"Brazil": (1, 2), "Africa_Western": (2, 5), "EU-12": (7, 1)}, 8),
        ({"USA": (1, 2), "United States": (1, 2), "China": (3, 5)}, 7),
        ({"High income": (3, 2), "Low income": (6, 5), "Asia": (7, 4), "Europe": (2, 3)}, 7),
        ({"R5ASIA": (5, 7), "R5LAM": (1, 3), "R5OECD": (4, 4.2)}, 14.2),
        ({"A": (5, 7), "B": (4.9, 6.9), "Bunkers": (0.3, 0.4)}, 14.3),
    ],
)
def test_the_numbers_settle_what_names_leave_open(read, gtc, whole):
    assert read(rows("region", gtc), region="all")[2010] == pytest.approx(whole)


def test_regions_that_fill_their_total_are_sources_whatever_their_names(saved):
    path = saved(rows("region", {"Kenya": (1, 2), "Africa_Western": (2, 5), "World": (3.1, 7.2)}))
    assert list(read_regions(path, 2010))[:2] == ["Kenya", "Africa_Western"]


def test_a_total_is_still_seen_when_one_of_its_parts_is_excluded(refusal):
    content = rows("region", PARTS | {"Zork": (9, 10)})
    assert "'Zork' is close to" in refusal(content, region="all", exclude="South")


def test_a_region_without_the_total_counts_by_its_parts(read):
    content = NESTED + "A,Power,GtC,1,2\nA,Total,GtC,2,3\nB,Power,GtC,2,4\nB,Homes,GtC,3,1"
    assert read(content, region="all")[2010] == 8


def test_a_negative_removal_is_one_more_part(read, refusal):
    content = rows("variable", FLOWS | {"BECCS": (0, -2)})
    assert read(content, variable="all")[2010] == 1.5
    assert "is negative" in refusal(content, variable="all", subtract="BECCS")


@pytest.mark.parametrize("region", ["World", "all"])
def test_a_region_can_be_taken_off_the_world(read, region):
    content = rows("region", PARTS | {"World": (9.5, 11)})
    assert read(content, region=region, subtract=["East", "North"])[2010] == 7


def test_the_user_can_name_the_column_of_regions(read, refusal):
    assert read(CASES, region="all", region_column="zone", where="Case=High")[2010] == 9
    assert "--region-column takes 'Case', 'Zone'" in refusal(CASES, region_column="Area")


TOTALS = NESTED + "Total,Total,GtC,5,6\nA,Power,GtC,1,2\nA,Homes,GtC,2,1\nB,Waste,GtC,1,1"


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"exclude": "Powr"}, "Did you mean 'Power'"),
        ({"exclude": "Total"}, "--exclude region=Total or --exclude variable=Total"),
        ({"exclude": ["region=Total", "A", "B"]}, "nothing to add"),
        ({"subtract": "A"}, "only in a run of some other --region"),
        ({"region": "A", "variable": "Power", "subtract": "Waste"}, "not given beside"),
        ({"region": "A", "variable": "Power", "subtract": "A"}, "given twice"),
    ],
)
def test_an_exclusion_or_a_subtraction_that_cannot_be_made_is_refused(refusal, choices, message):
    assert message in refusal(TOTALS, **choices)


def test_two_models_never_give_the_same_emissions(read, refusal):
    content = rows("model,variable", {"a,Fossil": (9, 3), "b,Land use": (1, 1), "c,Fossil": (8, 2)})
    assert "Choose one --model" in refusal(content, model=["a", "c"], variable="all")
    notes = read(content, model=["a", "b"], variable="Fossil").attrs["notes"]
    assert "Left out, though it is CO2 from the same region: 'Land use'." in notes


def test_a_repeated_row_and_one_without_a_scenario_are_pointed_out(read):
    content = rows("scenario,region", {"s,A": (1, 2), "s, A": (1, 2), ",B": (3, 4)})
    notes = " ".join(read(content, scenario="s", region="all").attrs["notes"])
    assert "more than once for 2000, 2010" in notes
    assert "Some series name no scenario" in notes


def test_a_count_of_the_rows_is_no_emission(read):
    assert (
        read(",year,Fossil,Land use\n0,2000,9,1\n1,2001,8,1", variable="all", unit="GtC")[2001] == 9
    )


@pytest.mark.parametrize("delimiter", "\t;,")
@pytest.mark.parametrize("title", ["", "Air emissions\n\n"])
def test_eurostat_s_categories_are_counted_once_however_it_was_saved(read, delimiter, title):
    mt = {"CO2,CRF1": 33, "CO2,CRF1A": 30, "CO2,CRF2": 11, "CH4,CRF1": 1, "HFC_X,CRF2": 1}
    table = [["unit,airpol,src_crf,geo\\TIME_PERIOD", "2020 ", "2021 "]]
    table += [[f"MIO_T,{code},DE", "1.125 ", f"{mt[code]} e"] for code in mt]
    content = title + "\n".join(delimiter.join(f'"{cell}"' for cell in row) for row in table)
    assert read(content, variable="all", unit="MtCO2")[2021] == pytest.approx(0.012)
