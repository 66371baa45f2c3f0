"""From field data to lifetimes, forecasts and the monthly close."""
