"""Loop interchange: make the loop over a block of nodes the innermost one of a callback.

Loops over modes, branches and calls of plug-ins are then paid for once for the block, and the
processor overlaps the nodes. The twins need none of this, since NumPy's arrays do the same.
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

# A short loop overlaps more nodes, but what passes from one loop to the next takes up the stack.
MOST_SPLIT_VALUES = 200


def nodes_innermost(body: Block, result: Value | None) -> None:
    """Changes the program in place. `result` is what it returns, if anything."""
    callbacks = [x for _, x in walk(body) if isinstance(x, Callback) and x.takes_blocks]
    for callback in callbacks:
        _Interchange(callback).pass_nodes_on()
    remove_dead_code(body, result)
    for callback in callbacks:
        _Interchange(callback).apply()


class _Interchange:
    def __init__(self, callback: Callback) -> None:
        self.body, self.x, self.ends = callback.body, callback.x, {callback.x, callback.out}
        self.nodes = callback.nodes
        self.statements = [statement for _, statement in walk(self.body)]
        self.varying: set[Statement] = {*self.ends}  # from node to node
        self.rows: dict[Value, Value] = {}  # where a value waits for a later loop
        self._find_varying()

    def pass_nodes_on(self) -> None:
        """A plug-in that is called at the nodes themselves needs no copy of them."""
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
        if not all(map(self._can_move, self.statements)):
            self._loop_around_all()
            return
        for buffer in self.varying:
            if isinstance(buffer, Value) and buffer.operation == "buffer":
                self._widen(buffer)
        self._rewrite(self.body)

    def _find_varying(self) -> None:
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
        """Not if the path through the code depends on the node, as it does within a driver."""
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
                if statement.operation == "load" and statement.operands[0] in self.ends:
                    source, index = statement.operands
                    statement.operands = source, self._at_node(index, loop.index, block, steps)
            elif isinstance(statement, Assign) and statement.target in self.ends:
                statement.index = self._at_node(statement.index, loop.index, block, steps)
            if steps.statements:
                at = block.statements.index(statement)
                block.statements[at:at] = steps.statements

    def _widen(self, buffer: Value) -> None:
        work, size = buffer.operands
        most = Value("literal", (), Type.WHOLE, buffer.block, "MOST_NODES")
        buffer.operands = work, (wide := Value("*", (size, most), Type.WHOLE, buffer.block))
        buffer.block.statements.insert(buffer.block.statements.index(buffer), wide)

    def _rewrite(self, block: Block) -> None:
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
                if getattr(statement, "operation", "") != "load":  # each loop loads its own
                    run.append(statement)
            else:
                # A call reads only what has been stored, so mere values can wait for the next loop.
                if not isinstance(statement, Call) or any(isinstance(x, Assign) for x in run):
                    self._close(run, block)
                if isinstance(statement, Loop | Branch):
                    self._rewrite(statement.body)
                elif isinstance(statement, Call):
                    self._call_for_block(statement, block)
                block.statements.append(statement)
        self._close(run, block)

    def _multiply_for_divide(self, statement: Statement, block: Block) -> None:
        if isinstance(statement, Value) and statement.operation == "/":
            dividend, divisor = statement.operands
            if resolved(divisor) not in self.varying:
                one = Value("literal", (), Type.NUMBER, block, "1.0")
                one = _added(block, "splat", Type.LANES, one)
                inverse = _added(block, "/", Type.LANES, one, divisor)
                statement.operation, statement.operands = "*", (dividend, inverse)

    def _call_for_block(self, call: Call, block: Block) -> None:
        if call.function == "call":
            call.function, call.operands = "call_for_block", (*call.operands, self.nodes)
        else:
            buffer, count, value = call.operands
            call.operands = buffer, _added(block, "*", Type.WHOLE, count, self.nodes), value

    def _node_loop(self, block: Block) -> Loop:
        body = Block(block)
        zero = Value("literal", (), Type.WHOLE, block, "0")
        return Loop(Value("index", (), Type.WHOLE, body, "node"), zero, self.nodes, body)

    def _at_node(self, index: Value | None, node: Value, block: Block, steps: Block) -> Value:
        """index * nodes + node, as values of `block` whose definitions go into `steps`."""
        if index is None or (index.operation, index.label) == ("literal", "0"):
            return node
        row = Value("*", (index, self.nodes), Type.WHOLE, block)
        steps.statements += [row, at := Value("+", (row, node), Type.WHOLE, block)]
        return at

    def _close(self, run: list[Value | Assign], block: Block) -> None:
        """Puts the statements that have gathered into one loop over the nodes."""
        if not run:
            return
        loop = self._node_loop(block)
        body, node = loop.body, loop.index
        loaded: dict[Value, Value] = {}

        def here(given: Value) -> Value:
            value = resolved(given)
            if value not in self.varying or value.block is body:
                return given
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
                target, value = resolved(statement.target), here(statement.value)
                at = self._at_node(statement.index, node, body, body)
                target = self.rows.get(target, target)
                body.statements.append(Assign(target, at, value, statement.operator))
            elif statement.operation == "variable":
                row = self.rows[statement] = self._new_row(statement, block)
                body.statements.append(Assign(row, node, here(statement.operands[0])))
            else:
                statement.operands, statement.block = tuple(map(here, statement.operands)), body
                body.statements.append(statement)
        block.statements.append(loop)
        run.clear()

    def _row(self, value: Value) -> Value:
        if value not in self.rows:
            outer = value.block.parent
            assert outer
            (loop,) = (x for x in outer.statements if getattr(x, "body", None) is value.block)
            assert isinstance(loop, Loop)
            self.rows[value] = self._new_row(value, outer)
            value.block.statements.append(Assign(self.rows[value], loop.index, value))
        return self.rows[value]

    def _new_row(self, value: Value, block: Block) -> Value:
        type = Type.MASKS if value.type is Type.MASK else Type.BUFFER
        row = Value("row", (), type, block, f"{value.label or 'value'}_by_node")
        block.statements.insert(0, row)
        return row


def _compete(a: Statement, b: Statement) -> bool:
    """Slow functions do, unless they have one argument, as a sine and a cosine that share work."""
    if not (isinstance(a, Value) and isinstance(b, Value)):
        return False
    return a.operation in SLOW and b.operation in SLOW and a.operands != b.operands


def _added(block: Block, operation: str, type: Type, *operands: Value) -> Value:
    block.statements.append(value := Value(operation, operands, type, block))
    return value
