"""Turns field data into fitted lifetimes, forecasts of returns, and the monthly close."""
