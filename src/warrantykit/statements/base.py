"""What the analyses may ask of a warranty, however it was stated."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Self

from warrantykit.common.arrays import Floats, Real
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError
from warrantykit.common.findings import Finding
from warrantykit.common.keys import Keys
from warrantykit.common.labels import Labels
from warrantykit.common.summary import Code, SummaryTable
from warrantykit.engine import BoundWarranty, ClaimProcess

if TYPE_CHECKING:
    from warrantykit.field.fit.result import Fit

DRAWS = 4000  # from the fits, for an interval on a cost


@dataclass(frozen=True, kw_only=True)
class EquationSet:
    """The equations of one kernel, of the lifetimes, or of a user's model."""

    title: str
    kernel: str | None  # as module.name, in models_symbolic/catalogue.py
    lines: list[str]
    given: dict[str, str]  # the arguments that the lines name, with their rounded values
    notes: list[str]


class CostDraws(NamedTuple):
    """The expected cost for each of many draws from the fits. It is infinite if there is none."""

    costs: Floats
    notes: list[str]
    is_upper_bound: bool  # the data have no failures, and so bound the cost only from above


class ReportSection(NamedTuple):
    """A part of a warranty's description in a report."""

    heading: str
    sentences: Sequence[str] = ()
    blocks: Sequence[SummaryTable | Code] = ()


class Statement(ABC):
    """A scenario or a model, with its paths, its figures, its words and its checks."""

    __slots__ = ()
    source: Any  # the Scenario, the RuleScenario or the Model
    origin: str | None  # the file that it came from, for messages
    can_simulate: bool

    @property
    def stem(self) -> str | None:
        """A short name from its origin: that of its file, or of its variable in a Python file."""
        return self.origin and Path(self.origin).stem

    # ---- Its cost ----

    @property
    @abstractmethod
    def labels(self) -> Labels: ...

    @property
    @abstractmethod
    def figures(self) -> Keys:
        """The keys of the figures that it gives, from "expected_cost"."""

    @abstractmethod
    def warranty(self) -> BoundWarranty:
        """Returns what the engine prices. Any data are fitted first."""

    @abstractmethod
    def batch(self, fixed: Json, columns: Mapping[str, Floats]) -> BoundWarranty:
        """Returns many cases, which share the `fixed` values and differ in the columns."""

    @abstractmethod
    def claims(self, question: str) -> ClaimProcess:
        """Returns the simulator of single sales, or says why the question cannot have one."""

    def mode_names(self) -> list[str]:
        """Returns the names of its failure modes, for a sweep that shares the cost among them."""
        raise InputError(
            "by_mode needs a warranty that is stated as terms, which have failure modes"
        )

    def discount_rate(self) -> float | None:
        """Returns the rate at which it discounts money, if it states one."""
        return None

    def outputs(self, figures: Mapping[str, Real]) -> dict[str, Any]:
        """Returns those of a model's outputs whose figures are given, by name."""
        return {}

    def other_names(self) -> dict[str, str]:
        """Returns the other names by which a user may call a figure or a path."""
        return {}

    # ---- Its paths ----

    @abstractmethod
    def changed(self, changes: Mapping[str, object]) -> Self:
        """Returns the statement with new values at some paths."""

    @abstractmethod
    def paths(self) -> dict[str, bool]:
        """Returns the paths that a table's column may set, each with whether it has entries."""

    @abstractmethod
    def refusal(self, path: str, value: object) -> str | None:
        """Returns why a path cannot take a value, whatever the other paths hold, or None."""

    @abstractmethod
    def takes_whole_numbers(self, path: str) -> bool: ...

    def shapes_the_equations(self, path: str) -> bool:
        """Returns whether cases that differ in a number at this path need batches of their own."""
        return False

    def names_at(self, path: str) -> Sequence[str] | None:
        """Returns the only names that a path can take, if the statement itself lists them."""
        return None

    @abstractmethod
    def numbers(self) -> dict[str, float]:
        """Returns each real number that it gives, by its path, with times in its own unit."""

    @abstractmethod
    def derivative(self, path: str, value: float) -> tuple[float, float] | None:
        """Returns the cost's derivative from a generated kernel and its error, or None."""

    @abstractmethod
    def curves(self) -> dict[str, tuple[str, float]]:
        """Returns by kind of plot a path against which to draw the cost, and that path's value."""

    # ---- Its data ----

    @abstractmethod
    def remarks(self) -> tuple[dict[str, Json], list[str]]:
        """Returns its fits by path, and the notes for any answer. It warns of grave notes."""

    @abstractmethod
    def warn_for_sweep(self, varied: Collection[str]) -> None:
        """Warns of what `remarks` would note, unless the varied paths are its cause."""

    @abstractmethod
    def draws(self, expected_cost: float, threads: int | None) -> CostDraws | None:
        """Returns the costs for draws from its fits, or None if it rests on no data."""

    def drawn_claims(self, most: int, seed: int) -> tuple[ClaimProcess, int] | None:
        """Returns the claims for draws from its fits and their number, or None without data."""
        return None

    @abstractmethod
    def fits(self) -> dict[str, Fit]:
        """Returns the fits to show in a report, by what each one describes."""

    # ---- Its words ----

    @abstractmethod
    def explanation(self, method: str | None, latex: bool) -> Json:
        """Returns the keys of an `Explanation`."""

    @abstractmethod
    def why(self, method: str) -> str:
        """Returns the reason why the default method is this one."""

    @abstractmethod
    def description(self) -> list[ReportSection]:
        """Returns the warranty in words, for a report."""

    @abstractmethod
    def files(self) -> list[str]:
        """Returns the files that a reader would need to reproduce a report."""

    @abstractmethod
    def listing(self, letter: str, folder: str) -> tuple[str | None, str | None]:
        """Returns how a command names it, and the text to save under that name, if either exists.

        `letter` tells it from the others that are compared. `folder` holds all their files.
        """

    def afresh(self) -> Self:
        """Returns the statement with its data read again."""
        return self

    def is_quick_to_differentiate(self) -> bool:
        return not self.warranty().is_slow

    def has_several_modes(self) -> bool:
        return False

    def replacement_rule(self) -> dict[str, list[float]] | None:
        """Returns for each state the remaining time from which a failed unit is replaced."""
        return None

    # ---- Its checks ----

    @abstractmethod
    def cross_checks(self, points: int, seed: int) -> Iterable[Finding]:
        """Returns how each other exact way to its figures agrees with the usual one."""

    @abstractmethod
    def check_identities(self, identities: Sequence[Any], points: int, seed: int) -> list[Finding]:
        """Returns whether each identity is proved, holds at the points, or fails."""
