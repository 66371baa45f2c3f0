"""Runs the command line, for `python -m warrantykit`."""

from .cli import main

main()
