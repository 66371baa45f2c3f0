import pytest


@pytest.fixture
def rules():
    """Returns a function that makes a scenario of one event, "failure", with any other keys."""

    def make(failure, parameters=None, others=None, **keys):
        scenario = {"rules": {"until": 2, **keys, "events": {"failure": failure, **(others or {})}}}
        return scenario | ({"parameters": parameters} if parameters else {})

    return make
