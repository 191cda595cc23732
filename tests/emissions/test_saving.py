"""However a table was saved, it gives the clean result or a message that names the fault."""

import io
import re
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from replication import InputError
from replication.emissions import limits, read_emissions
from replication.emissions.table import workbooks

VALUES = {2000: 1234.5, 2001: -20.25, 2002: 1234567.0, 2003: 1500.0}


@settings(max_examples=150)
@given(
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"]),
    delimiter=st.sampled_from([",", ";", "\t", ", "]),
    marks=st.sampled_from(
        [("", "."), (",", "."), ("", ","), (".", ","), ("\xa0", ","), ("'", ".")]
    ),
    line_end=st.sampled_from(["\n", "\r\n", "\r", "\n\n", " \n"]),
    years=st.permutations(list(VALUES)),
    is_wide=st.booleans(),
)
def test_no_way_of_saving_changes_the_result(
    tmp_path_factory, encoding, delimiter, marks, line_end, years, is_wide
):
    def number(year):
        return f"{VALUES[year]:,}".removesuffix(".0").translate({44: marks[0], 46: marks[1]})

    rows = [
        ["Year", "Région", "Region", "CO2 (MtC)"],
        *([y, "x", "Côte", number(y)] for y in years),
    ]
    if is_wide:
        rows = [["Region", "Unit", *years], ["Côte", "MtC", *map(number, years)]]
    lines = [delimiter.join(f'"{c}"' if "," in str(c) else str(c) for c in row) for row in rows]
    path = tmp_path_factory.getbasetemp() / "saved.csv"
    path.write_bytes(line_end.join(["Émissions", *lines]).encode(encoding))
    assert (read_emissions(path, region="Côte") * 1000).to_dict() == pytest.approx(VALUES)


def test_another_code_page_is_noted_and_can_be_named(read):
    content = "region,year,co2_gtc\nМир,2000,9\nЮг,2000,1".encode("cp1251")
    assert read(content, region="Мир", encoding="cp1251").tolist() == [9]
    assert "--encoding" in read(content, region="Ìèð").attrs["notes"][1]


@pytest.mark.parametrize(
    ("content", "point", "comma"),
    [("year;MtC\n2000;9.125", 9.125, 9125), ('year,MtC\n2000,"9,125"', 9125, 9.125)],
)
def test_a_mark_that_could_be_either_must_be_named(read, refusal, content, point, comma):
    assert "row 2" in refusal(content)
    assert "ambiguous" in refusal(content)
    assert read(content, decimal="point")[2000] == pytest.approx(point / 1000)
    assert read(content, decimal="comma")[2000] == pytest.approx(comma / 1000)


def test_other_columns_can_settle_the_mark(read):
    assert read("year;co2 (MtC);gdp\n2000;9.125;1,5")[2000] == 9.125


HEAD = "year,co2_gtc\n2000,9\n"
FAULTS = [
    (HEAD + "2001,about 9\n2002,9", "row 3, year 2001, 'about 9' is not a number"),
    (HEAD + "2001,-\n2002,9", "row 3, year 2001"),
    (HEAD + "2001,inf", "row 3"),
    (HEAD + "2001,1e999", "row 3"),
    (HEAD + "2001,-9999", "missing value"),
    (HEAD + "2001,8\n2000,10", "2000 is given twice: '9' in row 2 and '10' in row 4"),
    (HEAD + "2O01,9\n2002,9", "row 3, '2O01' is not a year"),
    (HEAD + ",9\n2002,9", "row 3"),
    (HEAD + "2000.25,9", "row 3"),
    (HEAD + "2001-2010,9", "row 3"),
    (HEAD + "2001,9,5", "Row 3 has more cells"),
    (HEAD + '2001,9,"open\n2002,9\n', "Row 3 has a quotation mark"),
    ("year,co2_gtc\n2000,n/a\n2001,n/a", "are empty"),
    ("year;co2_gtc\n2000;9,5\n2001;9.5", "row 3"),
    ("date,co2_gtc\n2000-01-01,1\n2000-02-01,1", "several dates"),
    ("year co2_gtc ch4\n2000 9 300\n2001 300", "Row 3 has 2 cells"),
    ("year,co2_gtc,year,co2_gtc\n2000,9,2010,8", "several year columns"),
    ("variable,unit,2000,2O10,2020\nCO2,GtC,1,2,3", "'2O10' heads numbers"),
    ("variable,unit,2000,2010\nCO2,GtC,1,2\nCO2,GtC,1,3", "2010 is given twice"),
    ("variable,unit,2000,2010\nCO2,GtC,,", "are empty"),
    ({"a": [["year", "GtC"], [2000, 9], [2001, "=B2*2"], [2002, 9]]}, "row 3 of sheet 'a'"),
    ({"a": [["year", "GtC"], [2000, 9], [2001, True]]}, "'True' is not a number"),
    ("variable,unit,about 2000,2010\nCO2,GtC,1,2", "'about 2000' heads numbers"),
    (HEAD + "#REF!,9\n2002,9", "row 3"),
    ("date,co2_gtc\n36526,9\n36892,9", "spreadsheet's days"),
    ("Total emissions (MtC),Gas\n1630,97\n1767,115", "No table"),
    (HEAD + '2001,9.5\n2002,"9,855"', "row 4, year 2002, '9,855' is ambiguous"),
    ("variable,unit,#N/A,2010\nCO2,GtC,1,2", "heads numbers"),
    ("", "empty"),
    ("year,co2_gtc\n", "No table"),
    (bytes(range(256)) * 9, "No table"),
    (b"\xd0\xcf\x11\xe0 and so on", "Save its table as CSV or xlsx"),
    (b"PK\x03\x04 cut short", "damaged"),
    (HEAD + "22000,9", "span of 20,000 years"),
    ("," * 1_000_001, "longer than the limit"),
]


