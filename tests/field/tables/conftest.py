import pytest

from warrantykit.field.tables.reading import read_data
from warrantykit.field.tables.records import Reading


@pytest.fixture
def read(tmp_path):
    def run(content, **options):
        path = tmp_path / "synthetic.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_data(path, Reading(**options))

    return run
