"""The job that reads a visitor's lesson, whose links may name puzzles that are slow to make."""

from pathlib import Path

from server.workers.job_context import JobContext
from solver.core.game import Json
from solver.courses.library import read_alone


def read(_: JobContext, path: str, name: str) -> Json:
    return read_alone(Path(path).read_bytes(), name)
