"""Write every figure and table to a folder, with a manifest."""

import hashlib
import json
import signal
import tempfile
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from replication.base.errors import InputError
from replication.base.progress import track
from replication.base.provenance import describe_software
from replication.base.tables import to_csv
from replication.base.workers import by_chapter
from replication.exhibits import Explorer, Figure, Table
from replication.exhibits.rendering import render
from replication.export.catalogue import COMPARISON, chapter_keys, exhibits_of
from replication.ledger.cells import with_verdicts
from replication.papers import get_paper

MANIFEST = "manifest.json"
_FORMAT = "carbon-cycle-replication export 1"


def export_results(folder: str | Path, keys: str | Iterable[str] = ()) -> list[Path]:
    """Write the chapters' figures (PDF, PNG, CSV), tables and ledgers (CSV) to a folder.

    Nothing in the folder changes until everything has been computed. Chapters exported there
    earlier stay, each with its own record in ``manifest.json``.

    Parameters
    ----------
    folder
        Where to write. It is created if need be.
    keys
        Papers' keys, or ``comparison``. By default, all.

    Returns
    -------
    list of paths
        The files written.

    Raises
    ------
    InputError
        If a key is unknown, the folder cannot be written, or a file that no export wrote would be
        overwritten.

    Examples
    --------
    >>> import tempfile, replication
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     written = replication.export_results(folder, "tahvonen1994")
    >>> "ledger.csv" in [path.name for path in written]
    True
    """
    folder = Path(folder)
    chosen = list(dict.fromkeys([keys] if isinstance(keys, str) else keys)) or chapter_keys()
    names = {key: _file_names(key) for key in chosen}
    with _naming_the_folder(folder):
        chapters = _earlier_chapters(folder)
        _check_destination(folder, names, chapters)
    jobs = [key for key in chapter_keys(drafts=True) if key in chosen]
    computed = by_chapter(_chapter_contents, jobs, "Chapters")
    contents: dict[str, bytes] = {}
    for key in chosen:
        files = dict(zip(names[key], computed[key], strict=True))
        checksums = {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}
        chapters[key] = describe_software() | {"sha256": checksums}
        contents |= files
    manifest = {"format": _FORMAT, "chapters": chapters}
    contents[MANIFEST] = (json.dumps(manifest, indent=1, sort_keys=True) + "\n").encode()
    with _naming_the_folder(folder):
        _install(folder, contents)
    return [folder / name for name in contents]


@contextmanager
def _naming_the_folder(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"Cannot export to {folder}: {error.strerror or error}.") from error


def _file_names(key: str) -> list[str]:
    names = [
        f"{key}/{exhibit.id}.{suffix}"
        for exhibit in exhibits_of(key)
        for suffix in (
            ("csv", "pdf", "png") if isinstance(exhibit, Figure | Explorer) else ("csv",)
        )
    ]
    return names if key == COMPARISON else [*names, f"{key}/ledger.csv", f"{key}/conclusions.csv"]


def _chapter_contents(key: str) -> list[bytes]:
    """In the order of ``_file_names``."""
    contents = []
    ledger = None if key == COMPARISON else get_paper(key).ledger()
    for exhibit in track(exhibits_of(key), key):
        data = exhibit.data()
        if isinstance(exhibit, Table) and exhibit.claims:
            data = with_verdicts(key, data, exhibit.claims(data), ledger)
        contents.append(to_csv(data).encode())
        if isinstance(exhibit, Figure | Explorer):
            contents += render(exhibit, data, "pdf", "png")
    if ledger is not None:
        contents += [to_csv(table).encode() for table in (ledger, get_paper(key).conclusions())]
    return contents


def _earlier_chapters(folder: Path) -> dict[str, Any]:
    path = folder / MANIFEST
    if not path.exists():
        return {}
    try:
        manifest = json.loads(path.read_bytes())
        if manifest["format"] == _FORMAT and all(
            isinstance(record["sha256"], dict) for record in manifest["chapters"].values()
        ):
            return dict(manifest["chapters"])
    except (ValueError, LookupError, TypeError, AttributeError):
        pass
    raise InputError(f"{path} is not the manifest of an export. Move it, or choose another folder.")


def _check_destination(folder: Path, names: dict[str, list[str]], earlier: dict[str, Any]) -> None:
    for place in (*folder.parents, folder, *(folder / key for key in names)):
        if place.exists() and not place.is_dir():
            raise InputError(f"Cannot export to {folder}: {place} is a file, not a folder.")
    for key, wanted in names.items():
        exported = earlier.get(key, {}).get("sha256", {})
        for name in wanted:
            path = folder / name
            if path.exists() and not (name in exported and path.is_file()):
                raise InputError(
                    f"{path} was not written by an export. Move it, or choose another folder."
                )


def _install(folder: Path, contents: dict[str, bytes]) -> None:
    """Write drafts first, so that only renames remain, and do those without interruption."""
    folder.mkdir(parents=True, exist_ok=True)
    with (
        _interrupts_deferred(),
        tempfile.TemporaryDirectory(prefix=".export-", dir=folder) as stage,
    ):
        drafts = {folder / name: Path(stage, str(number)) for number, name in enumerate(contents)}
        for (path, draft), data in zip(drafts.items(), contents.values(), strict=True):
            path.parent.mkdir(exist_ok=True)
            draft.write_bytes(data)
        for path, draft in drafts.items():
            draft.replace(path)


@contextmanager
def _interrupts_deferred() -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread():
        yield  # Only the main thread receives signals.
        return
    received: list[int] = []
    handlers = {
        number: signal.signal(number, lambda caught, _: received.append(caught))
        for number in (signal.SIGINT, signal.SIGTERM)
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if received:
            signal.raise_signal(received[0])
