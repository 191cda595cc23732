"""Appendix A.3's claims about time steps, which are the same in every reading."""

from replication.ledger import Computed, Finding
from replication.papers.glotter2014.experiments import stiffness
from replication.papers.glotter2014.remembering import remembered

#: The error in the CO2 anomaly, in percent, above which we say that a method has failed.
ACCURATE_PERCENT = 0.1


@remembered
def claims() -> dict[str, Computed]:
    """Every claim of this module, by id."""
    errors = stiffness.solver_errors().set_index("experiment")
    coarse, fine = errors["euler_0.1_percent"]["A2+"], errors["euler_0.01_percent"]["A2+"]
    pulses = errors.drop("A2+").max()
    years = stiffness.oscillating_years()
    idle = int((years >= 2300).sum())
    return {
        "a3-step-oscillates": Finding(len(years) > 0, f"it starts in {years[0]}"),
        "a3-step-error": Finding(2 <= coarse < 10, f"the largest error is {coarse:.1f}%"),
        "a3-step-fine": Finding(fine < ACCURATE_PERCENT, f"the largest error is {fine:.1g}%"),
        "a3-step-cause": Finding(
            idle == 0, f"pH oscillates in {idle} years that have no emissions"
        ),
        "a3-step-pulse": Finding(
            pulses["implicit_percent"] > ACCURATE_PERCENT,
            f"for 1 to 5000 GtC the largest error is {pulses['implicit_percent']:.1g}% with an "
            f"implicit step, and {pulses['euler_0.01_percent']:.1g}% with the paper's own",
        ),
    }
