"""Estimates one model at a time: its likelihood's maximum, its intervals and its posterior."""
