"""A page of feedback for each student, in a zip that Moodle takes back.

A page has no script and fetches nothing. All that a student wrote or printed is escaped.
"""

import io
import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from html import escape
from itertools import count
from pathlib import Path
from typing import Any

from server.cli.marking.marks import Mark
from solver.core.game import Json
from solver.exercises.exercise import Exercise
from solver.exercises.results import CheckResult
from solver.messages.strings import fill_in, in_language, number

_HERE = Path(__file__).parent
_LARGEST_DRAWN = 30  # rows or columns
_VERDICTS = {True: "passed", False: "failed", None: "review"}
_UNFIT_FOR_A_NAME = re.compile(r'[\x00-\x1f/\\:*?"<>|]|^\.+')
_POLICY = "default-src 'none'; style-src 'unsafe-inline'"


class _Page:
    def __init__(self, exercise: Exercise, language: str) -> None:
        self._exercise, self._language = exercise, language
        self._style = (_HERE / "feedback.css").read_text(encoding="utf-8")

    def _say(self, key: str, **values: object) -> str:
        return escape(in_language(self._language, f"mark.page.{key}", values))

    def _score(self, points: float | None, out_of: float) -> str:
        earned = "?" if points is None else number(points, "g", self._language)
        return f"{earned} / {number(out_of, 'g', self._language)}"

    def _board(self, caption: str, puzzle: Any, *choices: Mapping[str, object]) -> str:
        if max(puzzle.rows, puzzle.columns) > _LARGEST_DRAWN:
            return ""
        wording = self._exercise.game.wording
        if drawn := wording.drawing(puzzle, choices):
            picture = f"{drawn[0]}<small>{escape(in_language(self._language, *drawn[1]))}</small>"
        else:
            lines = wording.picture(puzzle, self._language)
            picture = "<pre>{}</pre>".format(escape("\n".join(lines)))
        return f"<figure><figcaption>{caption}</figcaption>{picture}</figure>"

    def _example(self, example: Json) -> Iterator[str]:
        yield self._board(self._say("state"), example["position"])
        yield "<dl>"
        for name in ("estimate", "distance", "move", "estimate_after"):
            if name in example:
                value = fill_in("{value}", {"value": example[name]}, self._language)
                yield f"<dt>{self._say(name)}</dt><dd>{escape(value)}</dd>"
        yield "</dl>"

    def _evidence(self, check: CheckResult) -> Iterator[str]:
        if departure := check.departure:
            choices = departure.found.values, departure.expected.values
            yield self._board(self._say("at_departure"), departure.position, *choices)
            told = {
                "found": departure.found,
                "expected": departure.expected,
                "rule": departure.rule,
            }
            yield "<dl>"
            for name, message in told.items():
                text = escape(message.text(self._language))
                yield f'<dt class="{name}">{self._say(name)}</dt><dd>{text}</dd>'
            yield "</dl>"
        elif check.example:
            yield from self._example(check.example)
        elif check.case:
            yield self._board(self._say("puzzle"), check.case.puzzle)

    def _check(self, rank: int, check: CheckResult) -> str:
        verdict, asked = _VERDICTS[check.passed], self._exercise.checks[rank]
        title = self._say(f"kind.{check.kind}", algorithm=asked.algorithm)
        return (
            f'<section class="{verdict}"><h2><span>{rank + 1}. {title}</span>'
            f"<b>{self._say(verdict)} · {self._score(check.points, check.out_of)}</b></h2>"
            f"<p>{escape(check.message.text(self._language))}</p>"
            f'<div class="evidence">{"".join(self._evidence(check))}</div></section>'
        )

    def _sections(self, mark: Mark) -> Iterator[str]:
        if mark.points is None:
            reason = mark.problem and f"<p>{escape(mark.problem.text(self._language))}</p>"
            output = mark.build_output and f"<pre>{escape(mark.build_output)}</pre>"
            yield (
                f'<section class="review"><h2>{self._say("no_mark")}</h2>'
                f"{reason or ''}{output}</section>"
            )
        yield from (self._check(rank, check) for rank, check in enumerate(mark.checks))

    def html(self, mark: Mark) -> str:
        title = escape(self._exercise.statement(self._language).title)
        name, sections = escape(mark.student.name), "\n".join(self._sections(mark))
        return f"""<!doctype html>
<html lang="{self._language}">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title} · {name}</title>
<style>{self._style}</style>
<header><div><h1>{title}</h1><p>{name}</p></div>
<strong>{self._score(mark.points, mark.out_of)}</strong></header>
<main>{sections}</main>
</html>
"""


def feedback_zip(exercise: Exercise, marks: Sequence[Mark], language: str) -> bytes:
    page, packed, taken = _Page(exercise, language), io.BytesIO(), set[str]()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for mark in marks:
            folder = name = _UNFIT_FOR_A_NAME.sub("-", mark.student.folder or mark.student.name)
            numbers = count(2)
            while folder in taken:
                folder = f"{name} ({next(numbers)})"
            taken.add(folder)
            archive.writestr(f"{folder}/feedback.html", page.html(mark).encode(errors="replace"))
    return packed.getvalue()
