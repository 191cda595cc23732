"""The chapter's figures and tables."""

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


EXHIBITS = (
    Figure(**TEXT.figure("diagram"), data=diagram, draw=partial(draw_diagram, height_inches=2.8)),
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
    Figure(**TEXT.figure("other-cycle"), data=additions.other_cycle, draw=drawings.other_cycle),
    Explorer(
        **TEXT.figure("strategies"),
        data=additions.combined_paths,
        series="strategy",
        start=2,
        slider=("gamma_percent", "Damage γ (% of output)"),
        x=drawings.TIME,
        y=("emissions_gtc", drawings.EMISSIONS),
    ),
    Table(
        **TEXT.table("combined"),
        data=additions.combined_costs,
        display=headed(
            strategy="strategy",
            initial_tax_usd_per_tc=("tax in 1990 ($/tC)", ".1f"),
            concentration_ppm=("C(100) (ppm)", ".0f"),
            warming_c=("T(100) (°C)", ".2f"),
            abatement_cost_trillion=("abatement cost", ".2f"),
            total_cost_trillion=("total cost", ".2f"),
        ),
    ),
    Table(
        **TEXT.table("regimes"),
        data=programmes.regimes,
        display=headed(
            target="target",
            regime="regime",
            concentration_ppm=("C (ppm)", ".1f"),
            warming_c=("T (°C)", ".2f"),
            warming_c_per_yr=("T′ (°C/yr)", ".4f"),
            abatement_cost_trillion=("cost (trillion $)", ".2f"),
        ),
    ),
    Table(
        **TEXT.table("fits"),
        data=calibration.fits,
        display=headed(
            constants="constants",
            sigma_per_yr=("σ (1/yr)", ".4f"),
            alpha_per_yr=("α (1/yr)", ".4f"),
            mu_c_per_ppm_yr=("μ (°C/ppm/yr)", ".5f"),
            rms_error_ppm=("error (ppm)", ".1f"),
            rms_error_c=("error (°C)", ".3f"),
        ),
    ),
    Table(
        **TEXT.table("sampling-error"),
        data=calibration.sampling_errors,
        display=headed(
            record="record",
            shift_c=("shift (°C)", "+.1f"),
            alpha_per_yr=("α (1/yr)", ".3f"),
            alpha_error_per_yr=("error of α", ".3f"),
            mu_c_per_ppm_yr=("μ (°C/ppm/yr)", ".5f"),
            mu_error_c_per_ppm_yr=("error of μ", ".5f"),
            wald_printed=("Wald, observed pair", ".1f"),
            wald_gcm=("Wald, GCM pair", ".1f"),
        ),
    ),
    Table(
        **TEXT.table("hindcast"),
        data=calibration.hindcast,
        display=headed(
            year="year",
            modelled_ppm=("C modelled (ppm)", ".1f"),
            observed_ppm=("C observed (ppm)", ".1f"),
            modelled_c=("T modelled (°C)", ".2f"),
            observed_c=("T observed (°C)", ".2f"),
        ),
    ),
    Table(
        **TEXT.table("equations"),
        data=equation_checks,
        display=headed(equation="equation", gives="gives", agrees="agrees"),
    ),
    Table(
        **TEXT.table("transcription"),
        data=transcription.agreement,
        display=headed(
            case="case", largest_gap_gtc_per_yr=("largest gap in emissions (GtC/yr)", ".5f")
        ),
    ),
    Table(
        **TEXT.table("other-parameters"),
        data=variants.other_parameters,
        display=headed(
            reading="reading",
            break_even_percent=("break-even (%)", ".2f"),
            saving_at_4_percent=("second saving (%)", ".1f"),
            potential_warming_c=("potential warming (°C)", ".2f"),
            saving_at_3_percent=("first saving (%)", ".1f"),
            emissions_at_70_gtc=("E(70) at γ = 4% (GtC)", ".1f"),
        ),
    ),
    Table(
        **TEXT.table("break-even"),
        data=variants.break_even_readings,
        display=headed(reading="reading", break_even_percent=("break-even γ (%)", ".2f")),
    ),
    Table(
        **TEXT.table("savings"),
        data=variants.saving_readings,
        display=headed(
            reading="reading",
            saving_at_3_percent=("at δ = 3% (%)", ".1f"),
            saving_at_4_percent=("at δ = 4% (%)", ".1f"),
        ),
    ),
    Table(
        **TEXT.table("starting-values"),
        data=variants.starting_values,
        display=headed(
            initial_ppm="C0 (ppm)",
            initial_c=("T0 (°C)", ".1f"),
            uncontrolled_ppm=("uncontrolled C(100) (ppm)", ".0f"),
            uncontrolled_c=("uncontrolled T(100) (°C)", ".2f"),
            proposal_ppm=("proposal's C(100) (ppm)", ".1f"),
            regime_boundary_c=("regime boundary (°C)", ".2f"),
            delay_of_60_yr_percent=("60-year delay (%)", ".1f"),
        ),
    ),
)
