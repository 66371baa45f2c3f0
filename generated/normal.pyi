# Generated from SymPy by warrantykit.codegen. Do not edit.

from warrantykit.codegen import runtime

hazards: runtime.Curve
age_at: runtime.Curve
likelihood: runtime.Kernel
likelihood_in_age: runtime.Kernel
hazard_changes: runtime.Curve
