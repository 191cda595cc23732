"""Reading large tables of emissions, and refusing those past the limit."""

import subprocess
import sys
from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks._measure import Measurement, best_seconds, command_seconds, peak_megabytes
from replication.emissions import explain_emissions, read_emissions
from replication.emissions.limits import MAX_FILE_MB

_USUAL_MB = 50
_CHOICES = {"region": "R0", "variable": "Emissions|CO2", "unit": "MtCO2"}
_GASES = ("CO2", "CH4", "N2O", "BC", "OC", "CO", "NH3", "NOx", "Sulfur", "VOC")


def _numbers(how_many: int) -> str:
    return ",".join(f"{1000 + 1.2345678 * n:.6f}" for n in range(how_many))


def _wide(years: range) -> Iterator[str]:
    yield f"Model,Scenario,Region,Variable,Unit,{','.join(map(str, years))}\n"
    values = _numbers(len(years))
    for n in count():
        yield "".join(f"m,s,R{n},Emissions|{gas},Mt {gas}/yr,{values}\n" for gas in _GASES)


def _long(other_columns: int) -> Iterator[str]:
    names = ["Emissions|CO2", *(f"other {n}" for n in range(other_columns))]
    yield f"country,year,{','.join(names)}\n"
    values = _numbers(len(names))
    for n in count():
        yield "".join(f"R{n},{year},{values}\n" for year in range(1750, 2025))


_LAYOUTS: dict[str, Callable[[], Iterator[str]]] = {
    "annual wide table (RCMIP)": lambda: _wide(range(1750, 2501)),
    "decadal wide table (IIASA)": lambda: _wide(range(2010, 2101, 10)),
    "long table of 80 columns": lambda: _long(77),
    "long table of 3 columns": lambda: _long(0),
}


def _write(path: Path, blocks: Iterator[str], megabytes: int) -> None:
    room = megabytes * 10**6
    with path.open("w", encoding="ascii", newline="") as file:
        while (room := room - len(block := next(blocks))) >= 0:
            file.write(block)


def measurements() -> Iterator[Measurement]:
    with TemporaryDirectory() as folder:
        path = Path(folder) / "emissions.csv"
        flags = [word for name, value in _CHOICES.items() for word in (f"--{name}", value)]
        code = f"import replication.emissions as e\ne.read_emissions({str(path)!r}, **{_CHOICES})"
        for name, blocks in _LAYOUTS.items():
            _write(path, blocks(), _USUAL_MB)
            seconds = command_seconds("run", "joos2013", str(path), *flags, repeats=2)
            yield Measurement(f"run on a {_USUAL_MB} MB {name}", seconds, "s", at_most=5)
            yield Measurement("  its peak memory", peak_megabytes(code), "MB", at_most=1000)
            usual = best_seconds(lambda: read_emissions(path, **_CHOICES), repeats=2)
            _write(path, blocks(), MAX_FILE_MB)
            largest = best_seconds(lambda: read_emissions(path, **_CHOICES), repeats=1)
            growth = (largest / MAX_FILE_MB) / (usual / _USUAL_MB)
            label = f"  its time per MB at {MAX_FILE_MB} MB, over that at {_USUAL_MB} MB"
            yield Measurement(label, growth, "x", at_most=1.5)
        _write(path, _LAYOUTS["annual wide table (RCMIP)"](), _USUAL_MB)
        seconds = best_seconds(lambda: explain_emissions(path, **_CHOICES), repeats=1)
        yield Measurement(f"the account of a {_USUAL_MB} MB annual wide table", seconds, "s")
        with path.open("ab") as file:
            file.truncate(MAX_FILE_MB * 10**6 + 1)
        yield Measurement(
            "refusal of a file past the limit", _refusal_seconds(path), "s", at_most=2
        )


def _refusal_seconds(path: Path) -> float:
    def refuse() -> None:
        command = [sys.executable, "-m", "replication", "run", "joos2013", str(path)]
        if b"limit" not in subprocess.run(command, capture_output=True).stderr:
            raise RuntimeError("The file was not refused for its size.")

    return best_seconds(refuse)
