"""A scenario put into words and equations."""
