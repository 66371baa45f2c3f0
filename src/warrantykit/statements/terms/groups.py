"""The printed equations for failure modes that fall into groups with independent counts.

The kernels for such groups work from long tables of indices, so `explain` prints these general
equations in their place. A tally is a group's counts of failures against its limits, and a move is
the visits that change a tally in the same way. `models_symbolic/groups.py` has the derivation.
"""

import sympy as sp

from warrantykit.codegen.display import Line, Ref
from warrantykit.codegen.display.notation import Index, Summed
from warrantykit.models_symbolic import groups

# The quantities that follow from the equations in `lines`. Each is explained in words.
IN_WORDS = {
    "too_many": "too_many[w] is the chance that a unit is in service, and that the move w would "
    "take its tally past a limit. too_long[w] is that with a visit that runs too long instead, and "
    "repaired[w] with neither. Each is the sum for in_service, over just those tallies.",
    "alive": "alive[k] is kind k's term of in_service, at the end of the lemon period.",
    "outlasts_period": "outlasts_period is in_service at the end of the lemon period.",
    "new_claims": "new_claims[u] is the mean number of the visits u since the lemon period.",
    "rising_cost_rate": "rising_cost_rate is what the earlier repairs add to the rate of cost.",
    "repairs_in_period": "repairs_in_period[r] is the mean number of mode r's repairs in the lemon "
    "period, in the units that outlast it.",
}
# The kernels' quantities whose definitions, in terms of the tables, are not printed.
HIDDEN = {*IN_WORDS, "too_long", "repaired", "chance", "others", "in_service"}
MEANING = (
    "kind_tally[k, c] is the chance that a unit is of kind k, and that the kind's visits have the "
    "tally c, by Panjer's recursion. mean[w] is the mean number of the moves w by the age, and "
    "size[c] is the sum of a tally's counts. other_clusters[k, d] is the chance that the rest of "
    "the group has the tally d, which joint adds to c. others[g, n] is the chance that the other "
    "groups and the limits on time are passed, if group g has had n visits."
)


def lines() -> list[Line]:
    """Returns the equations for the chance that a unit is in service, by Panjer's recursion.

    They are built from the same SymPy terms as the kernels.
    """
    k, c, d, w, g = map(Index, "kcdwg")

    def total(term: sp.Expr, index: Index, count: str) -> sp.Expr:
        return Summed(term, index, sp.S.Zero, sp.Symbol(count) - 1)

    tally_chance, mean = Ref("kind_tally", [k, c]), Ref("mean", [w])
    empty = groups.no_visit(Ref("kind_chance", [k]), total(mean, w, "moves"))
    one_more = groups.panjer_term(tally_chance, mean, Ref("size", [c]), Ref("size", [c + w]))
    one_more = one_more.replace(lambda x: type(x).__name__ == "greater", lambda x: x.args[-1])
    passing = groups.together(Ref("joint", [k, c]), Ref("others", [g, Ref("visits", [c])]))
    return [
        Line(Ref("kind_tally", [k, 0]), empty),
        Line(Ref("kind_tally", [k, c + w]), one_more, adds=True),
        Line(
            Ref("joint", [k, c + d]),
            groups.together(tally_chance, Ref("other_clusters", [k, d])),
            adds=True,
        ),
        Line(Ref("in_service"), total(total(passing, c, "tallies"), k, "kinds")),
    ]
