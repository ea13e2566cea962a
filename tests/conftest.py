import os

# The tests already run on every core, and threads inside BLAS would only fight over them.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from hypothesis import HealthCheck, settings
from lab_server import chromium, lab, page  # noqa: F401
from markers import MARKERS, marker_of
from workbook_copy import workbook  # noqa: F401

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, suppress_health_check=list(HealthCheck)
)
settings.register_profile("thorough", settings.get_profile("seeded"), max_examples=1500)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--update-public-names", action="store_true", help="add new names to tests/public_names.txt")


def pytest_configure(config):
    for name, meaning in MARKERS.items():
        config.addinivalue_line("markers", f"{name}: {meaning}")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if marker := marker_of(item):
            item.add_marker(marker)
