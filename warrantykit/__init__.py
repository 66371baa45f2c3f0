"""What a warranty will cost: from a product and its terms to the cost and the best terms.

The public names are those in `__all__`: here, in `warrantykit.scenario` and in
`warrantykit.codegen`. Every other module is internal, and may change.
"""

from .analyses.cost import cost
from .analyses.example import example
from .analyses.explain import explain
from .analyses.fit import fit
from .analyses.forecast import forecast
from .analyses.optimize import optimize
from .analyses.report import report
from .analyses.risk import risk
from .analyses.schema import schema
from .analyses.simulate import simulate
from .analyses.sweep import sweep
from .errors import (
    AccuracyWarning,
    DataWarning,
    ExtrapolationWarning,
    InputError,
    NoAnswerError,
    WarrantyError,
)
from .results.comparison import Comparison
from .results.cost import Cost, Simulation
from .results.explanation import Explanation
from .results.fit import Fit
from .results.forecast import Forecast
from .results.optimum import Optimum
from .results.report import Report
from .results.risk import Risk
from .results.sweep import Sweep
from .scenario.loading import load
from .scenario.schema import Scenario

__version__ = "0.1.0"
__all__ = [
    "AccuracyWarning",
    "Comparison",
    "Cost",
    "DataWarning",
    "Explanation",
    "ExtrapolationWarning",
    "Fit",
    "Forecast",
    "InputError",
    "NoAnswerError",
    "Optimum",
    "Report",
    "Risk",
    "Scenario",
    "Simulation",
    "Sweep",
    "WarrantyError",
    "cost",
    "example",
    "explain",
    "fit",
    "forecast",
    "load",
    "optimize",
    "report",
    "risk",
    "schema",
    "simulate",
    "sweep",
]


def __dir__() -> list[str]:
    return __all__
