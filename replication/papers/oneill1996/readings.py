"""Every choice that we made where the paper is silent, and which were fitted or selected."""

from dataclasses import dataclass, field, replace

from replication.base.errors import InputError, unknown_name
from replication.base.parameters import Parameters, parameter
from replication.base.text import ChapterText
from replication.carbon.cycles.balanced import BalancedCycle, BalancedParameters
from replication.economy.fankhauser import DamageModel, TwoBoxClimate
from replication.economy.fankhauser.damage import DICE_FEEDBACK_W_M2_K
from replication.economy.fankhauser.scenarios import LAST_PUBLISHED_YEAR, ZERO_YEAR
from replication.ledger import AS_DOCUMENTED, RECONSTRUCTED, Reading, Readings

TEXT = ChapterText(__file__)
INVENTORIES = ("rcmip", "cdiac")


@dataclass(frozen=True)
class World(Parameters):
    """A balanced cycle, with a reading of its past and of the scenarios' end.

    Parameters
    ----------
    cycle
        The carbon model.
    zero_year
        Emissions fall in a straight line from 2100 to zero in this year.
    regrowth
        The share of land clearing that is taken out of the wood and soil boxes, which refill.
    smoothing_yr
        The width of the running mean that the inverse run applies to observed CO2: odd, in years.
    inventory
        The record of fossil emissions: ``rcmip``, which the rest of the archive uses, or ``cdiac``,
        that of the paper's day. Changing it does not refit the cycle; ``calibrated`` does.

    Raises
    ------
    InputError
        If a value is outside its range.
    """

    cycle: BalancedCycle = field(default_factory=BalancedCycle)
    zero_year: int = parameter(
        ZERO_YEAR, "zero_year", "year", "end of emissions",
        source="selected to meet Figure 5B", above=LAST_PUBLISHED_YEAR,
    )  # fmt: skip
    regrowth: float = parameter(
        0.0, "regrowth", "", "share of clearing", source="assumption", at_least=0, at_most=1
    )
    smoothing_yr: int = parameter(
        1, "smoothing_yr", "yr", "width of the mean", source="assumption", at_least=1, at_most=99
    )
    inventory: str = "rcmip"

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.inventory not in INVENTORIES:
            raise unknown_name("inventory", str(self.inventory), INVENTORIES)
        if not isinstance(self.cycle, BalancedCycle):
            raise InputError(f"A world needs a BalancedCycle, not {self.cycle!r}.")
        if self.smoothing_yr not in range(1, 100, 2):
            raise InputError(f"smoothing_yr must be odd, from 1 to 99, not {self.smoothing_yr}.")


@dataclass(frozen=True)
class OneillChoices:
    """One reading of the whole paper."""

    world: World
    damage: DamageModel = field(default_factory=DamageModel)


def stand_in(**symbols: float) -> BalancedCycle:
    """The balanced cycle with some values changed."""
    return BalancedCycle(parameters=BalancedParameters().with_symbols(symbols))


def of_his_day(**symbols: float) -> World:
    """A world with the fossil inventory of the paper's day, and these values in its cycle."""
    return World(stand_in(**symbols), inventory="cdiac")


# Every beta here and in causes.py is what ``calibrated`` gives for its world; a test checks it.
#: The bundled cycle, which is calibrated on the inventory that the rest of the archive uses.
TODAYS_WORLD = World()
HEADLINE_WORLD = of_his_day(beta=0.5483)
#: s is fitted to Table 1's first row, where impulse over ocean-only damage is 48/43.
LAND_SINK = replace(of_his_day(s=0.84, beta=0.0844), zero_year=2500)
REGROWING = {
    share: replace(of_his_day(beta=beta), regrowth=share)
    for share, beta in {0.5: 0.3545, 0.75: 0.2177, 1.0: 0.0199}.items()
}
#: The share that comes nearest to the paper's 72% since 1950.
SELECTED_REGROWTH = 0.75
FULL_POLAR_SINK = of_his_day(pi=1, beta=0.4438)
SMOOTHED = {
    width: replace(of_his_day(beta=beta), smoothing_yr=width)
    for width, beta in {11: 0.6228, 21: 0.6865}.items()
}

DICE_CLIMATE = TwoBoxClimate(
    sensitivity_c=4.1 / DICE_FEEDBACK_W_M2_K, doubling_forcing_w_m2=4.1, surface_gain=0.226
)
#: Schneider and Thompson's surface heat capacity, with DICE's forcing.
SHORT_LAG = replace(DICE_CLIMATE, surface_gain=TwoBoxClimate().surface_gain)

HEADLINE = OneillChoices(HEADLINE_WORLD)
DOCUMENTED = OneillChoices(World(zero_year=2500), DamageModel(climate=DICE_CLIMATE))

READINGS = Readings(
    Reading(AS_DOCUMENTED, TEXT("readings", AS_DOCUMENTED), DOCUMENTED),
    Reading(RECONSTRUCTED, TEXT("readings", RECONSTRUCTED), HEADLINE),
    Reading(
        "shadow value",
        TEXT("readings", "shadow value"),
        OneillChoices(HEADLINE_WORLD, DamageModel(capital_value=2, climate=SHORT_LAG)),
    ),
    Reading("land sink", TEXT("readings", "land sink"), OneillChoices(LAND_SINK)),
    Reading("regrowth", TEXT("readings", "regrowth"), OneillChoices(REGROWING[SELECTED_REGROWTH])),
    Reading("later inventory", TEXT("readings", "later inventory"), OneillChoices(TODAYS_WORLD)),
    search=TEXT("readings", "search"),
)
