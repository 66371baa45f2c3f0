"""From field data to lifetimes and forecasts."""
