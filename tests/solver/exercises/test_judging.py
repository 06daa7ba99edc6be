"""Each kind of check passes, fails, or leaves what it cannot know to a person."""

import random
from dataclasses import replace

import pytest

from solver import InputError, Result
from solver.exercises.judging import judge
from solver.exercises.references import reference_results
from solver.own.refereeing import Judge, out_of_time
from tests.solver.exercises.runners import Student, answer, judged, said, written

GRIDS = "puzzles = { rows = 3, columns = 4, colours = 3, seeds = [1, 2, 3] }"
BOARDS = "puzzles = { rows = 2, columns = 3, scramble = 6, seeds = [1, 2] }"


@pytest.fixture
def exercise(tmp_path):
    def with_checks(game, *checks):
        tables = (f'[[checks]]\nkind = "{kind}"\n' + "\n".join(rest) for kind, *rest in checks)
        return written(tmp_path, f'game = "{game}"\n' + "\n".join(tables))

    return with_checks


class Altered(Student):
    """The naive search, with each of its results changed."""

    def __init__(self, exercise, change):
        super().__init__(exercise, answer("naive"))
        self.change = change

    def solve(self, case):
        return self.change(super().solve(case), case)


def test_a_check_earns_all_its_points_or_none_and_puzzles_are_run_once(exercise):
    task = exercise("robot", ("solves", GRIDS, "points = 2.5"), ("optimal", GRIDS, "points = 3"))
    results = judged(task, student := Student(task, answer("naive")))
    assert [(result.passed, result.points) for result in results] == [(True, 2.5), (False, 0)]
    assert student.asked == task.cases


def test_a_failure_names_its_puzzle_and_line_in_each_language(exercise):
    [result] = judged(exercise("robot", ("solves", GRIDS)), "def solve(grid):\n  1 / 0")
    assert "0 of 3. The first failure is on “rows=3" in result.message.text()
    assert "ligne 2\xa0: ZeroDivisionError" in result.message.text("fr")


def test_like_shows_the_wrong_tie_break_with_the_board_and_the_rule(exercise, tmp_path):
    # With the piece of (0,0) in hand, both (0,1) and (1,0) are one step away.
    (tmp_path / "tie.json").write_text('{"cells": [[0, 1], [1, 0]], "pieces": [[1, 0], [0, 1]]}')
    task = exercise("robot", ("like", 'algorithm = "naive"', 'puzzles = ["tie.json"]'))
    by_column = "def solve(grid): return 'SDSUSRSDSUS'"
    [result] = judged(task, by_column)
    departure = result.departure
    assert (result.passed, departure.rank, departure.position.held) == (False, 2, 1)
    assert str(departure.found) == "swaps on (1,0) after 1 step"
    assert str(departure.expected) == "swaps on (0,1) after 1 step"
    assert "Ties go to the upper row" in str(departure.rule)


def test_a_departure_mentions_the_order_of_a_set_that_may_have_caused_it(exercise):
    task = exercise("robot", ("like", 'algorithm = "circuits"', GRIDS))
    caution = InputError("own.caution.set_order", line=4)
    student = Altered(task, lambda result, _: replace(result, _problem=caution))
    references = reference_results(task)
    [result] = judge(task, references, student)
    assert (result.passed, result.message.cause) == (False, caution)


def test_like_allows_either_shortest_way_between_two_cells(exercise):
    across_first = answer("naive").replace(
        "grid.go_to(*min(stops)[1:])", "grid.go_to(row, min(stops)[2]); grid.go_to(*min(stops)[1:])"
    )
    task = exercise("robot", ("like", 'algorithm = "naive"', GRIDS))
    assert judged(task, across_first)[0].passed


def test_a_true_claim_of_no_solution_passes_every_check(exercise, tmp_path):
    (tmp_path / "odd.txt").write_text("2 1\n3 0")
    odd, like = 'puzzles = "odd.txt"', 'algorithm = "bfs"'
    kinds = [("solves", odd), ("optimal", odd), ("like", odd, like), ("cost", odd, like)]
    results = judged(exercise("sliding", *kinds, ("solves", BOARDS)), "def solve(puzzle): pass")
    assert [result.passed for result in results] == [True, True, True, True, False]


