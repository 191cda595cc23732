"""Small invented files that are easy to misread, run as a user would, with their right results."""

import io
import json
import shlex
from pathlib import Path

import pandas as pd
import pytest

CASES = Path(__file__).parent / "cases"
PAIR = "--variable 'Emissions|CO2|Energy and Industrial Processes' --variable 'Emissions|CO2|AFOLU'"
NET = "--variable 'fossil emissions including carbonation' --variable 'land-use change emissions'"


def arguments(line, command="run"):
    case, *flags = shlex.split(line)
    return (
        command,
        "dice2023" if case == "b3" else "joos2013",
        next(CASES.glob(f"{case}-*")),
        *flags,
    )


def result_of(cli, line, command="run"):
    result = cli(*arguments(line, command), "--format", "csv")
    assert result.exit_code == 0, result.stderr
    return pd.read_csv(io.StringIO(result.stdout), index_col=0), result.stderr


@pytest.mark.parametrize(
    ("line", "gtc", "said"),
    [
        ("a1 --unit MtCO2 --variable all", {2020: 9.9, 2030: 7.5}, "'Other sectors'"),
        ("a1 --unit MtCO2 --variable 'Power Industry' --variable Transport", {2020: 6.6},
         "same region: 'Buildings', 'Other sectors'."),
        ("a1 --unit MtCO2 --where sector=Transport --where sector=Buildings", {2020: 3.6},
         "same region: 'Power Industry', 'Other sectors'."),
        (f"a2 {PAIR}", {2020: 10.2}, "same region: 'Emissions|CO2|Waste', 'Emissions|CO2|Other'."),
        ("a4 --variable 'fossil CO2' --variable 'land use CO2'", {2020: 10.8, 2050: 6.5}, "Read"),
        ("b1 --unit GtC", {2020: 40}, "Warning: the emissions are 40 GtC in 2020"),
        ("b2 --unit MtCO2", {}, "Warning: the emissions are 9,545,455 GtC in 2020"),
        ("b3", {2020: 9.7}, "fossil emissions only"),
        ("b3", {}, "At the end of 2020 observed CO2 was 414 ppm"),
        ("c1", {1990: 6, 2020: 9.9}, "the gas is CO2"),
        ("c1 --unit MtCO2", {1990: 6, 2020: 9.9}, "the gas is CO2"),
        ("c2 --unit MtCO2", {1990: 6, 2020: 9}, "fossil emissions only"),
        ("c3 --region EARTH --where category=M.0.EL", {1990: 6, 2020: 9}, "kt CO2/yr"),
        ("c3 --region World --variable M.0.EL", {1990: 6, 2020: 9}, "region 'EARTH'"),
        ("c4 --region 'Total World'", {2019: 9, 2020: 8.4, 2021: 9}, "Mt CO2/yr"),
        ("c4 --region Aland --region Borduria", {2019: 9, 2020: 8.4, 2021: 9}, "Borduria"),
        ("c5 --variable R5OECD", {1765: 0.003, 1767: 0.005}, "Not used: 'R5REF'"),
        ("c5 --region all", {1765: 0.004, 1767: 0.006}, "fossil emissions only"),
        ("d2", {2020: 10.8, 2025: 9.9}, "Read 'NA' as no data, in 2025."),
        ("d3", {2020: 10.8, 2025: 9.9}, "Read 'N/A' as no data, in 2025."),
        ("e1 --region aaa --region bbb", {1990: 6, 2020: 9}, "aaa + bbb"),
        ("e3 --region all", {1990: 5.85, 2020: 9}, "3 regions"),
        ("f1 --region all", {2020: 10, 2050: 9}, "6 regions"),
        ("f2 --region all", {2020: 10.8, 2050: 5.4}, "'GLO' is the total"),
        ("f3 --region DE --unit MtCO2", {2020: 0.18, 2021: 0.186}, "flags 'p', in 2021"),
        ("f3 --region DE --variable 'CO2|OBS_VALUE' --unit MtCO2", {2020: 0.18}, "region 'DE'"),
        ("f4 --region all", {2020: 10.8, 2050: 6.6}, "'World' is too small for a total"),
        ("g1 --variable all --subtract CDR", {2020: 10.8, 2050: 0.9}, "Subtracted: 'CDR'"),
        ("g2 --variable all --variable 'Coal CCS' --variable 'Biomass CCS'",
         {2020: 9.5, 2050: 0.3}, "'Coal CCS' was added with the sign that it has"),
        ("h1 --variable all --model 'Bookkeeper B' --model 'Inventory A'",
         {1990: 7.5, 2020: 10.8}, "model 'Bookkeeper B + Inventory A'"),
        ("h2 --variable all --where technology=all", {2020: 10, 2050: 3}, "'transport|diesel'"),
        ("h2 --where technology=all", {2020: 10, 2050: 3}, "'transport|diesel'"),
        ("h3 --region all --variable all", {2020: 10.5, 2050: 8.3}, "'LUC emissions by region'"),
        ("i1 --where SSP=SSP2 --region all", {2020: 9.7, 2050: 9}, "Took 'Zone' for the regions"),
        ("i2 --region Total", {2020: 9, 2050: 0.3}, "Read 'CO2 combustion, processes, removal' "),
        ("i2 --region Total --variable all --unit MtCO2", {2020: 9, 2050: 0.3},
         "not yearly CO2 in a known unit: 'Industrial production'"),
        ("i3 --variable all --unit GtCO2", {2019: 11.4, 2020: 10.8}, "'CO2-LULUCF' + 'CO2-FFI' "),
        ("i4 --variable Alpha", {2019: 1.5, 2020: 1.4}, "Gt C/yr"),
        ("i5 --region DE --unit MtCO2", {2020: 0.18, 2022: 0.183}, "flags 'p', in 2022"),
        ("i5 --region FR --unit MtCO2", {2021: 0.084}, "Read ':' as no data, in 2022"),
        ("i5 --variable MIO_T,CO2,TOTAL,DE --unit MtCO2", {2022: 0.183}, "flags 'p'"),
        ("j1 --variable all", {2020: 35040 * 12 / 44e3}, "fossil emissions only"),
    ],
)  # fmt: skip
def test_a_case_gives_its_emissions_and_says_what_it_should(cli, line, gtc, said):
    run, notes = result_of(cli, line)
    assert run["emissions_gtc"][list(gtc)].to_dict() == pytest.approx(gtc)
    assert said in notes


