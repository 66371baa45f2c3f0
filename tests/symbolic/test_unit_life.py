"""The flows are those of the format's wording, and their layers carry the moments of the counts."""

import pytest
import sympy as sp
import wording
from sympy import exp
from unrolling import arbitrary, entry, reduced, resolvent, unit, vanishes
from wording import STAGES, STATES, everything

from warrantykit.models_symbolic.accounts import KINDS, extension
from warrantykit.models_symbolic.terms import length
from warrantykit.models_symbolic.unit_life import in_service, system, t

a, b, s, induced = sp.symbols("a b s induced", positive=True)
H = arbitrary("H")
LIFE = system(ageing=True)


@pytest.mark.parametrize(("carries_on", "refunds_all"), [(1, 0), (0, 0), (0, 1)])
@pytest.mark.parametrize("stage", STAGES)
def test_the_system_is_that_of_the_wording(stage, carries_on, refunds_all):
    terms = {"switch_count": 0} if refunds_all else {}
    life = everything(stage, carries_on=carries_on, refunds_all=refunds_all, **terms).explicit(LIFE)
    assert vanishes(life.start - sp.Matrix([[wording.NEW.get(state, 0) for state in STATES]]))
    assert vanishes(life.generator - wording.generator(stage, carries_on, refunds_all))
    for name in KINDS:
        stated = (
            sp.ones(len(STATES), 1)
            if name.endswith("length")
            else wording.by_state(
                stage,
                lambda claim, name=name: wording.payments(claim, stage).get(name, 0),
                refunds_all,
            )
        )
        assert vanishes(life.earnings[name] - stated), name


@pytest.mark.parametrize("stage", STAGES)
def test_the_earlier_repairs_of_a_mode_are_counted_and_charged(stage):
    life = everything(stage, carries_on=1, stepped=[1]).explicit(LIFE)
    counted = wording.generator(stage, 0, factor=lambda claim: 1 + (1 in claim.failed))
    assert vanishes(life.generator[:8, 8:] - (counted - wording.generator(stage, 0)))
    steps = {"repair_cost": "repair_cost_step", "extension_cost": "extension_cost_step"}
    for name, step in steps.items():
        is_charged = wording.by_state(
            stage, lambda x, name=name: int(name in wording.payments(x, stage) and 1 in x.failed)
        )
        assert vanishes(life.earnings[name][8:, :] - entry(step, 1) * is_charged)


@pytest.mark.parametrize("stage", ["in the lemon period", "in the extension"])
def test_a_repair_has_the_mark_of_its_mode_and_a_unit_that_leaves_that_of_its_cause(stage):
    marks, (too_many, overrun, passed) = (a, b), sp.symbols("too_many overrun passed")
    verdicts = {"too_many_mark": too_many, "overrun_mark": overrun, "passed_mark": passed}
    life = everything(stage, mark=marks, stepped=[1], **verdicts).explicit(LIFE)

    def marked(claim, name):
        paid, cause = wording.payments(claim, stage), marks[claim.failed[0]]
        if name == "lemons":
            kept = passed * int(claim.outcome == "repaired" and stage == "in the lemon period")
            return cause * ((overrun if claim.ran_over else too_many) if claim.is_lemon else kept)
        if name in ("replacement_cost", "refund_cost", "salvage"):
            return cause * paid.get(name, 0)
        if name in ("replacements", "refunds"):
            return paid.get(name, 0)
        alone = (wording.payments(claim._replace(failed=(m,)), stage) for m in claim.failed)
        return sum(marks[m] * x.get(name, 0) for m, x in zip(claim.failed, alone, strict=True))

    leaving = "lemons", "replacements", "refunds", "replacement_cost", "refund_cost", "salvage"
    for name in (*leaving, "repairs", "repair_cost", "long_repair_cost", "extension_cost"):
        stated = wording.by_state(stage, lambda claim, name=name: marked(claim, name))
        assert vanishes(life.earnings[name][:8, :] - stated), name
    whole = everything(stage, stepped=[1]).explicit(LIFE)
    for name in ("repair_cost", "extension_cost"):
        assert vanishes(life.earnings[name][8:, :] - b * whole.earnings[name][8:, :])


def test_only_the_unit_that_is_sold_starts_in_the_state_of_a_used_one():
    stage = "while replacing"
    life = everything(stage, carries_on=1, first_start=[0, 1]).explicit(LIFE)
    worn = [wording.NEW.get(state, sp.S.Zero).subs(wording.good, 0) for state in STATES]
    assert vanishes(life.start - sp.Matrix([worn]))
    assert vanishes(life.generator - wording.generator(stage, 1))


def test_time_is_cut_where_the_rule_or_a_hazard_changes_and_ends_with_the_extension():
    model = everything("while replacing", extension=extension)
    times, onsets = (set(model.entries(table).values()) for table in LIFE.changes)
    assert times == {length - wording.alpha, length - sp.oo}
    assert onsets == {entry("onset", 0), entry("onset", 1)}
    assert model(LIFE.horizon) == length + extension


def test_a_unit_is_in_service_in_every_state_of_the_first_layer():
    chance = sp.Function("p")
    assert everything("while replacing", stepped=[0])(in_service(chance)) == sum(
        map(chance, range(8))
    )


def test_a_moment_layer_moves_as_one_unit_does_and_takes_no_probability():
    stage = "in the lemon period"
    layered = everything(stage, carries_on=1, stepped=[0]).explicit(LIFE).generator
    assert vanishes(layered[:8, :8] - wording.generator(stage, 1))
    assert vanishes(layered[8:, 8:] - wording.generator(stage, 0))  # a new unit counts from 0
    assert layered[8:, :8].is_zero_matrix


@pytest.mark.parametrize(
    ("facts", "reward", "first", "step"),
    [
        ([length - t], "repair_cost", "repair_cost", "repair_cost_step"),
        ([t - length], "extension_cost", "extension_repair_cost", "extension_cost_step"),
    ],
    ids=["warranty", "extension"],
)
def test_the_moment_layer_gives_the_factorial_moment_of_a_poisson_count(facts, reward, first, step):
    life = unit(stepped=[0], lifetimes=[H], positive=facts).explicit(system(ageing=True))
    row = sp.Matrix([[1, H(t)]])
    assert row.subs(t, 0) == life.start
    assert reduced(row.diff(t) - row * life.generator).is_zero_matrix

    n, mean = sp.Symbol("n", integer=True, nonnegative=True), sp.Symbol("mean", positive=True)
    term = (n + 2) * (n + 1) / 2 * exp(-mean) * mean ** (n + 2) / sp.factorial(n + 2)
    pairs = sp.summation(sp.combsimp(term), (n, 0, sp.oo))  # E[N (N - 1) / 2], from N = 2
    total = (entry(first, 0, 0) * mean + entry(step, 0) * pairs).subs(mean, H(t))
    assert reduced((row * life.earnings[reward])[0] - total.diff(t)) == 0


def test_induced_failures_count_in_the_moment_layer():
    model = unit(
        visits=[[[1, 0]], [[0, 1], [1, 1]]],
        rate=[[a], [b]],
        induces=[[1, 0], [induced, 1]],
        stepped=[0],
        positive=[length - t],
    )
    life = model.explicit(system(ageing=False))
    (cost,) = resolvent(life.start, life.generator, s) * life.earnings["repair_cost"] / s
    pairs = sp.laplace_transform(((a + induced * b) * t) ** 2 / 2, t, s, noconds=True)
    assert reduced(cost.diff(entry("repair_cost_step", 0)) - pairs) == 0
