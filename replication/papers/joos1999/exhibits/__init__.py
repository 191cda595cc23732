"""The chapter's figures and tables."""

from replication.base.text import ChapterText
from replication.exhibits import Explorer, Figure, Table
from replication.exhibits.diagrams import draw_diagram
from replication.papers.joos1999.exhibits import drawings, layouts
from replication.papers.joos1999.experiments import calibrations, contrasts, cycles, paths, table1

TEXT = ChapterText(__file__)

_YEAR = ("year", "Year")
_EMISSIONS = ("emissions_gtc", "Emissions (GtC a year)")

EXHIBITS = (
    Explorer(
        **TEXT.explorer("vanishing-share"),
        data=paths.emissions_by_vanishing_share,
        slider=("vanishing_share_pct", "Share of each tonne that the box loses at once (%)"),
        x=_YEAR,
        y=("emissions_gtc", "Best emissions (GtC a year)"),
        series="cycle",
        start=36,
        fixed_scale=False,
    ),
    Figure(
        **TEXT.figure("diagram"),
        data=drawings.two_cycles,
        draw=lambda data: draw_diagram(data, height_inches=4.2),
    ),
    Table(
        **TEXT.table("verification"),
        data=paths.verification,
        display=layouts.show_verification,
    ),
    Figure(
        **TEXT.figure("figure-1"),
        data=cycles.doubling_responses,
        draw=drawings.draw_doubling,
    ),
    Figure(
        **TEXT.figure("figure-2"),
        data=paths.optimal_emissions,
        draw=lambda data: drawings.draw_by_rate(data, *_EMISSIONS),
    ),
    Figure(
        **TEXT.figure("figure-3"),
        data=paths.optimal_concentrations,
        draw=lambda data: drawings.draw_by_rate(data, "co2_ppm", "CO₂ (ppm)"),
    ),
    Table(
        **TEXT.table("table-1"),
        data=table1.table_1,
        display=layouts.show_table_1,
        claims=table1.cell_claims,
    ),
    Figure(
        **TEXT.figure("marginal-response"),
        data=cycles.marginal_responses,
        draw=drawings.draw_marginal_responses,
    ),
    Figure(
        **TEXT.figure("wrong-cycle"),
        data=contrasts.cost_of_the_wrong_cycle,
        draw=drawings.draw_wrong_cycle,
    ),
    Explorer(
        **TEXT.explorer("discount-rate"),
        data=paths.emissions_by_discount_rate,
        slider=("discount_rate_pct", "Discount rate (% a year)"),
        x=_YEAR,
        y=_EMISSIONS,
        series="cycle",
        start=3,
    ),
    Figure(
        **TEXT.figure("residuals"),
        data=table1.abatement_residuals,
        draw=drawings.draw_residuals,
    ),
    Table(
        **TEXT.table("calibrations"),
        data=calibrations.held_out_errors,
        display=layouts.show_held_out,
    ),
    Table(
        **TEXT.table("fitted-reading"),
        data=calibrations.fitted_cells,
        display=layouts.show_fitted,
    ),
    Table(
        **TEXT.table("period-length"),
        data=table1.consumption_by_period_length,
        display=layouts.show_periods,
    ),
    Table(
        **TEXT.table("repeated-cells"),
        data=table1.repeated_cells,
        display=layouts.show_repeated,
    ),
    Table(
        **TEXT.table("starting-levels"), data=contrasts.gaps_by_start, display=layouts.show_starts
    ),
    Table(
        **TEXT.table("variants"),
        data=calibrations.reading_scores,
        display=layouts.show_scores,
    ),
)
