"""What a warranty will cost: from a product and its terms to the cost and the best terms."""

from .analyses.cost import cost
from .analyses.explain import Explanation, explain
from .analyses.forecast import Forecast, forecast
from .analyses.optimize import Optimum, optimize
from .analyses.results import Cost, Simulation, Sweep
from .analyses.simulate import simulate
from .analyses.sweep import sweep
from .errors import AccuracyWarning, ExtrapolationWarning, InputError, NoAnswerError, WarrantyError
from .fitting.fit import fit
from .fitting.results import Fit
from .reserves.results import Risk
from .reserves.risk import risk
from .scenario.loading import load
from .scenario.schema import Scenario

__all__ = [
    "AccuracyWarning",
    "Cost",
    "Explanation",
    "ExtrapolationWarning",
    "Fit",
    "Forecast",
    "InputError",
    "NoAnswerError",
    "Optimum",
    "Risk",
    "Scenario",
    "Simulation",
    "Sweep",
    "WarrantyError",
    "cost",
    "explain",
    "fit",
    "forecast",
    "load",
    "optimize",
    "risk",
    "simulate",
    "sweep",
]
