"""Eliminates dead code, which is every statement on which no output depends."""

from .program import (
    Assign,
    Block,
    Branch,
    Call,
    Callback,
    Comment,
    Loop,
    Statement,
    Value,
    inputs,
    resolved,
    walk,
)


def remove_dead_code(body: Block, result: Value | None) -> None:
    """Removes from `body`, in place, the statements that affect neither an output nor `result`.

    `result` is the value that the function returns, if it returns one.
    """
    live: set[Statement] = {result} if result else set()
    statements = [statement for _, statement in walk(body)][::-1]
    # One backward pass is not enough, since an earlier statement of a loop may read a later store.
    count = -1
    while count < len(live):
        count = len(live)
        for statement in statements:
            if statement in live or _is_needed(statement, live):
                live.add(statement)
                live.update(map(resolved, inputs(statement)))
    _keep(body, live)


def _is_needed(statement: Statement, live: set[Statement]) -> bool:
    """Returns whether a statement must stay, given the statements already known to be `live`.

    A write must stay if its target is live, a parameter or an output. A loop or a branch must stay
    if a statement in its body is live, and a callback if its closure is.
    """
    match statement:
        case Assign(target=target) | Call(target=target):
            return resolved(target) in live or resolved(target).operation in ("given", "output")
        case Loop(body=body) | Branch(body=body):
            return any(inner in live for inner in body.statements)
        case Callback(closure=closure):
            return closure in live
    return False


def _keep(block: Block, live: set[Statement]) -> None:
    """Removes the statements that are not `live` from a block and from the blocks inside it.

    A comment stays only if a statement that it heads stays.
    """
    survivors: list[Statement] = []
    heading = None
    for statement in block.statements:
        if isinstance(statement, Comment):
            heading = statement
        elif statement in live:
            survivors += [heading, statement] if heading else [statement]
            heading = None
            if isinstance(statement, Loop | Branch | Callback):
                _keep(statement.body, live)
        elif isinstance(statement, Loop | Call):  # The heading described this dead statement.
            heading = None
    block.statements = survivors
