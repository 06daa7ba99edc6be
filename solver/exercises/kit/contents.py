"""The files of a kit, in the spoken language."""

import io
import re
from dataclasses import dataclass
from pathlib import Path, PurePath

import tomlkit

from solver.exercises.exercise import Case, Exercise
from solver.exercises.finding import our_exercises
from solver.exercises.front_matter import FENCE, split_front_matter
from solver.exercises.kit.comments import translate_starter
from solver.exercises.kit.recipes import Recipe, recipe_for
from solver.exercises.reading import PYTHON_KINDS
from solver.markdown.files import our_course, read_text
from solver.messages.errors import InputError
from solver.messages.strings import FALLBACK, spoken, t

_TEST_COMMAND = "mark exercise.md ."
_SAMPLES = 3


@dataclass(frozen=True)
class Kit:
    files: dict[str, bytes]  # by their paths in its folder
    source: str
    has_own_commands: bool  # whether hand-ins must be marked with its copy of the exercise
    dropped: list[str]  # the kinds of check that this copy leaves out


def _starter(exercise: Exercise, recipe: Recipe) -> str:
    course, source = our_course(exercise.game_name), PurePath(recipe.source)
    if recipe.run:
        path = course.parent / "kit" / f"starter{source.suffix}"
        if path.exists():
            text = translate_starter(read_text(path), spoken())
            return re.sub(r"\bclass Starter\b", f"class {source.stem}", text)
    elif starter := exercise.statement(spoken()).starter or usual_starter(exercise, spoken()):
        return starter
    raise InputError("exercise.kit.no_starter", game=exercise.game_name)


def usual_starter(exercise: Exercise, language: str = FALLBACK) -> str | None:
    """For a statement without one: that of our first exercise that asks for the same function."""
    ours = our_exercises(exercise.game_name)
    alike = (each for each in ours if (each.function == "heuristic") == exercise.wants_heuristic)
    return next((each.statement(language).starter for each in alike), None)


def _as_program(text: str, recipe: Recipe) -> str:
    """The exercise's file with the kit's commands, and without what only a Python function has."""
    front, markdown = split_front_matter(text)
    fields = tomlkit.parse("\n".join(front.lines) + "\n")
    fields.pop("function", None)
    fields.update(build=recipe.build, run=recipe.run)
    checks = fields.get("checks", [])
    for rank in reversed(range(len(checks))):
        if checks[rank]["kind"] in PYTHON_KINDS:
            del checks[rank]
    return f"{FENCE}\n{tomlkit.dumps(fields).strip()}\n{FENCE}\n{markdown}"


def _sample(exercise: Exercise, case: Case, recipe: Recipe) -> tuple[str, bytes]:
    """Its suffix and its content, as the starter takes it."""
    game, output = exercise.game, io.BytesIO()
    if recipe.run and (lines := game.programs.plain(case.puzzle)):
        return ".txt", "".join(" ".join(map(str, line)) + "\n" for line in lines).encode()
    game.files.write_puzzle(case.puzzle, output)
    return game.files.suffix, output.getvalue()


def _samples(exercise: Exercise, recipe: Recipe) -> dict[str, bytes]:
    cases = (exercise.cases or exercise.heuristic_cases)[:_SAMPLES]
    samples = (_sample(exercise, case, recipe) for case in cases)
    return {f"samples/{rank}{suffix}": data for rank, (suffix, data) in enumerate(samples, 1)}


def _trieur(command: str) -> str:
    """A kit keeps its language, whatever the locale of the student's machine."""
    return command if spoken() == FALLBACK else f"{command} --lang {spoken()}"


def _makefile(exercise: Exercise, recipe: Recipe, sample: str) -> str:
    solving = f"$(TRIEUR) solve {exercise.game_name} {{plain}} --algorithm {recipe.source}"
    command = (recipe.run or _trieur(solving)).replace("{plain}", sample)
    return (
        f"TRIEUR ?= trieur\n\n.PHONY: all sample test\n{recipe.rules}\n"
        f"sample: all\n\t{command}\n\ntest:\n\t$(TRIEUR) {_trieur(_TEST_COMMAND)}\n"
    )


def make_kit(exercise: Exercise, language: str | None) -> Kit:
    recipe, text = recipe_for(exercise, language), read_text(exercise.path)
    has_own_commands = recipe.run != exercise.run
    kinds = [check.kind for check in exercise.checks]
    dropped = [kind for kind in kinds if has_own_commands and kind in PYTHON_KINDS]
    if len(dropped) == len(kinds):
        raise InputError("exercise.kit.only_python").at(file=str(exercise.path))
    samples = _samples(exercise, recipe)
    is_translated = spoken() != FALLBACK and spoken() in exercise.statements
    values = {
        "title": exercise.statement(spoken()).title,
        "statement": f"exercise.{spoken()}.md" if is_translated else "exercise.md",
        "source": recipe.source,
        "test": _trieur(_TEST_COMMAND),
    }
    texts = {
        recipe.source: _starter(exercise, recipe),
        "Makefile": _makefile(exercise, recipe, next(iter(samples))),
        "README.md": t("exercise.kit.readme", **values) + "\n",
        "exercise.md": _as_program(text, recipe) if has_own_commands else text,
    }
    for tag, statement in exercise.statements.items():
        if tag != FALLBACK:
            texts[f"exercise.{tag}.md"] = statement.markdown
    cases = (*exercise.cases, *exercise.heuristic_cases)
    named = {case.name: case.file.read_bytes() for case in cases if case.file}
    files = samples | {name: text.encode() for name, text in texts.items()} | named
    return Kit(files, recipe.source, has_own_commands, list(dict.fromkeys(dropped)))


def write_kit(kit: Kit, folder: Path) -> None:
    """Only into a new or empty folder, so that nobody's work is overwritten."""
    try:
        if folder.exists() and any(folder.iterdir()):
            raise InputError("exercise.kit.not_empty").at(file=str(folder))
        for name, content in kit.files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
    except OSError as error:
        raise InputError("error.unwritable", reason=error.strerror).at(file=str(folder)) from None
