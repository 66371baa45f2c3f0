"""Holds the passes that check, analyse and rewrite SymPy expressions before they are lowered."""
