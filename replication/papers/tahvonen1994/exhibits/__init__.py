"""The chapter's figures and tables."""

from collections.abc import Callable
from functools import partial

import pandas as pd

from replication.base.text import ChapterText
from replication.exhibits import Explorer, Figure, Table
from replication.exhibits.diagrams import diagram_table, draw_diagram
from replication.exhibits.layouts import headed
from replication.papers.tahvonen1994.exhibits import drawings
from replication.papers.tahvonen1994.experiments import (
    additions,
    calibration,
    programmes,
    transcription,
    variants,
)

TEXT = ChapterText(__file__)


def diagram() -> pd.DataFrame:
    """The one box of eq. 8."""
    boxes = {
        "Economy\nemits E GtC a year": (0.5, 0.92, "outside"),
        "Atmosphere\nexcess CO₂, C ppm": (0.5, 0.5, "air"),
        "Ocean and land\nan unlimited sink": (0.5, 0.08, "outside"),
    }
    fluxes = [
        ("Economy", "Atmosphere", "βE, with β = 0.47"),
        ("Atmosphere", "Ocean and land", "σC, with σ = 0.018"),
    ]
    return diagram_table(boxes, fluxes)


def equation_checks() -> pd.DataFrame:
    """Each printed equation, and its residual against the derivation."""
    from replication.papers.tahvonen1994.printed import equations  # SymPy is slow to import.

    residuals = [(equation, equation.residual) for equation in equations()]
    rows = [(e.number, e.subject, residual == 0, str(residual)) for e, residual in residuals]
    return pd.DataFrame(rows, columns=["equation", "gives", "agrees", "residual"])


def _table(name: str, data: Callable[[], pd.DataFrame], **columns: str | tuple[str, str]) -> Table:
    """A table whose rows are shown in the chapter's words. Its data file keeps their own."""
    words, display = drawings.CONSTANTS | additions.POLICIES | _ROW_NAMES, headed(**columns)
    return Table(**TEXT.table(name), data=data, display=lambda rows: display(rows.replace(words)))


_ROW_NAMES = {
    "headline": "no change",
    "headline: the proposal's own end state": "the freeze's own, which we use",
    "the same, from C0 = 53 ppm": "146 ppm and 2 °C, starting from 53 ppm",
    "the same, from C0 = 77 ppm": "146 ppm and 2 °C, starting from 77 ppm",
    "equilibrium at 146 ppm": "at rest, with 146 ppm",
    "equilibrium at 2 °C": "at rest, with 2 °C",
    "146 ppm and 2 °C, with both rates one point lower": "146 ppm and 2 °C, but δ = 2% and 3%",
    "GCM constants": "α and μ from the climate model",
    "cost-oriented, γ = 4%": "priced damage, γ = 4%",
    "cost-oriented, γ = 6%, emissions reach zero": "priced damage, γ = 6%, emissions reach zero",
    "equality target of 3.5 °C": "target of exactly 3.5 °C",
    "3.5 °C as an equality": "exactly 3.5 °C",
    "combined, γ = 2% and 2.5 °C": "both at once, γ = 2% and 2.5 °C",
    "six parameters changed, combined": "both at once, six parameters changed",
}
_DAMAGE = ("gamma_percent", "Damage from warming at 0.3 °C a decade (% of output)")

