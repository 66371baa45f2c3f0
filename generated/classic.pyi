# Generated from SymPy by warrantykit.codegen. Do not edit.

from warrantykit.codegen import runtime

refund: runtime.Kernel
renewing: runtime.Kernel
refund_mixed: runtime.Kernel
renewing_mixed: runtime.Kernel
replacement: runtime.Kernel
gamma_replacement: runtime.Kernel
