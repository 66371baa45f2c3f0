"""The names of the figures that the models compute, and of the methods that compute them."""

PARTS = {  # each part of the cost: its name as a kernel's output, and its name in the breakdown
    "repair_cost": "repairs",
    "long_repair_cost": "long_repairs",
    "replacement_cost": "replacements",
    "refund_cost": "refunds",
    "extension_cost": "extension",
    "salvage": "salvage",
    "maintenance_cost": "maintenance",
}
COST_KEYS = (
    "expected_cost",
    "expected_length",
    "cost_rate",
    "customer_cost",
    "customer_cost_rate",
    "revenue",
    "repairs",
    "replacements",
    "refunds",
    "lemon_probability",
    "share_ended_by_usage",
)
# Each rate, with the total that is divided by the expected length to give it.
RATES = {"cost_rate": "expected_cost", "customer_cost_rate": "customer_cost"}
ALL_KEYS = (*COST_KEYS, *PARTS)
# The figures that are amounts of money, and so are discounted.
MONEY_KEYS = frozenset(("expected_cost", "customer_cost", "revenue", *PARTS))
# The figures of one failure mode, each with the total to which it adds up over the modes.
BY_MODE = {"cost": "expected_cost", "repairs": "repairs", "lemon_probability": "lemon_probability"}
LEMON_CAUSES = "repairs_allowed", "longest_repair", "total_downtime"
BREAKDOWN = {f"breakdown.{name}": name for name in PARTS.values()}
FIGURES = (*COST_KEYS, *BREAKDOWN)  # the figures that a goal, a column or a plot may name
OUTPUTS = "outputs."  # the prefix for a model's output that is not among COST_KEYS
PARAMETERS = "parameters."  # the prefix for a model's parameter in a dotted path
Keys = tuple[str, ...]  # names from FIGURES, or names of a model's outputs

SIMULATION = "simulation"
DESCRIPTIONS = {  # each method of solution, and how a summary describes it
    "formula": "closed form",
    "integral": "cost integrals, by adaptive quadrature",
    "laplace": "Laplace transform, inverted on two contours",
    "kolmogorov": "Kolmogorov equations",
    "renewal": "renewal equation, by collocation",
    "convolution": "chain of convolutions",
    SIMULATION: "Monte Carlo simulation",
}
