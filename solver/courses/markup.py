"""What a lesson adds to Markdown within a line: `[[term]]`, and figures such as `{cost:astar}`."""

import re
from collections.abc import Sequence
from html import escape
from typing import Any

from markdown_it.token import Token

from solver.courses.lesson import Words
from solver.markdown.inline import inline_rule
from solver.markdown.parser import Parser, plain

# Neither is looked for in code or in a formula, and a board such as [[1, 2], [3, 0]] is no term.
_TERM = re.compile(r"\[\[([^\W\d][^\[\],|]{0,60})(?:\|([^\[\]]{1,80}))?\]\](?!\()")
_FIGURE = re.compile(r"\{([a-z_][a-z_0-9]*[:@][a-z][\w:.-]*)((?:\|[^|{}\n]*){2,6})?\}")


def _term(token: Token, match: re.Match[str]) -> None:
    token.type, token.content, token.info = "term", match[2] or match[1], match[1]


def _figure(token: Token, match: re.Match[str]) -> None:
    token.type, token.content, token.info = "figure", match[0], match[1]


def _term_html(_: Any, tokens: Sequence[Token], rank: int, *__: Any) -> str:
    """By now, `info` is the key of its string, and no longer the word that was written."""
    word, key = escape(tokens[rank].content), tokens[rank].info
    return f'<span class="term" data-key="{key}">{word}</span>' if key else word


def _figure_html(_: Any, tokens: Sequence[Token], rank: int, *__: Any) -> str:
    written = escape(tokens[rank].content)
    return f'<span data-figure="{written}">{written}</span>'


PARSER = Parser()
PARSER.inline.ruler.before("link", "term", inline_rule(_TERM, _term))
PARSER.inline.ruler.push("figure", inline_rule(_FIGURE, _figure))
PARSER.add_render_rule("term", _term_html)
PARSER.add_render_rule("figure", _figure_html)


def words_of(tokens: Sequence[Token]) -> Words:
    return Words(plain(tokens), PARSER.html(tokens).strip())


def drop_text(inline: Token, pattern: re.Pattern[str], end: int) -> re.Match[str] | None:
    """Takes a match out of a line's first words (`end` 0) or its last (-1)."""
    token = inline.children[end] if inline.children else None
    match = pattern.search(token.content) if token and token.type == "text" else None
    if token and match:
        token.content = token.content[: match.start()] + token.content[match.end() :]
    return match
