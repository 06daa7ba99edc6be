"""A cache that is damaged, or cannot be written, costs only time."""

import os
import subprocess
import sys

import pytest

from tests.support import ROOT

PROGRAM = """
from solver.native.kernels import kernel

@kernel
def double(number):
    return 2 * number

print(double(21), sum(double.dispatcher.stats.cache_hits.values()))
"""


def run_program(folder, *words, **settings):
    if not (program := folder / "program.py").exists():
        program.write_text(PROGRAM)
    environment = os.environ | {"PYTHONPATH": str(ROOT)} | settings
    command = [sys.executable, program, *words]
    return subprocess.check_output(command, env=environment, text=True).split()


@pytest.mark.slow
def test_a_damaged_kernel_is_compiled_again(tmp_path):
    cache = {"TRIEUR_CACHE_DIR": str(tmp_path / "cache")}
    assert run_program(tmp_path, **cache) == ["42", "0"]
    for pattern in ("*.nbi", "*.nbc"):
        [path] = tmp_path.rglob(pattern)
        content = path.read_bytes()
        path.write_bytes(content[:200] + bytes(len(content) - 200))
        assert run_program(tmp_path, **cache) == ["42", "0"]
    assert run_program(tmp_path, **cache) == ["42", "1"]


@pytest.mark.slow
def test_with_nowhere_to_write_kernels_still_run(tmp_path):
    (obstacle := tmp_path / "__pycache__").touch()  # A file stops even root from making folders.
    places = dict.fromkeys(("TRIEUR_CACHE_DIR", "XDG_CACHE_HOME", "HOME"), str(obstacle))
    assert run_program(tmp_path, **places) == ["42", "0"]


@pytest.mark.slow
def test_installed_code_serves_an_empty_cache_unless_it_is_damaged(tmp_path):
    installed = tmp_path / "installed"
    imports = "import pathlib; from solver.native import cache; "
    choice = f"cache.INSTALLED = pathlib.Path({str(installed)!r})"
    (tmp_path / "program.py").write_text(imports + choice + PROGRAM)
    assert run_program(tmp_path, TRIEUR_CACHE_DIR=str(installed)) == ["42", "0"]
    assert run_program(tmp_path, TRIEUR_CACHE_DIR=str(tmp_path / "empty")) == ["42", "1"]
    [code] = installed.rglob("*.nbc")
    code.write_bytes(code.read_bytes()[:200])
    assert run_program(tmp_path, TRIEUR_CACHE_DIR=str(tmp_path / "other")) == ["42", "0"]


WITH_HELPER = """
import sys
from solver.native.kernels import helper, kernel

@helper
def twice(number):
    return 2 * number

@kernel
def double(number):
    return twice(number)

if "changed" in sys.argv:
    from numba.core.codegen import CPUCodeLibrary, JITCodeLibrary
    JITCodeLibrary._optimize_final_module = CPUCodeLibrary._optimize_final_module
    del CPUCodeLibrary._optimize_final_module  # as if Numba had moved it
print(double(21), "solver.native.quick_helpers" in sys.modules)
"""


@pytest.mark.slow
@pytest.mark.parametrize(("numba", "is_quick"), [("installed", "True"), ("changed", "False")])
def test_helpers_compile_with_or_without_the_private_methods(tmp_path, numba, is_quick):
    (tmp_path / "program.py").write_text(WITH_HELPER)
    assert run_program(tmp_path, numba, TRIEUR_CACHE_DIR=str(tmp_path)) == ["42", is_quick]
