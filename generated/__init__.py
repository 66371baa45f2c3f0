"""Generated from models_symbolic/ by codegen/. Do not edit."""
