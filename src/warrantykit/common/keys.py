"""The names of the figures that the models give, and of the methods."""

PARTS = {  # the kernels' outputs, and their names in the breakdown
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
RATES = {"cost_rate": "expected_cost", "customer_cost_rate": "customer_cost"}  # over the length
ALL_KEYS = (*COST_KEYS, *PARTS)
MONEY_KEYS = frozenset(("expected_cost", "customer_cost", "revenue", *PARTS))  # are discounted
# A mode's keys, with the totals to which they add up.
BY_MODE = {"cost": "expected_cost", "repairs": "repairs", "lemon_probability": "lemon_probability"}
LEMON_CAUSES = "repairs_allowed", "longest_repair", "total_downtime"
BREAKDOWN = {f"breakdown.{name}": name for name in PARTS.values()}
FIGURES = (*COST_KEYS, *BREAKDOWN)  # that a goal, a column or a plot may name
OUTPUTS = "outputs."  # before the name of a model's output that is no cost key
PARAMETERS = "parameters."  # before the name of a model's parameter, in a path
Keys = tuple[str, ...]  # of FIGURES, and of a model's outputs

SIMULATION = "simulation"
DESCRIPTIONS = {
    "formula": "closed form",
    "integral": "cost integrals, by adaptive quadrature",
    "laplace": "Laplace transform, inverted on two contours",
    "kolmogorov": "Kolmogorov equations",
    "renewal": "renewal equation, by collocation",
    "convolution": "chain of convolutions",
    SIMULATION: "Monte Carlo simulation",
}