@pytest.mark.parametrize(("content", "message"), FAULTS, ids=range(len(FAULTS)))
def test_a_fault_is_named(refusal, content, message):
    assert message in refusal(content)


def test_rows_of_numbers_that_are_passed_over_are_named(read):
    notes = read(HEAD + "# 2001,7\nTotal,9").attrs["notes"]
    assert "Passed over as a comment or a total: row 3, row 4." in notes


def test_an_idealised_run_may_count_its_years_from_zero(read):
    for content in ("t,GtC\n0,2\n2,4", "variable,unit,0,2\nCO2,GtC,2,4"):
        assert read(content).to_dict() == {0: 2, 1: 3, 2: 4}


def test_a_year_may_repeat_with_the_same_value(read):
    assert read(HEAD + "2000,9.0").tolist() == [9]


def test_uneven_years_are_interpolated_and_blank_ends_are_not_extrapolated(read):
    series = read("year,GtC\n2015,\n2020,10\n2025,\n2030,0\n2040,-5\n2050,")
    assert (series.index[0], series.index[-1]) == (2020, 2040)
    assert series[[2022, 2025, 2034]].tolist() == [8, 5, -2]
    notes = " ".join(series.attrs["notes"])
    assert "Interpolated linearly for 2021-2029, 2031-2039" in notes
    assert "empty for 2015, 2025, 2050" in notes


@pytest.mark.parametrize("mark", ["NaN", "nan", "NA", "N/A", "#N/A", "n.a.", "..", "NULL"])
@pytest.mark.parametrize(
    "content",
    ["year,GtC\n2000,9\n2001,{}\n2002,12", "variable,unit,2000,2001,2002\nCO2,GtC,9,{},12"],
)
def test_a_mark_for_no_data_is_a_gap_with_a_note(read, content, mark):
    series = read(content.format(mark))
    assert series.tolist() == [9, 10.5, 12]
    assert f"Read {mark!r} as no data, in 2001." in series.attrs["notes"]


def rewritten(path, *replacements):
    """The bytes of a workbook whose markup has been edited."""
    packed = io.BytesIO()
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(packed, "w") as new:
        for name in old.namelist():
            part = old.read(name)
            for pattern, replacement in replacements:
                part = re.sub(pattern, replacement, part)
            new.writestr(name, part)
    return packed.getvalue()


STORE_ZEROS = rb"</f><v ?/>|</f><v></v>", b"</f><v>0</v>"


@pytest.mark.parametrize("replacements", [[], [STORE_ZEROS]])
@pytest.mark.parametrize(
    "rows",
    [
        [["year", "fossil (GtC)", "total (GtC)"], [2000, 9, "=B2"], [2001, 9, "=B3"]],
        [["year", "GtC"], [2000, 9], ["=A2+1", "=B2*2"]],
        [["variable", "unit", 2000, "=C1+1"], ["CO2", "GtC", 9, "=C2"]],
    ],
)
def test_a_formula_that_was_never_calculated_is_refused(saved, refusal, rows, replacements):
    assert "never calculated" in refusal(rewritten(saved({"a": rows}), *replacements))


def test_a_calculated_zero_is_a_zero(saved, read):
    path = saved({"a": [["year", "GtC"], [2000, 9], [2001, "=B2-9"]]})
    assert read(rewritten(path, STORE_ZEROS, (b'fullCalcOnLoad="1"', b""))).tolist() == [9, 0]


def test_an_error_mentions_a_doubtful_code_page(refusal):
    assert "--encoding" in refusal("gas,unit,2000\nCO2,MtCO₂,1".encode("cp949"))


@pytest.mark.parametrize("name", ["\x1b[1mAland\x1b[0m", "3 Rivers"])
def test_an_odd_name_does_not_make_a_column_one_of_numbers(read, name):
    content = f"name,year,GtC\n{name},2000,1\nNorth,2000,2\nSouth,2000,4"
    assert read(content, region="North").tolist() == [2]


def test_an_error_names_the_file_once(saved):
    with pytest.raises(InputError) as raised:
        read_emissions(saved(HEAD + "2001,x", name="mine"))
    assert str(raised.value).startswith("mine.csv: In row 3")


def test_a_fault_of_ours_is_not_passed_off_as_a_damaged_workbook(monkeypatch, read):
    monkeypatch.setattr(workbooks, "_MERGED", None)
    with pytest.raises(AttributeError):
        read({"a": [["year", "GtC"], [2000, 9]]})


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(limits.MAX_FILE_MB * 10**6 + 1)
    with pytest.raises(InputError, match="limit of 250 MB"):
        read_emissions(tmp_path / "huge.csv")


def test_a_workbook_is_limited_by_its_unpacked_size_and_its_cells(monkeypatch, refusal):
    monkeypatch.setattr(workbooks, "MAX_UNPACKED_MB", 1)
    monkeypatch.setattr(workbooks, "MAX_WORKBOOK_CELLS", 1000)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", " " * 3_000_000)
    assert "unpacks to 3 MB" in refusal(packed.getvalue())
    assert "1,000 cells" in refusal({"far": [{600: 1}, {600: 1}]})


@pytest.mark.parametrize(
    ("source", "message"),
    [("ssp2-45", "Did you mean 'ssp245'"), (".", "Cannot read"), ([1], "list")],
)
def test_what_is_not_a_source_is_refused(source, message):
    with pytest.raises(InputError, match=message):
        read_emissions(source)
