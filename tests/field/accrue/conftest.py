import pytest
from exports import TERMS, fleet

import warrantykit as wk
from warrantykit.field.liability import valuation


@pytest.fixture(scope="session")
def small():
    return fleet(3, 3000)


@pytest.fixture
def accrue(monkeypatch):
    """With few resamples, which only the bounds need."""
    monkeypatch.setattr(valuation, "MOST_RESAMPLES", 3)
    return lambda *tables, **options: wk.accrue(*tables, **TERMS | options)
