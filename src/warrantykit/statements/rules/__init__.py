"""The `Statement` for a scenario of rules, with its explanation and its wording."""
