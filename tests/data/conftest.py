import pytest

from warrantykit.data.field import read_data
from warrantykit.data.records import Reading


@pytest.fixture
def read(tmp_path):
    def run(content, **options):
        path = tmp_path / "synthetic.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_data(path, Reading(**options))

    return run
