"""The distribution of one unit's cost, and when the cost is spent."""
