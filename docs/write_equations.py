"""Writes reference/equations.md from the kernels' declarations. `make docs` runs this."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import warrantykit as wk

PAGE = Path(__file__).parent / "reference" / "equations.md"
INTRODUCTION = """<!-- Written by write_equations.py: run `make docs`, and do not edit. -->
# Equations

These are the compiled equations of the [models](../explanation/models.md), as
`warrantykit explain --latex` prints them for a few small scenarios. Terms that a scenario does not
use are left out, so run `explain` on your own scenario to see its equations."""

WEIBULL = {"family": "weibull", "shape": 2, "scale": 3}
AGEING = {"lifetime": WEIBULL, "repair_cost": 10, "replacement_cost": 60, "price": 100}
PART = {"lifetime": WEIBULL, "repair_cost": 10}
WEARING = {
    "states": ["new", "worn"],
    "wear": [[0, 0.5], [0, 0]],
    "rate": [0.2, 1.5],
    "repair_cost": [10, 40],
    "replacement_cost": 60,
}
GAPS = {"after_repair": {"gap_ratio": 1.2}, "repair_cost_step": 2}
USAGE = {"rate": {"family": "gamma", "shape": 4, "scale": 3000}}


def scenario(product: Any, warranty: Any = (), **tables: Any) -> dict[str, Any]:
    return {"product": product, "warranty": {"length": 2, **dict(warranty)}, **tables}


SECTIONS = {  # each with a method to force, or None
    "The first failure": (scenario(AGEING, {"remedy": "refund", "discount_rate": 0.05}), None),
    "A renewing replacement": (scenario(AGEING, {"remedy": "replace", "renewing": True}), None),
    "A replacement that inherits the warranty": (scenario(AGEING, {"remedy": "replace"}), None),
    "Minimal repair under a lemon law": (
        scenario(AGEING, lemon={"repairs_allowed": 2, "remedy": "refund"}),
        None,
    ),
    "Independent groups": (
        scenario(
            {
                "failures": {"a": PART, "b": PART | {"lifetime": WEIBULL | {"fraction": 0.2}}},
                "price": 100,
            },
            lemon={"repairs_allowed": {"a": 2, "b": 1}, "remedy": "refund", "period": 1},
        ),
        None,
    ),
    "One unit's life": (scenario(WEARING), None),
    "One unit's life, by its Laplace transform": (scenario(WEARING), "laplace"),
    "Repair or replace": (scenario(WEARING, servicing={"rule": "best"}), None),
    "Gaps that scale": (scenario(AGEING | GAPS), None),
    "Usage": (scenario(AGEING, {"usage_limit": 30_000}, usage=USAGE), None),
}


def paragraphs() -> Iterator[str]:
    yield INTRODUCTION
    for title, (source, method) in SECTIONS.items():
        result = wk.explain(source, method=method, latex=True)
        yield f"## {title}"
        for block in result.equations:
            yield block.title + (f" Kernel `{block.kernel}`." if block.kernel else "")
            rows = " \\\\\n".join(f"& {line}" for line in block.lines)
            yield f"```math\n\\begin{{aligned}}\n{rows}\n\\end{{aligned}}\n```"
            if block.notes:
                yield "\n".join(f"- {note}".replace("*", r"\*") for note in block.notes)


def page() -> str:
    return "\n\n".join(paragraphs()) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
