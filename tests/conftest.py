import os

import pytest

os.environ["MPLBACKEND"] = "agg"  # no test opens a window


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """No test reads or fills the user's cache of compiled formulas."""
    os.environ["WARRANTYKIT_CACHE"] = str(tmp_path_factory.mktemp("cache"))


def pytest_collection_modifyitems(items):
    """The docs' pages take longest. Left to the end, they would keep one worker alone at work."""
    items.sort(key=lambda item: item.path.name != "test_docs.py")
