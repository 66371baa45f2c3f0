"""Draw rules from a seed, with any mix of the structures for which equations are derived."""

import random

from drawing import _distribution

STRUCTURES = "states", "draws", "renew", "restart", "sale"


def _lifetime(draw):
    life = _distribution(draw, draw.uniform(1, 2.5))
    if draw.random() < 0.15:
        return {"cumulative_hazard": "(t/a)**2 + t/4", "a": draw.uniform(1, 3)}
    return life | ({"high": 40} if life["family"] == "uniform" else {})


def _bill(draw):
    bill = _distribution(draw, 30)
    return bill | {"loglogistic": {"shape": 5}, "uniform": {"high": 70}}.get(bill["family"], {})


def draw_rules(seed, structures):
    """Returns a scenario whose rules have these structures. Set times come with "times"."""
    draw = random.Random(f"{seed} {structures}")
    has, choose = set(structures).__contains__, draw.choice
    time = "age" if has("restart") else choose(["t", "age"])
    parameters = {
        "price": draw.uniform(50, 90),
        "limit": draw.uniform(25, 50),
        "most": draw.randint(1, 3),
    }
    parameters |= {
        "rates": [draw.uniform(0.2, 1.2) for _ in range(3)],
        "length": draw.uniform(1, 2.5),
    }
    rules = {"clocks": {"age": choose([1, 1.3])}, "until": "length", "variables": {}}
    rules |= {"discount_rate": draw.uniform(0, 0.3)} if draw.random() < 0.5 else {}
    failure = {"lifetime": _lifetime(draw), "clock": "age", "cases": []}
    repair = {"pay": choose(["price / 5", f"price * (1 + {time}) / 9", f"10 + 5 * ({time} > 0.4)"])}
    events = rules["events"] = {"failure": failure}
    ending = {"pay": choose(["price", f"price * max(0, 1 - {time} / 2)"]), "then": "stop"}
    if has("states"):
        rules["variables"] |= {"wear": 0, "repairs": 0}
        events["wears"] = {"rate": "rates[wear]", "if": "wear < 2", "set": {"wear": "wear + 1"}}
        shock = {
            "if": choose(["wear >= 1", f"wear == 1 or {time} < 0.3 * (1 + wear)"]),
            "pay": "20 * rates[wear]",
        }
        events["shock"] = {"rate": "wear / 2 + 0.1", "cases": [shock | {"set": {"wear": 0}}]}
        repair["set"] = {"repairs": "repairs + 1"}
        if draw.random() < 0.75 or has("restart"):
            failure["cases"].append(
                {
                    "if": choose(
                        ["repairs >= most", f"repairs >= most and ({time} < 0.9 or repairs > 3)"]
                    )
                }
                | ending
            )
        else:  # nothing limits the count
            repair["pay"] += " + 3 * repairs"
    if has("draws"):
        failure["draws"] = {"bill": _bill(draw), "days": _distribution(draw, 1)}
        tests = [
            "bill > limit",
            f"bill > limit * (1 + {time} / 2)",
            "bill**2 > 50 * limit",
            "days > 2 or bill > limit + 9",
        ]
        failure["cases"].append({"if": choose(tests)} | ending)
        repair["pay"] += choose(
            [" + min(max(bill - 8, 0), 20)", " + bill", f" + bill * exp(-{time})"]
        )
    if has("renew"):
        failure["cases"].append({"if": f"0.2 < {time} <= 0.6", "pay": "price", "then": "renew"})
    if has("restart"):
        starts = dict.fromkeys([*rules["variables"], "age"], 0)
        failure["cases"].append({"if": "age > 0.7", "pay": "price / 2", "set": starts})
    failure["cases"].append(repair)
    if has("times"):
        rules["variables"]["services"] = 0
        younger = {"age": choose(["age / 2", "0"]), "services": "services + 1"}
        events["service"] = {"at": "(services + 1) * every", "cases": [{"pay": 4, "set": younger}]}
        parameters["every"] = draw.uniform(0.4, 0.8)
        if has("draws"):
            events["service"]["draws"] = {"finding": _bill(draw)}
            found = {"if": "finding > 55", "pay": "finding", "then": choose(["stop", "renew"])}
            events["service"]["cases"].insert(0, found)
        if has("states"):
            events["check"] = {
                "at": choose(["every", "0.3 + wear / 5"]),
                "if": "wear > 0",
                "pay": 7,
                "set": {"wear": 0},
            }
    if has("sale"):
        rules["draws"] = {
            "use": choose(
                [
                    {"family": "lognormal", "mu": 0, "sigma": 0.3},
                    {"family": "gamma", "shape": 9, "scale": 0.11},
                ]
            )
        }
        rules["until"] = "min(length, 1.8 / use)"
        rules["clocks"]["age"] = choose(["use", "1 + 0.2 * (use > 1.1)"])
    return {"parameters": parameters, "rules": rules}
