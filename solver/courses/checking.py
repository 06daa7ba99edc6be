"""Every mistake in a course: those of reading, of its links, and of running its scenes."""

from collections.abc import Iterable, Iterator

from solver.courses.lesson import Lesson
from solver.courses.library import Library
from solver.courses.reading import slug
from solver.courses.runs import KnownRuns, mistakes_in_runs
from solver.courses.scenes import OTHER_VIEWS, Scene, options_of, read_scene, require_among
from solver.markdown.parser import Placed, Source
from solver.messages.errors import InputError


def _letters(name: str) -> str:
    """As `findPage` in the page."""
    return slug(name).replace("-", "")


def _followed_scene(library: Library, link: Placed, source: Source) -> Scene | None:
    """What a link in the text opens, unless that is a lesson or a list."""
    options = options_of(link.text)
    if "lesson" not in options:
        is_scene = options.get("view") not in OTHER_VIEWS
        return read_scene(link.text, link.line, source) if is_scene else None
    with source.at(link.line):
        pages = library.find(options["lesson"], options.get("game")).version("").pages
        names, asked = [page.id for page in pages], options.get("page", pages[0].id)
        if _letters(asked) not in map(_letters, names):
            require_among("page", asked, names)
    return None


def _mistakes_in_links(library: Library, lesson: Lesson, known: KnownRuns) -> Iterator[InputError]:
    scenes = [(page.scene, page.figures) for page in lesson.pages if page.scene]
    for link in lesson.links:
        if followed := _followed_scene(library, link, source := Source(link.file)):
            scenes.append((followed, ()))
        yield from source.mistakes
    for scene, figures in scenes:
        with (source := Source(scene.file)).at(scene.line):
            if "exercise" in scene.options:
                names = [exercise.name for exercise in library.exercises(scene.game.name)]
                require_among("exercise", scene.options["exercise"], names)
        yield from source.mistakes
        yield from mistakes_in_runs(scene, figures, known)


def all_mistakes(library: Library, others: Iterable[InputError] = ()) -> list[InputError]:
    """Each once, by file and line, with the `others` that the caller has found."""
    found = [*library.course.mistakes, *others]
    for entry in library.course.entries:
        known: KnownRuns = {}
        for lesson in entry.versions.values():
            found += _mistakes_in_links(library, lesson, known)
    once = {str(mistake): mistake for mistake in found}.values()
    return sorted(once, key=lambda mistake: (mistake.file or "", mistake.line or 0))
