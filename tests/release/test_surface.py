"""Everything that a release offered is still there. The JSON files are never edited."""

import hashlib
import json
import shutil
from pathlib import Path

import pytest

from replication.cli import main
from replication.export import export
from tests.release import surface

HERE = Path(__file__).parent
COMMITS = ("9025d65", "8bfd424")
RELEASES = {commit: surface.recorded(commit) for commit in COMMITS}
each_release = pytest.mark.parametrize("released", RELEASES.values(), ids=COMMITS)


def broken_calls(released, now):
    """Why a call that fitted the released arguments might not fit those of now."""
    if released is None:
        return []
    before, after = ({a.rstrip("="): a.endswith("=") for a in side} for side in (released, now))
    by_position = [[a for a in side if ":positional" in a] for side in (before, after)]
    problems = [f"{a} is gone" for a in before if a not in after]
    problems += [
        f"{a} is now required"
        for a, optional in after.items()
        if not optional and ":var_" not in a and before.get(a, True)
    ]
    if by_position[1][: len(by_position[0])] != by_position[0]:
        problems.append("the order changed")
    return problems


@pytest.mark.parametrize(
    ("now", "count"),
    [
        (["a:positional_or_keyword", "b:positional_or_keyword=", "c:keyword_only="], 0),
        (["a:positional_or_keyword", "b:positional_or_keyword"], 1),
        (["b:positional_or_keyword=", "a:positional_or_keyword="], 1),
        (["a:positional_or_keyword", "b:positional_or_keyword=", "c:keyword_only"], 1),
    ],
)
def test_the_guard_tells_an_addition_from_a_break(now, count):
    released = ["a:positional_or_keyword", "b:positional_or_keyword="]
    assert len(broken_calls(released, now)) == count


@pytest.mark.parametrize(
    ("commit", "name"), [(commit, name) for commit in COMMITS for name in RELEASES[commit]["names"]]
)
def test_a_released_name_imports_and_takes_its_arguments(commit, name):
    released, now = RELEASES[commit]["names"][name], surface.describe(*name.split(":"))
    assert broken_calls(released.get("arguments"), now.get("arguments")) == []
    for member, arguments in released.get("members", {}).items():
        assert broken_calls(arguments, now["members"][member]) == [], member


@each_release
def test_released_commands_keep_their_flags(released):
    now = surface.flags(main)
    for command, flags in released["commands"].items():
        assert set(flags) <= set(now[command]), command


@each_release
def test_released_ids_and_symbols_remain(released):
    now = surface.ids()
    for kind, names in released["ids"].items():
        assert set(names) - set(now[kind]) == set(), kind


@each_release
def test_a_released_page_is_there_or_redirects(root, released):
    listing = root / "book" / "_redirects.json"
    moved = json.loads(listing.read_text(encoding="utf-8")) if listing.exists() else {}
    for page in released["pages"]:
        assert (root / "book" / f"{moved.get(page, page).partition('#')[0]}.md").exists(), page


COMMANDS = [surface.recorded(f"{commit}-columns")["commands"] for commit in COMMITS]


@pytest.mark.parametrize("command", sorted(set().union(*COMMANDS)))
def test_a_command_s_released_columns_come_first(cli, command):
    now = list(cli.table(*command.split()))
    for released in filter(None, (commands.get(command) for commands in COMMANDS)):
        assert now[: len(released)] == released


def test_an_export_in_format_1_is_extended_and_refreshed(tmp_path):
    folder = shutil.copytree(HERE / "export-format-1", tmp_path / "results")
    stored = json.loads((folder / "manifest.json").read_text())["chapters"]

    def chapters():
        records = json.loads((folder / "manifest.json").read_text())["chapters"]
        listed = {name: sha for r in records.values() for name, sha in r["sha256"].items()}
        files = {path.relative_to(folder).as_posix(): path for path in folder.glob("*/*")}
        assert listed == {n: hashlib.sha256(p.read_bytes()).hexdigest() for n, p in files.items()}
        return records

    export(folder, "tahvonen1994")
    assert chapters()["joos1999"] == stored["joos1999"]
    export(folder, "joos1999")
    refreshed = chapters()
    assert set(refreshed) == {"joos1999", "tahvonen1994"}
    assert set(refreshed["joos1999"]["sha256"]) >= set(stored["joos1999"]["sha256"])
    assert refreshed["joos1999"] != stored["joos1999"]
