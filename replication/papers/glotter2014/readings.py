"""The choices that we made where the paper is silent, and which of them were selected."""

from dataclasses import dataclass, replace

from replication.base.errors import unknown_name
from replication.base.text import ChapterText
from replication.economy.dice.calibration import DICE2007, Dice
from replication.ledger import AS_DOCUMENTED, RECONSTRUCTED, Reading, Readings

#: What comes before A2+: all emissions, fossil emissions alone, or nothing but Table 4's stocks.
FULL_HISTORY, FOSSIL_HISTORY, PRESENT_DAY = "full-history", "fossil-history", "table-4-start"
HISTORIES = (FULL_HISTORY, FOSSIL_HISTORY, PRESENT_DAY)


@dataclass(frozen=True, kw_only=True)
class DiceVariant:
    """The parts of DICE that section 6 may have run otherwise than Nordhaus does."""

    #: Forcing from the mean of a decade's opening and closing CO2, not from the first (footnote 9).
    averaged_forcing: bool = True
    sea_level: bool = True
    #: DICE 2007's damages from warming in both economies.
    damages_of_2007: bool = False
    #: A factor on the coefficient of the power of warming.
    damage_scale: float = 1.0

    def applied_to(self, model: Dice) -> Dice:
        """The model with these changes."""
        linear, power = (DICE2007 if self.damages_of_2007 else model).warming_damages
        return replace(
            model,
            forcing_lookahead=model.forcing_lookahead if self.averaged_forcing else 0.0,
            sea_level_damages=model.sea_level_damages if self.sea_level else None,
            warming_damages=(linear, self.damage_scale * power),
        )


NORDHAUS = DiceVariant()
EQ_19 = DiceVariant(averaged_forcing=False)
WEBDICE = DiceVariant(averaged_forcing=False, sea_level=False, damages_of_2007=True)


@dataclass(frozen=True, kw_only=True)
class WebModel:
    """The economies of the authors' web model, in place of Nordhaus's."""

    #: Its own BEAM, which has one year of exchange in each decade. Otherwise the paper's.
    its_own_beam: bool = True


WEB_MODEL, WEB_ECONOMY = WebModel(), WebModel(its_own_beam=False)
Economies = DiceVariant | WebModel


@dataclass(frozen=True, kw_only=True)
class GlotterChoices:
    """One way to read the whole paper. The defaults are the reconstructed reading."""

    history: str = FULL_HISTORY
    #: Whether we infer Bolin and Eriksson's buffering, without which their model cannot be run.
    infer_buffering: bool = True
    dice: Economies = NORDHAUS

    def __post_init__(self) -> None:
        if self.history not in HISTORIES:
            raise unknown_name("history", self.history, HISTORIES)


HEADLINE = GlotterChoices()
TEXT = ChapterText(__file__)
_CHOICES = {
    AS_DOCUMENTED: GlotterChoices(history=FOSSIL_HISTORY, infer_buffering=False, dice=EQ_19),
    RECONSTRUCTED: HEADLINE,
    PRESENT_DAY: GlotterChoices(history=PRESENT_DAY),
    "webdice": GlotterChoices(dice=WEBDICE),
    "web-model": GlotterChoices(dice=WEB_MODEL),
}
READINGS = Readings(
    *(Reading(name, TEXT("readings", name), choices) for name, choices in _CHOICES.items()),
    search=TEXT("readings", "search"),
)
