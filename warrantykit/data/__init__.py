"""Files of field data and of results."""
