"""Dead-code elimination: drop each statement on which no output depends."""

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
    """`result` is what the function returns, if anything."""
    live: set[Statement] = {result} if result else set()
    statements = [statement for _, statement in walk(body)][::-1]
    # A store can come alive through a read in an earlier statement of its loop.
    count = -1
    while count < len(live):
        count = len(live)
        for statement in statements:
            if statement in live or _is_needed(statement, live):
                live.add(statement)
                live.update(map(resolved, inputs(statement)))
    _keep(body, live)


def _is_needed(statement: Statement, live: set[Statement]) -> bool:
    match statement:
        case Assign(target=target) | Call(target=target):
            return resolved(target) in live or resolved(target).operation in ("given", "output")
        case Loop(body=body) | Branch(body=body):
            return any(inner in live for inner in body.statements)
        case Callback(closure=closure):
            return closure in live
    return False


def _keep(block: Block, live: set[Statement]) -> None:
    """A heading stays if something that it heads does."""
    kept: list[Statement] = []
    heading = None
    for statement in block.statements:
        if isinstance(statement, Comment):
            heading = statement
        elif statement in live:
            kept += [heading, statement] if heading else [statement]
            heading = None
            if isinstance(statement, Loop | Branch | Callback):
                _keep(statement.body, live)
        elif isinstance(statement, Loop | Call):  # the one that it stood for
            heading = None
    block.statements = kept
