"""The notes that `explain` prints to say what the names and indices in its equations mean."""

# The engine fills these tables, so they have no equation and are explained only in words.
IN_WORDS = {
    "over_limit": "over_limit[c, v] is 1 if visit v takes the counts c past a limit on repairs.",
    "counts_after": "counts_after[c, v] is the counts c with the repairs of visit v added.",
    "state_after": "state_after[r] is the state in which a repair leaves the product.",
    "visit_chance": "visit_chance[m, v] is the chance that m fails with just the modes of v.",
    "kind_chance": "kind_chance[k] is the chance that a new unit has just the defects of kind k.",
}
GLOSSARY = IN_WORDS | {
    "h": "h is the hazard, the slope of the cumulative hazard H.",
    "p": "p is the chance that the unit is in service in a state. Each flow takes its rate times p "
    "from one state's slope p', and adds it to that of the next.",
    "P": "P[j] is the Laplace transform of the chance that the unit is in service in state j.",
    "reward": "Each reward is a mean total, from the start of a warranty to its end or renewal.",
    "g": "Each g is an expected total by a time, over all the lives that follow one another.",
    "R": "Each R is a mean total by an age, within the lemon period.",
    "G": "G[n] is the distribution of gap n, and F[n] that of the sum of the first n.",
    "chain_length": "chain_length is the number of gaps past which the chance is negligible.",
    "V_rule": "V_rule[i] is the least cost to come from state i, by the time remaining.",
    "fails": "fails[v, n] is 1 if the mode tied[v, n] fails at visit v.",
    "source_of": "source_of[v] pools the visits of one mode that count against one limit.",
    "overruns": "overruns is the chance that a visit runs too long, and in_time the rest.",
    "mode_overruns": "mode_overruns[m] is that chance for a visit that mode m causes.",
    "switches": "switches holds the remaining times at which replacing starts or stops.",
    "log_normal_tail": "log_normal_tail(z) is log P(Z > z), for a standard normal Z.",
    "log_gamma_head": "log_gamma_head(a, x) is log P(X < x), for a gamma X of shape a and scale 1.",
    "gamma_head_slope": "gamma_head_slope(a, x) is the derivative of log_gamma_head(a, x) in a.",
    "log_gamma_tail": "log_gamma_tail(a, x) is log P(X > x), for a gamma X of shape a and scale 1.",
}
# What each letter stands for when it is an index.
INDICES = {
    "m": "a failure mode",
    "v": "a kind of visit that it causes",
    "c": "the counts so far, or a limit on them",
    "s": "a mode's visits that count against one limit",
    "i": "a state of wear",
    "e": "a step of wear, or a new unit's state",
    "r": "a way in which a repair may end, or a count of groups or of modes whose repairs cost "
    "more each time",
    "k": "a kind of new unit",
    "g": "a group of modes, whose counts are independent of the others'",
    "u": "a visit that a kind of unit can have",
    "w": "a way in which visits change a tally",
    "layer": "0 for the chance of a state, or else a mode whose earlier repairs are counted",
}
