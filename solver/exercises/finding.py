"""Finding an exercise: a file, or one of Trieur's own, which are in each game's course."""

from pathlib import Path

from solver.exercises.exercise import Exercise
from solver.exercises.front_matter import has_front_matter
from solver.exercises.reading import read_exercise
from solver.games.registry import GAMES
from solver.markdown.files import documents, our_course, read_text, unnumbered
from solver.messages.errors import InputError, excerpt


def our_exercise_files(game: str) -> dict[str, Path]:
    """By name, in the course's order."""
    return {
        unnumbered(each.stem): each.path
        for each in documents(our_course(game))
        if has_front_matter(read_text(each.path))
    }


def our_exercises(game: str) -> list[Exercise]:
    return [read_exercise(path) for path in our_exercise_files(game).values()]


def find_exercise(word: str, first_seed: int | None = None) -> Exercise:
    """A file, or one of ours such as `robot/naive`."""
    if Path(word).is_file() or word.lower().endswith(".md"):
        return read_exercise(Path(word), first_seed)
    ours = {
        f"{game}/{name}": path for game in GAMES for name, path in our_exercise_files(game).items()
    }
    if word not in ours:
        raise InputError("exercise.error.unknown", found=excerpt(word), known=", ".join(ours))
    return read_exercise(ours[word], first_seed)
