"""A compiled Monte Carlo simulator for any scenario.

It is written by hand from the wording of the scenario format, and shares only the lifetimes with
the models. That makes it their independent check, so it must not import them.
"""

from .sampling import Simulated, run

__all__ = ["Simulated", "run"]
