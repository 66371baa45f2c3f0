# Generated from SymPy by warrantykit.codegen. Do not edit.

from warrantykit.codegen import runtime

value_of_row: runtime.Kernel
failure_within: runtime.Kernel
defective: runtime.Kernel
scaled_age: runtime.Kernel
log_stretch: runtime.Kernel
