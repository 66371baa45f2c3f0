"""`sweep`: prices many variants of one scenario at once.

The variants come as arrays that broadcast together (a *grid*), or as a table with a row for each
case, such as a list of parts (a *catalogue*).
"""
