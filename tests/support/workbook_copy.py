"""A folder that counts as a student's copy of the workbook, so that progress is kept in it."""

import pytest

from strmech.core.settings import settings
from strmech.kit.progress import record


def restart_kernel():
    """Forget all that this process holds of the record, as a new kernel would."""
    record._record_in.cache_clear()
    settings._moment_side = None


@pytest.fixture
def workbook(tmp_path, monkeypatch):
    (tmp_path / record.DELIVERY_RECORD).write_text("{}")
    (tmp_path / "notebooks").mkdir()
    monkeypatch.chdir(tmp_path / "notebooks")
    restart_kernel()
    yield tmp_path
    restart_kernel()


def solve(posed):
    """Enter the right answer to every part."""
    posed.check(**{part.name: part.answer for part in posed.question.parts})
