"""The wheels that the browser needs and Pyodide lacks, made without a network."""

import base64
import hashlib
import zipfile
from importlib import metadata
from pathlib import Path

import pandas as pd
from hatchling.builders.wheel import WheelBuilder

from replication import __version__
from replication.presentation import stored

#: Pure Python, and taken from the locked environment. The kernel needs comm.
BORROWED = ("comm", "defusedxml", "et_xmlfile", "mpmath", "openpyxl", "sympy")
_INSTALLER_S_FILES = {"INSTALLER", "RECORD", "REQUESTED", "direct_url.json"}


def _write_wheel(folder: Path, name: str, version: str, files: dict[str, bytes]) -> None:
    """The same files always give the same bytes."""
    record = f"{name}-{version}.dist-info/RECORD"
    lines = []
    for path, content in sorted(files.items()):
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
        lines.append(f"{path},sha256={digest},{len(content)}\n")
    files = files | {record: "".join([*lines, f"{record},,\n"]).encode()}
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        for path, content in sorted(files.items()):
            wheel.writestr(zipfile.ZipInfo(path), content, zipfile.ZIP_DEFLATED)


def repack(name: str, folder: Path) -> None:
    """An installed package as a wheel again, with its licence and without its tests."""
    installed = metadata.distribution(name)
    files = {
        file.as_posix(): file.read_binary()
        for file in installed.files or []
        if not {"..", "__pycache__", "tests"} & set(file.parts)
        and file.name not in _INSTALLER_S_FILES
    }
    _write_wheel(folder, name, installed.version, files)


def pack_tables(tables: dict[str, pd.DataFrame], folder: Path) -> None:
    """The package of stored tables. Each must read back as it was."""
    files = {f"{stored.PACKAGE}/__init__.py": ""}
    for name, table in tables.items():
        text = files[f"{stored.PACKAGE}/{name}.json"] = stored.to_json(table)
        pd.testing.assert_frame_equal(
            stored.from_json(text),
            table.reset_index(drop=True).rename_axis(columns=None),
            check_dtype=False,
            check_column_type=False,
            check_exact=True,
            obj=f"The stored table {name}",
        )
    facts = f"{stored.PACKAGE}-{__version__}.dist-info"
    files[f"{facts}/METADATA"] = (
        f"Metadata-Version: 2.1\nName: {stored.PACKAGE}\nVersion: {__version__}\n"
    )
    files[f"{facts}/WHEEL"] = "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    _write_wheel(folder, stored.PACKAGE, __version__, {p: t.encode() for p, t in files.items()})


def write_wheels(root: Path, tables: dict[str, pd.DataFrame], folder: Path) -> None:
    """The library in ``root``, the packages that it borrows, and the tables to store."""
    folder.mkdir(parents=True)
    list(WheelBuilder(str(root)).build(directory=str(folder), versions=["standard"]))
    for name in BORROWED:
        repack(name, folder)
    pack_tables(tables, folder)
