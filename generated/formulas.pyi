# Generated from SymPy by warrantykit.codegen. Do not edit.

from warrantykit.codegen import runtime

hazards: runtime.Kernel
