"""An error says what kind it is, so that nobody has to guess from its key."""

import ast
import pickle
from collections import defaultdict
from typing import get_args

import pytest

import solver
from solver.core.result import problem_of
from solver.messages import errors
from solver.search import tree
from tests.support import ROOT

WALLED = {
    **{"rows": 1, "columns": 3, "row_walls": [[1]], "column_walls": [[], [], []]},
    **{"robots": [[0, 0]], "target": [0, 2], "robot": 0},
}


def kind_of(error):
    """As the server has it from a worker."""
    return pickle.loads(pickle.dumps(error)).to_json()["kind"]


def outcome(*arguments, **options):
    result = solver.solve(*arguments, **options)
    return result.status, kind_of(problem_of(result))


@pytest.mark.parametrize("algorithm", solver.algorithms("ricochet"))
def test_a_time_out_is_not_taken_for_a_proof(algorithm):
    hard = solver.generate("ricochet", moves=6)
    assert outcome(hard, algorithm, time_limit=1e-9) == ("limit", "time")
    assert outcome(solver.load("ricochet", WALLED), algorithm) == ("unsolvable", "unsolvable")


def test_a_search_with_no_room_for_its_states_is_out_of_memory(monkeypatch):
    monkeypatch.setattr(tree, "MOST_STATES", 10)
    assert outcome(solver.generate("sliding", rows=4, columns=4), "bfs") == ("limit", "memory")


@pytest.mark.parametrize(
    ("settings", "algorithm", "kind"),
    [({}, "graf", "unsuited"), ({"rows": 1, "colours": 2}, "graf", "unsuited"), ({}, "?", "input")],
)
def test_a_refusal_is_still_an_input_error(settings, algorithm, kind):
    with pytest.raises(solver.InputError) as caught:
        solver.solve(solver.generate("robot", **settings), algorithm)
    assert kind_of(caught.value) == kind


def hoard(_):
    raise MemoryError


def loop(_):
    while True:
        pass


@pytest.mark.parametrize(
    ("function", "limit", "expected"),
    [
        (lambda _: 1 / 0, None, ("failed", "input")),
        (lambda _: None, None, ("failed", "input")),
        (lambda _: "NNN", None, ("failed", "input")),
        (hoard, None, ("limit", "memory")),
        (loop, 0.01, ("limit", "time")),
    ],
)
def test_a_student_s_failure_has_its_kind(function, limit, expected):
    assert outcome(solver.generate("sliding"), function, time_limit=limit) == expected


def test_an_error_keeps_its_kind_as_a_refusal_and_gives_it_to_its_hint():
    error = errors.UnsolvableError("ricochet.error.walled_off").with_hint("error.empty_file")
    refusal = error.as_input_error()
    assert (kind_of(refusal), refusal.to_json()["hint"]["kind"]) == ("unsolvable", "unsolvable")


def test_every_error_is_made_by_a_class_that_has_a_kind_and_each_key_by_one_class():
    classes, vague = defaultdict(set), []
    for path in (*(ROOT / "solver").rglob("*.py"), *(ROOT / "server").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = getattr(node.func, "id", "") if isinstance(node, ast.Call) else ""
            if name in ("TrieurError", "LimitError"):
                vague.append(f"{path.relative_to(ROOT)}:{node.lineno}")
            if name.endswith("Error") and node.args and isinstance(node.args[0], ast.Constant):
                classes[node.args[0].value].add(name)
    assert vague == []
    assert {key: names for key, names in classes.items() if len(names) > 1} == {}


def test_every_kind_is_documented():
    page = (ROOT / "docs/reference/protocol.md").read_text(encoding="utf-8")
    assert [kind for kind in get_args(errors.Kind) if f"| `{kind}` |" not in page] == []
