"""Every mistake in a course: those of reading, of its links, and of running its scenes."""

from collections.abc import Iterator

from solver.courses.library import Library
from solver.courses.runs import mistakes_in_runs
from solver.courses.scenes import Scene, options_of, read_scene, require_among
from solver.markdown.parser import Source
from solver.messages.errors import InputError


def _check_link(library: Library, link: Scene, source: Source, is_scene: bool) -> None:
    options = options_of(link.link)
    with source.at(link.line):
        if "lesson" in options and not is_scene:
            pages = library.find(options["lesson"], options.get("game")).version("").pages
            require_among("page", options.get("page", pages[0].id), [page.id for page in pages])
        elif "exercise" in options and (is_scene or read_scene(link.link, link.line, source)):
            names = [exercise.name for exercise in library.exercises(link.game.name)]
            require_among("exercise", options["exercise"], names)


def _mistakes_in_links(library: Library) -> Iterator[InputError]:
    for entry in library.course.entries:
        for lesson in entry.versions.values():
            scenes = [page.scene for page in lesson.pages if page.scene]
            for link in (*scenes, *lesson.links):
                _check_link(library, link, source := Source(link.file), link in scenes)
                yield from source.mistakes


def all_mistakes(library: Library) -> list[InputError]:
    """Each once, by file and line."""
    course = library.course
    found = (*course.mistakes, *_mistakes_in_links(library), *mistakes_in_runs(course))
    once = {str(mistake): mistake for mistake in found}.values()
    return sorted(once, key=lambda mistake: (mistake.file or "", mistake.line or 0))
