"""A short, seeded run of the fuzzer, in a process of its own because it caps its memory."""

import subprocess
import sys

import fuzzing
import pytest


@pytest.mark.skipif(sys.platform != "linux", reason="the caps need Linux")
def test_damaged_input_gives_only_clear_errors():
    done = subprocess.run([sys.executable, fuzzing.__file__, "80"], capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "0 faults\n"), done.stdout + done.stderr
