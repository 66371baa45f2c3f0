"""The search for the best terms."""
