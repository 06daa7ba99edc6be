"""A course's Markdown: CommonMark with tables and formulas, in which HTML stays text."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.token import Token

from solver.markdown.files import stem_and_language
from solver.markdown.formulas import FORMULAS, UNCLOSED, formulas_plugin
from solver.markdown.inline import PlacingParser, inline_rule
from solver.markdown.links import is_safe, link_attributes
from solver.markdown.pictures import PICTURE_FOLDER, PICTURE_TYPES, embedded_address, find_picture
from solver.messages.errors import InputError

# A French Mac types a no-break space while Option is still down after a # or a bracket.
_STUCK_SPACE = re.compile(r"^( *(?:#{1,6}|[-*+>]))[\xa0\u202f]", re.MULTILINE)
# CommonMark wants %20 or <…> round a name with spaces, which few teachers know.
_LOOSE_PICTURE = re.compile(
    rf"""!\[([^\]\n]{{0,500}})\]\(([^<>"\n]{{1,300}}?\.(?:{"|".join(PICTURE_TYPES)}))"""
    r"""(?: "[^"\n]{0,500}")? ?\)""",
    re.IGNORECASE,
)
_EMBEDDED_PICTURE = re.compile(r"!\[\[([^\]|\n]{1,300})(?:\|[^\]\n]{0,300})?\]\]")  # Obsidian's
_PICTURE_SIZE = re.compile(r"(?<=\))\{ *(?:width|height)=[^}\n]{0,100}\}")  # Pandoc's
# Word turns a typed dash into a bullet of its own.
_OTHER_BULLET = re.compile(r"^( *)(?:[\u2013\u2014•·]\s?[ \t]*|-)(?=\[[ xX]\]\s)", re.MULTILINE)
_FENCED = re.compile(r"(^ *```[^`\n]*\n.*?(?:^ *```|\Z))", re.MULTILINE | re.DOTALL)
# A footnote of one word would otherwise be read as a link's address.
_FOOTNOTE = re.compile(r"^\[(?=\^[^\]\n]+\]:)", re.MULTILINE)


def _loose_picture(token: Token, match: re.Match[str]) -> None:
    token.type, token.tag, token.content = "image", "img", match[1]
    token.attrs = {"src": match[2].strip(), "alt": ""}
    token.children = [Token("text", "", 0, content=match[1])]


def _embedded_picture(token: Token, match: re.Match[str]) -> None:
    token.type, token.tag, token.children = "image", "img", []
    token.attrs, token.meta["is_embedded"] = {"src": match[1], "alt": ""}, True


def _retype(state: StateCore) -> None:
    """Code is left as it is."""
    parts = _FENCED.split(state.src)
    for rank in range(0, len(parts), 2):
        spaced = _STUCK_SPACE.sub(r"\1 ", parts[rank])
        parts[rank] = _FOOTNOTE.sub(r"\\[", _OTHER_BULLET.sub(r"\1- ", spaced))
    state.src = "".join(parts)


class Parser(MarkdownIt):
    def __init__(self) -> None:
        super().__init__()
        self.inline = PlacingParser()
        self.configure("commonmark", {"html": False})
        self.enable(["table", "strikethrough"])
        self.use(formulas_plugin)
        self.core.ruler.after("normalize", "retype", _retype)
        rules = self.inline.ruler
        rules.before("image", "embedded", inline_rule(_EMBEDDED_PICTURE, _embedded_picture))
        rules.after("image", "loose", inline_rule(_LOOSE_PICTURE, _loose_picture))
        rules.push("size", inline_rule(_PICTURE_SIZE, lambda *_: None))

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
        at, own_line = 0, line
        for child in token.children or []:
            offset = child.meta.get("offset", at)
            at, own_line = offset, own_line + token.content.count("\n", at, offset)
            yield child, own_line


class Placed(NamedTuple):
    text: str
    file: str
    line: int


@dataclass
class Source:
    """One file that is being read, and what has been found in it."""

    file: str
    folder: Path | None = None  # None for a text that came alone
    mistakes: list[InputError] = field(default_factory=list)
    pictures: dict[str, Path] = field(default_factory=dict)  # by the name they are served under
    links: list[Placed] = field(default_factory=list)  # to Trieur
    formulas: list[Placed] = field(default_factory=list)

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
                        self.links.append(Placed(link, self.file, line))
                elif token.type == "link_close":
                    token.hidden = is_dead
                elif token.type in FORMULAS:
                    self.formulas.append(Placed(token.content.strip(), self.file, line))
                elif token.type == UNCLOSED:
                    raise InputError("markdown.error.open_formula", found=token.content)
                elif token.type == "fence" and _is_left_open(token):
                    raise InputError("markdown.error.open_code", found=token.markup)

    def _resolve_picture(self, token: Token) -> None:
        address = str(token.attrs["src"])
        if token.meta.get("is_embedded") and self.folder:
            address = embedded_address(address, self.folder)
        try:
            name, path = find_picture(address, self.folder)
        except InputError:
            token.type, token.content, token.children = "text", plain([token]), None
            raise
        token.attrs["src"], self.pictures[name] = PICTURE_FOLDER + name, path


def _is_left_open(fence: Token) -> bool:
    """It then takes all that follows it, headings included."""
    first, end = fence.map or (0, 0)
    lines = fence.content.removesuffix("\n").split("\n") if fence.content else []
    return end - first < len(lines) + 2
