"""Whatever a file of regions holds, no emissions are counted twice."""

from itertools import product
from string import ascii_uppercase

import pytest

from replication import InputError
from replication.emissions.regions import REST, read_regions
from replication.emissions.vocabulary.places import Place, _known


@pytest.fixture(params=["long", "wide", "columns"])
def regions(request, saved):
    """Read constant emissions by region from one of the three layouts, and give the last year."""

    def read(gtc, **choices):
        values = ",".join(map(str, gtc.values()))
        lines = {
            "long": ["country,year,GtC", *(f"{r},{y},{gtc[r]}" for r in gtc for y in (2000, 2002))],
            "wide": ["region,unit,2000,2002", *(f"{r},GtC,{gtc[r]},{gtc[r]}" for r in gtc)],
            "columns": ["In GtC", f"year,{','.join(gtc)}", f"2000,{values}", f"2002,{values}"],
        }[request.param]
        return read_regions(saved("\n".join(lines)), 2002, **choices).loc[2002].to_dict()

    return read


@pytest.mark.parametrize(
    ("parts", "groups"),
    [
        ({"North": 1, "South": 2, "East": 3}, {}),
        ({"North": 1, "South": 2}, {"Total": 3}),
        ({"Asia": 3, "Europe": 2, "Africa": 1}, {"World": 6}),
        ({"China": 3, "USA": 2, "EU27": 1, "Rest of World": 2, "Africa": 1}, {}),
        ({"China": 3, "India": 1, "Asia (excl. China and India)": 2}, {"Asia": 6}),
        (
            {"China": 3, "France": 1, "South Africa": 1, "International shipping": 1},
            {"World": 6, "Asia (GCP)": 3, "Europe": 1, "European Union (27)": 1, "Non-OECD": 4,
             "High-income countries": 1, "KP Annex B": 1, "International transport": 1},
        ),
        ({"World|R5.2ASIA": 3, "World|R5.2LAM": 1}, {"World": 4}),
        ({"R10INDIA+": 1, "R10CHINA+": 2}, {"R5ASIA": 3}),
        ({"North|A": 1, "North|B": 2, "South": 4}, {"North": 3}),
        ({"High-income countries": 2, "Low-income countries": 1}, {}),
        ({"Europe": 2, "Russia": 1}, {"World": 3}),
        ({"R1": 1, "R5": 2, "R6": 4}, {}),
        ({"North America": 2, "Latin America": 1, "Asia": 4, "Middle East": 1}, {}),
        ({"NOR": 1, "SWE": 2, "KEN": 4}, {"Europe": 3, "EUU": 2, "Africa": 4}),
        ({"OECD90": 2, "REF": 1, "ASIA": 2, "ALM": 1}, {}),
    ],
)  # fmt: skip
def test_totals_and_groups_are_not_sources(regions, parts, groups):
    assert regions(groups | parts) == parts


def test_what_the_total_has_beyond_the_regions_is_kept(regions):
    gtc = {"World": 10, "Asia": 5, "China": 3, "France": 1}
    assert regions(gtc) == {"China": 3, "France": 1, REST: 6}
    assert regions(gtc, region=["Asia", "France"]) == {"Asia": 5, "France": 1, REST: 4}


@pytest.mark.parametrize(
    ("gtc", "choices", "message"),
    [
        ({"World": 5, "A": 3, "B": 2, "A and B": 5}, {}, "100% more than 'World'"),
        ({"Asia": 5, "China": 3}, {"region": ["Asia", "China"]}, "overlap"),
        ({"World": 5, "A": 3}, {"region": ["World", "A"]}, "'World'"),
        ({"World": 5, "A": 3}, {"region": "World"}, "several regions"),
        ({"World": 5}, {}, "several regions"),
    ],
)
def test_overlaps_that_cannot_be_settled_are_refused(regions, gtc, choices, message):
    with pytest.raises(InputError, match=message):
        regions(gtc, **choices)


