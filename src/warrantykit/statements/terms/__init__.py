"""The `Statement` for a scenario of terms, with its paths, wording, equations and fits."""