EXHIBITS = (
    Explorer(
        **TEXT.explorer("idea"),
        data=additions.two_strategies,
        series="policy",
        start=2.5,
        slider=_DAMAGE,
        x=("year", "Year"),
        y=("emissions_gtc", drawings.EMISSIONS),
    ),
    Figure(**TEXT.figure("diagram"), data=diagram, draw=partial(draw_diagram, height_inches=2.8)),
    Figure(**TEXT.figure("one-emission"), data=additions.one_emission, draw=drawings.one_emission),
    Figure(**TEXT.figure("figure-1"), data=calibration.history, draw=drawings.history),
    Figure(**TEXT.figure("figure-2"), data=calibration.scenario_runs, draw=drawings.scenarios),
    Figure(**TEXT.figure("figure-3"), data=programmes.cost_oriented, draw=drawings.cost_oriented),
    Figure(
        **TEXT.figure("figure-4"), data=programmes.target_oriented, draw=drawings.target_oriented
    ),
    Figure(
        **TEXT.figure("figure-5"), data=programmes.terminal_warming, draw=drawings.terminal_warming
    ),
    Figure(**TEXT.figure("figure-6"), data=programmes.delay_costs, draw=drawings.delay_costs),
    Figure(
        **TEXT.figure("figure-7"), data=programmes.equilibrium_gaps, draw=drawings.equilibrium_gaps
    ),
    Figure(**TEXT.figure("discounting"), data=programmes.discounting, draw=drawings.discounting),
    Figure(
        **TEXT.figure("constant-emissions"),
        data=programmes.stabilisation,
        draw=drawings.stabilisation,
    ),
    Explorer(
        **TEXT.explorer("strategies"),
        data=additions.combined_paths,
        series="policy",
        start=2,
        slider=_DAMAGE,
        x=drawings.TIME,
        y=("emissions_gtc", drawings.EMISSIONS),
    ),
    Figure(**TEXT.figure("other-cycle"), data=additions.other_cycle, draw=drawings.other_cycle),
    _table(
        "regimes",
        programmes.regimes,
        target="target",
        regime="regime",
        warming_c_per_yr=("rate of warming (°C/yr)", ".4f"),
        warming_c=("warming (°C)", ".2f"),
        concentration_ppm=("CO₂ (ppm)", ".1f"),
        abatement_cost_trillion=("cost (trillion $)", ".2f"),
    ),
    _table(
        "transcription",
        transcription.agreement,
        case="case",
        largest_gap_gtc_per_yr=("largest gap in emissions (GtC/yr)", ".5f"),
    ),
    _table(
        "fits",
        calibration.fits,
        constants="constants",
        sigma_per_yr=("σ (1/yr)", ".4f"),
        alpha_per_yr=("α (1/yr)", ".3f"),
        mu_c_per_ppm_yr=("μ (°C/ppm/yr)", ".5f"),
        rms_error_ppm=("error (ppm)", ".1f"),
        rms_error_c=("error (°C)", ".3f"),
    ),
    _table(
        "hindcast",
        calibration.hindcast,
        year="year",
        modelled_ppm=("CO₂, model (ppm)", ".1f"),
        observed_ppm=("CO₂, record (ppm)", ".1f"),
        modelled_c=("warming, model (°C)", ".2f"),
        observed_c=("warming, record (°C)", ".2f"),
    ),
    _table(
        "combined",
        additions.combined_costs,
        strategy="strategy",
        initial_tax_usd_per_tc=("first tax ($/tC)", ".1f"),
        total_cost_trillion=("total cost", ".2f"),
        warming_c=("warming in 2090 (°C)", ".2f"),
        concentration_ppm=("CO₂ in 2090 (ppm)", ".0f"),
        abatement_cost_trillion=("abatement cost", ".2f"),
    ),
    _table(
        "estimators",
        calibration.estimators,
        method="fitted to",
        alpha_per_yr=("α (1/yr)", ".3f"),
        mu_c_per_ppm_yr=("μ (°C/ppm/yr)", ".5f"),
        alpha_gap_percent=("gap in α (%)", "+.0f"),
        mu_gap_percent=("gap in μ (%)", "+.0f"),
    ),
    _table(
        "sampling-error",
        calibration.sampling_errors,
        record="record",
        shift_c=("shift (°C)", "+.1f"),
        wald_printed=("Wald, observed pair", ".1f"),
        wald_gcm=("Wald, climate model's pair", ".1f"),
        alpha_per_yr=("α (1/yr)", ".3f"),
        alpha_error_per_yr=("error of α", ".3f"),
        mu_c_per_ppm_yr=("μ (°C/ppm/yr)", ".5f"),
        mu_error_c_per_ppm_yr=("error of μ", ".5f"),
    ),
    _table(
        "savings",
        variants.saving_readings,
        reading="end state",
        saving_at_3_percent=("saving at δ = 3% (%)", ".1f"),
        saving_at_4_percent=("saving at δ = 4% (%)", ".1f"),
    ),
    _table(
        "break-even",
        variants.break_even_readings,
        reading="how welfare is counted",
        break_even_percent=("break-even damage (%)", ".2f"),
    ),
    _table(
        "other-parameters",
        variants.other_parameters,
        reading="change",
        break_even_percent=("break-even (paper: 3.2%)", ".2f"),
        potential_warming_c=("warming to come (1.1 °C)", ".2f"),
        saving_at_3_percent=("first saving (6%)", ".1f"),
        saving_at_4_percent=("second saving (10%)", ".1f"),
        emissions_at_70_gtc=("emissions in 2060 (8 GtC)", ".1f"),
    ),
    _table(
        "starting-values",
        variants.starting_values,
        initial_ppm="1990 CO₂ (ppm)",
        initial_c=("1990 warming (°C)", ".1f"),
        delay_of_60_yr_percent=("cost of 60-year delay (%)", ".1f"),
        proposal_ppm=("2090 CO₂, freeze (ppm)", ".1f"),
        uncontrolled_ppm=("2090 CO₂, no policy (ppm)", ".0f"),
        uncontrolled_c=("2090 warming, no policy (°C)", ".2f"),
        regime_boundary_c=("loosest target that ends at rest (°C)", ".2f"),
    ),
    _table("equations", equation_checks, equation="equation", gives="gives", agrees="agrees"),
)
