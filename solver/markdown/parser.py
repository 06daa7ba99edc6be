"""A course's Markdown: CommonMark with tables and formulas, in which HTML stays text."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from solver.markdown.files import stem_and_language
from solver.markdown.links import is_safe, link_attributes
from solver.markdown.pictures import PICTURE_FOLDER, PICTURE_TYPES, find_picture
from solver.messages.errors import InputError, excerpt

_FORMULAS = {"math_inline": "span", "math_inline_double": "span", "math_block": "div"}
# A French Mac types a no-break space while Option is still down after a # or a bracket.
_STUCK_SPACE = re.compile(r"^( *(?:#{1,6}|[-*+>]))[\xa0\u202f]", re.MULTILINE)
# CommonMark wants %20 or <…> round a name with spaces, which few teachers know.
_LOOSE_PICTURE = re.compile(
    rf"""!\[([^\]\n]{{0,500}})\]\(([^<>"\n]{{1,300}}?\.(?:{"|".join(PICTURE_TYPES)}))"""
    r"""(?: "[^"\n]{0,500}")? ?\)""",
    re.IGNORECASE,
)


def inline_rule(
    pattern: re.Pattern[str], fill: Callable[[Token, re.Match[str]], None]
) -> Callable[[StateInline, bool], bool]:
    """A parser's rule that makes one token of each match."""

    def rule(state: StateInline, is_silent: bool) -> bool:
        if not (match := pattern.match(state.src, state.pos, state.posMax)):
            return False
        if not is_silent:
            fill(state.push("text", "", 0), match)
        state.pos = match.end()
        return True

    return rule


def _loose_picture(token: Token, match: re.Match[str]) -> None:
    token.type, token.tag, token.content = "image", "img", match[1]
    token.attrs = {"src": match[2].strip(), "alt": ""}
    token.children = [Token("text", "", 0, content=match[1])]


def _free_spaces(state: StateCore) -> None:
    state.src = _STUCK_SPACE.sub(r"\1 ", state.src)


def _formula(_: Any, tokens: Sequence[Token], rank: int, *__: Any) -> str:
    """The page typesets it. Until then, and without the page, it reads as LaTeX."""
    token = tokens[rank]
    tag, look = _FORMULAS[token.type], "math" if token.type == "math_inline" else "math display"
    return f'<{tag} class="{look}">{escape(token.content.strip())}</{tag}>'


class Parser(MarkdownIt):
    def __init__(self) -> None:
        super().__init__("commonmark", {"html": False})
        self.enable(["table", "strikethrough"])
        # As in Pandoc, so that "$5 and $6" stays text.
        rules = {"allow_space": False, "allow_digits": False, "allow_blank_lines": False}
        self.use(dollarmath_plugin, allow_labels=False, double_inline=True, **rules)
        self.core.ruler.after("normalize", "spaces", _free_spaces)
        self.inline.ruler.after("image", "loose", inline_rule(_LOOSE_PICTURE, _loose_picture))
        for name in _FORMULAS:
            self.add_render_rule(name, _formula)

    def validateLink(self, url: str) -> bool:  # noqa: N802
        return is_safe(url)

    def html(self, tokens: Sequence[Token]) -> str:
        rendered: str = self.renderer.render(tokens, self.options, {})
        return rendered


def plain(tokens: Sequence[Token]) -> str:
    """The words alone, on one line."""

    def words(token: Token) -> str:
        if token.children is not None:
            return "".join(map(words, token.children))
        return " " if token.type.endswith("break") else token.content

    return " ".join(" ".join(map(words, tokens)).split())


def blocks(tokens: Sequence[Token]) -> list[list[Token]]:
    """The outermost paragraphs, lists, headings and so on, each with all that it holds."""
    found: list[list[Token]] = []
    for token in tokens:
        if token.level == 0 and token.nesting >= 0:
            found.append([])
        found[-1].append(token)
    return found


def line_of(block: Sequence[Token]) -> int:
    return next((token.map[0] + 1 for token in block if token.map), 1)


def with_lines(tokens: Sequence[Token]) -> Iterator[tuple[Token, int]]:
    """Every token, also those within a line of text, and the number of its line."""
    line = 1
    for token in tokens:
        line = token.map[0] + 1 if token.map else line
        yield token, line
        for child in token.children or []:
            yield child, line
            line += child.type.endswith("break") + child.content.count("\n")


@dataclass
class Source:
    """One file that is being read, and what has been found in it."""

    file: str
    folder: Path | None = None  # None for a text that came alone
    mistakes: list[InputError] = field(default_factory=list)
    pictures: dict[str, Path] = field(default_factory=dict)  # by the name they are served under
    links: list[tuple[str, int]] = field(default_factory=list)  # to Trieur, each with its line

    def refuse(self, mistake: InputError, line: int) -> None:
        mistake.file, mistake.line = self.file, line
        self.mistakes.append(mistake)

    @contextmanager
    def at(self, line: int) -> Iterator[None]:
        """Keeps an InputError as a mistake on that line, and goes on."""
        try:
            yield
        except InputError as mistake:
            self.refuse(mistake, line)

    def resolve(self, tokens: Sequence[Token]) -> None:
        """Gives pictures and links their addresses. One that has none is left as its words."""
        stem, is_dead = stem_and_language(Path(self.file).name)[0], False
        for token, line in with_lines(tokens):
            with self.at(line):
                if token.type == "image":
                    self._resolve_picture(token)
                elif token.type == "link_open":
                    address = str(token.attrs.pop("href"))
                    token.hidden = is_dead = True
                    token.attrs.update(link_attributes(address, stem))
                    token.hidden = is_dead = False
                    if (link := str(token.attrs["href"])).startswith("?"):
                        self.links.append((link, line))
                elif token.type == "link_close":
                    token.hidden = is_dead
                elif token.type in _FORMULAS:
                    _require_paired_braces(token.content)

    def _resolve_picture(self, token: Token) -> None:
        try:
            name, path = find_picture(str(token.attrs["src"]), self.folder)
        except InputError:
            token.type, token.content, token.children = "text", plain([token]), None
            raise
        token.attrs["src"], self.pictures[name] = PICTURE_FOLDER + name, path


def _require_paired_braces(formula: str) -> None:
    bare = re.sub(r"\\.", "", formula)
    if bare.count("{") != bare.count("}"):
        raise InputError("markdown.error.braces", found=excerpt(formula))
