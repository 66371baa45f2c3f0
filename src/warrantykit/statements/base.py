"""`Statement`, the interface through which the analyses see a warranty, however it was stated.

A path is the dotted name of an input, such as "warranty.length". A figure is a named output, such
as "expected_cost". A case is one set of inputs, and a batch is many cases that are priced together.
A draw is one plausible set of fitted parameters, given the data.
"""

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

DRAWS = 4000  # the number of draws from the fits that give an interval on a cost


@dataclass(frozen=True, kw_only=True)
class EquationSet:
    """One group of equations in an `Explanation`, with the values and notes needed to read it.

    The group belongs to one compiled kernel, to the lifetimes, to a set of rules or to a user's
    model.

    Attributes
    ----------
    title : str
        What the equations describe.
    kernel : str or None
        The built-in kernel that computes the equations, as "module.name" in the catalogue of
        `models_symbolic`. It is None if they are not those of a built-in kernel.
    lines : list of str
        The equations, as plain text, or as LaTeX if that was asked for.
    given : dict of str to str
        The value of each input that the equations name, as text, to 6 significant figures.
    notes : list of str
        Sentences that explain the names and the notation in the equations.
    """

    title: str
    kernel: str | None
    lines: list[str]
    given: dict[str, str]
    notes: list[str]


class CostDraws(NamedTuple):
    """The expected cost for each of many draws from the fits, with notes on their accuracy."""

    costs: Floats  # infinite for a draw that has no finite cost
    notes: list[str]
    is_upper_bound: bool  # whether the data have no failures, and so bound the cost only from above


class ReportSection(NamedTuple):
    """One headed section of a warranty's description in a report: sentences, tables and code."""

    heading: str
    sentences: Sequence[str] = ()
    blocks: Sequence[SummaryTable | Code] = ()


