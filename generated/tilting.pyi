# Generated from SymPy by warrantykit.codegen. Do not edit.

from warrantykit.codegen import runtime

claim_costs: runtime.Kernel
constant_rates: runtime.Kernel
ageing: runtime.Kernel
timed: runtime.Kernel
counts: runtime.Kernel
