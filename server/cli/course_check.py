"""The check of a course, whose formulas are put to the page's own KaTeX, in QuickJS."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from dukpy import JSInterpreter

from server.web.template import STATIC
from solver.courses.checking import all_mistakes
from solver.courses.library import Library
from solver.markdown.parser import Placed
from solver.messages.errors import InputError, excerpt

# For each formula: null, or the part of it that KaTeX stopped at, which may be empty.
_ASK = """dukpy.formulas.map((formula) => {
  try {
    katex.renderToString(formula, { displayMode: true, strict: false });
    return null;
  } catch ({ position, length }) {
    return position === undefined ? "" : formula.substr(position, length).trim();
  }
})"""


def _mistakes_in_formulas(formulas: Sequence[Placed]) -> Iterator[InputError]:
    if not formulas:
        return
    katex = (STATIC / "vendor/katex/katex.min.js").read_text(encoding="utf-8")
    script = ["globalThis.self = globalThis", katex, _ASK]
    parts = JSInterpreter().evaljs(script, formulas=[formula.text for formula in formulas])
    for (text, file, line), part in zip(formulas, parts, strict=True):
        if part is not None:
            key = "markdown.error.formula_at" if part else "markdown.error.formula"
            yield InputError(key, found=excerpt(text), part=excerpt(part)).at(file=file, line=line)


def checked_library(folder: Path | None) -> tuple[Library, list[InputError]]:
    library = Library(folder)
    if folder and not library.course.entries:
        raise InputError("course.error.no_files").at(file=str(folder))
    formulas = [formula for lesson in library.course.lessons for formula in lesson.formulas]
    return library, all_mistakes(library, _mistakes_in_formulas(formulas))
