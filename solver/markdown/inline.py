"""Rules for what stands within a line of text, and the place at which each token was found."""

import re
from collections.abc import Callable
from typing import Any

from markdown_it.parser_inline import ParserInline
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token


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


class _PlacingState(StateInline):
    def push(self, *arguments: Any) -> Token:
        token = super().push(*arguments)
        token.meta["offset"] = self.pos
        return token


class PlacingParser(ParserInline):
    """Gives tokens an `offset`, since the line breaks within code and links leave no token."""

    def parse(self, src: str, md: Any, env: Any, tokens: list[Token]) -> list[Token]:
        self.tokenize(state := _PlacingState(src, md, env, tokens))
        for rule in self.ruler2.getRules(""):
            rule(state)
        return state.tokens
