"""The drivers that all twins share."""
