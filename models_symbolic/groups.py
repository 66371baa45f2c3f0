"""A unit's chances at an age, where its modes fall into groups with independent counts.

Under minimal repair, modes that share neither a visit nor a limit fail independently. So only each
group's own tallies c are listed: its counts against its limits, and its number of visits where
downtime adds up. The work grows with the sum of the groups' sizes, and not with their product.

1. A cluster is the modes that `induces` ties together, and a kind k says which of its defective
   modes a unit has. The visits of a kind are Poisson, so their tally is compound Poisson, and
   follows Panjer's (1981) recursion. A move w is the visits that change a tally in the same way.

       own[k, 0] = kind_chance[k] exp(-sum over w of mean[w])
       own[k, c + w] += own[k, c] mean[w] (size[c + w] - size[c]) / size[c + w]

2. A cluster is the mixture of its kinds, and a group is the convolution of its clusters. That
   gives the chance of a kind together with its group's tally.

       joint[k, c + d] += own[k, c] rest[k, d]

3. Total downtime couples the groups only through their numbers of visits n. So others[g, n], the
   chance that the rest of the unit passes too, is a product of short polynomials.

       in_service = sum over the kinds of any one cluster, and c, of joint[k, c] others[g, n[c]]

The functions here are the terms of those equations. group_tables.py lays the terms out in arrays
for the kernels, and `explain` prints them.
"""

import sympy as sp

from ..codegen.declare import greater


def no_visit(kind_chance: sp.Expr, mean_visits: sp.Expr) -> sp.Expr:
    """Returns the chance that a unit is of a kind, and that its tally is still empty."""
    return kind_chance * sp.exp(-mean_visits)


def panjer_term(chance: sp.Expr, mean: sp.Expr, size: sp.Expr, next_size: sp.Expr) -> sp.Expr:
    """Returns what a tally's chance adds to that of the tally one move later.

    `mean` is the expected number of such moves. A move that changes nothing adds nothing.
    """
    return chance * mean * (next_size - size) / greater(next_size, 1)


def together(first: sp.Expr, second: sp.Expr) -> sp.Expr:
    """Returns the chance of two independent tallies, which is one term of their convolution."""
    return first * second
