"""The chapter's figures and tables."""

from functools import partial

from replication.economy.fankhauser.scenarios import ZERO_YEAR
from replication.exhibits import Explorer, Figure, Table
from replication.exhibits.diagrams import draw_diagram
from replication.exhibits.layouts import headed
from replication.papers.oneill1996.exhibits import drawings, layouts
from replication.papers.oneill1996.experiments import (
    damages,
    history,
    regions,
    responses,
    toys,
    variants,
)
from replication.papers.oneill1996.readings import TEXT

_FIGURES = (
    Explorer(
        **TEXT.explorer("idea"),
        data=responses.marginal_effects_summed,
        slider=("emissions_percent", "Emissions after 1990 (% of the high scenario)"),
        x=("year", "Year"),
        y=("excess_ppm", "Excess CO₂ (ppm)"),
        series="measure",
        start=100,
    ),
    Figure(**TEXT.figure("diagram"), data=drawings.cycle_diagram, draw=draw_diagram),
    Figure(
        **TEXT.figure("figure-1"), data=history.reconstructed_history, draw=drawings.draw_history
    ),
    Figure(**TEXT.figure("figure-2"), data=toys.single_reservoir, draw=drawings.draw_toy),
    Figure(**TEXT.figure("figure-3"), data=toys.two_reservoirs, draw=drawings.draw_toy),
    Figure(
        **TEXT.figure("figure-4"),
        data=responses.transfer_coefficients,
        draw=drawings.draw_coefficients,
    ),
    Figure(**TEXT.figure("figure-5"), data=responses.scenario_paths, draw=drawings.draw_scenarios),
    Figure(
        **TEXT.figure("figure-6"),
        data=responses.airborne_fractions,
        draw=partial(drawings.draw_responses, label="Airborne share of the emission"),
    ),
    Figure(
        **TEXT.figure("figure-7"),
        data=responses.marginal_forcing,
        draw=partial(drawings.draw_responses, label="Share of initial forcing"),
    ),
    Figure(
        **TEXT.figure("figure-8"),
        data=responses.integrated_forcing,
        draw=partial(drawings.draw_responses, label="AGWP (W yr/m² per GtC)"),
    ),
    Figure(**TEXT.figure("figure-9"), data=regions.excess_by_source, draw=drawings.draw_sources),
    Figure(
        **TEXT.figure("shares-over-time"),
        data=regions.shares_over_time,
        draw=drawings.draw_shares_over_time,
    ),
    Figure(**TEXT.figure("vintages"), data=regions.weights_by_vintage, draw=drawings.draw_vintages),
    Explorer(
        **TEXT.explorer("extension"),
        data=responses.responses_by_extension,
        slider=("zero_year", "Year in which emissions reach zero"),
        x=("age_yr", "Years since the start of 1990"),
        y=("airborne_fraction", "Airborne share of the emission"),
        series="method",
        start=ZERO_YEAR,
    ),
)

_TABLES = (
    Table(
        **TEXT.table("table-1"),
        data=damages.damage_by_discount_rate,
        display=layouts.damage_table,
        claims=lambda data: {"searched_usd_per_tc": damages.cell_claims(data)},
    ),
    Table(
        **TEXT.table("table-2"),
        data=damages.damage_by_emission_year,
        display=layouts.damage_table,
        claims=lambda data: {"searched_usd_per_tc": damages.cell_claims(data)},
    ),
    Table(
        **TEXT.table("toy-limits"),
        data=toys.toy_limits,
        display=headed(figure=("figure", ""), event=("event", ""), time_units=("time", ".1f")),
    ),
    Table(
        **TEXT.table("untuned-checks"), data=responses.untuned_checks, display=layouts.checks_table
    ),
    Table(
        **TEXT.table("shares-to-date"),
        data=regions.shares_to_date,
        display=headed(
            source=("source", ""),
            excess_ppm=("excess (ppm)", ".1f"),
            convolution_percent=("convolution (%)", ".1f"),
            cumulative_percent=("cumulative (%)", ".1f"),
            leave_one_out_percent=("leave one out (%)", ".1f"),
            mean_emission_year=("mean year", ".0f"),
        ),
    ),
    Table(
        **TEXT.table("variants"),
        data=variants.recalibrated_variants,
        display=layouts.variants_table,
    ),
    Table(
        **TEXT.table("held-out"),
        data=variants.held_out_cells,
        display=lambda data: layouts.side_by_side(data, "lag"),
    ),
    Table(
        **TEXT.table("climate-search"),
        data=variants.climate_search,
        display=headed(
            doubling_forcing_w_m2=("forcing (W/m²)", ".2f"),
            sensitivity_c=("sensitivity (°C)", ".2f"),
            surface_speed_up="surface speed",
            deep_speed_up="deep speed",
            lowest_ratio=("lowest ratio", ".2f"),
            highest_ratio=("highest ratio", ".2f"),
            rms_error_percent=("typical error (%)", ".1f"),
        ),
    ),
    Table(
        **TEXT.table("inventory"),
        data=variants.results_by_past,
        display=headed(
            past="fossil fuel, and smoothing of CO₂",
            fossil_1980s_gtc=("fossil fuel, 1980s (GtC)", ".1f"),
            beta=("β", ".2f"),
            damage_cut_percent=("cut in damage (%)", ".1f"),
            other_ocean_cut_percent=("with the other ocean fit (%)", ".1f"),
            highest_convolution_over_ocean=("highest ratio", ".3f"),
            developed_percent=("developed world (%)", ".1f"),
        ),
    ),
    Table(
        **TEXT.table("land-sink"),
        data=variants.land_sink_cells,
        display=lambda data: layouts.side_by_side(
            data.sort_values("response", ascending=False, kind="stable"), "variant"
        ),
    ),
)

#: The paper's own come first.
EXHIBITS = tuple(sorted((*_FIGURES, *_TABLES), key=lambda exhibit: not exhibit.label))
