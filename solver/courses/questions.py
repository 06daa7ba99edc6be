"""A task list is a question. The paragraph before it asks, and a quotation after it says why."""

import re

from markdown_it.token import Token

from solver.courses.lesson import Question, Words
from solver.courses.markup import drop_text, words_of
from solver.markdown.parser import Source, blocks, line_of
from solver.messages.errors import InputError

Block = list[Token]

_BOX = re.compile(r"^\[\s*([xX]?)\s*\](?:\s+|$)")


def _items(block: Block) -> list[Block]:
    """What each item of a list holds."""
    items: list[Block] = []
    for token in block if block[0].tag in ("ul", "ol") else []:
        if token.level == 1 and token.nesting == 1:
            items.append([])
        elif token.level > 1:
            items[-1].append(token)
    return items


def _has_box(item: Block) -> bool:
    return len(item) > 1 and item[0].tag == "p" and bool(_BOX.match(item[1].content))


def is_task_list(block: Block) -> bool:
    return any(map(_has_box, _items(block)))


def with_questions_lifted(parts: list[Block]) -> list[Block]:
    """A numbered list or a quotation that holds questions gives way to what it holds."""
    lifted = []
    for block in parts:
        pairs = zip(block, block[2:], strict=False)
        has_box = any(item.tag == "li" and _BOX.match(words.content) for item, words in pairs)
        if not has_box or is_task_list(block):
            lifted.append(block)
            continue
        inner = [token for item in _items(block) for token in item] or block[1:-1]
        depth = inner[0].level
        for token in inner:
            token.level -= depth
            token.hidden &= token.level > 0  # the paragraphs of a tight list
        lifted += with_questions_lifted(blocks(inner))
    return lifted


def read_question(asked: Words, block: Block, reason: Block, source: Source) -> Question | None:
    """None if it cannot be answered. The boxes are taken out in any case."""
    choices, rights, reasons = [], [], reason[1:-1]
    for rank, whole in enumerate(_items(block)):
        # A quotation that is indented under a choice is a reason too, and must not show with it.
        end = next((at for at, token in enumerate(whole) if token.tag == "blockquote"), len(whole))
        item, reasons = (
            whole[:end],
            reasons + [each for each in whole[end:] if each.tag != "blockquote"],
        )
        box = drop_text(item[1], _BOX, 0) if _has_box(item) else None
        choices.append(words_of(item[1:2] if len(item) == 3 else item))
        if not box or not choices[-1].html:
            source.refuse(InputError("course.error.choice"), line_of(item or block))
        if box and box[1]:
            rights.append(rank)
    if not rights:
        source.refuse(InputError("course.error.no_right"), line_of(block))
    if len(choices) < 2:
        source.refuse(InputError("course.error.one_choice"), line_of(block))
    is_sound = rights and len(choices) > 1
    return Question(asked, choices, rights, words_of(reasons)) if is_sound else None
