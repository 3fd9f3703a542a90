import pytest


def pytest_itemcollected(item):
    """Called for the tests of this folder alone."""
    item.add_marker(pytest.mark.wording)
