"""`risk`: one unit's characteristic function, raised to a fleet's, and inverted."""
