"""Makes the loop over a block of nodes the innermost loop of a callback (loop interchange).

Loops over modes, branches and calls of plug-ins are then paid for once for the block of nodes, and
the processor overlaps the work of several nodes. The twins need none of this, since NumPy's arrays
do the same.

A statement is varying if it differs from node to node. Consecutive varying statements form a run,
which gets one loop over the nodes. A row is an array with an entry for each node, which carries a
value from one such loop to a later one.
"""

from .dead_code import remove_dead_code
from .program import (
    Assign,
    Block,
    Branch,
    Call,
    Callback,
    Comment,
    Loop,
    Statement,
    Type,
    Value,
    inputs,
    resolved,
    walk,
)
from .schedule import SLOW

# The most statements that a block may have if its runs are to be split between slow functions.
# A short loop overlaps more nodes, but the rows that pass between the loops take up the stack.
MOST_SPLIT_VALUES = 200


def nodes_innermost(body: Block, result: Value | None) -> None:
    """Adds, in place, the loops over the nodes to each callback that takes a block of nodes.

    `result` is the value that the program returns, if it returns one.
    """
    callbacks = [x for _, x in walk(body) if isinstance(x, Callback) and x.takes_blocks]
    for callback in callbacks:
        _Interchange(callback).pass_nodes_on()
    remove_dead_code(body, result)
    for callback in callbacks:
        _Interchange(callback).apply()


