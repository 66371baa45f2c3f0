"""Small things that every layer needs. They know nothing of scenarios or models."""
