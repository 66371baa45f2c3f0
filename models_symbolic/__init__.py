"""The mathematics, written once. `catalogue.py` lists every kernel that the build generates."""
