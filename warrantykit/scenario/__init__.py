"""Scenarios: the file format (`schema`), and the plain numbers that it comes to (`terms`)."""
