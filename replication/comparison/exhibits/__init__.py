"""The comparison chapter's figures and tables."""

from replication.comparison.exhibits.answer import ANSWER_EXHIBITS
from replication.comparison.exhibits.bench_figures import BENCH_FIGURES
from replication.comparison.exhibits.bench_tables import BENCH_TABLES
from replication.comparison.exhibits.ceilings import BUDGET_EXHIBITS
from replication.comparison.exhibits.formula import FORMULA_EXHIBITS
from replication.comparison.exhibits.headline import HEADLINE_EXHIBITS
from replication.comparison.exhibits.swap import SWAP_EXHIBITS

_DECLARED = (
    *HEADLINE_EXHIBITS,
    *ANSWER_EXHIBITS,
    *FORMULA_EXHIBITS,
    *BENCH_TABLES,
    *BENCH_FIGURES,
    *SWAP_EXHIBITS,
    *BUDGET_EXHIBITS,
)
# The order in which the pages show them, which gives them their numbers.
_ORDER = (
    "idea", "what-matters", "budget-horizons", "formula", "complex-models", "formula-conventions",
    "formula-errors", "pulses", "sudden-stop", "scenarios", "other-gases", "history", "land-use",
    "long-runs", "ranges", "scorecard", "readings", "economies", "against-reference",
    "social-costs", "ratios", "price-conventions", "headline", "conclusions", "patient",
    "abatement", "explorer", "answer", "variants", "grid", "notes", "budgets", "budget-conventions",
    "assessed", "two-degrees",
)  # fmt: skip
EXHIBITS = tuple(sorted(_DECLARED, key=lambda exhibit: _ORDER.index(exhibit.id)))
