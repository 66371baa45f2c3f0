"""`forecast`: predicts the returns in each coming period, from a fit to field data."""
