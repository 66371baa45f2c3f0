"""`optimize`: the search for the best terms."""
