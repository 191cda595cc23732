"""One meaning for the paper's vague words, used for every claim."""

from replication.economy.tahvonen.problem import REFERENCE_WARMING_C_PER_YR
from replication.ledger import Computed

#: "Close", "small" and "satisfactory" mean within this share. It never applies to a printed
#: number, which the ledger's one rule judges even after "about".
NEAR = 0.1
#: "Stable" and "stationary" mean slower than this.
STEADY_C_PER_YR = NEAR * REFERENCE_WARMING_C_PER_YR
#: "The same" constants are within this share. The paper's own two pairs are 15% apart as printed,
#: and up to 20% before rounding.
SAME = 0.2
ROUNDING = 1e-6

Claims = dict[str, Computed]
