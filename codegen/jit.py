"""Compiles LLVM IR to machine code in this process, with llvmlite and no C compiler."""

import ctypes
import re
import sys

import llvmlite
import llvmlite.binding as llvm

from .runtime.targets import driver_library, special_functions

LANE_COUNTS = {"avx512": 8, "avx2": 4, "baseline": 1}  # the doubles in one vector
FEATURES = {"avx512": "+avx512f,+avx512dq,+fma", "avx2": "+avx2,+fma", "baseline": ""}

# The engines hold the machine code, so they are kept for as long as the process lives.
_engines: list[llvm.ExecutionEngine] = []


def compiler_version() -> str:
    """Returns a text that changes whenever the same IR could give other machine code."""
    return f"llvmlite {llvmlite.__version__} for {llvm.get_process_triple()}"


def compile_object(ir: str, target: str) -> bytes:
    """Compiles LLVM IR for the instruction set `target`, and returns the object file.

    The file holds no address from this process, so it can be cached.
    """
    machine = _machine(target)
    lanes = LANE_COUNTS[target]
    text = ir.replace("LANES", str(lanes)).replace("TWICE", str(2 * lanes))
    module = llvm.parse_assembly(text, llvm.create_context())
    module.triple, module.data_layout = machine.triple, str(machine.target_data)
    module.verify()
    # Lowering has already shared and hoisted the values, so the only pass needed is SROA, which
    # moves the variables into registers.
    passes = llvm.create_new_module_pass_manager()
    passes.add_sroa_pass()
    passes.run(module, llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options()))
    return bytes(machine.emit_object(module))


def load_object(code: bytes, ir: str, target: str) -> dict[str, int]:
    """Loads the object file `code`, and returns the address of each kernel by its name.

    `ir` is the IR that the file was compiled from. Each of its `@entry` globals is set to the
    address of a precompiled driver or special function.
    """
    engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), _machine(target), use_lmm=True)
    engine.add_object_file(llvm.ObjectFileRef.from_data(code))
    engine.finalize_object()
    _engines.append(engine)
    entries = driver_library(target).entries
    for name in re.findall(r"^@entry\.(\w+)", ir, re.MULTILINE):
        pointer = ctypes.c_void_p.from_address(engine.get_global_value_address(f"entry.{name}"))
        pointer.value = entries.get(name) or special_functions().entries[name]
    kernels = re.findall(r"^define .* @kernel\.(\w+)", ir, re.MULTILINE)
    return {name: engine.get_function_address(f"kernel.{name}") for name in kernels}


def _machine(target: str) -> llvm.TargetMachine:
    """Returns LLVM's description of this platform with the instruction set `target`."""
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    # The small code model is the quicker. Windows needs the large one to reach its stack probe.
    model = {} if sys.platform == "win32" else {"codemodel": "small", "reloc": "pic"}
    processor = llvm.Target.from_triple(llvm.get_process_triple())
    return processor.create_target_machine(features=FEATURES[target], jit=True, **model)