def test_a_total_under_any_name_is_known_by_its_numbers(saved):
    path = saved("In GtC\nyear,Nord,Süd,Welt\n2000,1,2,3\n2001,2,2,4\n2002,5,1,6")
    assert list(read_regions(path, 2002)) == ["Nord", "Süd"]


def test_a_region_counts_from_its_first_year_and_is_never_extrapolated(saved):
    path = saved("In GtC\nyear,A,B\n2000,1,\n2001,1,2\n2002,1,2\n2003,1,")
    table = read_regions(path, 2002)
    assert table["B"].tolist() == [0, 2, 2]
    assert "Nothing is counted outside the years given for 'B'." in table.attrs["notes"]
    for year, message in [(2003, "'B' end in 2002"), (2004, "2000-2003"), (1999, "2000-2003")]:
        with pytest.raises(InputError, match=message):
            read_regions(path, year)


def test_too_many_regions_are_refused(regions):
    with pytest.raises(InputError, match="limit is 1,000"):
        regions({f"plant {n}": 1 for n in range(1001)})


def test_a_state_and_its_successors_do_not_overlap(saved):
    path = saved("In GtC\nyear,USSR,Russia,China\n1990,3,,1\n1991,3,,1\n1992,,2,1\n1995,,2,1")
    for choices in ({}, {"region": ["USSR", "Russia", "China"]}):
        table = read_regions(path, 1995, **choices)
        assert table.sum().to_dict() == {"USSR": 6, "Russia": 8, "China": 6}


def test_a_global_that_a_country_exceeds_is_not_the_total(regions):
    gtc = {"chn": 3, "usa": 2, "global": 0.25}
    assert regions(gtc) == gtc


def test_every_code_of_iso_3166_is_a_country_of_its_own():
    codes = map("".join, product(ascii_uppercase, repeat=3))
    known = _known()
    countries = {known[c.lower()] for c in codes if c.lower() in known and Place(c).is_country}
    assert len(countries) == 249 + 2  # With Kosovo and the former Netherlands Antilles.


REGIONS = "country,year,GtC\n" + "".join(
    f"{name},{year},{gtc}\n"
    for name, gtc, first in [("China", 3, 2000), ("India", 1, 2001), ("Asia", 5, 2000)]
    for year in (first, 2002)
)


def test_a_run_adds_named_regions_over_the_years_that_they_share(read):
    series = read(REGIONS, region=["CHN", "India"])
    assert series.to_dict() == {2001: 4, 2002: 4}
    assert series.attrs["labels"]["region"] == "China + India"
    assert "The sum covers only 2001-2002, which all its parts have." in series.attrs["notes"]


def test_all_regions_are_the_total_or_else_those_that_do_not_overlap(read):
    assert read(REGIONS, region="all", exclude="Asia").to_dict() == {2000: 3, 2001: 4, 2002: 4}
    both = REGIONS.replace("Asia,2000,5", "Asia,2001,4").replace("Asia,2002,5", "Asia,2002,4")
    assert read(both, region="all").to_dict() == {2000: 3, 2001: 4, 2002: 4}
    assert read(REGIONS + "World,2000,9\nWorld,2002,9", region="all").tolist() == [9, 9, 9]


@pytest.mark.parametrize(
    ("names", "message"),
    [
        (["Asia", "China"], "overlap"),
        (["World", "Nowhere"], "may hold"),
        (["High-income countries", "Norway"], "may hold"),
        (["Nord", "Süd", "Welt"], "'Welt' equals the sum"),
    ],
)
def test_a_run_never_adds_a_group_to_its_members(refusal, names, message):
    values = [(1, 2, 5), (2, 2, 1), (3, 4, 6)]
    rows = [f"{name},GtC,{a},{b},{c}" for name, (a, b, c) in zip(names, values, strict=False)]
    assert message in refusal("\n".join(["region,unit,2000,2001,2002", *rows]), region=names)
