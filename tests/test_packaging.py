"""The wheel holds all that `trieur` needs away from the checkout."""

import os
import subprocess
import sys
import urllib.request
import zipfile

import pytest

from benchmarks.server_process import serving
from tests.support import ROOT


@pytest.mark.slow
def test_a_wheel_serves_the_page_on_its_own(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    (tmp_path / "site" / "server" / "static" / "proof.txt").write_text("from the wheel")
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    with serving(tmp_path / "data", "--port", "0", cwd=tmp_path, env=environment) as server:
        for path, expected in [
            ("", "importmap"),
            ("static/proof.txt", "from the wheel"),
            ("static/vendor/socket.io.js", "Socket.IO"),
            ("api/strings/fr", "Robot trieur"),
        ]:
            with urllib.request.urlopen(server.url + path) as response:
                assert expected in response.read().decode()