@pytest.mark.parametrize(("work", "passed"), [(115, True), (116, False), (None, None), (1, None)])
def test_a_ratio_is_exact_and_uncounted_work_is_no_mark(exercise, work, passed):
    task = exercise("robot", ("work", 'algorithm = "naive"', "ratio = 1.15", "puzzles = {}"))
    references = {key: replace(it, work=100) for key, it in reference_results(task).items()}
    student = Altered(task, lambda result, _: replace(result, work=work))
    assert judge(task, references, student)[0].passed is passed


def test_optimal_wants_a_proof(exercise):
    task = exercise("robot", ("optimal", "puzzles = {}"))
    student = Student(task, answer("naive"))
    [(key, best)], cost = reference_results(task).items(), student.solve(task.cases[0]).cost
    for found, bound, passed in [(cost, cost, True), (cost, 1, None), (cost - 1, 1, False)]:
        references = {key: replace(best, cost=found, lower_bound=bound)}
        assert judge(task, references, student)[0].passed is passed


@pytest.mark.parametrize(
    ("kind", "change"),
    [
        (
            "solves",
            {"status": "failed", "verdict": "unread", "_problem": InputError("own.error.silent")},
        ),
        ("like", {"_has_rivals": True}),
        ("like", {"_solved": None}),
    ],
)
def test_what_was_not_understood_goes_to_review(exercise, kind, change):
    task = exercise("robot", (kind, GRIDS, 'algorithm = "naive"' * (kind == "like")))
    [result] = judged(task, Altered(task, lambda result, _: replace(result, **change)))
    assert (result.needs_review, result.points, said([result])) == (True, None, ["doubtful"])


def test_a_check_gives_up_after_two_runs_out_of_time(exercise):
    task = exercise("robot", ("solves", GRIDS))
    late = Altered(task, lambda _, case: Judge(task.game, case.puzzle, "").fault(out_of_time(1)))
    assert (judged(task, late)[0].passed, len(late.asked)) == (False, 2)


def test_a_heuristic_s_fault_comes_with_the_board_nearest_to_the_goal(exercise):
    task = exercise("sliding", ("heuristic", "puzzles = { rows = 2, columns = 2 }"))
    [result] = judged(task, "def heuristic(puzzle, state): return 2 * (state == (1, 2, 0, 3))")
    assert (result.example["estimate"], result.example["distance"]) == (2, 1)
    assert task.game.to_json(result.example["position"])["board"] == [[1, 2], [0, 3]]
    assert said(judged(task, answer("bfs"))) == ["no_heuristic"]
    assert "line 1: ZeroDivision" in str(judged(task, "heuristic = lambda *_: 1 / 0")[0].message)


class Timed:
    def __init__(self, seconds_at):
        self.seconds_at = seconds_at

    def solve(self, case):
        return Result("robot", "own", "solved", 0, seconds=self.seconds_at(case.puzzle.columns))

    def check_heuristic(self, case):
        raise AssertionError(case)


@pytest.mark.parametrize(
    ("seconds_at", "passed", "key"),
    [
        (lambda n: 0.03 + 2e-8 * n**4, False, "growth"),  # With its start-up, this fits n^2.3.
        (lambda n: 0.3 + 1e-5 * n**3, True, "growth"),
        (lambda n: 1e-5 * n**3.4, None, "unsettled"),
        (lambda n: 0.3 + 1e-9 * n**4, None, "too_quick"),
        (lambda n: {2: 0.001, 20: 0.5, 40: 0.6, 80: 9.0}[n], None, "unsettled"),
    ],
)
def test_growth_takes_start_up_off(exercise, seconds_at, passed, key):
    task = exercise("robot", ("growth", "sizes = [20, 40, 80]", "exponent = 3"))
    [result] = judged(task, Timed(seconds_at))
    assert (result.passed, said([result])) == (passed, [key])


def test_noise_never_gives_growth_the_wrong_mark(exercise):
    task = exercise("robot", ("growth", "sizes = [10, 20, 40, 80]", "exponent = 3"))
    draw, settled = random.Random(1), 0
    for _ in range(500):
        start_up, largest, power = (
            10 ** draw.uniform(-3, 0),
            10 ** draw.uniform(-3, 1),
            draw.choice([3, 4]),
        )
        times = {n: start_up + largest * (n / 80) ** power for n in (2, 10, 20, 40, 80)}
        [result] = judged(task, Timed(lambda n, times=times: times[n] * draw.uniform(0.9, 1.1)))
        assert result.passed in (None, power == 3)
        settled += not result.needs_review
    assert settled > 150
