"""Draw whole scenarios that mix the format's features, from a seed."""

import math
import random


def _distribution(draw, typical):
    spread = draw.uniform
    return draw.choice(
        [
            {"family": "exponential", "mean": typical},
            {"family": "weibull", "shape": spread(0.5, 4), "scale": typical},
            {"family": "weibull", "shape": spread(0.8, 2.5), "scale": typical},
            {"family": "gamma", "shape": (shape := spread(0.6, 5)), "scale": typical / shape},
            {"family": "loglogistic", "shape": spread(0.8, 4), "scale": typical},
            {"family": "lognormal", "mu": math.log(typical), "sigma": spread(0.4, 1.3)},
            {"family": "normal", "mean": typical, "sd": typical * spread(0.4, 1)},
            {"family": "uniform", "low": typical * spread(0, 0.3), "high": 3.1 + 2 * typical},
        ]
    )


def _chances(draw, count):
    weights = [draw.random() for _ in range(count)]
    return [weight / sum(weights) for weight in weights]


def _mode(draw, states, others, constant):
    def amounts(low, high):
        return [draw.uniform(low, high) for _ in range(states)]

    mode = {"repair_cost": amounts(5, 40)}
    if constant or draw.random() < 0.2:
        mode["rate"] = amounts(0.1, 1.2)
    else:
        mode["lifetime"] = _distribution(draw, draw.uniform(1.3, 3))
        if draw.random() < 0.2:
            mode["lifetime"]["fraction"] = draw.uniform(0.2, 0.9)
    options = {
        "repair_cost_step": (0.2, draw.uniform(1, 9)),
        "long_repair_cost": (0.3, amounts(0, 90)),
        "group": (0.3, "major"),
        "induces": (0.3, {other: draw.random() for other in others if draw.random() < 0.7}),
        "after_repair": (0.4 * (states > 1), {"state": _chances(draw, states)}),
    }
    return mode | _some(draw, options)


def _some(draw, options):
    return {key: value for key, (chance, value) in options.items() if draw.random() < chance}


def _lemon(draw, modes, length):
    names = sorted({*modes, *(mode["group"] for mode in modes.values() if "group" in mode)})
    by_name = {name: draw.randint(0, 3) for name in draw.sample(names, min(2, len(names)))}
    triggers = {
        "repairs_allowed": (0.7, draw.choice([draw.randint(1, 3), by_name])),
        "longest_repair": (0.3, draw.uniform(0.04, 0.1)),
        "total_downtime": (0.2, draw.uniform(0.05, 0.15)),
    }
    terms = {
        "period": (0.3, length * draw.uniform(0.3, 0.9)),
        "remedy": (0.6, draw.choice(["refund", {"refund": draw.random()}])),
    }
    return (_some(draw, triggers) or {"repairs_allowed": 2}) | _some(draw, terms)


def draw_scenario(seed):
    draw = random.Random(seed)
    states, length = draw.choice([1, 1, 1, 2, 3]), draw.uniform(0.5, 2)
    names, constant = ["a", "b", "c"][: draw.choice([1, 1, 2, 3])], draw.random() < 0.3
    modes = {n: _mode(draw, states, [o for o in names if o != n], constant) for n in names}
    product = {
        "failures": modes,
        "repair_time": _distribution(draw, 0.03),
        **{
            key: [draw.uniform(low, 2 * low) for _ in range(states)]
            for key, low in (("price", 100), ("replacement_cost", 50), ("salvage", 5))
        },
    }
    if product["repair_time"]["family"] == "uniform":
        product["repair_time"]["high"] = 0.12
    if states > 1:
        product["states"] = [f"s{state}" for state in range(states)]
        product["wear"] = [[draw.uniform(0, 2) for _ in range(states)] for _ in range(states)]
        product |= _some(draw, {"start": (0.3, _chances(draw, states))})
    warranty = {"length": length, "remedy": draw.choice(["repair"] * 4 + ["replace", "refund"])}
    warranty |= _some(
        draw,
        {
            "renewing": (0.5, True),
            "pro_rata": (0.4, draw.choice([True, {"after": length * draw.random()}])),
            "discount_rate": (0.4, draw.uniform(0, 0.5)),
        },
    )
    extended = {"period": draw.uniform(0.1, 0.5), "periods": draw.randint(1, 2), "price": 7}
    sections = {
        "lemon": (0.55, _lemon(draw, modes, length)),
        "extended": (0.25, extended | _some(draw, {"repair_cost": (0.5, 33)})),
        "customer": (0.4, {"replacement_loss": 9, "repair_loss": 2, "extended_repair_loss": 3}),
    }
    scenario = {"product": product, "warranty": warranty, **_some(draw, sections)}
    if warranty["remedy"] == "repair" and draw.random() < 0.3:
        scenario["servicing"] = {"min_remaining": [length * draw.random() for _ in range(states)]}
        plain = all("rate" in mode and "repair_cost_step" not in mode for mode in modes.values())
        if plain and "lemon" not in scenario:
            scenario["servicing"] = {"rule": "best"}
    elif states == 1 and "lemon" not in scenario and draw.random() < 0.6:
        modes["a"]["after_repair"] = draw.choice(["as-new", {"gap_ratio": draw.uniform(1, 1.6)}])
    return scenario


