"""`fit`: ranks the models for some field data, and checks the best model against the data."""
