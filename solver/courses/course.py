"""A course is a folder of Markdown files. Those that start with TOML are exercises."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from html import escape
from pathlib import Path

from solver.courses.lesson import Lesson, Page, Words
from solver.courses.reading import read_lesson, slug
from solver.exercises.exercise import Exercise, Statement
from solver.exercises.fields import MistakesError
from solver.exercises.front_matter import has_front_matter
from solver.exercises.reading import read_exercise
from solver.markdown.files import Document, documents, read_text
from solver.markdown.parser import Source
from solver.messages.errors import InputError


@dataclass(frozen=True)
class Entry:
    """One file and its translations. An exercise, or a broken file, is a lesson of one page."""

    document: Document
    versions: Mapping[str, Lesson]  # by language; the first is the original
    exercise: Exercise | None = None

    def version(self, language: str) -> Lesson:
        return self.versions.get(language, next(iter(self.versions.values())))

    @property
    def mistakes(self) -> list[InputError]:
        found = (mistake for lesson in self.versions.values() for mistake in lesson.mistakes)
        return list({str(mistake): mistake for mistake in found}.values())


@dataclass(frozen=True)
class Course:
    entries: list[Entry] = field(default_factory=list)

    @property
    def exercises(self) -> list[Exercise]:
        return [entry.exercise for entry in self.entries if entry.exercise]

    @property
    def mistakes(self) -> list[InputError]:
        """Those that reading finds. `runs.py` finds the rest."""
        return [mistake for entry in self.entries for mistake in entry.mistakes]

    @property
    def lessons(self) -> list[Lesson]:
        """In every language."""
        return [lesson for entry in self.entries for lesson in entry.versions.values()]

    @property
    def pictures(self) -> dict[str, Path]:
        return {name: path for lesson in self.lessons for name, path in lesson.pictures.items()}


def _one_page(title: str, html: str = "") -> list[Page]:
    return [Page(slug(title) or "1", Words(title, escape(title)), 1, html)]


def _as_lesson(statement: Statement) -> Lesson:
    pages = _one_page(statement.title, statement.html)
    found = statement.flaws, statement.pictures, statement.links, statement.formulas
    return Lesson(statement.title, statement.brief, pages, *found)


def read_entry(document: Document) -> Entry:
    document.require_shared()
    path = document.path
    if has_front_matter(text := read_text(path)):
        exercise = read_exercise(path)
        statements = {tag: _as_lesson(each) for tag, each in exercise.statements.items()}
        return Entry(document, statements, exercise)
    original = read_lesson(text, Source(str(path), path.parent))
    versions = {"": original}  # Its language may be any, since `STEM.en.md` may translate it.
    for language, other in document.translations.items():
        versions[language] = read_lesson(
            read_text(other), Source(str(other), path.parent), original
        )
    return Entry(document, versions)


def read_course(folder: Path) -> Course:
    """A broken file does not hide the others."""
    course = Course()
    for document in documents(folder):
        try:
            course.entries.append(read_entry(document))
        except InputError as error:
            mistakes = error.mistakes if isinstance(error, MistakesError) else [error]
            broken = Lesson(document.stem, "", _one_page(document.stem), mistakes, {})
            course.entries.append(Entry(document, {"": broken}))
    return course
