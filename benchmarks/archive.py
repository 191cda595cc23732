"""The archive as a whole, against its last release on the same machine.

Both are unpacked from git into a temporary folder and set up as a newcomer would, so this
measures the last commit, and needs a network.
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks._measure import Measurement, best_seconds, command_seconds

ROOT = Path(__file__).resolve().parents[1]
RELEASE = "8bfd424"
_COMMAND = ".venv/bin/replication"
# Each command's arguments, and the most that it may take of the release's time.
_COMMANDS = ((("compare",), 1.15), (("budget", "all", "--warming", "2"), 1.15))
_SET_UP_AND_BOOK_LIMIT = 1.25
_EDITED_PAGE = "book/joos1999/results.md"


def _unpack(commit: str, folder: Path) -> Path:
    folder.mkdir()
    source = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, capture_output=True)
    subprocess.run(["tar", "-x"], cwd=folder, input=source.stdout, check=True)
    return folder


def _seconds(command: tuple[str, ...], folder: Path, repeats: int = 1) -> float:
    # Each copy must import its own library, whatever the caller's path says.
    settings = os.environ | {"PYTHONPATH": "", "PYODIDE": "", "MAKEFLAGS": ""}

    def run() -> None:
        done = subprocess.run(command, cwd=folder, env=settings, capture_output=True, text=True)
        if done.returncode:
            sys.exit(f"{' '.join(command)} failed in {folder.name}:\n{done.stderr}")

    return best_seconds(run, repeats)


def _compared(
    name: str, before: float, now: float, limit: float = float("inf")
) -> Iterator[Measurement]:
    yield Measurement(f"{name}, in the release", before, "s")
    yield Measurement(name, now, "s")
    yield Measurement(f"{name}, over the release's", now / before, "x", at_most=limit)


def measurements() -> Iterator[Measurement]:
    """Each task in a new process, first in the release and then here."""
    yield Measurement("replication --help", command_seconds("--help", repeats=3), "s", at_most=0.5)
    with tempfile.TemporaryDirectory() as scratch:
        release = _unpack(RELEASE, Path(scratch, "release"))
        current = _unpack("HEAD", Path(scratch, "current"))
        copies = (release, current)
        set_up = [_seconds(("make", "env"), folder) for folder in copies]
        book = [_seconds(("make", "book"), folder) for folder in copies]
        yield from _compared("set-up", *set_up)
        yield from _compared("the book, from nothing", *book)
        together = (first + second for first, second in zip(set_up, book, strict=True))
        yield from _compared("set-up and book", *together, _SET_UP_AND_BOOK_LIMIT)
        for arguments, limit in _COMMANDS:
            seconds = (_seconds((_COMMAND, *arguments), folder, 2) for folder in copies)
            yield from _compared(f"replication {' '.join(arguments)}", *seconds, limit)
        for arguments in (("check",), ("export", "results")):
            seconds = (_seconds((_COMMAND, *arguments), folder) for folder in copies)
            yield from _compared(f"replication {arguments[0]}", *seconds)
        with (current / _EDITED_PAGE).open("a", encoding="utf-8") as page:
            page.write("\nAn edit.\n")
        update = _seconds(("make", "update"), current)
        yield Measurement("the book after editing one page", update, "s")
        yield Measurement("the same, over a full build", update / book[1], "x", at_most=0.1)
