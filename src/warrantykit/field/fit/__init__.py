"""`fit`: rank the models for some data, and check the best against them."""
