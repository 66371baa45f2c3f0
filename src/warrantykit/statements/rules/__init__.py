"""A warranty that is stated as rules, as the analyses see it."""
