"""The ways to state a warranty, behind the one interface that the analyses use.

`base.py` has that interface. `terms/`, `rules/` and `models.py` each implement it.
"""

from .base import CostDraws, EquationSet, ReportSection, Statement
from .opening import Source, load, statement_of

__all__ = [
    "CostDraws",
    "EquationSet",
    "ReportSection",
    "Source",
    "Statement",
    "load",
    "statement_of",
]
