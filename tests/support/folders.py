"""Where the tests find their files."""

from pathlib import Path

ROOT = Path(__file__).parents[2]
CASES = ROOT / "tests" / "cases"
MODELS = ROOT / "notebooks" / "models"


NAMES = sorted(path.stem for path in CASES.glob("*.toml"))
