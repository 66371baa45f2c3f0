"""Built-in families, and users' formulas. Only a formula not yet in the cache needs SymPy."""
