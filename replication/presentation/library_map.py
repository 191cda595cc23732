"""The library's parts, with their sizes."""

from pathlib import Path

import pandas as pd

_LIBRARY = Path(__file__).resolve().parents[1]
# A file counts under the first part that names it or a folder above it.
_PARTS = (
    ("The carbon models", ("carbon/cycles", "carbon/beam_integrator.py", "carbon/carbonate.py",
                           "carbon/seawater.py", "carbon/three_box.py"), "One file to a family"),
    ("The shared core", ("__init__.py", "carbon", "climate.py", "datasets.py", "base",
                         "economy/interface.py"),
     "The interface of a cycle, stepping, warming, data and parameters"),
    ("Tahvonen's economy", ("economy/tahvonen",), "Optimal control, in closed form"),
    ("Fankhauser's economy", ("economy/fankhauser",), "The damages in O'Neill's paper"),
    ("The Ramsey economy", ("economy/ramsey",), "The growth model of Joos et al."),
    ("FUND", ("economy/fund",), "Tol's model of sixteen regions"),
    ("DICE", ("economy/dice",), "Nordhaus's model, as Glotter et al. use it, and its 2023 version"),
    ("The papers' own code", ("papers",), "Each paper's experiments, claims and figures"),
    ("The comparison", ("comparison",), "Every carbon model in every economy"),
    ("Verdicts and output", ("ledger", "exhibits", "presentation", "export", "cli"),
     "The rules, and the three ways out: notebook, files and terminal"),
    ("The reader of emissions files", ("emissions", "scenarios.py"),
     "An add-on, which no paper uses"),
)  # fmt: skip


def library_parts() -> pd.DataFrame:
    """One row for each part, with the shared core first."""
    left = {path.relative_to(_LIBRARY) for path in _LIBRARY.rglob("*.py")}
    rows = []
    for name, places, job in _PARTS:
        files = {path for path in left if any(map(path.is_relative_to, places))}
        left -= files
        lines = sum((_LIBRARY / path).read_bytes().count(b"\n") for path in files)
        folders = [place for place in places if not place.endswith(".py")]
        rows.append((name, job, ", ".join(f"{place}/" for place in folders), round(lines, -1)))
    rows.insert(0, rows.pop(1))
    return pd.DataFrame(rows, columns=["part", "what it does", "where", "lines"])
