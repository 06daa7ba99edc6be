"""All that the page is offered: our courses and a teacher's, each file under a name of its own."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from solver.core.game import Json
from solver.courses.course import Course, Entry, read_course, read_entry
from solver.courses.lesson import Lesson
from solver.courses.parts import parts_of
from solver.courses.reading import MOST_CHARACTERS, read_lesson
from solver.exercises.exercise import Exercise
from solver.exercises.finding import our_exercise_files, our_exercises
from solver.exercises.front_matter import has_front_matter
from solver.formats.text import decode
from solver.games.registry import GAMES
from solver.markdown.files import documents, our_course, stem_and_language, unnumbered
from solver.markdown.parser import Source
from solver.messages.errors import InputError, excerpt


@dataclass(frozen=True)
class _Listed:
    id: str  # in the route; plain enough to be a file's name anywhere
    name: str  # in a link
    game: str | None  # whose course it is in; None for a teacher's
    entry: Entry
    exercise: Exercise | None = None

    def names(self) -> Json:
        stem = self.entry.document.stem
        return {"id": self.id, "name": self.name, "game": self.game, "stem": stem}

    def summary(self, language: str) -> Json:
        lesson, exercise = self.entry.version(language), self.exercise
        return self.names() | {
            "title": lesson.title,
            "summary": lesson.summary,
            "page_count": len(lesson.pages),
            "scene": next((page.scene.link for page in lesson.pages if page.scene), None),
            "mistake_count": len(self.entry.mistakes),
            "exercise": exercise
            and {"name": exercise.name, "game": exercise.game_name, "in_page": not exercise.run},
        }


@cache
def _our_lessons(game: str) -> list[_Listed]:
    exercises = our_exercise_files(game).values()
    listed = (each for each in documents(our_course(game)) if each.path not in exercises)
    return [
        _Listed(f"{game}-{name}", name, game, read_entry(document))
        for document in listed
        for name in [unnumbered(document.stem)]
    ]


_our_exercises = cache(our_exercises)


class Library:
    """As a teacher's folder was when this was made. `trieur publish` keeps `files()`."""

    def __init__(self, folder: Path | None = None) -> None:
        self.course = read_course(folder) if folder else Course()
        self._taught: list[_Listed] = []
        ours = {unnumbered(each.stem) for game in GAMES for each in documents(our_course(game))}
        for entry in self.course.entries:
            stem = entry.document.stem
            digest = hashlib.sha256(stem.encode()).hexdigest()[:16]
            # Links to ours must keep working, so a file that is named like one keeps its ".md".
            name = f"{stem}.md" if stem in ours or stem.startswith("@") else stem
            exercise = entry.exercise and self._named_apart(entry.exercise, stem)
            self._taught.append(_Listed(f"course-{digest}", name, None, entry, exercise))

    def _named_apart(self, exercise: Exercise, stem: str) -> Exercise:
        taken = [*our_exercise_files(exercise.game_name)]
        taken += [each.exercise.name for each in self._taught if each.exercise]
        name = next(name for name in (exercise.name, stem, f"{stem}.md") if name not in taken)
        return replace(exercise, name=name)

    def _all(self) -> Iterator[_Listed]:
        yield from self._taught
        for game in GAMES:
            yield from _our_lessons(game)

    def find(self, name: str, game: str | None) -> Entry:
        """The lesson that a link names, by the rule of `findLesson` in the page."""
        ours = _our_lessons(game if game in GAMES else next(iter(GAMES)))
        for each in (*ours, *self._taught) if game else (*self._taught, *ours):
            if name in (each.name, each.entry.document.stem):
                return each.entry
        raise InputError("course.error.unknown_lesson", found=excerpt(name))

    def exercises(self, game: str) -> list[Exercise]:
        taught = self.taught_exercises()
        return [*_our_exercises(game), *(each for each in taught if each.game_name == game)]

    def taught_exercises(self) -> list[Exercise]:
        return [each.exercise for each in self._taught if each.exercise]

    def lessons(self) -> list[Lesson]:
        """Ours and the teacher's, in each of their languages."""
        return [lesson for each in self._all() for lesson in each.entry.versions.values()]

    def listing(self, language: str) -> Json:
        return {"lessons": [each.summary(language) for each in self._all()]}

    def lesson(self, wanted: str, language: str) -> Json:
        for each in self._all():
            if each.id == wanted:
                lesson = replace(each.entry.version(language), mistakes=each.entry.mistakes)
                return each.names() | lesson.to_json()
        raise InputError("course.error.unknown_lesson", found=excerpt(wanted))

    def files(self, language: str) -> dict[str, Json]:
        """What each of the lessons' routes gives. The pictures are in `course.pictures`."""
        folder = f"api/lessons/{language}"
        lessons = {
            f"{folder}/{each.id}.json": self.lesson(each.id, language) for each in self._all()
        }
        return {f"{folder}.json": self.listing(language), **lessons}


def read_alone(content: bytes, file: str) -> Json:
    """A lesson that comes without its folder. `text` is the file, decoded."""
    if has_front_matter(text := decode(content)):
        raise InputError("course.error.lone_exercise").at(file=file)
    lesson = read_lesson(text, Source(file)).to_json()
    parts = parts_of(text[:MOST_CHARACTERS])
    return {"stem": stem_and_language(file)[0], "text": text, "parts": parts} | lesson