def draw_usage_scenario(seed):
    """The same, sold to customers whose usage differs."""
    draw, scenario = random.Random(-seed - 1), draw_scenario(seed)
    rate = _distribution(draw, 1000)
    scenario["usage"] = {
        "rate": rate,
        "nominal_rate": 1000,
        "acceleration": draw.choice([0, 0.5, 1]),
    }
    scenario["warranty"]["usage_limit"] = 1000 * draw.uniform(0.5, 1.5)
    if "lemon" in scenario:
        limits = {
            "usage_limit": (0.5, draw.uniform(300, 900)),
            "usage_offset": (0.6, draw.uniform(500, 5000)),
        }
        scenario["lemon"] |= _some(draw, limits)
    if scenario["usage"]["acceleration"]:  # without a limit, the extension's heavy users diverge
        scenario.pop("extended", None)
        for mode in scenario["product"]["failures"].values():
            if mode.get("lifetime", {}).get("family") == "uniform":
                mode["lifetime"] = {"family": "weibull", "shape": 1.3, "scale": 2}
    if "rule" in scenario.get("servicing", {}):
        del scenario["servicing"]
    return scenario


def draw_parts_scenario(seed):
    """Several minimally repaired parts under a lemon law, small enough for one joint system."""
    draw, scenario = random.Random(f"parts {seed}"), draw_scenario(seed)
    product, warranty = scenario["product"], scenario["warranty"]
    states, names = len(product.get("states", "s")), list("abcde"[: draw.randint(3, 5)])
    modes = {}
    for name in names:
        others = draw.sample([other for other in names if other != name], draw.choice([0, 0, 1, 2]))
        mode = modes[name] = _mode(draw, states if name == "a" else 1, others, False)
        for key in {"rate", "repair_cost", "long_repair_cost"} & mode.keys() if name != "a" else ():
            (mode[key],) = mode[key]
    product["failures"], warranty["remedy"] = modes, "repair"
    scenario.pop("servicing", None)
    scenario["lemon"] = _lemon(draw, modes, warranty["length"])
    if states > 1 and scenario["lemon"].pop("total_downtime", None):
        scenario["lemon"]["repairs_allowed"] = {"b": 1}
    return scenario


def draw_outcome_scenario(seed):
    """With units that differ or are used, random amounts, steps, and repair times by mode."""
    draw = random.Random(f"outcomes {seed}")
    scenario = (draw_usage_scenario if seed % 6 == 5 else draw_scenario)(seed)
    product, warranty = scenario["product"], scenario["warranty"]
    states, is_best = product.get("states"), "rule" in scenario.get("servicing", {})
    first = {
        "age": draw.uniform(0.2, 1),
        **({"state": _chances(draw, len(states))} if states else {}),
    }
    product |= _some(draw, {"frailty": (0.4 * (not is_best), draw.uniform(0.1, 2))})
    product |= _some(
        draw, {"first_unit": (0.4 * (not (is_best and "renewing" in warranty)), first)}
    )
    if not is_best and draw.random() < 0.35:
        times = sorted(warranty["length"] * draw.uniform(0.1, 1.1) for _ in range(2))
        warranty["pro_rata"] = {"steps": [[times[0], 1], [times[1], draw.choice([0.25, 0.6])]]}
    for table in (product, *product["failures"].values()):
        for key in ("price", "replacement_cost", "salvage", "repair_cost", "repair_cost_step"):
            if key in table and draw.random() < 0.3:
                table[key] = _amount(draw, table[key])
        if table is not product and draw.random() < 0.4:
            table["repair_time"] = {"family": "exponential", "mean": draw.uniform(0.01, 0.06)}
    return scenario


