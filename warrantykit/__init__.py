"""What a warranty will cost: from a product and its terms to the cost and the best terms."""

from .analyses.cost import cost
from .analyses.optimize import Optimum, optimize
from .analyses.results import Cost, Simulation, Sweep
from .analyses.simulate import simulate
from .analyses.sweep import sweep
from .errors import AccuracyWarning, InputError, NoAnswerError, WarrantyError
from .fitting.fit import fit
from .fitting.results import Fit
from .scenario.loading import load
from .scenario.schema import Scenario

__all__ = [
    "AccuracyWarning",
    "Cost",
    "Fit",
    "InputError",
    "NoAnswerError",
    "Optimum",
    "Scenario",
    "Simulation",
    "Sweep",
    "WarrantyError",
    "cost",
    "fit",
    "load",
    "optimize",
    "simulate",
    "sweep",
]
