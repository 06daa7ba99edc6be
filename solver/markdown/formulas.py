"""Formulas, between `$` signs or as LaTeX itself sets them apart."""

import re
from collections.abc import Sequence
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from solver.markdown.inline import inline_rule

FORMULAS = {"math_inline": "span", "math_inline_double": "span", "math_block": "div"}
UNCLOSED = "unclosed_formula"  # the type of an opening sign, which stays text

_INLINE = re.compile(r"\\\((.{1,2000}?)\\\)", re.DOTALL)
# Converters write a plain [1] as \[1\], so this must fill its lines or hold a sign of LaTeX.
_DISPLAY = re.compile(
    r"(?:^(?=\\\[\s)|(?=\\\[[^\]]{0,200}?(?:[\^_=]|\\[a-z])))\\\[(.{1,5000}?)\\\]",
    re.DOTALL | re.MULTILINE,
)
_ENVIRONMENT = re.compile(r"(\\begin\{([a-z]+\*?)\}.{0,5000}?\\end\{\2\})", re.DOTALL)
# A price has none of these signs after it.
_UNCLOSED = re.compile(r"\$\$|\\\(|\$(?=[^$\n]{0,80}?(?:\^|_\{|\\[a-zA-Z]))")


def _inline(token: Token, match: re.Match[str]) -> None:
    token.type, token.content = "math_inline", match[1]


def _display(token: Token, match: re.Match[str]) -> None:
    token.type, token.content = "math_inline_double", match[1]


def _unclosed(token: Token, match: re.Match[str]) -> None:
    token.type, token.content = UNCLOSED, match[0]


def _fenced(state: StateCore) -> None:
    for token in state.tokens:
        if token.type == "fence" and token.info.strip() == "math":
            token.type = "math_block"


def _html(_: Any, tokens: Sequence[Token], rank: int, *__: Any) -> str:
    """The page typesets it. Until then, and without the page, it reads as LaTeX."""
    token = tokens[rank]
    if token.type == UNCLOSED:
        return escape(token.content)
    tag, look = FORMULAS[token.type], "math" if token.type == "math_inline" else "math display"
    return f'<{tag} class="{look}">{escape(token.content.strip())}</{tag}>'


def formulas_plugin(parser: MarkdownIt) -> None:
    # As in Pandoc, so that "$5 and $6" stays text.
    rules = {"allow_space": False, "allow_digits": False, "allow_blank_lines": False}
    parser.use(dollarmath_plugin, allow_labels=False, double_inline=True, **rules)
    for name, pattern, fill in (
        ("parentheses", _INLINE, _inline),
        ("brackets", _DISPLAY, _display),
        ("environment", _ENVIRONMENT, _display),
        ("unclosed", _UNCLOSED, _unclosed),
    ):
        parser.inline.ruler.before("escape", name, inline_rule(pattern, fill))
    parser.core.ruler.after("block", "fenced_formulas", _fenced)
    for name in (*FORMULAS, UNCLOSED):
        parser.add_render_rule(name, _html)
