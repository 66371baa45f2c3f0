"""The names that `warrantykit` exports. This module is imported when one of them is first used."""

from .analyses.cost.comparison import Comparison
from .analyses.cost.function import cost
from .analyses.cost.result import Cost, Simulation
from .analyses.cost.simulate import simulate
from .analyses.explain.function import explain
from .analyses.explain.result import Explanation
from .analyses.optimize.function import optimize
from .analyses.optimize.result import Optimum
from .analyses.report.function import report
from .analyses.report.result import Report
from .analyses.risk.function import risk
from .analyses.risk.result import Risk
from .analyses.sweep.function import sweep
from .analyses.sweep.result import Sweep
from .analyses.verify.function import verify
from .analyses.verify.result import Verification
from .common.errors import (
    AccuracyWarning,
    DataWarning,
    ExtrapolationWarning,
    InputError,
    NoAnswerError,
    WarrantyError,
)
from .field.accrue.function import accrue
from .field.accrue.result import Accrual
from .field.fit.function import fit
from .field.fit.result import Fit
from .field.forecast.function import forecast
from .field.forecast.result import Forecast
from .scenario.examples import example
from .scenario.json_schema import schema
from .scenario.rule_scenario import RuleScenario
from .scenario.schema import Scenario
from .statements import load
from .user_models.generating import Generation, generate, setup_arguments
from .user_models.model import Model

__all__ = [
    "Accrual",
    "AccuracyWarning",
    "Comparison",
    "Cost",
    "DataWarning",
    "Explanation",
    "ExtrapolationWarning",
    "Fit",
    "Forecast",
    "Generation",
    "InputError",
    "Model",
    "NoAnswerError",
    "Optimum",
    "Report",
    "Risk",
    "RuleScenario",
    "Scenario",
    "Simulation",
    "Sweep",
    "Verification",
    "WarrantyError",
    "accrue",
    "cost",
    "example",
    "explain",
    "fit",
    "forecast",
    "generate",
    "load",
    "optimize",
    "report",
    "risk",
    "schema",
    "setup_arguments",
    "simulate",
    "sweep",
    "verify",
]
