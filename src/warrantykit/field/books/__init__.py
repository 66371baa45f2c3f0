"""From the tables of sales and claims to matched, reconciled records."""
