# Generated from SymPy by warrantykit.codegen. Do not edit.

from warrantykit.codegen import runtime

constant_rates: runtime.Kernel
ageing: runtime.Kernel
laplace: runtime.Kernel
renewal: runtime.Kernel
most_visits: runtime.Kernel
best_rule: runtime.Kernel
