"""A lesson's file cut into the fields of the page's "My lesson", each still in Markdown.

What has no field of its own, such as a second question, stays in its page's text.
"""

import re
from collections.abc import Sequence

from solver.core.game import Json
from solver.courses.markup import PARSER
from solver.courses.questions import Block, is_task_list
from solver.courses.reading import scene_link, sections_of, split_head, title_in
from solver.markdown.parser import blocks, plain

_CHOICE = re.compile(r"[-+*] +\[([ xX])\] +(\S.*)")


def _span(block: Block) -> range:
    return range(*block[0].map or (0,))


def _question(body: Sequence[Block], lines: Sequence[str]) -> tuple[Json | None, list[Block]]:
    """The question that ends a page, if each of its choices is one line, and its blocks."""
    rest = list(body)
    is_quoted = bool(rest) and [token.tag for token in rest[-1][:3]] == ["blockquote", "p", ""]
    reason = [rest.pop()] if is_quoted and len(rest[-1]) == 5 else []
    if not rest or not is_task_list(tasks := rest.pop()):
        return None, []
    written = [lines[rank] for rank in _span(tasks) if lines[rank].strip()]
    choices = [match for line in written if (match := _CHOICE.fullmatch(line.rstrip()))]
    if len(choices) < len(written):
        return None, []
    asking = [block for block in rest[-1:] if block[0].tag == "p" and not scene_link(block)]
    question = {
        "text": asking[0][1].content if asking else "",
        "choices": [{"text": match[2], "isRight": match[1] != " "} for match in choices],
        "reason": reason[0][2].content if reason else "",
    }
    return question, [*asking, tasks, *reason]


def _without(taken: Sequence[Block], span: range, lines: Sequence[str]) -> str:
    """Those lines, less some blocks and the blank line after each."""
    gone = {rank for block in taken for rank in _span(block)}
    kept = (rank for rank in span if rank not in gone and (lines[rank] or rank - 1 not in gone))
    return "\n".join(lines[rank] for rank in kept).strip("\n")


def parts_of(text: str) -> Json:
    head, text = split_head(text)
    lines = text.split("\n")
    opening, *sections = sections_of(blocks(PARSER.parse(text)))
    starts = [*(_span(section.heading).start for section in sections), len(lines)]
    pages = []
    for section, start, end in zip(sections, starts, starts[1:], strict=False):
        scene = [block for block in section.body if scene_link(block)][:1]
        question, asking = _question(section.body, lines)
        pages.append(
            {
                "title": section.heading[1].content,
                "text": _without([section.heading, *scene, *asking], range(start, end), lines),
                "scene": {"label": plain(scene[0]), "link": scene_link(scene[0])}
                if scene
                else None,
                "question": question,
            }
        )
    titles = [opening.heading] if opening.heading else []
    return {
        "head": head,
        "title": opening.heading[1].content if titles else title_in(head),
        "summary": _without(titles, range(starts[0]), lines),
        "pages": pages,
    }
