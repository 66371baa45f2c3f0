"""Fit lifetimes and repeated repairs to field data."""
