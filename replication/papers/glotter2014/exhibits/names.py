"""The words that a reader sees in place of the names in the chapter's data files."""

from replication.exhibits.plotting import display_name
from replication.papers.glotter2014.experiments.stiffness import (
    COARSE_LABEL,
    IMPLICIT_LABEL,
    TIGHT_LABEL,
)
from replication.papers.glotter2014.experiments.tables import CMIP5, NO_UPTAKE

_WORDS = {
    "beam-no-temp": "BEAM, acidity only",
    "beam-no-temp, pre-industrial": "BEAM, acidity only, pre-industrial",
    NO_UPTAKE: "if no CO₂ left the air",
    CMIP5: "Fitted to complex climate models",
    TIGHT_LABEL: "accurate solution",
    COARSE_LABEL: "Euler, steps of 0.1 year",
    IMPLICIT_LABEL: "our implicit method",
    "Stern-like": "low discounting",
    "kH": "Henry's constant",
    "OM (mol)": "Water in the ocean (mol)",
    "Alk (GtC)": "Alkalinity (GtC)",
    "Alk (µmol/kg)": "Alkalinity (µmol/kg)",
    "Alk, per kg of upper ocean": "the upper ocean's mass",
    "Headline": "None: our main results",
    "BEAM spun up on observed CO2": "BEAM starts from a run on observed CO₂",
    "BEAM with temperature dependence": "BEAM's chemistry responds to warming",
    "Forcing from opening CO2 alone": "Forcing is not averaged (the paper's eq. 19)",
    "The three simplifications of webDICE": "No averaging, no rising sea, 2007's damages",
    "DICE's own cycle, annual and spun up, in place of BEAM": "No BEAM: DICE's own, run by years",
}


def plain_name(name: object) -> str:
    """The label of a line, row or column."""
    return _WORDS.get(str(name), display_name(name).replace("CO2", "CO₂"))
