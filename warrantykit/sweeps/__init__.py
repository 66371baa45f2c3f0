"""Many variants of one scenario at once: grids, catalogues of parts, and sensitivities."""
