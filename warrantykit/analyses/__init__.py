"""The questions that users ask. Each command is a thin layer over one of these."""
