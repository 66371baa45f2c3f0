"""`accrue`: the monthly close, from a table of sales and one of claims."""
