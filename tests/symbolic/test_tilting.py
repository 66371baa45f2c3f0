"""The three parts, put together, follow the system in which each claim is tilted by its cost."""

import pytest
import sympy as sp
import wording
from sympy import I, exp
from unrolling import entry, equation_in, solved, unit, vanishes
from wording import STAGES, STATES, everything

from warrantykit.codegen.declare import KolmogorovSystem
from warrantykit.models_symbolic import tilting
from warrantykit.models_symbolic.terms import length
from warrantykit.models_symbolic.tilting import frequency as w
from warrantykit.models_symbolic.tilting import money
from warrantykit.models_symbolic.unit_life import t

delta = sp.Symbol("delta", positive=True)
LISTED = [
    (mode, visit, state, outcome)
    for visit, mode in enumerate((0, 1, 1))
    for state in range(2)
    for outcome in tilting.OUTCOMES
]
NAMES = "claim_mode", "claim_visit", "claim_state", "claim_outcome"
CLAIMS = dict(zip(NAMES, zip(*LISTED, strict=True), strict=True))
CLAIMS |= {"claims": len(LISTED), "first_claim": [0, 12, 36], "layers": 3, "any_cost": 0}


def cost_of(claim, stage, timed):
    paid = wording.payments(claim, stage)
    whole = sum(paid.get(x, 0) for x in ("repair_cost", "long_repair_cost", "extension_cost"))
    shared = paid.get("replacement_cost", 0) + paid.get("refund_cost", 0)
    whole -= paid.get("salvage", 0)
    return exp(-delta * t) * (whole + (1 - t / length) * shared) if timed else whole + shared


def tilted(stage, timed, **terms):
    kernel = tilting.transform_kernel("tilted", ageing=True, timed=timed)
    system = equation_in(kernel.outputs["a"], KolmogorovSystem)
    terms |= {"discount_rate": delta, "free_period": 0} if timed else {}
    return everything(stage, **{"carries_on": 1} | CLAIMS | terms).explicit(system)


# From the parts p, a and b of every state, to the characteristic function in each.
TOGETHER = sp.Matrix.vstack(*(factor * sp.eye(len(STATES)) for factor in (1, I * w, -(w**2))))
CHANCES = sp.Matrix.vstack(sp.eye(len(STATES)), sp.zeros(2 * len(STATES), len(STATES)))


@pytest.mark.parametrize(
    ("stage", "timed", "carries_on"),
    [
        *(pytest.param(x, False, 1, marks=pytest.mark.slow) for x in STAGES),
        pytest.param("in the lemon period", True, 1, marks=pytest.mark.slow),
        ("in the lemon period", False, 0),
    ],
)
def test_each_claim_multiplies_the_characteristic_function(stage, timed, carries_on):
    life = tilted(stage, timed, carries_on=carries_on)

    def tilt(claim):
        return exp(I * w * cost_of(claim, stage, timed) / money)

    def net(prefix):
        a, b = (life.earnings[prefix + part] - life.earnings["claims"] for part in "ab")
        return I * w * a - w**2 * b

    def rate_of(amount):
        return wording.by_state(stage, amount)

    def replaced(claim):
        return int(claim.outcome == "replaced")

    stated = wording.generator(stage, carries_on, factor=tilt)
    assert vanishes(life.generator * TOGETHER - TOGETHER * stated)
    assert vanishes(life.earnings["claims"] - CHANCES * rate_of(lambda claim: 1))
    assert vanishes(
        life.earnings["refunds"] - CHANCES * rate_of(lambda x: int(x.outcome == "refunded"))
    )
    assert vanishes(net("") - TOGETHER * rate_of(lambda claim: tilt(claim) - 1))
    renewed = TOGETHER * rate_of(lambda x: replaced(x) * tilt(x)) - CHANCES * rate_of(replaced)
    assert vanishes(net("replaced_") - renewed)


@pytest.mark.parametrize("timed", [False, True])
@pytest.mark.slow
def test_any_cost_wipes_out_the_characteristic_function(timed):
    """The first mode is free, and a new unit's salvage pays for its replacement only in full."""
    stage, free = "in the lemon period", [[0, 0], [1, 1]]
    costs = {"repair_cost": free, "long_repair_cost": [[0, 0]] * 2, "salvage": [3, 1]}
    costs |= {"replacement_cost": [3, 5], "price": [3, 5], "extension_repair_cost": free}
    life = tilted(stage, timed, any_cost=1, frequency=1, **costs)

    def is_free(claim):
        if claim.outcome == "repaired":
            return int(claim.failed == (0,))
        return int(claim.source.wear == 0 and not timed)

    together = TOGETHER.subs(w, 1)
    assert vanishes(
        life.generator * together - together * wording.generator(stage, 1, factor=is_free)
    )


@pytest.mark.parametrize("renews", [0, 1])
def test_a_cycle_is_the_last_if_it_runs_out_or_is_refunded(renews):
    kernel = tilting.transform_kernel("tilted", ageing=False, timed=False)
    rewards = {
        name: entry(name) for name in equation_in(kernel.outputs["a"], KolmogorovSystem).rewards
    }
    model = unit(renews=renews, layers=3, tilted=solved(rewards, sp.symbols("p a b")))
    assert model(kernel.outputs["ends"]) == (sp.Symbol("p") + entry("refunds") if renews else 1)


def test_the_chance_and_the_cost_of_each_number_of_repairs():
    share, extra = sp.symbols("share extra", positive=True)
    chance = sp.Function("F")
    model = unit(
        most_gaps=4, fraction=[share], extension=extra, sums=lambda _, *at: chance(*at) if at else 3
    )
    found = model.outputs(tilting.counts_kernel())
    assert found["exceeded"] == [*(share * chance(n, length + extra) for n in (1, 2, 3)), 0]
    prices = [
        entry("repair_cost", 0, 0) + earlier * entry("repair_cost_step", 0) for earlier in range(4)
    ]
    assert all(vanishes(cost - sum(prices[: n + 1])) for n, cost in enumerate(found["cost"]))
