"""`forecast`: the returns to come, from a fit."""
