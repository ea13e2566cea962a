"""`python tests/benchmarks [PART...]` runs the benchmarks; with no part named, all of them."""

import subprocess
import sys
from importlib import import_module
from pathlib import Path

PARTS = ("peers", "sizes", "explorers", "chapters", "induction", "plates", "records", "diagnosis", "grading")

if __name__ == "__main__":
    tests = Path(__file__).parents[1]
    sys.path[:1] = [str(tests), str(tests / "support")]
    if unknown := set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"There is no part {min(unknown)!r}. The parts are {', '.join(PARTS)}.")
    if len(parts := sys.argv[1:] or PARTS) > 1:
        # A process for each, so that no part is slowed by what another has loaded.
        sys.exit(max([subprocess.call([sys.executable, __file__, part]) for part in parts]))
    try:
        module = import_module(f"benchmarks.{parts[0]}")
        print(f"\n{module.__doc__}", flush=True)
        module.run()
    except ModuleNotFoundError as error:
        sys.exit(f'{error.name} is missing. Install the peers with: pip install -e ".[test,benchmark]"')
