"""`explain` prints the equations that were run, and they give the cost."""

import dataclasses
import json
import math
import re
import runpy
import shutil
import subprocess
import sys

import pytest
from drawing import draw_outcome_scenario
from scenarios import EXAMPLES, ROOT, case, hostile, simple, slow_from
from scipy.integrate import quad, solve_ivp
from typer.testing import CliRunner

import warrantykit as wk
from warrantykit.cli.commands import app
from warrantykit.engine.terms import Life
from warrantykit.lifetimes.parsing import parse_formula
from warrantykit.scenario.loading import terms_of
from warrantykit.statements.terms.equations import equations


def evaluate(block, name):
    """Reads printed text as Python, with nothing but the given values and a quadrature."""
    known = {key: json.loads(value) for key, value in block.given.items()}
    known |= {"exp": math.exp, "min": min, "integral": lambda f, a, b: quad(f, a, b)[0]}
    constants = {}
    for line in block.lines:
        left, right = re.sub(r"reward\[(\w+)]", r"\1_", line.replace("^", "**")).split(" = ", 1)
        right = re.sub(r"integral\((.*?), (\w+) = 0\.\.", r"integral(lambda \2: \1, 0, ", right)
        own, _, variable = left.rstrip(")").partition("(")
        if variable:
            known[own] = eval(f"lambda {variable}: {right}", known)
        else:
            constants[own] = right

    class Known(dict):
        def __missing__(self, key):
            return eval(constants[key], known, self)

    return Known()[name]


def test_a_printed_refund_is_the_closed_form():
    (block,) = wk.explain(simple(remedy="refund")).equations
    assert "reward[refund_cost] = failure(length)*price" in block.lines
    assert evaluate(block, "expected_cost") == pytest.approx(100 * -math.expm1(-((2 / 1.5) ** 2)))


@pytest.mark.parametrize("discount_rate", [0, 0.1])
@pytest.mark.parametrize("terms", [{"remedy": "refund"}, {"remedy": "replace", "renewing": True}])
def test_printed_integrals_give_the_cost(terms, discount_rate):
    scenario = simple(discount_rate=discount_rate, **terms)
    (block,) = wk.explain(scenario).equations
    assert ("discount_rate" in block.given) == bool(discount_rate)
    for key in ("expected_cost", "expected_length"):
        assert evaluate(block, key) == pytest.approx(getattr(wk.cost(scenario), key))


def test_a_printed_kolmogorov_system_gives_the_cost():
    (block,) = wk.explain(scenario := case("states-zuo-2000-always-repair")).equations
    given = {key: json.loads(value) for key, value in block.given.items()}
    equalities = (line for line in block.lines if " -> " not in line)
    sides = dict(line.replace("(t)", "").split(" = ", 1) for line in equalities)
    spending = re.fullmatch(r"integral\((.*), t = 0\.\.length\)", sides["reward[repair_cost]"])[1]
    slopes = [*(sides[f"p'[{k}]"] for k in range(4)), spending]
    start = [*(float(sides[f"p[{k}](0)"]) for k in range(4)), 0]

    def slope(time, p):
        return [eval(text, given | {"p": p}) for text in slopes]

    spent = solve_ivp(slope, (0, given["length"]), start, rtol=1e-9, atol=1e-12).y[-1, -1]
    assert sides["expected_cost"] == "reward[repair_cost]"
    assert spent == pytest.approx(wk.cost(scenario).expected_cost)


def assert_balanced(line):
    depth = 0
    for letter in line:
        depth += {"{": 1, "}": -1}.get(letter, 0)
        assert depth >= 0, line
    assert depth == 0, line
    assert line.count(r"\left") == line.count(r"\right"), line


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_is_explained_in_both_forms(path):
    text, latex = wk.explain(path), wk.explain(path, latex=True)
    assert text.method == wk.cost(path).method
    assert text.equations[0].lines[0].startswith("expected_cost = ")
    for plain, typeset in zip(text.equations, latex.equations, strict=True):
        assert not re.search(
            r"\b(nan|zoo|Piecewise|Dummy|_\w+|next_tally|part\d)\b", " ".join(plain.lines)
        )
        assert len(plain.lines) == len(typeset.lines)
        for line in typeset.lines:
            assert_balanced(line)


