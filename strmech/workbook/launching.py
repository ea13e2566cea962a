"""Starting JupyterLab on the workbook."""

import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from strmech.workbook.copying import START_PAGE

_ALIASES = {"ServerApp.ip": "ip", "ServerApp.root_dir": "notebook-dir", "ServerApp.allow_root": "allow-root"}

_OUR_DEFAULTS = Path(__file__).with_name("jupyter_config")
"""Defaults of JupyterLab's settings: no pop-up about its news, and no check for updates. A user's own settings win."""


def command(folder: Path, extra: Sequence[str]) -> list[str]:
    """JupyterLab in this Python, on the loopback address and with its token. An `extra` option replaces ours."""
    options = {
        "ServerApp.ip": "127.0.0.1",
        "ServerApp.root_dir": str(folder.resolve()),
        "LabApp.default_url": f"/lab/tree/{START_PAGE}",
    }
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options["ServerApp.allow_root"] = "True"
    given = {argument.lstrip("-").partition("=")[0] for argument in extra if argument.startswith("-")}
    ours = [f"--{key}={value}" for key, value in options.items() if given.isdisjoint({key, _ALIASES.get(key)})]
    return [sys.executable, "-m", "jupyterlab", *ours, *extra]


def _prepended(folder: Path, variable: str) -> str:
    """The value of a search path, with this folder put first."""
    return os.pathsep.join(filter(None, [str(folder), os.environ.get(variable)]))


def launch(folder: Path, extra: Sequence[str]) -> int:
    """Become JupyterLab, so that Ctrl-C and other signals reach it directly; Windows can only wait for it."""
    arguments = command(folder, extra)
    environment = os.environ | {
        # An environment that was not activated must still find its own `python` first.
        "PATH": _prepended(Path(sys.executable).parent, "PATH"),
        "JUPYTER_CONFIG_PATH": _prepended(_OUR_DEFAULTS, "JUPYTER_CONFIG_PATH"),
    }
    sys.stdout.flush()
    if os.name != "nt":
        os.execve(sys.executable, arguments, environment)
    try:
        return subprocess.call(arguments, env=environment)
    except KeyboardInterrupt:
        return 0
