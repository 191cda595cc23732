"""The chapter's figures and tables."""

from functools import partial

from replication.base.text import ChapterText
from replication.exhibits import Exhibit, Explorer, Figure, Table
from replication.exhibits.diagrams import draw_diagram
from replication.exhibits.layouts import headed
from replication.papers.tol2009.exhibits import drawings, layouts
from replication.papers.tol2009.experiments import additions, assembly, diagnosis, tables

TEXT = ChapterText(__file__)

EXHIBITS: tuple[Exhibit, ...] = (
    Explorer(
        **TEXT.explorer("idea"),
        data=additions.one_tax_under_each_feedback,
        slider=("feedback_gtc_per_yr_c", "Feedback (billion tonnes of carbon a year per °C)"),
        x=("year", "Year"),
        y=("co2_ppm", "CO₂ under a carbon tax (ppm)"),
        series="line",
        start=2.6,
    ),
    Figure(
        **TEXT.figure("diagram"),
        data=drawings.cycle_diagram,
        draw=draw_diagram,
    ),
    Table(
        **TEXT.table("table-1"),
        data=tables.box_parameters,
        display=layouts.boxes_across,
    ),
    Table(
        **TEXT.table("calibration-gap"),
        data=diagnosis.calibration_gap,
        display=headed(
            time_preference=("time preference", ".1%"),
            elasticity=("elasticity", ".2f"),
            published_usd_per_tco2=("published", ".2f"),
            bundled_usd_per_tco2=("our calibration", ".2f"),
            gap_usd_per_tco2=("gap", ".2f"),
        ),
    ),
    Figure(
        **TEXT.figure("figure-1"),
        data=tables.concentration_paths,
        draw=drawings.draw_concentrations,
    ),
    Table(
        **TEXT.table("table-2"),
        data=tables.efficient_taxes,
        claims=partial(assembly.cell_claims, 2),
        display=layouts.feedbacks_across,
    ),
    Table(
        **TEXT.table("table-3"),
        data=tables.social_costs,
        claims=partial(assembly.cell_claims, 3),
        display=layouts.feedbacks_across,
    ),
    Table(
        **TEXT.table("sectors"),
        data=diagnosis.social_cost_by_sector,
        display=layouts.sectors_down,
    ),
    Table(
        **TEXT.table("table-4"),
        data=tables.target_costs,
        claims=partial(assembly.cell_claims, 4),
        display=layouts.feedbacks_across,
    ),
    Figure(
        **TEXT.figure("taxes"),
        data=tables.taxes_against_feedback,
        draw=drawings.draw_taxes,
    ),
    Table(
        **TEXT.table("table-5"),
        data=tables.middle_target_taxes,
        claims=partial(assembly.cell_claims, 5),
        display=layouts.feedbacks_across,
    ),
    Table(
        **TEXT.table("stand-ins"),
        data=additions.stand_ins,
        display=layouts.stand_ins_down,
    ),
    Table(
        **TEXT.table("premium"),
        data=additions.premium,
        display=layouts.strengths_named(
            headed(
                feedback="feedback",
                share_of_direct_benefit=("abstract: premium over direct benefit", ".0%"),
                lag_share_of_rise=("section 3: tax's lag behind social cost", ".0%"),
                share_of_severity=("section 5: premium over worse climate", ".0%"),
                premium_usd_per_tc=("premium ($/tC)", ".2f"),
            )
        ),
    ),
    Explorer(
        **TEXT.explorer("forcing-floor"),
        data=additions.forcing_against_tax,
        slider=("feedback_gtc_per_yr_c", "Feedback (GtC a year per °C)"),
        x=("tax_usd_per_tc", "Tax in 2005 ($/tC)"),
        y=("forcing_w_m2", "Forcing of greenhouse gases (W/m²)"),
        series="line",
        start=7.5,
    ),
    Figure(
        **TEXT.figure("tax-map"),
        data=additions.tax_map,
        draw=drawings.draw_tax_map,
    ),
    Table(**TEXT.table("cap"), data=additions.what_the_cap_decides, display=layouts.caps_down),
    Figure(
        **TEXT.figure("growth-readings"),
        data=diagnosis.growth_at_published_taxes,
        draw=drawings.draw_lost_growth,
    ),
    Figure(
        **TEXT.figure("target-readings"),
        data=diagnosis.taxes_under_other_readings,
        draw=drawings.draw_tax_gaps,
    ),
    Table(
        **TEXT.table("target-errors"),
        data=diagnosis.target_errors,
        display=layouts.errors_down,
    ),
    Table(
        **TEXT.table("steps"),
        data=diagnosis.steps_to_the_headline,
        display=layouts.steps_across,
    ),
)
