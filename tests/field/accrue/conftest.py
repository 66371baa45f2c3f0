import pytest
from exports import TERMS, fleet

import warrantykit as wk


@pytest.fixture(scope="session")
def small():
    return fleet(3, 3000)


@pytest.fixture
def accrue():
    """Without the earlier closes, which take most of the time."""
    return lambda *tables, **options: wk.accrue(*tables, **TERMS | {"history": False} | options)
