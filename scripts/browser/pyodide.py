"""Host Python with the site: the part of a Pyodide archive that the notebooks use."""

import json
import shutil
import tarfile
import tempfile
from pathlib import Path

from replication.base.errors import InputError
from scripts.browser.layout import ARCHIVE_VARIABLE, PYODIDE_VERSION

#: Fetched together, while Python starts.
PACKAGES = (
    "ipython", "jedi", "matplotlib", "micropip", "numpy", "pandas", "scipy", "sqlite3", "ssl",
)  # fmt: skip
LOCK = "pyodide-lock.json"
CORE = (LOCK, "pyodide.js", "pyodide.asm.js", "pyodide.asm.wasm", "python_stdlib.zip")


def _refusal(archive: Path, fault: str) -> InputError:
    return InputError(
        f"{ARCHIVE_VARIABLE} names {archive}, which {fault}. It must name the file "
        f"pyodide-{PYODIDE_VERSION}.tar.bz2 of Pyodide's release {PYODIDE_VERSION}."
    )


def check_archive(archive: Path) -> None:
    """Refuse what is plainly no archive, before the book is built."""
    if not archive.is_file():
        raise _refusal(archive, "is no file")
    if not tarfile.is_tarfile(archive):
        raise _refusal(archive, "is no tar archive")


def _needed_files(archive: Path, unpacked: Path) -> set[str]:
    if not (unpacked / LOCK).exists():
        raise _refusal(archive, f"has no {LOCK}")
    lock = json.loads((unpacked / LOCK).read_text(encoding="utf-8"))
    if lock["info"]["version"] != PYODIDE_VERSION:
        raise _refusal(archive, f"holds Pyodide {lock['info']['version']}")
    files, waiting = set(CORE), list(PACKAGES)
    while waiting:
        name = waiting.pop().lower().replace("_", "-")
        if name not in lock["packages"]:
            raise _refusal(archive, f"lacks {name}")
        package = lock["packages"][name]
        if package["file_name"] not in files:
            files.add(package["file_name"])
            waiting += package["depends"]
    if missing := sorted(name for name in files if not (unpacked / name).is_file()):
        raise _refusal(archive, f"lacks {missing[0]}")
    return files


def unpack(archive: Path, folder: Path) -> None:
    """Keep only what is needed, since the whole release is too large for most hosts."""
    check_archive(archive)
    with tempfile.TemporaryDirectory() as scratch:
        try:
            with tarfile.open(archive, "r|*") as packed:
                for member in packed:
                    if member.isfile() and len(Path(member.name).parts) == 2:
                        content = packed.extractfile(member).read()
                        Path(scratch, Path(member.name).name).write_bytes(content)
        except (tarfile.TarError, EOFError) as error:
            raise _refusal(archive, f"is damaged ({error})") from None
        files = _needed_files(archive, Path(scratch))
        folder.mkdir(parents=True)
        for name in files:
            shutil.move(Path(scratch, name), folder / name)
