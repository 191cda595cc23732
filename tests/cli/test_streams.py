"""What the command does with a terminal, a legacy code page and a full disk."""

import io
import os
import re
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
from rich.console import Console

from replication.cli.terminal import fitted_text

COMMAND = [sys.executable, "-m", "replication"]
COLOUR = re.compile(r"\x1b\[[0-9;]*m")


def on_a_terminal(*arguments, **variables):
    pty = pytest.importorskip("pty")
    ours, theirs = pty.openpty()
    settings = os.environ | {"COLUMNS": "80", "TERM": "xterm", "NO_COLOR": ""} | variables
    with subprocess.Popen([*COMMAND, *arguments], stdout=theirs, stderr=theirs, env=settings):
        os.close(theirs)
        shown = b""
        try:
            while chunk := os.read(ours, 65536):
                shown += chunk
        except OSError:
            pass  # Linux ends a terminal's output with an error.
    os.close(ours)
    return shown.decode()


def test_check_fits_a_terminal_with_verdicts_in_colour_and_the_summary_last():
    shown = on_a_terminal("check", "tahvonen1994")
    lines = COLOUR.sub("", shown).splitlines()
    assert max(map(len, lines)) <= 80
    assert "\x1b[32mmatches" in shown
    assert "statement" in lines[-1]


def test_no_color_is_respected():
    shown = on_a_terminal("conclusions", "tahvonen1994", NO_COLOR="1")
    assert "holds" in shown
    assert not re.search(r"\x1b\[(3|9)\d", shown)


@pytest.mark.parametrize("width", [50, 80, 200])
def test_a_wide_table_loses_nothing_and_runs_no_markup(width):
    table = pd.DataFrame(
        {"name": ["[red]a[/red]\x1b[2J"], "prose": ["one word after another " * 5]}
        | {f"quantity_{n}_usd_per_tc": [1000.25 + n] for n in range(9)}
    )
    shown = fitted_text(table, Console(file=io.StringIO(), width=width))
    assert max(map(len, shown.splitlines())) <= width
    assert "[red]a[/red]" in shown
    assert "\x1b" not in shown
    assert shown.count("another") == 5
    assert all(f"{1000.25 + n}" in shown for n in range(9))


def test_redirected_output_is_utf_8_under_a_windows_code_page():
    done = subprocess.run(
        [*COMMAND, "check", "joos1999", "--format", "csv"],
        env=os.environ | {"PYTHONIOENCODING": "cp1252"},
        capture_output=True,
    )
    assert done.returncode == 0, done.stderr
    assert "CO₂" in done.stdout.decode("utf-8")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_is_one_message():
    with Path("/dev/full").open("w") as full:
        done = subprocess.run([*COMMAND, "cycles"], stdout=full, stderr=subprocess.PIPE, text=True)
    assert done.returncode == 2
    assert done.stderr == "Error: Cannot use the output: No space left on device.\n"
