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
CLAIMS |= {"claim_after": [0] * len(LISTED), "claim_until": [sp.oo] * len(LISTED)}
# E[exp(i w (X - mean))] = 1 + i w sine - w^2 versine, for an amount X.
sine, versine = sp.symbols("sine versine", real=True)
CLAIMS |= {"spread_sine": [sine] * len(LISTED), "spread_versine": [versine] * len(LISTED)}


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
    model = everything(stage, **{"carries_on": 1} | CLAIMS | terms)
    return model.but(**model.outputs(next(tilting.kernels()))).explicit(system)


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
        spread = 1 if timed else 1 + I * w * sine - w**2 * versine
        return spread * exp(I * w * cost_of(claim, stage, timed) / money)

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
    fixed = dict.fromkeys(("spread_sine", "spread_versine"), (0,) * len(LISTED))
    life = tilted(stage, timed, any_cost=1, frequency=1, **costs, **fixed)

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
    costs, earlier = model.outputs(tilting.repair_costs_kernel()), range(4)
    for n in earlier:
        assert vanishes(costs["plain"][n] - (n + 1) * entry("repair_cost", 0, 0))
        assert vanishes(costs["rises"][n] - sum(earlier[: n + 1]) * entry("repair_cost_step", 0))


@pytest.mark.parametrize(("age", "counts"), [(1, False), (3, True), (5, False)])
def test_a_claim_counts_only_within_its_span(age, counts):
    kernel = tilting.transform_kernel("tilted", ageing=False, timed=False)
    system = equation_in(kernel.outputs["a"], KolmogorovSystem)
    listed = dict.fromkeys(NAMES, (0,)) | {"claims": 1, "first_claim": [0, 1], "any_cost": 0}
    model = unit(layers=3, length=6, lemon_period=6, claim_after=[2], claim_until=[4], **listed)
    rates = model.but(t=age).matrix(system.earnings())
    assert rates[0, [*system.rewards].index("claims")] == int(counts)
