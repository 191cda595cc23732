"""Share results between the notebooks of one build of the book, and time them.

The build names a folder in an environment variable, and empties it whenever the library, the data
or the installed packages have changed. Without the variable nothing is stored.
"""

import os
import pickle
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from replication.base.files import replacing
from replication.datasets import recording_reads

FOLDER_VARIABLE = "REPLICATION_BUILD_FOLDER"


def build_folder() -> Path | None:
    """The running build's scratch folder, if this process belongs to one."""
    folder = os.environ.get(FOLDER_VARIABLE)
    return Path(folder) if folder else None


@dataclass(frozen=True)
class Result:
    """A computed table, with what it took."""

    table: pd.DataFrame
    seconds: float
    data_files: frozenset[str]
    stored: bool = False


def timed_result(name: str, compute: Callable[[], pd.DataFrame]) -> Result:
    """Compute a table once per build."""
    folder = build_folder()
    stored = folder / f"{name}.pickle" if folder else None
    if stored and stored.exists():
        earlier: Result = pickle.loads(stored.read_bytes())
        return earlier
    start = time.perf_counter()
    with recording_reads() as data_files:
        table = compute()
    result = Result(table, time.perf_counter() - start, frozenset(data_files))
    if stored:
        with replacing(stored) as draft:
            draft.write_bytes(pickle.dumps(result))
    return result
