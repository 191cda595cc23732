"""Read a file of CO2 emissions as one annual series in GtC."""

# Reading goes one way, and no step calls a later one:
#   table/       bytes to labelled rows, whose numbers are still unread
#   vocabulary/  what the names of units, variables and places mean; it knows no table
#   records      each series classified once, by gas, flow, region and unit
#   selection/   the records that the user means
#   series       their numbers, as one value in GtC for every year
# ``reading`` takes a source through these steps, for ``regions`` (a table) and ``totals`` (a sum).
# ``doubts`` stops a sum that is unclear, and ``account`` says what became of every series.

from replication.emissions.totals import explain_emissions, read_emissions

__all__ = ["explain_emissions", "read_emissions"]