def _amount(draw, fixed):
    """For the first state, or for all."""
    if isinstance(fixed, list) and draw.random() < 0.5:
        return [_amount(draw, fixed[0]), *fixed[1:]]
    found = _distribution(draw, fixed[0] if isinstance(fixed, list) else fixed)
    return found | {"shape": 6} if found["family"] == "loglogistic" else found


def draw_contract_scenario(seed):
    """With covers by part, labour, limits on bills, services and the other terms of a contract."""
    draw = random.Random(f"contract {seed}")
    scenario = (draw_usage_scenario if seed % 4 == 3 else draw_scenario)(seed)
    product, warranty = scenario["product"], scenario["warranty"]
    modes, length, has_usage = product["failures"], warranty["length"], "usage" in scenario
    if "rule" in scenario.get("servicing", {}) or draw.random() < 0.5:
        scenario.pop("servicing", None)
    if draw.random() < 0.4:
        scenario.pop("lemon", None)
        warranty["remedy"] = "repair"

    def cover():
        limit = {"usage_limit": 1000 * draw.uniform(0.5, 2)} if has_usage else {}
        return {"length": length * draw.uniform(0.3, 1.5), **limit}

    def limits(chance):
        sizes = {"deductible": (3, 20), "claim_limit": (15, 80), "total_limit": (30, 120)}
        chances = {"deductible": chance, "claim_limit": chance, "total_limit": chance / 4}
        return _some(draw, {k: (chances[k], draw.uniform(*x)) for k, x in sizes.items()})

    for mode in modes.values():
        mode |= _some(draw, {"labour_cost": (0.3, draw.uniform(3, 20))})
        if draw.random() < 0.3:
            mode["repair_cost"] = _amount(draw, mode["repair_cost"])
        if "lifetime" in mode and (draw.random() < 0.15 or "high" in mode["lifetime"]):
            mode["lifetime"] = _process(draw)
    has_labour = any("labour_cost" in mode for mode in modes.values())
    warranty |= limits(0.2) | _some(
        draw,
        {"parts": (0.35, {draw.choice([*modes]): cover()}), "labour": (0.5 * has_labour, cover())},
    )
    if draw.random() < 0.06:
        warranty |= {"repair_guarantee": length * draw.uniform(0.2, 1), "at_most": 1.5 * length}
    if not scenario.get("usage", {}).get("acceleration") and draw.random() < 0.35:
        scenario["extended"] = {"period": draw.uniform(0.2, 0.8), "price": 7} | limits(0.3)
        options = {
            "take_up": (0.5, draw.random()),
            "parts": (0.25, {draw.choice([*modes]): {"length": draw.uniform(0, 1)}}),
            "usage_limit": (0.5 * has_usage, 1000 * draw.uniform(1.6, 2.5)),
        }
        scenario["extended"] |= _some(draw, options)
    if draw.random() < 0.3:
        scenario["maintenance"] = {
            "cost": draw.uniform(1, 9),
            "paid_by": draw.choice(["manufacturer", "customer"]),
            **draw.choice(
                [{"every": length * draw.uniform(0.15, 0.6)}, {"count": draw.randint(1, 3)}]
            ),
            draw.choice(["age_kept", "new_age_kept"]): draw.random(),
        }
    if warranty["remedy"] == "repair":
        window = {"min_remaining": 0.2 * length, "max_remaining": 0.7 * length}
        options = (
            (0.15, {"repair_limit": draw.uniform(15, 35)}),
            (0.05, window | {"most_replacements": draw.randint(0, 2)}),
        )
        for chance, keys in options:
            scenario |= _some(draw, {"servicing": (chance, keys)})
    if "usage_offset" in scenario.get("lemon", {}) and draw.random() < 0.5:
        scenario["lemon"]["usage_offset_at"] = "first-repair"
    return scenario


def _process(draw):
    gamma = {"shape": draw.uniform(0.7, 3), "power": draw.uniform(0.8, 1.4), "scale": 0.1}
    wiener = {"drift": draw.uniform(0.1, 0.3), "sd": draw.uniform(0.1, 0.25)}
    kinds = gamma | {"family": "gamma-process"}, wiener | {"family": "wiener-process"}
    return draw.choice(kinds) | {"threshold": 0.3}
