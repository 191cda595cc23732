"""The runs behind the figures and tables of Tol (2009), and the tables that its pages fill.

>>> from replication.papers.tol2009 import experiments
>>> table = experiments.feedback_table(2, {"Pigou tax": [1.7, 1.8, 2.0, 2.4]})
>>> list(table["published"])
['1.70', '1.77', '2.01', '2.48']
"""

from replication.papers.tol2009.experiments.assembly import (
    box_table,
    concentration_table,
    feedback_table,
    target_cost_table,
    tax_table,
)

__all__ = ["box_table", "concentration_table", "feedback_table", "target_cost_table", "tax_table"]
