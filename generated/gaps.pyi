# Generated from SymPy by warrantykit.codegen. Do not edit.

from warrantykit.codegen import runtime

scaled_gaps: runtime.Kernel
as_new: runtime.Kernel
one_visit: runtime.Kernel
downtime: runtime.Kernel
