"""What the archive needs to know about a paper to check, solve, show and export it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd

from replication.base.errors import unknown_name
from replication.base.parameters import Parameters
from replication.base.text import Erratum
from replication.carbon import CarbonCycle, get_cycle
from replication.economy import Economy
from replication.exhibits import Exhibit
from replication.ledger import (
    AS_DOCUMENTED,
    RECONSTRUCTED,
    Cause,
    Computed,
    Conclusion,
    Readings,
    published_claims,
)
from replication.ledger.claims import build_ledger
from replication.ledger.conclusions import judge_conclusions

__all__ = ["Erratum", "Paper"]


@dataclass(frozen=True, kw_only=True)
class Paper:
    """One replicated paper."""

    key: str
    #: The short citation, such as "Tol (2009)".
    name: str
    #: The paper's question and its own answer, one sentence each, in our words.
    question: str
    answer: str
    #: The headline reading. Its symbols are those that ``solve`` accepts.
    defaults: Parameters
    #: Takes parameters like ``defaults``, and a cycle or None for the paper's own.
    solver: Callable[[Any, CarbonCycle | None], pd.DataFrame]
    #: Computes every claim of ``data/published/<key>.csv``, by id, without reading that file.
    #: It takes a reading's choices, and without them gives the reconstructed reading.
    claims: Callable[..., Mapping[str, Computed]]
    #: Each named set of choices where the paper is silent or wrong. A plain mapping, in place
    #: of ``Readings``, only describes: its readings all coincide.
    readings: Mapping[str, str]
    exhibits: tuple[Exhibit, ...]
    errata: tuple[Erratum, ...]
    economies: tuple[Economy, ...]
    #: What ``solve`` returns and which published number its defaults correspond to.
    solve_note: str
    main_conclusions: tuple[Conclusion, ...] = ()
    causes: tuple[Cause, ...] = ()
    #: Like ``claims``, but it may leave out those that no conclusion rests on, to save time.
    main_claims: Callable[..., Mapping[str, Computed]] | None = None
    #: The title under which it was published.
    title: str = ""
    #: Whether we find what it found, in a sentence or two without computed numbers.
    our_answer: str = ""

    @property
    def documented_with(self) -> str:
        """The model that the reading *as documented* runs, if that is not the paper's own."""
        return self.readings.documented_with if isinstance(self.readings, Readings) else ""

    def solve(
        self,
        settings: Mapping[str, float] | None = None,
        *,
        cycle: str | CarbonCycle | None = None,
    ) -> pd.DataFrame:
        """The paper's headline result, with values changed by symbol or the cycle replaced.

        Parameters
        ----------
        settings
            New values by the paper's symbols, in the paper's units with money in trillions.
        cycle
            A carbon cycle or its name, in place of the paper's own.

        Returns
        -------
        DataFrame
            The optimal path or the social cost. Columns carry their units in their names, and the
            paper's ``solve_note`` explains them.

        Raises
        ------
        InputError
            If a name is unknown or a value is out of its range.
        SolverError
            If the model has no solution that we can find.
        """
        parameters = self.defaults.with_symbols(settings or {})
        return self.solver(parameters, None if cycle is None else get_cycle(cycle))

    def ledger(self) -> pd.DataFrame:
        """Recompute and judge every published claim, as documented and as reconstructed."""
        documented = self._first_name(AS_DOCUMENTED)
        computed = self.computed(RECONSTRUCTED)
        return build_ledger(
            self.key,
            published_claims(self.key),
            computed,
            computed if documented == RECONSTRUCTED else self.computed(documented),
            {cause.id: cause.title for cause in self.causes},
        )

    def conclusions(self) -> pd.DataFrame:
        """Recompute and judge the main conclusions, in every named reading."""
        distinct = dict.fromkeys(map(self._first_name, (RECONSTRUCTED, *self.readings)))
        computed = {name: self._under(name, self.main_claims or self.claims) for name in distinct}
        return judge_conclusions(
            self.key,
            self.main_conclusions,
            published_claims(self.key),
            computed,
            self._first_name(AS_DOCUMENTED),
        )

    def computed(self, reading: str = RECONSTRUCTED) -> Mapping[str, Computed]:
        """Every claim's value under a named reading, by id.

        Parameters
        ----------
        reading
            A name among ``readings``.

        Returns
        -------
        mapping
            Each claim's number in its published unit, True or False, a ``Finding``, or None if it
            cannot be tested.

        Raises
        ------
        InputError
            If the paper has no such reading.
        """
        return self._under(reading, self.claims)

    def _under(
        self, reading: str, claims: Callable[..., Mapping[str, Computed]]
    ) -> Mapping[str, Computed]:
        if isinstance(self.readings, Readings):
            return claims(self.readings.choices(reading))
        if reading not in (AS_DOCUMENTED, RECONSTRUCTED, *self.readings):
            raise unknown_name("reading", reading, self.readings)
        return claims()

    def _first_name(self, reading: str) -> str:
        readings = self.readings
        return readings.first_name(reading) if isinstance(readings, Readings) else RECONSTRUCTED