class Statement(ABC):
    """A scenario or a model, as the analyses price, vary, describe and check it."""

    __slots__ = ()
    source: Any  # the Scenario, the RuleScenario or the Model
    origin: str | None  # the file that the source came from, for messages
    can_simulate: bool  # whether `claims` can return a simulator

    @property
    def stem(self) -> str | None:
        """A short name: the stem of the scenario's file, or the model's variable name, or None."""
        return self.origin and Path(self.origin).stem

    # ---- Pricing ----

    @property
    @abstractmethod
    def labels(self) -> Labels:
        """The title, currency and time unit with which results are labelled."""
        ...

    @property
    @abstractmethod
    def figures(self) -> Keys:
        """The names of the figures that pricing gives, starting with "expected_cost"."""

    @abstractmethod
    def warranty(self) -> BoundWarranty:
        """Returns the warranty in the form that the engine prices, after fitting any data."""

    @abstractmethod
    def batch(self, fixed: Json, columns: Mapping[str, Floats]) -> BoundWarranty:
        """Returns the warranty for a batch of cases, ready to price.

        `fixed` holds the values that all the cases share, by path. `columns` holds an array for
        each path that varies, with an entry for each case.
        """

    @abstractmethod
    def claims(self, question: str) -> ClaimProcess:
        """Returns the simulator of single sales, or raises an `InputError` if there is none.

        `question` names what the user asked for, such as "the reserve", for the error's message.
        """

    def mode_names(self) -> list[str]:
        """Returns the names of the failure modes, for a sweep that splits the cost by mode.

        Raises an `InputError` unless the warranty is stated as terms.
        """
        raise InputError(
            "by_mode needs a warranty that is stated as terms, which have failure modes"
        )

    def discount_rate(self) -> float | None:
        """Returns the continuous discount rate per time unit, or None for a model."""
        return None

    def outputs(self, figures: Mapping[str, Real]) -> dict[str, Any]:
        """Returns a model's outputs by name, assembled from `figures`, or {} for a scenario.

        An output is included only if `figures` holds all of its entries.
        """
        return {}

    def other_names(self) -> dict[str, str]:
        """Returns the aliases that a user may write, each mapped to the figure or path it means."""
        return {}

    # ---- Reading and changing the inputs ----

    @abstractmethod
    def changed(self, changes: Mapping[str, object]) -> Self:
        """Returns a copy of the statement with new values, which `changes` gives by path."""

    @abstractmethod
    def paths(self) -> dict[str, bool]:
        """Returns the paths that a column of a table of cases may set.

        Each maps to whether the path may go on to a single entry, such as one state's value.
        """

    @abstractmethod
    def refusal(self, path: str, value: object) -> str | None:
        """Returns why `value` is invalid at `path` whatever the other inputs are, or None."""

    @abstractmethod
    def takes_whole_numbers(self, path: str) -> bool:
        """Returns whether the input at `path` must be a whole number."""
        ...

    def shapes_the_equations(self, path: str) -> bool:
        """Returns whether the number at `path` changes the form of the equations.

        Cases that differ in such a number cannot share a batch.
        """
        return False

    def names_at(self, path: str) -> Sequence[str] | None:
        """Returns the names that `path` accepts, such as the states, or None if unlisted."""
        return None

    @abstractmethod
    def numbers(self) -> dict[str, float]:
        """Returns each input that can vary smoothly, by path, with times in the time unit."""

    @abstractmethod
    def derivative(self, path: str, value: float) -> tuple[float, float] | None:
        """Returns the derivative of the expected cost in the input at `path`, and its error.

        `value` is the input's present value. The derivative comes from a generated kernel. The
        result is None if no kernel gives it reliably, and the caller must then take differences.
        """

    @abstractmethod
    def curves(self) -> dict[str, tuple[str, float]]:
        """Returns the inputs against which the cost can be plotted, by the kind of plot.

        Each is a path and its present value.
        """

    # ---- Fits to data ----

    @abstractmethod
    def remarks(self) -> tuple[dict[str, Json], list[str]]:
        """Returns a summary of each fit by path, and the notes that go with any result.

        A note that casts doubt on the result is also issued as a warning.
        """

    @abstractmethod
    def warn_for_sweep(self, varied: Collection[str]) -> None:
        """Issues the warnings that still apply when a sweep varies the paths in `varied`."""

    @abstractmethod
    def draws(self, expected_cost: float, threads: int | None) -> CostDraws | None:
        """Returns the expected cost for many draws from the fits, or None if nothing was fitted.

        `expected_cost` is the cost at the fitted values themselves.
        """

    def drawn_claims(self, most: int, seed: int) -> tuple[ClaimProcess, int] | None:
        """Returns a simulator with a case for each draw from the fits, and the number of draws.

        `most` is the number of draws wanted, and a slow warranty gets fewer. The result is None if
        nothing was fitted, or for a model.
        """
        return None

    @abstractmethod
    def fits(self) -> dict[str, Fit]:
        """Returns the fits to show in a report, by the mode, event or parameters that they give."""

    # ---- Explanations, reports and plots ----

    @abstractmethod
    def explanation(self, method: str | None, latex: bool) -> Json:
        """Returns the fields of an `Explanation` for `method`, or for the default method."""

    @abstractmethod
    def why(self, method: str) -> str:
        """Returns a sentence or more on why `method` is used to find the cost."""

    @abstractmethod
    def description(self) -> list[ReportSection]:
        """Returns the warranty in words, for a report."""

    @abstractmethod
    def files(self) -> list[str]:
        """Returns the paths of the files that a reader would need to reproduce a report."""

    @abstractmethod
    def listing(self, letter: str, folder: str) -> tuple[str | None, str | None]:
        """Returns the command-line argument that names the source, and the text of that file.

        A report prints both, so that a reader can reproduce it. Either is None if it does not
        exist. `letter` distinguishes the warranties in a comparison, and data files are named
        relative to `folder`.
        """

    def afresh(self) -> Self:
        """Returns an equal statement with nothing cached, so that its data files are read again."""
        return self

    def is_quick_to_differentiate(self) -> bool:
        """Returns whether the sensitivities are cheap enough for a report to give by default."""
        return not self.warranty().is_slow

    def has_several_modes(self) -> bool:
        """Returns whether the cost can be split among several failure modes."""
        return False

    def replacement_rule(self) -> dict[str, list[float]] | None:
        """Returns when a failed unit is replaced by choice, or None if no fixed rule says so.

        Each state's name maps to the least warranty left at which the unit is replaced, followed by
        the most, if there is such a limit.
        """
        return None

    # ---- Verification ----

    @abstractmethod
    def cross_checks(self, points: int, seed: int) -> Iterable[Finding]:
        """Returns a finding for each other exact way to compute the figures: whether it agrees.

        A model is checked at `points` sets of parameter values, which are chosen with `seed`.
        """

    @abstractmethod
    def check_identities(self, identities: Sequence[Any], points: int, seed: int) -> list[Finding]:
        """Returns a finding for each identity: proved, true at `points` random points, or false.

        Only a model has expressions for an identity to relate. A scenario refuses any identity.
        """
