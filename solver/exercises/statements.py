"""An exercise's Markdown: its title, its text and its starter."""

from itertools import chain
from pathlib import Path

from solver.exercises.exercise import Statement
from solver.markdown.parser import Parser, Source, blocks, plain

_PARSER = Parser()


def read_statement(markdown: str, usual_title: str, path: Path, lines_above: int) -> Statement:
    tokens, title = _PARSER.parse("\n" * lines_above + markdown), usual_title
    (source := Source(str(path), path.parent)).resolve(tokens)
    parts = blocks(tokens)
    if heading := next((block for block in parts if block[0].tag == "h1"), None):
        title = plain(heading) or title
        parts.remove(heading)
    fences = (token for token in tokens if token.type == "fence")
    starter = next((each for each in fences if each.info.lower().split()[:1] == ["python"]), None)
    brief = next((plain(block) for block in parts if block[0].tag == "p"), "")
    html = _PARSER.html([token for token in chain(*parts) if token is not starter])
    code = starter.content if starter else None
    found = source.pictures, source.mistakes, source.links, source.formulas
    return Statement(title, brief, html, markdown, code, *found)
