import json
import os

import pytest

from benchmarks.server_process import serving
from server.cli import main

os.environ["LANGUAGE"] = "en"  # It overrides the locale, also in the commands that we start.


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("data"), "--port", "0") as running:
        yield running


@pytest.fixture
def trieur(capsys):
    """Run the command line; gives its status, output (parsed under --json) and errors."""

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        out, err = capsys.readouterr()
        if "--json" in arguments:
            out = [json.loads(line) for line in out.splitlines()]
        return status, out, err

    return run
