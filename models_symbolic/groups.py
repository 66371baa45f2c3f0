"""The chance that a unit is no lemon yet, where its modes fall into independent groups.

Under minimal repair, modes that share neither a visit nor a limit fail independently, and can be
put in different *groups*. A group's *tally* c holds its count against each of its limits, and its
number of visits if total downtime is limited. Each group's tallies are listed separately, so the
work grows with the sum of the groups' sizes, and not with their product.

1. A *cluster* is a set of modes that `induces` ties together. A *kind* k says which of a
   cluster's defective modes a unit has. The visits of a kind are Poisson, so their tally is
   compound Poisson, and its chance kind_tally[k, c] follows Panjer's (1981) recursion. A *move* w
   pools the visits that change a tally in the same way, and mean[w] is their expected number so
   far. size[c] is the sum of a tally's counts.

       kind_tally[k, 0] = kind_chance[k] exp(-sum over w of mean[w])
       kind_tally[k, c + w] += kind_tally[k, c] mean[w] (size[c + w] - size[c]) / size[c + w]

2. A cluster is the mixture of its kinds, and a group is the convolution of its clusters. Let
   other_clusters[k, d] be the chance that the group's other clusters have the tally d. Then
   joint[k, c] is the chance that a unit is of the kind k, and that the whole group has the tally c.

       joint[k, c + d] += kind_tally[k, c] other_clusters[k, d]

3. Total downtime couples the groups only through their numbers of visits. Let others[g, n] be the
   chance that the other groups stay within their limits and all visits end in time, given that
   the group g has had n visits. It is a product of short polynomials. n[c] is the number of
   visits in the tally c.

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
