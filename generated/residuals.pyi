# Generated from SymPy by warrantykit.codegen. Do not edit.

from warrantykit.codegen import runtime

population_hazard: runtime.Kernel
interval_residual: runtime.Kernel
