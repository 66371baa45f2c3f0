"""The steps of a plan. Each turns terms into simpler terms, and combines their answers."""
