"""Helpers that the whole package shares: errors, checks, times, files, results and plots."""
