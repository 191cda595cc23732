"""Named sets of choices where a paper is silent or wrong."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

from replication.base.errors import unknown_name

AS_DOCUMENTED, RECONSTRUCTED = "as documented", "reconstructed"
Choices = TypeVar("Choices")


@dataclass(frozen=True)
class Reading(Generic[Choices]):
    """One way to read a whole paper. ``choices`` is what its ``claims`` function takes."""

    name: str
    #: Every choice with its source, and which of them were fitted or selected.
    description: str
    choices: Choices


class Readings(Mapping[str, str], Generic[Choices]):
    """A paper's readings, as a mapping from name to description.

    Two are named ``as documented`` and ``reconstructed``. ``search`` says how many readings
    were tried before the reconstructed one was chosen. ``documented_with`` names the model that
    the first reading runs, in a few words, if that is not the paper's own.
    """

    def __init__(self, *readings: Reading[Choices], search: str, documented_with: str = "") -> None:
        self._readings = {reading.name: reading for reading in readings}
        self.search = search
        self.documented_with = documented_with
        for name in (AS_DOCUMENTED, RECONSTRUCTED):
            self.choices(name)

    def choices(self, name: str) -> Choices:
        """The choices of the reading with that name.

        Parameters
        ----------
        name
            The name of a reading.

        Returns
        -------
        object
            What the paper's ``claims`` function takes.

        Raises
        ------
        InputError
            If there is no such reading.
        """
        if name not in self._readings:
            raise unknown_name("reading", name, self._readings)
        return self._readings[name].choices

    def first_name(self, name: str) -> str:
        """The name under which a reading is computed and counted, since two may coincide.

        Parameters
        ----------
        name
            The name of a reading.

        Returns
        -------
        str
            ``reconstructed`` if it has the same choices, and else the first reading that has.

        Raises
        ------
        InputError
            If there is no such reading.
        """
        wanted = self.choices(name)
        return next(other for other in (RECONSTRUCTED, *self) if self.choices(other) == wanted)

    def __getitem__(self, name: str) -> str:
        return self._readings[name].description

    def __iter__(self) -> Iterator[str]:
        return iter(self._readings)

    def __len__(self) -> int:
        return len(self._readings)
