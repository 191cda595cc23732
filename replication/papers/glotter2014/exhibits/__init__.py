"""The chapter's figures and tables."""

from functools import partial

from replication.base.text import ChapterText
from replication.exhibits import Explorer, Figure, Table
from replication.exhibits.diagrams import draw_diagram
from replication.papers.glotter2014.exhibits import cells, drawings, layouts
from replication.papers.glotter2014.experiments import carbon_results as carbon
from replication.papers.glotter2014.experiments import ltmip, pulse, runs, social_cost, stiffness

TEXT = ChapterText(__file__)
EXHIBITS = (
    Explorer(
        **TEXT.explorer("release-size"),
        data=ltmip.shares_by_release,
        slider=("pulse_gtc", "Carbon released (billions of tonnes)"),
        x=("year", "Years after the release"),
        y=("share", "Share still in the air"),
        series="series",
        start=5000,
    ),
    Figure(
        **TEXT.figure("diagram"),
        data=drawings.beam_diagram,
        draw=draw_diagram,
    ),
    Figure(
        **TEXT.figure("figure-1"),
        data=carbon.figure_1,
        draw=drawings.draw_figure_1,
    ),
    Figure(
        **TEXT.figure("figure-2"),
        data=carbon.figure_2,
        draw=drawings.draw_figure_2,
    ),
    Figure(
        **TEXT.figure("figure-3"),
        data=carbon.figure_3,
        draw=partial(drawings.draw_by_year, y=drawings.ANOMALY),
    ),
    Figure(
        **TEXT.figure("figure-4"),
        data=carbon.figure_4,
        draw=partial(drawings.draw_by_year, y=drawings.WARMING),
    ),
    Figure(
        **TEXT.figure("oscillation"),
        data=stiffness.oscillation,
        draw=drawings.draw_oscillation,
    ),
    Figure(
        **TEXT.figure("baselines"),
        data=social_cost.baseline_climates,
        draw=partial(drawings.draw_by_economy, y={"co2_ppm": "CO₂ (ppm)"} | drawings.WARMING),
    ),
    Explorer(
        **TEXT.explorer("cost-by-horizon"),
        data=social_cost.cost_by_horizon,
        slider=("rho_percent", "Pure time preference (% a year)"),
        x=("year", "Last decade counted"),
        y=("usd_per_tc", "Social cost (2005 $/tC)"),
        series="carbon_model",
        start=1.5,
        fixed_scale=False,
    ),
    Figure(
        **TEXT.figure("optimal-abatement"),
        data=social_cost.optimal_abatement,
        draw=partial(drawings.draw_by_economy, y={"abatement_percent": "Emissions cut (%)"}),
    ),
    Figure(
        **TEXT.figure("ltmip"),
        data=ltmip.ltmip_curves,
        draw=drawings.draw_ltmip,
    ),
    Figure(
        **TEXT.figure("pulse"),
        data=pulse.pulse_curves,
        draw=drawings.draw_pulse,
    ),
    Table(
        **TEXT.table("table-1"), data=carbon.table_1, display=layouts.TABLE_1, claims=cells.table_1
    ),
    Table(
        **TEXT.table("table-2"), data=carbon.table_2, display=layouts.TABLE_2, claims=cells.table_2
    ),
    Table(
        **TEXT.table("table-3"), data=carbon.table_3, display=layouts.TABLE_3, claims=cells.table_3
    ),
    Table(
        **TEXT.table("table-4"), data=carbon.table_4, display=layouts.TABLE_4, claims=cells.table_4
    ),
    Table(
        **TEXT.table("solver-errors"), data=stiffness.solver_errors, display=layouts.SOLVER_ERRORS
    ),
    Table(**TEXT.table("fixed-rates"), data=runs.against_fixed_rates, display=layouts.FIXED_RATES),
    Table(
        **TEXT.table("a2plus-readings"),
        data=carbon.a2plus_readings,
        display=layouts.A2PLUS_READINGS,
    ),
    Table(
        **TEXT.table("social-costs"),
        data=social_cost.social_costs,
        display=layouts.SOCIAL_COSTS,
        claims=cells.social_costs,
    ),
    Table(
        **TEXT.table("social-cost-readings"),
        data=social_cost.social_cost_readings,
        display=layouts.SOCIAL_COST_READINGS,
    ),
    Table(**TEXT.table("web-model"), data=social_cost.web_model_rises, display=layouts.web_model),
    Table(**TEXT.table("ltmip-range"), data=ltmip.ltmip_table, display=layouts.LTMIP_RANGE),
    Table(**TEXT.table("ltmip-warming"), data=ltmip.ltmip_warming, display=layouts.LTMIP_WARMING),
    Table(**TEXT.table("pulse-range"), data=pulse.pulse_table, display=layouts.PULSE_RANGE),
    Table(**TEXT.table("rise-split"), data=pulse.rise_split, display=layouts.RISE_SPLIT),
    Table(
        **TEXT.table("rise-against-yardsticks"),
        data=pulse.rise_against_yardsticks,
        display=layouts.RISE_AGAINST_YARDSTICKS,
    ),
)
