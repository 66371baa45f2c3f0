"""Orders a block's values so that slow functions which do not wait for each other stand together.

Lowering goes depth first, which gives one long chain of dependent operations after another. A
processor overlaps only instructions that are near each other, so it would run those chains one at a
time.
"""

from itertools import groupby

from .program import Block, Branch, Callback, Loop, Statement, Type, Value, resolved

# The operations that take many instructions.
SLOW = frozenset(
    ("exp", "expm1", "log", "log1p", "log_modulus", "power", "sin", "cos", "arctan2", "erf", "erfc")
) | {"scaled", "log_size", "balancing"}


def schedule(block: Block) -> None:
    """Reorders, in place, each run of consecutive values in a block and in the blocks inside it."""
    ordered: list[Statement] = []
    for movable, run in groupby(block.statements, _is_movable):
        statements = list(run)
        values = [x for x in statements if isinstance(x, Value)]
        ordered += _by_slow_steps(values) if movable else statements
    block.statements = ordered
    for statement in ordered:
        if isinstance(statement, Loop | Branch | Callback):
            schedule(statement.body)


def _is_movable(statement: Statement) -> bool:
    """Returns whether a statement may be reordered: any value but a driver's curves."""
    return isinstance(statement, Value) and statement.type is not Type.CURVES


def _by_slow_steps(values: list[Value]) -> list[Value]:
    """Returns the values, sorted by the longest chain of slow functions that each waits for."""
    rank: dict[Value, int] = {}
    for value in values:
        after = max((rank.get(resolved(operand), 0) for operand in value.operands), default=0)
        # Slow functions take the odd ranks, and values that need them the next even rank.
        rank[value] = after + after % 2 + (value.operation in SLOW)
    return sorted(values, key=rank.__getitem__)
