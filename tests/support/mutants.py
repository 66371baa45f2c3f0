"""Flip each sign and operator of models_symbolic/ in turn, and list those that the tests miss.

`make mutants` runs it. Name files, as in `accounts usage`, to try only those.
"""

import ast
import os
import signal
import sys
from importlib.machinery import SourceFileLoader
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

import pytest
import sympy  # noqa: F401  (once, for all the children)

import warrantykit.codegen.declare  # noqa: F401

ROOT = Path(__file__).parents[2]
SYMBOLIC = ROOT / "tests" / "symbolic"
EQUIVALENT = SYMBOLIC / "equivalent_mutants.txt"
MOST_SECONDS = 300
FLIPS = {
    **{ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult},
    **{ast.Pow: ast.Mult, ast.BitAnd: ast.BitOr, ast.USub: ast.UAdd},
    **{ast.Lt: ast.GtE, ast.GtE: ast.Lt, ast.Gt: ast.LtE, ast.LtE: ast.Gt},
    **{ast.Eq: ast.NotEq, ast.NotEq: ast.Eq},
}
FIRST_TESTS = {"gaps": "chukova_2005", "terms": "accounts", "catalogue": "lifetimes"}


class Mutant(NamedTuple):
    model: str
    line: int
    change: str
    source: str


def _changes(node):
    """The part of the node to change, its field, and the new value."""
    if type(getattr(node, "op", None)) in FLIPS:
        yield node, "op", FLIPS[type(node.op)]()
    if isinstance(node, ast.Compare) and type(node.ops[0]) in FLIPS:
        yield node, "ops", [FLIPS[type(node.ops[0])](), *node.ops[1:]]
    for side in (node.left, node.right) if isinstance(node, ast.BinOp) else ():
        if isinstance(side, ast.Constant) and side.value == 2:
            yield side, "value", 3


def mutants(path):
    tree = ast.parse(path.read_text(encoding="utf-8"))
    for node in ast.walk(tree):
        for part, field, new in _changes(node):
            before, old = ast.unparse(node), getattr(part, field)
            setattr(part, field, new)
            change = f"{path.stem}: {before}  ->  {ast.unparse(node)}"
            yield Mutant(path.stem, node.lineno, change, ast.unparse(tree))
            setattr(part, field, old)


def passes(mutant):
    """In a process of its own, which reads the mutant in place of the file."""
    if child := os.fork():
        return os.waitpid(child, 0)[1] == 0
    signal.alarm(MOST_SECONDS)
    read = SourceFileLoader.get_code

    def get_code(loader, name):
        if name == f"warrantykit.models_symbolic.{mutant.model}":
            return compile(mutant.source, loader.path, "exec")
        return read(loader, name)

    SourceFileLoader.get_code = get_code
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    first = SYMBOLIC / f"test_{FIRST_TESTS.get(mutant.model, mutant.model)}.py"
    options = ["-x", "--tb=no", "--assert=plain", "-p", "no:cacheprovider"]
    os._exit(pytest.main([first, *options]) or pytest.main([SYMBOLIC, "--ignore", first, *options]))


def main(models):
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    paths = [
        x for x in sorted((ROOT / "models_symbolic").glob("*.py")) if x.stem in models or not models
    ]
    unchanged = Mutant("catalogue", 0, "", (ROOT / "models_symbolic" / "catalogue.py").read_text())
    if not passes(unchanged):
        sys.exit("the symbolic tests fail before any change")
    known = set(EQUIVALENT.read_text(encoding="utf-8").splitlines())
    every = [mutant for path in paths for mutant in mutants(path)]
    tried, survivors = [x for x in every if x.change not in known], 0
    with get_context("fork").Pool() as pool:
        for mutant, survived in zip(tried, pool.imap(passes, tried), strict=True):
            if survived:
                survivors += 1
                print(f"line {mutant.line} of {mutant.change}", flush=True)
    harmless = len(every) - len(tried)
    print(f"{survivors} of {len(tried)} mutants survive; {harmless} more change no result")
    sys.exit(survivors > 0)


if __name__ == "__main__":
    main(sys.argv[1:])
