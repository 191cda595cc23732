"""For one figure of each paper, a reader's change to a parameter in view."""

import re
from dataclasses import dataclass


@dataclass(frozen=True)
class Edit:
    """Give ``parameter`` a new value where the page last sets it before the figure."""

    page: str
    exhibit: str
    parameter: str
    value: float

    @property
    def _setting(self):
        return re.compile(rf"\b({self.parameter} ?= ?)\d[\d._e-]*")

    def applied_to(self, source):
        return self._setting.sub(rf"\g<1>{self.value}", source)

    def cells_to_rerun(self, sources):
        """From the cell with the parameter to the cell with the figure."""
        shows = re.compile(rf'\.show\(\s*"{self.exhibit}",')
        ends = [place for place, source in enumerate(sources) if shows.search(source)]
        assert ends, f"{self.page} does not compute {self.exhibit}: mend tests/browser/edits.py"
        starts = [place for place in range(ends[0] + 1) if self._setting.search(sources[place])]
        assert starts, f"{self.page} does not set {self.parameter}: mend tests/browser/edits.py"
        return range(starts[-1], ends[0] + 1)


EDITS = {
    "tahvonen1994": Edit("tahvonen1994/results", "figure-1", "alpha", 0.06),
    "oneill1996": Edit("oneill1996/model", "figure-2", "inflow", 4.0),
    "joos1999": Edit("joos1999/results", "figure-1", "airborne_share", 0.8),
    "tol2009": Edit("tol2009/results", "figure-1", "sensitivity_c", 4.5),
    "glotter2014": Edit("glotter2014/model", "figure-2", "carbon_umol_kg", 1500),
}
