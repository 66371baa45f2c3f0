"""`explain`: a scenario put into words and equations."""
