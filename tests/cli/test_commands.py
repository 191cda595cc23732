import json
import math
import re
import subprocess
import sys

import pandas as pd
import pytest

from replication.cli.output import emit
from replication.ledger import published_claims
from replication.papers import paper

DESIGNED_CYCLES = {
    *("tahvonen", "nordhaus1991", "hilda", "dice2007", "dice2010", "beam", "beam-no-temp"),
    *("bolin-eriksson", "balanced", "fund", "fund-feedback", "hooss", "maier-reimer"),
    *("joos2013", "dice2016", "dice2023", "cdice", "dice2013", "golosov", "gerlagh-liski"),
}


def test_help_loads_no_numerical_library():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "replication", "--help"],
        capture_output=True,
        text=True,
        check=True,
    )
    assert "pulse" in done.stdout
    assert "numpy" not in done.stderr


def test_cycles_lists_them_all(cli):
    assert set(cli.table("cycles")["name"]) >= DESIGNED_CYCLES


def test_check_prints_the_ledger_as_records(cli):
    result = cli("check", "tahvonen1994", "--format", "json")
    claims = json.loads(result.stdout)
    assert result.exit_code == 0
    assert [claim["published"] for claim in claims] == list(
        published_claims("tahvonen1994")["published"]
    )
    assert {type(claim["fitted"]) for claim in claims} == {bool}


def test_check_exits_1_when_a_verdict_leaves_its_pin(cli, monkeypatch):
    claims = published_claims("tahvonen1994")
    first_match = claims["pinned"].eq("matches").idxmax()
    claims.loc[first_match, "pinned"] = "differs"
    monkeypatch.setattr(paper, "published_claims", lambda _: claims)
    result = cli("check", "tahvonen1994")
    assert result.exit_code == 1
    assert f"{claims['id'][first_match]}: pinned as differs, now matches" in result.stderr


def test_several_symbols_may_follow_one_set(cli):
    together = cli.table("solve", "tahvonen1994", "--set", "gamma=0.01", "t1=50")
    assert together.equals(
        cli.table("solve", "tahvonen1994", "--set", "gamma=0.01", "--set", "t1=50")
    )
    assert len(together) == 51


def test_the_output_file_s_name_picks_the_format(cli, tmp_path):
    result = cli("pulse", "tahvonen", "--years", 3, "--output", tmp_path / "pulse.json")
    assert (result.exit_code, result.stdout) == (0, "")
    assert [row["year"] for row in json.loads((tmp_path / "pulse.json").read_text())] == [
        0,
        1,
        2,
        3,
    ]


@pytest.mark.parametrize(
    ("suffix", "read"), [("tsv", lambda path: pd.read_csv(path, sep="\t")), ("xlsx", pd.read_excel)]
)
def test_a_file_is_written_in_the_format_that_its_name_promises(cli, tmp_path, suffix, read):
    path = tmp_path / f"pulse.{suffix}"
    assert cli("pulse", "hilda", "--years", 5, "--output", path).exit_code == 0
    pd.testing.assert_frame_equal(read(path), cli.table("pulse", "hilda", "--years", 5))


def test_a_page_or_workbook_keeps_text_gaps_and_infinities(tmp_path):
    table = pd.DataFrame({"name": ["<b>&", "=1+1", "x" * 200], "tax": [1 / 3, math.nan, math.inf]})
    for name in ("t.html", "t.xlsx"):
        emit(table, None, tmp_path / name)
    cells = re.findall("<td>(.*?)</td>", (tmp_path / "t.html").read_text("utf-8"))
    assert cells == ["&lt;b&gt;&amp;", repr(1 / 3), "=1+1", "", "x" * 200, "inf"]
    pd.testing.assert_frame_equal(pd.read_excel(tmp_path / "t.xlsx"), table)


def test_a_stated_format_overrules_the_name_of_a_text_file(cli, tmp_path):
    path = tmp_path / "cycles.tsv"
    assert cli("cycles", "--format", "csv", "--output", path).exit_code == 0
    assert path.read_text(encoding="utf-8").startswith("name,")


@pytest.mark.parametrize(
    "arguments",
    ["pulse hilda --years 9 --years=3", "solve tahvonen1994 --format csv --format json"],
)
def test_an_option_given_twice_says_which_value_counts(cli, arguments):
    result = cli(*arguments.split())
    assert result.exit_code == 0
    assert f"Only {re.split('[ =]', arguments)[-1]} is used" in result.stderr


def test_a_range_warning_is_one_plain_note(cli):
    result = cli("pulse", "hilda", "--gtc", 10000, "--years", 50)
    (warning,) = result.stderr.splitlines()
    assert result.exit_code == 0
    assert warning.startswith("Warning: hilda")
    assert "1320" in warning


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("check tol2008", "Did you mean 'tol2009'"),
        ("solve tahvonen", "Did you mean 'tahvonen1994'"),
        ("solve tahvonen1994 --set gamma", "SYMBOL=VALUE"),
        ("solve tahvonen1994 --set gamma=3%", "must be a number"),
        ("solve tahvonen1994 --set gamma=0 gamma=0.01", "set twice"),
        ("solve tahvonen1994 gamma=0", "follow --set"),
        ("pulse hilde", "Did you mean 'hilda'"),
        ("pulse hilda --gtc 0", "at least"),
        ("pulse hilda --gtc nan", "finite"),
        ("pulse hilda --gtc -1000", "empty the atmosphere"),
        ("pulse hilda --years -1", "0 to 20000"),
        ("pulse hilda --years 99999999999", "0 to 20000"),
        ("pulse hilda --background today", "'preindustrial' or a concentration"),
        ("pulse hilda --background -5", "above 0 ppm"),
        ("cycles --output no/such/folder.csv", "does not exist"),
        ("cycles --output cycles.xls", "writes no .xls files"),
        ("cycles --format csv --output cycles.xlsx", "cannot be written to an .xlsx"),
        ("run hilda ssp245 --scenario a --scenario b", "takes one value, and was given a and b"),
        ("conclusions tol2008", "Did you mean 'tol2009'"),
        ("export tol2009", "Give a folder"),
        ("export tol2008 somewhere", "Did you mean 'tol2009'"),
    ],
)
def test_bad_input_exits_2_and_names_the_cause(cli, arguments, cause):
    assert cause in cli.refusal(*arguments.split())
