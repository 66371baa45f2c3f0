"""The distribution of the cost: one unit's transform, raised to a fleet's, and inverted."""
