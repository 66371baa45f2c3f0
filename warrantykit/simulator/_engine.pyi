from numpy import void
from numpy.typing import NDArray

from ..scenario.terms import Terms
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
