import runpy

import pytest

import warrantykit as wk


@pytest.fixture(scope="session")
def example():
    """The variables of the bundled model. Its cost is repair * (s^3 + (length - s)^3) + 40."""
    return runpy.run_path(str(wk.example("models")))


@pytest.fixture(scope="session")
def pump(example):
    return example["pump"]
