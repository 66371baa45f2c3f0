"""Which model prices a scenario, why, and by which equations."""

from dataclasses import asdict, dataclass
from typing import Any

from ..codegen.runtime import Status
from ..codegen.runtime.recording import Call, recording
from ..methods import best_rule, choice, endless, reasons
from ..scenario.loading import Source, naming, parse, terms_of
from ..scenario.terms import Terms


@dataclass(frozen=True, kw_only=True)
class Equations:
    """Those of one kernel, or of the lifetimes."""

    title: str
    kernel: str | None  # as module.name, in models_symbolic/catalogue.py
    lines: tuple[str, ...]
    given: dict[str, str]  # the arguments that the lines name, with their rounded values
    notes: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Explanation:
    """The model behind `cost`."""

    method: str
    why: str
    other_methods: tuple[str, ...]  # that apply too
    assumptions: tuple[str, ...]
    equations: tuple[Equations, ...]

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def explain(scenario: Source, *, method: str | None = None, latex: bool = False) -> Explanation:
    """The model that `cost` uses, with its equations as text or LaTeX.

    They are printed from the declarations of the kernels that the scenario runs, without the
    branches that it never takes. `method` forces one of the models that apply.
    """
    from .equations import equations  # SymPy is slow to import

    parsed = parse(scenario)
    with naming(scenario):
        terms = terms_of(parsed)
        if terms.best_rule:
            best_rule.check(terms)
        usable = choice.methods_for(terms)
        asked = None if method is None else method.strip().lower()
        used, calls, trouble = _trace(terms, usable[0] if asked is None else asked, asked)
    return Explanation(
        method=used,
        why=reasons.why(terms, used, usable, forced=asked is not None) + trouble,
        other_methods=tuple(name for name in usable if name != used),
        assumptions=tuple(reasons.assumptions(terms, parsed.time_unit)),
        equations=tuple(Equations(**block) for block in equations(terms, calls, latex)),
    )


def _trace(terms: Terms, first: str, asked: str | None) -> tuple[str, list[Call], str]:
    """The method that answers, its calls, and a sentence if there is no answer."""
    if first == choice.SIMULATION:
        return first, [], ""
    with recording() as calls:
        outcome = choice.solve(terms, asked, 1)
    if (used := str(outcome.method)) != first:  # leave out the calls of the model that gave up
        return _trace(terms, used, used)
    failed = outcome.status == Status.NOT_FINITE
    return used, calls, f" There is no answer: {endless.explain(terms)}." if failed else ""
