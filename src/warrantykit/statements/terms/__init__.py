"""A scenario of terms, as the analyses see it: its paths, its words, its equations and its fits."""