@pytest.mark.parametrize(("line", "gtc"), [("b1 --unit GtCO2", 10.909), ("b2 --unit tCO2", 9.545)])
def test_the_right_unit_gives_no_warning(cli, line, gtc):
    run, notes = result_of(cli, line)
    assert run["emissions_gtc"][2020] == pytest.approx(gtc, abs=5e-4)
    assert "Warning" not in notes


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("a1 --unit MtCO2", "'Power Industry', 'Transport', 'Buildings', 'Other sectors'."),
        ("a3", "column 'em' says 'BC'"),
        ("a3 --variable hard_coal --unit ktC", "column 'em' says 'BC'"),
        ("a4", "'=B2+C2' is a formula that was never calculated"),
        ("c3 --region EARTH", "--where 'category (IPCC2006_PRIMAP)=M.0.EL'"),
        ("c3 --region EARTH --variable M.0.EL --variable 1", "overlap"),
        ("c3 --region EARTH --region USA --variable M.0.EL", "overlap"),
        ("c3 --region EARTH --where entity=CH4", "says 'CH4'"),
        ("c4 --region Aland --region 'Total World'", "overlap"),
        ("e1", "--region all"),
        ("f3 --region DE --region EU27_2020 --variable 'CO2|OBS_VALUE' --unit MtCO2", "overlap"),
        ("g1 --variable all", "--variable all --subtract 'CDR (GtCO2)'"),
        ("g2 --variable all", "--variable all --variable 'Coal CCS' --variable 'Biomass CCS'"),
        (f"g3 {NET} --variable 'cement carbonation sink'", "already net of removals"),
        (f"g3 {NET} --subtract 'cement carbonation sink'", "already net of removals"),
        ("g4 --variable Best", "The title says that 'Best' is a sink"),
        ("h1 --variable all", "Repeat --model"),
        ("h2 --variable all", "--where technology=diesel.\nIf they are parts of one sum, add"),
        ("i1 --where Zone=Northland --region all", "--scenario: 'SSP1', 'SSP2'"),
        ("i2", "--region: 'Total', 'Coal', 'Oil'"),
    ],
)
def test_a_case_is_refused_with_its_cause(cli, line, message):
    assert message in cli.refusal(*arguments(line))


def test_no_note_advises_taking_off_a_sink_twice(cli):
    run, notes = result_of(cli, f"g3 {NET}")
    assert run["emissions_gtc"][2020] == pytest.approx(10.6)
    assert "subtract" not in notes


def test_the_advice_on_a_sink_that_was_left_out_takes_it_off_once(cli):
    line = f"g3 {NET.replace('including', 'excluding')}"
    flags = result_of(cli, line)[1].partition("net of it, add ")[2].splitlines()[0]
    assert result_of(cli, f"{line} {flags}")[0]["emissions_gtc"][2020] == pytest.approx(10.6)


def test_the_suggested_sum_leaves_nothing_out(cli):
    flags = cli.refusal(*arguments("a2")).partition("and the rest: ")[2].splitlines()[0]
    run, notes = result_of(cli, f"a2 {flags}")
    assert run["emissions_gtc"][[2020, 2050]].tolist() == pytest.approx([10.26, 0.06])
    assert "Left out" not in notes


@pytest.mark.parametrize(
    ("line", "sources", "said"),
    [
        ("c4 --year 2021", ["Borduria", "Aland"], "'Total World' is the sum"),
        ("d1 --year 2010", ["Aland (MtC/yr)", "Borduria (MtC/yr)"], "'NaN' as no data"),
        ("e2 --year 2010", ["ALAND", "NEWLAND", "OLDLAND"], "last year: 'OLDLAND' (1991)"),
        ("e3 --year 2020 --region aaa --region bbb", ["aaa", "bbb"], "2 regions"),
        ("e3 --year 2020", ["aaa", "bbb", "global"], "3 regions"),
    ],
)
def test_a_case_is_divided_among_its_sources(cli, line, sources, said):
    result = cli(*arguments(line, "attribute"), "--start", "preindustrial", "--format", "json")
    assert [r["source"] for r in json.loads(result.stdout) if r["source"][0] != "("] == sources
    assert said in result.stderr
