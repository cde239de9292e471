import random

import pytest
from harness import MIB, Postern


@pytest.fixture
def postern(tmp_path):
    with Postern(tmp_path) as server:
        yield server


@pytest.fixture(scope="session")
def film():
    return random.Random(410).randbytes(40 * MIB + 1)
