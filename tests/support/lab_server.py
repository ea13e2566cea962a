"""A real JupyterLab, started by `strmech lab`, and a real Chromium on it."""

import json
import os
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from types import SimpleNamespace

import pytest
from playwright.sync_api import sync_playwright

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]


def chromium_path():
    return next(filter(None, map(shutil.which, BROWSERS)), None)


@pytest.fixture(scope="session")
def chromium():
    if (path := chromium_path()) is None:
        (pytest.fail if os.environ.get("STRMECH_REQUIRE_BROWSER") else pytest.skip)("Chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture(scope="session")
def lab(chromium, tmp_path_factory):
    with serving(tmp_path_factory.mktemp("lab")) as server:
        yield server


@contextmanager
def serving(home):
    """The server, with settings of its own. STRMECH_PYTHON names another installation to start it from."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    folders = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
    environment = os.environ | {name: str(home / name.lower()) for name in folders}
    command = [os.environ.get("STRMECH_PYTHON", sys.executable), "-m", "strmech", "lab", "book", "--no-browser"]
    command += ["--port", str(port), "--LabApp.extension_manager=readonly"]
    # These keep the server off the network, whatever a page asks of it. They do not hide the pop-up about news.
    command += ["--LabApp.news_url=None", "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    with (home / "log").open("w") as log:
        server = subprocess.Popen(command, cwd=home, env=environment, stdout=log, stderr=log)
    try:
        deadline = time.monotonic() + 90
        while "is running at" not in (home / "log").read_text():
            assert server.poll() is None and time.monotonic() < deadline, (home / "log").read_text()
            time.sleep(0.2)
        info = json.loads(next(home.glob("jupyter_runtime_dir/jpserver-*.json")).read_text())
        yield SimpleNamespace(url=info["url"], token=info["token"], folder=home / "book")
    finally:
        server.terminate()
        server.wait(30)


@pytest.fixture
def page(chromium, lab):
    context = chromium.new_context(viewport={"width": 1366, "height": 900})
    context.set_default_timeout(60_000)
    yield context.new_page()
    context.close()
