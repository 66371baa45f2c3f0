"""Read tables and field data, however they were saved."""
