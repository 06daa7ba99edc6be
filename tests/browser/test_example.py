"""The test of the design: the manual's new algorithm, added to a copy of the project."""

import json
import os
import shutil
import subprocess
import sys

from playwright.sync_api import expect

from benchmarks.server_process import serving
from tests.browser.actions import press, ready
from tests.support import ROOT, code_blocks

PAGE = "docs/contributing.md"


def test_one_file_and_one_line_add_an_algorithm_everywhere(visit, tmp_path):
    for folder in ("solver", "server", "static", "templates"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    [source], [command] = code_blocks(PAGE, "python"), code_blocks(PAGE, "sh")
    (tmp_path / "solver/games/robot/in_order.py").write_text(source, encoding="utf-8")
    registry = tmp_path / "solver/games/robot/algorithms.py"
    listed = registry.read_text().replace("    GRAF,", "    GRAF,\n    IN_ORDER,")
    registry.write_text(f"from solver.games.robot.in_order import IN_ORDER\n{listed}")
    copy = {"cwd": tmp_path, "env": os.environ | {"TRIEUR_CACHE_DIR": str(tmp_path / "cache")}}

    arguments = [sys.executable, "-m", "server", *command.split()[1:], "--json"]
    result = json.loads(subprocess.check_output(arguments, **copy))
    assert (result["algorithm"], result["status"]) == ("in-order", "solved")

    with serving(tmp_path / "data", "--port", "0", **copy) as server:
        page = visit("view=compare&algorithms=in-order,@player", server.url)
        row = page.locator(".standings tbody tr").first
        expect(row).to_contain_text(f"In order{result['work']}{result['cost']}")
        page.goto(f"{server.url}?view=watch&algorithm=in-order&clock=event&paused=1")
        press(ready(page), "ArrowRight")
        expect(page.locator(".narration")).to_have_text("(0,0) is the first cell that will do.")
        expect(page.locator("[aria-current=step]")).to_contain_text("swap on the first")
        press(page, "q")
        expect(page.locator(".choices button")).to_have_count(4)
        page.goto(f"{server.url}?view=lab")
        expect(page.get_by_label("In order")).to_be_visible()
        page.close()
