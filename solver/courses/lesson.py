"""A lesson in one language, as plain data. Its HTML is safe to put in the page as it is."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from solver.core.game import Json
from solver.courses.scenes import Scene
from solver.markdown.files import as_typed
from solver.markdown.parser import Placed
from solver.messages.errors import InputError


@dataclass(frozen=True)
class Words:
    text: str  # on one line, with formulas and figures as they were written
    html: str


@dataclass(frozen=True)
class Question:
    asked: Words
    choices: Sequence[Words]
    rights: Sequence[int]  # the ranks of the right choices, from 0
    reason: Words

    def to_json(self) -> Json:
        """In the shape of Predict's questions, which a class can be asked."""
        return {
            **vars(self.asked),
            "choices": [{"label": each.text, "html": each.html} for each in self.choices],
            "right": self.rights[0],
            "rights": list(self.rights),
            "reason": self.reason.text,
            "reason_html": self.reason.html,
        }


@dataclass(frozen=True)
class Figure:
    """`{cost:astar}` is a field of a result, and `{steps@carrying}` a field of an event."""

    name: str  # what stands between the braces, without the words that agree with it
    file: str
    line: int


@dataclass(frozen=True)
class Page:
    id: str
    title: Words
    line: int
    html: str  # Each question's place is kept by an empty <div data-question>.
    scene: Scene | None = None
    questions: Sequence[Question] = ()
    figures: Sequence[Figure] = ()
    has_link: bool = False  # also where a mistake in it has left the page without a scene

    def to_json(self) -> Json:
        return {
            "id": self.id,
            "title": self.title.text,
            "title_html": self.title.html,
            "scene": self.scene and self.scene.link,
            "has_link": self.has_link,
            "html": self.html,
            "questions": [question.to_json() for question in self.questions],
            "figures": sorted({figure.name for figure in self.figures}),
        }


@dataclass(frozen=True)
class Lesson:
    title: str
    summary: str
    pages: Sequence[Page]  # never empty
    mistakes: Sequence[InputError]
    pictures: Mapping[str, Path]  # by the name that each is served under
    links: Sequence[Placed] = ()  # those to Trieur that are there to be followed
    formulas: Sequence[Placed] = ()

    def to_json(self) -> Json:
        return {
            "title": self.title,
            "summary": self.summary,
            "pages": [page.to_json() for page in self.pages],
            "mistakes": [mistake_to_json(mistake) for mistake in self.mistakes],
        }


def mistake_to_json(mistake: InputError) -> Json:
    """Visitors are told the file's name, and not where the teacher keeps it."""
    shown = mistake.as_input_error()
    shown.file = mistake.file and as_typed(Path(mistake.file).name)
    return shown.to_json()
