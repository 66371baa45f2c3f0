"""Prints each program as the LLVM functions that the runtime calls.

A kernel becomes two functions. "packed.NAME" computes one vector of parameter sets, and
"kernel.NAME" hands that function to the batch loop of drivers/batch.h. A curve, such as a
lifetime's hazard, becomes one function that makes a closure.
"""

from collections.abc import Sequence
from functools import reduce
from operator import mul

from ...lowering import Program
from ...lowering.kernels import Shape
from ...lowering.program import Assign, Comment, Value
from ..layout import CodeLayout
from .calls import call_library
from .instructions import (
    CLOSURE,
    LANES,
    POINTER,
    WHOLE,
    FunctionWriter,
    ModuleWriter,
    Register,
    in_memory,
)
from .statements import Frame, StatementPrinter, is_constant, type_of

# How many parameter sets a kernel takes in one call. drivers/batch.h has the same codes.
ONE_VECTOR, ONE_SET, TWO_VECTORS = range(3)
# Arguments arrive in flat lists of reals, integers and plug-ins. For each kind of argument, this
# gives the position of its list among the function's parameters, and the type of the items.
LISTS = {
    "sizes": (2, WHOLE),
    "index_arrays": (2, WHOLE),
    "scalars": (1, LANES),
    "arrays": (1, LANES),
    "plugins": (3, CLOSURE),
}


def print_module(programs: Sequence[Program]) -> str:
    """Returns the LLVM IR of a module, in which each program is the function "kernel.NAME"."""
    module = ModuleWriter(is_paired=all(map(_may_be_paired, programs)))
    for program in programs:
        if program.result:
            _print_curve(module, program)
        else:
            _print_batch(module, program, _print_kernel(module, program))
    return str(module)


def _may_be_paired(program: Program) -> bool:
    """Returns whether a kernel can take two vectors at once: it has no loop and no driver."""
    statements = program.body.statements
    is_straight = all(isinstance(x, Value | Assign | Comment) for x in statements)
    return program.is_quick_formula and is_straight


def _print_curve(module: ModuleWriter, program: Program) -> None:
    """Prints a curve as a C `Plugin`, a function that writes a closure to its last parameter."""
    function = FunctionWriter(module, f"kernel.{program.name}", "void", *[POINTER] * 3)
    printer = _print_body(function, program)
    assert program.result
    function.parameters[-1].store(printer.use(program.result))
    function.do("ret void")


def _print_kernel(module: ModuleWriter, program: Program) -> FunctionWriter:
    """Prints and returns the function that computes one vector of parameter sets.

    It has the C type `Kernel`, and writes the values and their errors to its last two parameters.
    """
    function = FunctionWriter(module, f"packed.{program.name}", "void", *[POINTER] * 6)
    printer = _print_body(function, program)
    for record, place in zip(("values", "errors"), function.parameters[-2:], strict=True):
        for output in program.outputs:
            value = printer.outputs[record, output.name].load(type_of(output.field))
            count = _count(printer, program, output.shape)
            if output.shape:
                with function.loop(function.constant(0, WHOLE), count) as i:
                    place.at(LANES, i).store(value.at(LANES, i).load(LANES))
            else:
                place.store(value)
            place = place.at(LANES, count)
    function.do("ret void")
    return function


def _print_batch(module: ModuleWriter, program: Program, kernel: FunctionWriter) -> None:
    """Prints the function that the launcher calls to run `kernel` on a range of parameter sets."""
    function = FunctionWriter(module, f"kernel.{program.name}", "i32", POINTER, WHOLE, WHOLE)
    sets_per_call = TWO_VECTORS if module.is_paired else ONE_SET if program.one_set else ONE_VECTOR
    runner = "run_watched_batch" if program.watched else "run_batch"
    failed = call_library(function, runner, kernel.address, sets_per_call, *function.parameters)
    function.do(f"ret {failed}")


def _print_body(function: FunctionWriter, program: Program) -> StatementPrinter:
    """Prints the code that sets up a program's frame, reads its arguments and runs its statements.

    Returns the statements' printer, which knows where the outputs are.
    """
    layout, work = CodeLayout(program, numbered=True), function.parameters[0]
    captured = [x for x in layout.users if layout.is_captured(x) and not is_constant(x)]
    fields = ", ".join(in_memory(type_of(value)) for value in captured)
    frame = Frame(f"%frame.{program.name}", {value: k for k, value in enumerate(captured)})
    function.module.declarations[f"{frame.type} = type {{ {fields} }}"] = None
    frame_address = Register(function, POINTER, "null")
    if captured:
        size = frame_address.at(frame.type, 1).cast("ptrtoint", WHOLE)
        frame_address = call_library(function, "take", work, size)
    printer = StatementPrinter(function, frame, frame_address)
    printer.define(program.work, work)
    places = dict(enumerate(function.parameters))
    for argument in program.arguments:
        position, type = LISTS[argument.kind]
        printer.define(
            argument.value, places[position] if argument.shape else places[position].load(type)
        )
        places[position] = places[position].at(type, _count(printer, program, argument.shape))
    for record in ("values", "errors"):
        for output in program.outputs:
            printer.outputs[record, output.name] = function.allocate(type_of(output.field))
    printer.block(program.body)
    return printer


def _count(printer: StatementPrinter, program: Program, shape: Shape) -> Register:
    """Returns the number of items in an argument or an output of that shape."""
    sizes = {argument.name: argument.value for argument in program.arguments}
    factors = (printer.use(sizes[size]) if isinstance(size, str) else size for size in shape)
    return reduce(mul, factors, printer.function.constant(1, WHOLE))
