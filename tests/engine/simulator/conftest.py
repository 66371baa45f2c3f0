import pytest

from warrantykit.engine.simulator import run
from warrantykit.scenario.loading import parse
from warrantykit.scenario.resolve import resolve


@pytest.fixture
def simulate():
    def simulate(source, *, units=200_000, seed=1, threads=1, replacing=None):
        terms = resolve(parse(source))
        return run(terms, units=units, seed=seed, threads=threads, replacing=replacing)

    return simulate


@pytest.fixture
def agrees():
    def agrees(result, rtol=1e-12, **expected):
        for key, value in expected.items():
            allowed = 4.5 * result.standard_errors[key] + rtol * abs(value)
            assert abs(result.values[key] - value) <= allowed, key

    return agrees
