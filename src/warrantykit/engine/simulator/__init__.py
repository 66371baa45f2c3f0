"""A compiled Monte Carlo simulator for any scenario.

It is written by hand from the wording of the scenario format, and shares only the lifetimes with
the models. That makes it an independent check on the models, so it must not import them.

- A *sale* is one customer's purchase, followed until its cover ends. It includes the unit that was
  sold and any replacements. Counts that are named `units` are counts of sales.
- A *block* is a run of sales that draw on one random stream.
- A *step* is the measure of work: see limits.py.

sampling.py decides how many sales to simulate, blocks.py runs them, and _engine.pyx follows each.
"""

from .sampling import Simulated, run

__all__ = ["Simulated", "run"]
