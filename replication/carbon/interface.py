"""The one interface through which every economy sees a carbon cycle."""

from abc import ABC, abstractmethod

from replication.base.units import GTC_PER_PPM, Array


class CarbonCycle(ABC):
    """A carbon cycle that advances one year at a time.

    A *state* is a float array of shape ``(variables, members)``; the members are independent
    runs. A cycle keeps nothing between calls and never changes a state in place, so a run can
    be split, copied or batched freely. A year's emissions are that year's total, and the state
    that ``step`` returns is the one at the end of that year.

    A subclass sets the attributes and writes three methods. It need not check its input:
    ``advance`` does that for every cycle.
    """

    #: The name used on the command line and in tables.
    name: str = "custom"
    #: One line on the model's structure.
    description: str = ""
    #: The publication that the equations and parameters come from.
    source: str = ""
    #: CO2 in the state that ``preindustrial_state`` returns.
    preindustrial_ppm: float = 280.0
    #: The model's own conversion between atmospheric mass and concentration.
    gtc_per_ppm: float = GTC_PER_PPM
    #: True if the only sink is the ocean, so that a land sink is missing by design.
    ocean_only: bool = False

    @abstractmethod
    def preindustrial_state(self) -> Array:
        """The equilibrium without emissions or warming, of shape ``(variables, 1)``."""

    @abstractmethod
    def step(self, state: Array, emissions_gtc: Array, warming_c: Array) -> Array:
        """Advance a state by one year.

        Parameters
        ----------
        state
            An array of shape ``(variables, members)``.
        emissions_gtc
            The year's total in GtC, of shape ``(members,)``.
        warming_c
            Warming above pre-industrial at the start of the year, in °C, of the same shape.

        Returns
        -------
        array
            A new state, at the end of the year.
        """

    @abstractmethod
    def co2_ppm(self, state: Array) -> Array:
        """Read the CO2 in the air from a state.

        Parameters
        ----------
        state
            An array of shape ``(variables, members)``.

        Returns
        -------
        array
            Total CO2 (not the excess) in ppm, of shape ``(members,)``.
        """

    def total_carbon_gtc(self, state: Array) -> Array | None:
        """Add up the carbon in all reservoirs.

        Parameters
        ----------
        state
            An array of shape ``(variables, members)``.

        Returns
        -------
        array or None
            GtC, up to a constant; None if the model does not conserve carbon.
        """
        return None

    def outside_range(self, state: Array) -> str | None:
        """Say whether any member has left the range that a formula was fitted on.

        Parameters
        ----------
        state
            An array of shape ``(variables, members)``.

        Returns
        -------
        str or None
            The range in words, or None.
        """
        return None