class _Interchange:
    """Rewrites one callback from code for a single node into code for a block of nodes."""

    def __init__(self, callback: Callback) -> None:
        self.body, self.x, self.arrays = callback.body, callback.x, {callback.x, callback.out}
        self.nodes = callback.nodes
        self.statements = [statement for _, statement in walk(self.body)]
        self.varying: set[Statement] = {*self.arrays}  # those that differ from node to node
        self.rows: dict[Value, Value] = {}  # the row that carries each value to a later loop
        self._find_varying()

    def pass_nodes_on(self) -> None:
        """Passes the callback's array `x` straight to each plug-in that is called at the nodes.

        The copy of the nodes that the call would have read becomes dead code.
        """
        if not all(map(self._can_move, self.statements)):
            return
        stores = [x for x in self.statements if isinstance(x, Assign)]
        for call in self.statements:
            if isinstance(call, Call) and call.function == "call":
                plugin, at, out = call.operands
                filling = [x for x in stores if x.target is resolved(at)]
                if filling and all(
                    resolved(x.value).operands == (self.x, x.index) for x in filling
                ):
                    call.operands = plugin, self.x, out

    def apply(self) -> None:
        """Adds the loops over the nodes: innermost if possible, or else one around the body."""
        if not all(map(self._can_move, self.statements)):
            self._loop_around_all()
            return
        for buffer in self.varying:
            if isinstance(buffer, Value) and buffer.operation == "buffer":
                self._widen(buffer)
        self._rewrite(self.body)

    def _find_varying(self) -> None:
        """Adds to `varying` each statement that depends on the node, and whatever it writes to."""
        count = 0
        while count < len(self.varying):
            count = len(self.varying)
            for statement in self.statements:
                parts = [*map(resolved, inputs(statement))]
                if isinstance(statement, Loop | Branch):
                    parts += statement.body.statements  # type: ignore[arg-type]
                if not self.varying.isdisjoint(parts):
                    self.varying.add(statement)
                    if isinstance(statement, Assign | Call):
                        self.varying.add(resolved(statement.target))

    def _can_move(self, statement: Statement) -> bool:
        """Returns whether the loop over the nodes can be moved inside a statement.

        It cannot if the path through the code depends on the node, as it does within a driver.
        """
        match statement:
            case Callback():
                return False
            case _ if statement not in self.varying:
                return True
            case Call():
                return statement.function in ("call", "fill")
            case Value(type=Type.LANES | Type.MASK):
                return not statement.operation.endswith("_root")
            case Value():
                return statement.operation == "buffer"
        return True

    def _loop_around_all(self) -> None:
        """Wraps the whole body in one loop over the nodes, and indexes `x` and `out` by node."""
        loop = self._node_loop(self.body)
        loop.body.statements, self.body.statements = self.body.statements, [loop]
        for statement in loop.body.statements:
            if isinstance(statement, Loop | Branch | Callback):
                statement.body.parent = loop.body
        for block, statement in [*walk(loop.body)]:
            index: Value | None = None
            steps = Block()
            if isinstance(statement, Value):
                statement.block = block
                if statement.operation == "load" and statement.operands[0] in self.arrays:
                    source, index = statement.operands
                    statement.operands = source, self._at_node(index, loop.index, block, steps)
            elif isinstance(statement, Assign) and statement.target in self.arrays:
                statement.index = self._at_node(statement.index, loop.index, block, steps)
            if steps.statements:
                at = block.statements.index(statement)
                block.statements[at:at] = steps.statements

    def _widen(self, buffer: Value) -> None:
        """Multiplies a buffer's size by `MOST_NODES`, so that it has room for every node."""
        work, size = buffer.operands
        most_nodes = Value("literal", (), Type.WHOLE, buffer.block, "MOST_NODES")
        buffer.operands = work, (wide := Value("*", (size, most_nodes), Type.WHOLE, buffer.block))
        buffer.block.statements.insert(buffer.block.statements.index(buffer), wide)

    def _rewrite(self, block: Block) -> None:
        """Puts each run of varying statements in a block, at any depth, into a loop over nodes."""
        statements, block.statements = block.statements, []
        is_short = len(statements) <= MOST_SPLIT_VALUES
        run: list[Value | Assign] = []
        for statement in statements:
            if statement not in self.varying or getattr(statement, "operation", "") == "buffer":
                if isinstance(statement, Comment):
                    self._close(run, block)
                block.statements.append(statement)
            elif isinstance(statement, Value | Assign):
                self._multiply_for_divide(statement, block)
                if is_short and any(_compete(statement, other) for other in run):
                    self._close(run, block)
                # A load is left out of the run, since each loop that needs the value loads it.
                if getattr(statement, "operation", "") != "load":
                    run.append(statement)
            else:
                # A call reads only what has been stored, so a run with no store can come after it.
                if not isinstance(statement, Call) or any(isinstance(x, Assign) for x in run):
                    self._close(run, block)
                if isinstance(statement, Loop | Branch):
                    self._rewrite(statement.body)
                elif isinstance(statement, Call):
                    self._call_for_block(statement, block)
                block.statements.append(statement)
        self._close(run, block)

    def _multiply_for_divide(self, statement: Statement, block: Block) -> None:
        """Rewrites a / b in place as a * (1 / b), if b is the same at every node of the callback.

        A node is a point at which the callback is evaluated. The reciprocal is then computed only
        once for the whole block of nodes.
        """
        if isinstance(statement, Value) and statement.operation == "/":
            dividend, divisor = statement.operands
            if resolved(divisor) not in self.varying:
                one = Value("literal", (), Type.NUMBER, block, "1.0")
                one = _added(block, "splat", Type.LANES, one)
                inverse = _added(block, "/", Type.LANES, one, divisor)
                statement.operation, statement.operands = "*", (dividend, inverse)

    def _call_for_block(self, call: Call, block: Block) -> None:
        """Changes a call of a plug-in, or of `fill`, so that it covers all the nodes at once."""
        if call.function == "call":
            call.function, call.operands = "call_for_block", (*call.operands, self.nodes)
        else:
            buffer, count, value = call.operands
            call.operands = buffer, _added(block, "*", Type.WHOLE, count, self.nodes), value

    def _node_loop(self, block: Block) -> Loop:
        """Returns an empty loop over the nodes, which the caller must add to `block`."""
        body = Block(block)
        zero = Value("literal", (), Type.WHOLE, block, "0")
        return Loop(Value("index", (), Type.WHOLE, body, "node"), zero, self.nodes, body)

    def _at_node(self, index: Value | None, node: Value, block: Block, steps: Block) -> Value:
        """Returns index * nodes + node, the place of a node's entry in an array for all nodes.

        The new values belong to `block`, and their definitions are appended to `steps`.
        """
        if index is None or (index.operation, index.label) == ("literal", "0"):
            return node
        row = Value("*", (index, self.nodes), Type.WHOLE, block)
        steps.statements += [row, at := Value("+", (row, node), Type.WHOLE, block)]
        return at

    def _close(self, run: list[Value | Assign], block: Block) -> None:
        """Appends to `block` one loop over the nodes that holds the run, and empties the run."""
        if not run:
            return
        loop = self._node_loop(block)
        body, node = loop.body, loop.index
        loaded: dict[Value, Value] = {}

        def in_loop(operand: Value) -> Value:
            """Returns an operand as this loop can read it, loading the node's entry if needed."""
            value = resolved(operand)
            if value not in self.varying or value.block is body:
                return operand
            if value not in loaded:
                source, index = (
                    value.operands if value.operation == "load" else (self._row(value), None)
                )
                at = self._at_node(index, node, body, body)
                loaded[value] = _added(body, "load", value.type, source, at)
                loaded[value].label, loaded[value].is_named = value.label, value.is_named
            return loaded[value]

        for statement in run:
            if isinstance(statement, Assign):
                target, value = resolved(statement.target), in_loop(statement.value)
                at = self._at_node(statement.index, node, body, body)
                target = self.rows.get(target, target)
                body.statements.append(Assign(target, at, value, statement.operator))
            elif statement.operation == "variable":
                row = self.rows[statement] = self._new_row(statement, block)
                body.statements.append(Assign(row, node, in_loop(statement.operands[0])))
            else:
                statement.operands, statement.block = tuple(map(in_loop, statement.operands)), body
                body.statements.append(statement)
        block.statements.append(loop)
        run.clear()

    def _row(self, value: Value) -> Value:
        """Returns the row that holds a value from an earlier loop, and makes that loop fill it."""
        if value not in self.rows:
            outer = value.block.parent
            assert outer
            (loop,) = (x for x in outer.statements if getattr(x, "body", None) is value.block)
            assert isinstance(loop, Loop)
            self.rows[value] = self._new_row(value, outer)
            value.block.statements.append(Assign(self.rows[value], loop.index, value))
        return self.rows[value]

    def _new_row(self, value: Value, block: Block) -> Value:
        """Returns a new row for a value, declared at the start of `block`."""
        type = Type.MASKS if value.type is Type.MASK else Type.BUFFER
        row = Value("row", (), type, block, f"{value.label or 'value'}_by_node")
        block.statements.insert(0, row)
        return row


def _compete(a: Statement, b: Statement) -> bool:
    """Returns whether two statements are slow functions that should go into separate loops.

    Functions of the same argument stay together, since a sine and a cosine can share their work.
    """
    if not (isinstance(a, Value) and isinstance(b, Value)):
        return False
    return a.operation in SLOW and b.operation in SLOW and a.operands != b.operands


def _added(block: Block, operation: str, type: Type, *operands: Value) -> Value:
    """Appends a new value to a block, and returns the value."""
    block.statements.append(value := Value(operation, operands, type, block))
    return value
