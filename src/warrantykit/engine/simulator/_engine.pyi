from numpy import float64, void
from numpy.typing import NDArray

from warrantykit.engine.terms import Terms

from .tables import Replacing

class Engine:
    def __init__(
        self,
        terms: Terms,
        replacing: Replacing,
        key: list[int],
        most_steps_per_sale: int,
        forced: dict[int, float],
        centre: list[float],
    ) -> None: ...
    def run(
        self,
        first_block: int,
        block_size: int,
        units: int,
        summaries: NDArray[void],
        by_mode: NDArray[float64],
    ) -> tuple[int, float, int, list[float]] | None:
        """Fills a summary and a table by mode for each block; the last is short if `units` run out.

        Stops at a sale that takes too many steps, and returns the fields of `limits.Overrun`.
        """
    def follow(
        self,
        block: int,
        quantity: int,
        period: float,
        values: NDArray[float64],
        weights: NDArray[float64],
        spend: NDArray[float64],
        by_mode: NDArray[float64],
    ) -> tuple[int, float, int, list[float]] | None:
        """Fills in one quantity for each sale, and adds its cost to `spend`. Stops like `run`."""
