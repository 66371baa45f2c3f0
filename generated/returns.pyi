# Generated from SymPy by warrantykit.codegen. Do not edit.

from warrantykit.codegen import runtime

first_return: runtime.Kernel
minimal_repairs: runtime.Kernel