def test_a_large_system_is_printed_as_its_named_flows():
    block = wk.explain(wk.example("wang-2023")).equations[0]
    flows = [line.partition(":")[0] for line in block.lines if " -> " in line]
    assert flows == ["wear", "repair", "lemon"]


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
@pytest.mark.parametrize(
    "source", [*EXAMPLES, hostile()], ids=lambda x: getattr(x, "stem", "hostile")
)
def test_the_latex_compiles_and_fits_the_page(source, tmp_path):
    (tmp_path / "model.tex").write_text(str(wk.explain(source, latex=True)), encoding="utf-8")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "model.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout
    assert "Overfull" not in done.stdout


def test_the_other_methods_are_named_and_can_be_explained():
    default = wk.explain(scenario := case("classic-free-replacement-gamma"))
    assert (default.method, default.other_methods) == ("laplace", ["renewal", "simulation"])
    forced = wk.explain(scenario, method="renewal")
    assert forced.equations[0].kernel == "classic.replacement"
    assert "asked for" in forced.why
    with pytest.raises(wk.InputError, match="does not apply"):
        wk.explain(scenario, method="convolution")
    with pytest.raises(dataclasses.FrozenInstanceError):
        forced.method = "integral"


def test_a_simulated_scenario_says_what_ruled_the_models_out():
    result = wk.explain(case("imperfect-age-kept"))
    assert (result.method, result.other_methods) == ("simulation", [])
    assert "Without after_repair.age_kept, the integral method" in result.why
    assert result.equations[0].lines == ["H(t) = (t/scale)^shape"]


def test_an_infinite_cost_is_explained_too():
    result = wk.explain(simple({"family": "uniform", "low": 0.5, "high": 1.5}))
    assert "the cost is infinite" in result.why


def test_usage_adds_the_outer_integral():
    outer, inner = wk.explain(case("usage-three-years-36000-miles")).equations
    assert outer.lines[0].endswith("score = -oo..oo)")
    assert any(line.startswith("H_usage(t) = ") for line in outer.lines)
    assert inner.given["length"] == "by customer or unit"


def test_each_mode_has_its_own_cumulative_hazard():
    (block,) = wk.explain(ROOT / "examples" / "alifin-2024.toml").equations
    assert "H[1](t) = (t/scale[1])^shape[1]" in block.lines
    assert (block.given["scale[0]"], block.given["scale[1]"]) == ("0.4", "0.7")


def test_a_formula_keeps_its_names_as_text():
    # Loading a scenario would compile the formula, which takes seconds.
    formula = parse_formula("alpha * t + (t / wear_out)**2", ["alpha", "wear_out"], "life")
    life = Life("formula", dict(zip(formula.arguments, (0.1, 3.0), strict=True)), formula=formula)
    terms = terms_of(wk.load(simple()))
    terms = dataclasses.replace(terms, modes=(dataclasses.replace(terms.modes[0], life=life),))
    (block,) = equations(terms, [], latex=True)
    assert block.given == {"alpha": "0.1", "wear_out": "3"}
    (hazard,) = block.lines
    assert r"\text{alpha}" in hazard
    assert r"\text{wear}\_\text{out}" in hazard


def test_the_command():
    def run(*options):
        done = CliRunner().invoke(app, ["explain", str(case("classic-free-repair")), *options])
        assert done.exit_code == 0, done.output
        return done.output

    assert "Method: integral" in run()
    assert r"\eq{\text{expected}\_\text{cost} = " in run("--latex")
    found = json.loads(run("--json", "--method", "kolmogorov", "--set", "warranty.length=7"))
    assert (found["method"], found["equations"][0]["given"]["length"]) == ("kolmogorov", "7")


def test_sympy_waits_until_it_is_needed():
    script = "import sys, warrantykit.cli; assert 'sympy' not in sys.modules"
    subprocess.run([sys.executable, "-c", script], check=True)


def test_the_equations_in_the_docs_are_fresh():
    writer = runpy.run_path(str(ROOT / "docs" / "write_equations.py"))
    assert writer["PAGE"].read_text(encoding="utf-8") == writer["page"](), "run `make docs`"


@pytest.mark.parametrize("product", [{"frailty": 2}, {"first_unit": {"age": 1}}])
def test_the_first_unit_of_a_free_replacement_has_its_own_hazard(product):
    assert "H_first(t) =" in str(wk.explain(simple(remedy="replace", product=product)))


@pytest.mark.parametrize("seed", slow_from(8, range(60)))
def test_drawn_scenarios_are_explained(seed):
    scenario = draw_outcome_scenario(seed)
    found = wk.explain(scenario)
    assert found.equations or found.method == "simulation"
