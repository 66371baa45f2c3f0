from numpy import float64, void
from numpy.typing import NDArray

from warrantykit.engine.terms import Terms

from .tables import Replacing

class Engine:
    """The compiled simulator for one case of the terms.

    `replacing` holds the best rule's switching times, and `key` the four 64-bit words that seed the
    random streams. `forced` gives the chance of forcing each rare mode, by its index. `centre`
    holds a rough mean of each quantity, about which the sales' weights are applied.
    """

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
        """Simulates a block for each entry of `summaries`, and fills that entry and its `by_mode`.

        The last block is short if the `units` run out. Returns None, unless a sale takes too many
        steps. It then stops, and returns the fields of a `limits.Overrun`.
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
        """Simulates a sale for each entry of `values`, with the random stream of one block.

        Stores each sale's weight, and its quantity with the given index in `moments.QUANTITIES`.
        Adds the weighted costs to `by_mode` and to `spend`, which has an entry for each period of
        the length `period` and one for all later costs. Returns the same as `run`.
        """
