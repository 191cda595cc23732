"""The comparison chapter's figures and tables."""

from replication.comparison.exhibits.answer import ANSWER_EXHIBITS
from replication.comparison.exhibits.bench_figures import BENCH_FIGURES
from replication.comparison.exhibits.bench_tables import BENCH_TABLES
from replication.comparison.exhibits.ceilings import BUDGET_EXHIBITS
from replication.comparison.exhibits.formula import FORMULA_EXHIBITS
from replication.comparison.exhibits.headline import HEADLINE_EXHIBITS
from replication.comparison.exhibits.swap import SWAP_EXHIBITS

EXHIBITS = (
    *HEADLINE_EXHIBITS,
    *ANSWER_EXHIBITS,
    *FORMULA_EXHIBITS,
    *BENCH_TABLES,
    *BENCH_FIGURES,
    *SWAP_EXHIBITS,
    *BUDGET_EXHIBITS,
)
