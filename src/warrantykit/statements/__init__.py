"""The ways to state a warranty, behind the one interface that the analyses use.

That interface is `Statement`, in `base.py`. `terms/` implements it for a scenario of terms,
`rules/` for a scenario of rules, and `models.py` for a user's `Model`. `statement_of` picks the
right one.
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
