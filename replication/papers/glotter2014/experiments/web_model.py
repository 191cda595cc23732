"""The recipe of webDICE, the authors' web model. The paper does not name its code.

The equations and values are those of ``webdice/dice/`` in the repository RDCEP/chicagowebdice.
They were read at several commits, which book/glotter2014/references.bib names.
Its economies are simpler than Nordhaus's, and its BEAM exchanges carbon ten times too slowly.
"""

from dataclasses import dataclass, replace

import numpy as np

from replication.base.units import USD_PER_TC_PER_TRILLION_PER_GTC, Array
from replication.carbon import carbonate
from replication.carbon.cycles.beam import Beam
from replication.economy.dice.calibration import DICE2007, DICE2010, PERIOD_YEARS, PERIODS, Dice
from replication.economy.dice.climate import Climate, StartedCycle
from replication.economy.dice.simulation import DiceRun
from replication.economy.dice.vintage import column, compounded

_PREINDUSTRIAL_PPM = 592.14 / DICE2007.cycle.gtc_per_ppm
_BEAM_START_GTC = (808.9, 725.0, 35641.0)
_SAVINGS = 0.22
#: Gross output in the first decade is given, and not computed from capital.
_FIRST_OUTPUT_TRILLION = {"dice2007": 55.667, "dice2010": 55.34}
#: One GtC a year through the first decade.
_PULSE_GTC = 10.0
_STEPS_PER_DECADE = 20
_DECADE = np.arange(PERIODS, dtype=float)

_WEB_2007 = replace(
    DICE2007,
    cycle=replace(DICE2007.cycle, preindustrial_ppm=_PREINDUSTRIAL_PPM),
    forcing_lookahead=0.0,
)
#: The web model's economies, by the name of Nordhaus's. Its DICE 2010 keeps much of DICE 2007:
#: the damages without sea level, the first capital and the first emissions from land use.
ECONOMIES = {
    DICE2007.name: _WEB_2007,
    DICE2010.name: replace(
        _WEB_2007,
        name=DICE2010.name,
        marginal_utility_elasticity=1.5,
        population_millions=column(8700 * (6411 / 8700) ** 0.5**_DECADE),
        productivity=compounded(
            0.030322, 1 / (1 - 0.16 * np.exp(-0.09 * _DECADE * np.exp(-0.02 * _DECADE)))
        ),
        intensity_gtc_per_trillion=compounded(
            0.14452, 1 - 0.158 * (1 - 0.00646) ** (PERIOD_YEARS * _DECADE)
        ),
        land_use_gtc=column(1.1 * 0.8**_DECADE),
        backstop_trillion_per_gtc=DICE2010.backstop_trillion_per_gtc,
        cycle=replace(DICE2010.cycle, preindustrial_ppm=_PREINDUSTRIAL_PPM),
        initial_stocks_gtc=(787.0, 1600.0, 10100.0),
        temperature=DICE2010.temperature,
        given_warming_c=(0.83,),
        other_forcing_w_m2=DICE2010.other_forcing_w_m2,
    ),
}


@dataclass(frozen=True, kw_only=True)
class WebBeam(Beam):
    """Eqs 4-6 as the web model steps them: ten years of emissions, and one year of exchange.

    A decade is 20 Euler steps, each of a twentieth of a year, in which the boxes are updated in
    turn. The last term of eq. 12 lacks its square. Updating in turn does not conserve carbon.
    """

    def step(self, state: Array, emissions_gtc: Array, warming_c: Array) -> Array:
        air, upper, lower, unused_c = state
        given, constants, step_yr = self.parameters, self.constants(0.0), 1 / _STEPS_PER_DECADE
        steps = _STEPS_PER_DECADE // PERIOD_YEARS
        air_sea, mixing = step_yr * given.air_sea_per_yr, step_yr * given.mixing_per_yr
        for _ in range(steps):
            bicarbonate = constants.k1 / self.hydrogen_mol_kg(upper, 0.0)
            storage = 1 + bicarbonate * (1 + constants.k2)
            balance_gtc = self.partition(constants) * upper / storage
            air = air + emissions_gtc / steps - air_sea * (air - balance_gtc)
            sunk_gtc = mixing * (upper - lower / given.volume_ratio)
            upper = upper + air_sea * (air - balance_gtc) - sunk_gtc
            lower = lower + mixing * (upper - lower / given.volume_ratio)
        return np.array([air, upper, lower, unused_c])

    def total_carbon_gtc(self, state: Array) -> None:  # type: ignore[override]
        return None


WEB_BEAM = WebBeam(name="web-beam", fixed_constants=carbonate.TABLE_3)


def web_pulse_run(model: Dice, beam: Beam | None) -> DiceRun:
    """One of ``ECONOMIES`` without and with the pulse, under its own cycle or a BEAM.

    Saving is fixed, nothing is abated after the first decade, and emissions stop for good in the
    decade that would take their total past the fossil limit.
    """
    carbon = None
    if beam is not None:
        beam = replace(beam, preindustrial_ppm=_PREINDUSTRIAL_PPM)
        carbon = StartedCycle(beam, beam.state_of(*_BEAM_START_GTC))
    climate, rows = Climate(model, carbon, members=2), []
    capital, burnt_gtc = np.full(2, model.initial_capital_trillion), np.zeros(2)
    for period in range(PERIODS):
        first = period == 0
        abated = np.full(2, model.initial_abatement if first else 0.0)
        given = np.full(2, _FIRST_OUTPUT_TRILLION[model.name])
        gross = given if first else model.gross_output(capital, period)
        emitted = model.emissions_gtc(gross, abated, period)
        emitted[1] += first * _PULSE_GTC / PERIOD_YEARS
        burnt_gtc = burnt_gtc + PERIOD_YEARS * emitted
        emitted[burnt_gtc > model.fossil_limit_gtc] = 0.0
        opening_ppm, damages = climate.co2_ppm, climate.damages(emitted)
        net = model.net_output(gross, model.abatement_cost_share(abated, period), damages)
        consumed = (1 - _SAVINGS) * net
        rows.append((capital, net, consumed, emitted, opening_ppm, climate.warming_c, abated))
        invested = _SAVINGS * (gross if first else net)
        capital = model.capital_survival * capital + PERIOD_YEARS * invested
    return DiceRun(*np.array(rows).transpose(1, 0, 2))


def web_losses_usd(model: Dice, run: DiceRun) -> Array:
    """Each decade's part of the social cost, per tonne of carbon. The last is not counted.

    The web model adds up losses per head, so it gives no weight to the growth of population. We
    scale their sum by the first decade's population, which changes no ratio.
    """
    base, pulsed = (run.consumption_trillion / model.population_millions).T
    impatience = np.exp(-model.time_preference * PERIOD_YEARS * _DECADE)
    weights = impatience * (pulsed / pulsed[0]) ** -model.marginal_utility_elasticity
    lost_trillion = PERIOD_YEARS * (base - pulsed) * model.population_millions[0]
    losses = USD_PER_TC_PER_TRILLION_PER_GTC * lost_trillion * weights / _PULSE_GTC
    return np.append(losses[:-1], 0.0)
