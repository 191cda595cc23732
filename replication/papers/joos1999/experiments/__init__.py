"""The runs behind the chapter, a module to a subject.

The functions here arrange what a notebook has solved as the paper's figures and table.
"""

from replication.papers.joos1999.experiments.cycles import responses_table
from replication.papers.joos1999.experiments.paths import paths_table
from replication.papers.joos1999.experiments.table1 import consumption_and_abatement

__all__ = ["consumption_and_abatement", "paths_table", "responses_table"]
