"""A paper's conclusions, the one rule that gives each its verdict, and the controls of each."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd

from replication.base.errors import InputError
from replication.ledger.claims import Computed, plain_value
from replication.ledger.readings import AS_DOCUMENTED, RECONSTRUCTED
from replication.ledger.verdicts import PASSES, judge, miss

OUTCOMES = ("holds", "direction only", "fails", "untestable")
COLUMNS = [
    "paper", "id", "conclusion", "verdict", "as_documented_verdict", "claims", "readings_tried",
    "readings_holding", "finding", "selected", "location", "section", "main", "basis",
    "size_error",
]  # fmt: skip


@dataclass(frozen=True)
class Control:
    """A test of a conclusion's test: its claims, computed from something with a known answer."""

    #: What is fed to the claims. Without ``claims``, why this control cannot be built.
    description: str
    #: Gives claims by id, through the same code that the ledger runs. It may leave some out.
    claims: Callable[[], Mapping[str, Computed]] | None = None
    #: The location of the erratum which shows that the paper's own numbers contradict its words.
    erratum: str = ""


@dataclass(frozen=True, kw_only=True)
class Conclusion:
    """One of a paper's findings, with the claims that test it."""

    id: str
    #: The paper's finding in our words, as strongly as the paper words it and no more.
    text: str
    location: str
    #: The claims that give its sign or ordering, and those that give its size.
    direction: tuple[str, ...] = ()
    size: tuple[str, ...] = ()
    #: Our finding as one sentence, from the claims' reconstructed values by id.
    finding: Callable[[Mapping[str, Any]], str]
    #: Where the chapter discusses it, as ``page#anchor``.
    section: str
    #: Whether the paper's abstract or last section puts it forward.
    main: bool = True
    #: What stands in for a model or data set that we lack, if that decides this conclusion.
    substitute: str = ""
    #: The paper's own printed numbers, which must pass.
    printed_control: Control | None = None
    #: A model with the paper's mechanism taken out, which must not.
    null_control: Control | None = None

    @property
    def claims(self) -> tuple[str, ...]:
        """The ids of all the claims that it rests on."""
        return (*self.direction, *self.size)

    def verdict(self, verdicts: Mapping[str, str]) -> str:
        """Judge the conclusion by the one rule.

        Parameters
        ----------
        verdicts
            The verdict of each of its claims, by id.

        Returns
        -------
        str
            *holds* if every claim passes; *direction only* if all those of its direction do;
            otherwise *fails* if any claim differs, and else *untestable*.
        """
        if all(verdicts[claim] in PASSES for claim in self.claims):
            return "holds"
        if self.direction and all(verdicts[claim] in PASSES for claim in self.direction):
            return "direction only"
        return "fails" if any(verdicts[c] == "differs" for c in self.claims) else "untestable"


def control_verdicts(
    conclusion: Conclusion, control: Control, claims: pd.DataFrame
) -> dict[str, str]:
    """The verdict of each of a conclusion's claims that a control computes."""
    published = claims.set_index("id")["published"]
    values = control.claims() if control.claims else {}
    return {
        claim: judge(published[claim], plain_value(values[claim]))
        for claim in conclusion.claims
        if values.get(claim) is not None
    }


def size_error(
    conclusion: Conclusion, published: Mapping[str, str], values: Mapping[str, float | bool | None]
) -> float:
    """The largest relative error among its size claims, with its sign; NaN if none has one."""
    errors = [miss(published[claim], values[claim]) for claim in conclusion.size]
    return max((error for error in errors if not math.isnan(error)), key=abs, default=math.nan)


def judge_conclusions(
    paper_key: str,
    conclusions: Iterable[Conclusion],
    claims: pd.DataFrame,
    computed: Mapping[str, Mapping[str, Computed]],
    documented: str = AS_DOCUMENTED,
) -> pd.DataFrame:
    """Judge each conclusion in every reading of ``computed``, which holds the distinct ones.

    ``documented`` names the one among them that is the paper as documented.
    """
    listed = claims.set_index("id")
    published = dict(zip(claims["id"], claims["published"], strict=True))
    values = {claim: plain_value(value) for claim, value in computed[RECONSTRUCTED].items()}
    rows = []
    for conclusion in conclusions:
        name = f"{paper_key}, conclusion {conclusion.id}"
        if unknown := [claim for claim in conclusion.claims if claim not in published]:
            raise InputError(f"{name}: it rests on {unknown[0]!r}, which is not a listed claim.")
        support = listed.loc[list(conclusion.claims)]
        if support.empty or (support[["fitted", "by_construction"]] == "yes").any(axis=None):
            raise InputError(f"{name}: it must rest on claims that could fail.")
        verdicts = {
            reading: conclusion.verdict(
                {c: judge(published[c], plain_value(found[c])) for c in conclusion.claims}
            )
            for reading, found in computed.items()
        }
        rows.append(
            {
                "paper": paper_key,
                "id": conclusion.id,
                "conclusion": conclusion.text,
                "verdict": verdicts[RECONSTRUCTED],
                "as_documented_verdict": verdicts[documented],
                "claims": " ".join(conclusion.claims),
                "readings_tried": len(verdicts),
                "readings_holding": list(verdicts.values()).count("holds"),
                "finding": conclusion.finding(values),
                "selected": bool((support["selected"] == "yes").any()),
                "location": conclusion.location,
                "section": conclusion.section,
                "main": conclusion.main,
                "basis": "substitute" if conclusion.substitute else "own",
                "size_error": size_error(conclusion, published, values),
            }
        )
    return pd.DataFrame(rows, columns=COLUMNS)
