"""What a site's worker is made of, and where NumPy's wheel comes from."""

import hashlib
import importlib.util
import io
import zipfile

import pytest

from server.computing import numpy_wheel as wheels
from server.computing.files import worker_files
from solver.messages.errors import InputError
from tests.solver.exercises.runners import written


@pytest.fixture
def copy(tmp_path, monkeypatch):
    """A small wheel stands for NumPy's, with an empty cache, and pip looks in one folder only."""
    (folder := tmp_path / "index").mkdir()
    with zipfile.ZipFile(path := folder / wheels.NAME, "w") as wheel:
        version = wheels.NAME.split("-")[1]
        about = f"numpy-{version}.dist-info"
        wheel.writestr(
            f"{about}/METADATA", f"Metadata-Version: 2.1\nName: numpy\nVersion: {version}\n"
        )
        wheel.writestr(f"{about}/WHEEL", "Wheel-Version: 1.0\n")
        for name in (f"{about}/licenses/LICENSE.txt", "numpy/__init__.py", "numpy/tests/test_a.py"):
            wheel.writestr(name, "")
    monkeypatch.setattr(wheels, "SHA256", hashlib.sha256(path.read_bytes()).hexdigest())
    monkeypatch.setenv("TRIEUR_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", folder.as_uri())
    return path


def refusal(*arguments):
    with pytest.raises(InputError) as refused:
        wheels.numpy_wheel(*arguments)
    return refused.value


@pytest.mark.slow
def test_pip_fetches_it_once_and_refuses_another(copy, tmp_path):
    content = copy.read_bytes()
    assert wheels.numpy_wheel() == content
    copy.write_bytes(content + b" ")
    assert wheels.numpy_wheel() == content
    (tmp_path / "cache" / "wheels" / wheels.NAME).write_bytes(b"damaged")
    assert refusal().key == "wheel.failed"


def test_without_pip_a_copy_is_asked_for_checked_and_kept(copy, tmp_path, monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda _: None)
    assert all(word in str(refusal()) for word in ("no pip", wheels.NAME, "--numpy-wheel"))
    (other := tmp_path / "other.whl").write_bytes(b"other")
    assert (refusal(other).key, refusal(other).file) == ("wheel.other", str(other))
    assert refusal(tmp_path / "missing.whl").key == "wheel.unreadable"
    assert wheels.numpy_wheel(copy) == wheels.numpy_wheel() == copy.read_bytes()


def test_the_archives_have_licences_and_only_what_an_exercise_reads(copy, tmp_path):
    (tmp_path / "a.txt").write_text("1 2\n0 3\n")
    (tmp_path / "answer.py").write_text("secret")
    toml = 'game = "sliding"\n[[checks]]\nkind = "solves"\npoints = 1\npuzzles = ["a.txt"]'
    files = worker_files(copy, exercises := [written(tmp_path, toml)])
    assert files == worker_files(copy, exercises)
    names = {
        name: zipfile.ZipFile(io.BytesIO(files[f"computing/{name}.zip"])).namelist()
        for name in ("numpy", "solver", "courses")
    }
    assert [name.rpartition("/")[2] for name in names["numpy"]] == [
        *("METADATA", "WHEEL", "LICENSE.txt", "__init__.py")
    ]
    assert [name for name in names["courses"] if name.startswith("server/")] == [
        f"server/computing/course/sliding/{name}" for name in ("a.txt", "task.md")
    ]
    licensed = {name.partition("-")[0] for name in names["courses"] if "LICENSE" in name}
    assert licensed >= {"markdown_it_py", "mdit_py_plugins", "mdurl"}
    assert not [name for name in names["solver"] if "rooms" in name or name.endswith(".md")]
