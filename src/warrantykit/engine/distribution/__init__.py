"""The distribution of one unit's cost, and the expected spend in each period after a sale."""
