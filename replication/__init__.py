"""Five papers on the carbon cycle in economic models, rebuilt and checked.

The names here serve most uses, and load when first used. The book's Python reference lists the
rest of the public interface. Other names may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from replication.base.errors import InputError, RangeWarning, ReplicationError, SolverError

if TYPE_CHECKING:
    from replication.carbon import describe_cycles, get_cycle, pulse_response
    from replication.comparison import budget
    from replication.comparison.swap.swapping import swap
    from replication.datasets import scenario_names
    from replication.export import export_results
    from replication.papers import check, conclusions, get_paper, paper_keys, solve
    from replication.scenarios import run_scenario

__version__ = "0.3.0"
__all__ = [
    "InputError",
    "RangeWarning",
    "ReplicationError",
    "SolverError",
    "__version__",
    "budget",
    "check",
    "conclusions",
    "describe_cycles",
    "export_results",
    "get_cycle",
    "get_paper",
    "paper_keys",
    "pulse_response",
    "run_scenario",
    "scenario_names",
    "solve",
    "swap",
]

_HOMES = {
    "papers": ("paper_keys", "get_paper", "check", "conclusions", "solve"),
    "carbon": ("describe_cycles", "get_cycle", "pulse_response"),
    "datasets": ("scenario_names",),
    "scenarios": ("run_scenario",),
    "comparison": ("swap", "budget"),
    "export": ("export_results",),
}


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
