from numpy import float64, void
from numpy.typing import NDArray

from warrantykit.engine.terms import Terms

from .tables import Replacing

class Engine:
    def __init__(
        self, terms: Terms, replacing: Replacing, key: list[int], most_steps_per_sale: int
    ) -> None: ...
    def run(
        self, first_block: int, block_size: int, units: int, summaries: NDArray[void]
    ) -> tuple[int, float, int, list[float]] | None:
        """Fills a summary for each block; the last is short if `units` run out.

        Stops at a sale that takes too many steps, and returns the fields of `limits.Overrun`.
        """
    def follow(
        self, block: int, period: float, costs: NDArray[float64], spend: NDArray[float64]
    ) -> tuple[int, float, int, list[float]] | None:
        """Fills in each sale's cost, and adds it to `spend` by period. Stops as `run` does."""
