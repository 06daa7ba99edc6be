"""From a lesson's Markdown to its pages. A mistake is noted, and the rest is still read."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from html import escape
from itertools import chain, count
from pathlib import Path

from solver.courses.lesson import Figure, Lesson, Page, Question, Words
from solver.courses.markup import PARSER, drop_text, words_of
from solver.courses.questions import Block, is_task_list, read_question, with_questions_lifted
from solver.courses.scenes import OTHER_VIEWS, Scene, options_of, read_scene
from solver.courses.terms import find_term
from solver.games.registry import GAMES
from solver.markdown.files import documents, our_course, read_text, stem_and_language, unnumbered
from solver.markdown.links import trieur_link
from solver.markdown.parser import Source, blocks, line_of, plain, with_lines
from solver.messages.errors import InputError, excerpt
from solver.messages.strings import FALLBACK

MOST_CHARACTERS = 500_000

# Pandoc's classes and attributes may follow the name, or stand in its place.
_NAME = re.compile(r"\{(?:#([\w.-]{1,60})|-|\.[a-z][\w-]*)(?: [^{}]*)?\}$")
_LONGEST_NAME = 60
# What Obsidian, Pandoc and site generators keep above the text.
_YAML = re.compile(
    r"\A--- *\n(?:(?:(?:#(?!#).*)?\n)*\w[\w -]*:(?:.*\n)+?)?(?:---|\.\.\.) *$", re.MULTILINE
)
_YAML_TITLE = re.compile(r"""^title: *(?:"(.*)"|'(.*)'|(.*))""", re.MULTILINE)
_BARE_LINK = re.compile(r"https?://\S+")
_BARE_BOX = re.compile(r"\[[ xX]\] \S")


def slug(title: str) -> str:
    """`Qu’est-ce qu’un état ?` gives `qu-est-ce-qu-un-etat`."""
    letters = (
        each for each in unicodedata.normalize("NFKD", title) if not unicodedata.combining(each)
    )
    words = re.findall(r"[^\W_]+", unicodedata.normalize("NFC", "".join(letters)).casefold())
    return "-".join(words)[:_LONGEST_NAME]


def split_head(text: str) -> tuple[str, str]:
    """Its YAML, if any, and the Markdown below, with plain line ends."""
    text = re.sub(r"\r\n?", "\n", text.removeprefix("\ufeff"))
    end = match.end() if (match := _YAML.match(text)) else 0
    return text[:end], text[end:]


def title_in(head: str) -> str:
    return "".join(match.groups("")).strip() if (match := _YAML_TITLE.search(head)) else ""


def _our_scene(game: str, lesson: str, name: str) -> str | None:
    listed = documents(our_course(game)) if game in GAMES else []
    for path in (each.path for each in listed if unnumbered(each.stem) == lesson):
        for page in read_lesson(read_text(path), Source(str(path))).pages:
            if page.id == name and page.scene:
                return page.scene.link
    return None


def scene_link(block: Block) -> str | None:
    """The link to Trieur that stands alone in a paragraph, however it is written."""
    parts = (block[1].children or []) if block[0].tag == "p" else []
    parts = [part for part in parts if part.content or part.tag not in ("", "em", "strong")]
    kinds = [part.type for part in parts]
    if kinds[:1] == ["link_open"] and kinds.index("link_close") == len(kinds) - 1:
        link = trieur_link(str(parts[0].attrs["href"]))
    else:
        bare = parts and _BARE_LINK.fullmatch(block[1].content)
        link = (
            trieur_link(block[1].content.replace("\\", "").replace("&amp;", "&")) if bare else None
        )
    if link and (lesson := (options := options_of(link)).get("lesson")):
        # A page of ours lends its scene. Any other link to a lesson is one to follow.
        return _our_scene(options.get("game", next(iter(GAMES))), lesson, options.get("page", ""))
    return None if link and options.get("view") in OTHER_VIEWS else link


@dataclass
class _Section:
    """A heading, and all that stands under it."""

    heading: Block
    body: list[Block]
    name: str | None = None  # if the heading gives one
    scene: Scene | None = None
    has_link: bool = False  # also if the scene has a mistake

    @property
    def tokens(self) -> Block:
        return [*self.heading, *chain(*self.body)]

    def take_scene(self, source: Source) -> None:
        for block in list(self.body):
            if not (link := scene_link(block)):
                continue
            scene = read_scene(link, line_of(block), source)
            if self.has_link:
                source.refuse(InputError("course.error.two_scenes"), line_of(block))
            else:
                self.scene, self.has_link = scene, True
                self.body.remove(block)

    def mark(self, game: str | None, source: Source) -> list[Figure]:
        """Finds its terms, and gives its figures."""
        language, figures = stem_and_language(Path(source.file).name)[1] or FALLBACK, []
        for token, line in with_lines(self.tokens):
            if token.type == "term":
                word, token.info = token.info, find_term(token.info, game, language) or ""
                if not token.info:
                    source.refuse(InputError("course.error.term", found=excerpt(word)), line)
            elif token.type == "figure":
                figures.append(Figure(token.info, source.file, line))
        return figures

    def html_and_questions(self, source: Source) -> tuple[str, list[Question]]:
        parts: list[str] = []
        questions: list[Question] = []
        for rank, block in enumerate(self.body):
            before = self.body[rank - 1] if rank else None
            if block[0].tag == "blockquote" and before and is_task_list(before):
                continue
            if not is_task_list(block):
                parts.append(PARSER.html(block))
                continue
            asking = before[1:2] if before and before[0].tag == "p" else []
            reason = chain(
                *(each for each in self.body[rank + 1 :][:1] if each[0].tag == "blockquote")
            )
            asked = words_of(asking) if asking else Words(plain(self.heading), "")
            if question := read_question(asked, block, list(reason), source):
                parts[len(parts) - len(asking) :] = [
                    f'<div data-question="{len(questions)}"></div>\n'
                ]
                questions.append(question)
            else:
                parts.append(PARSER.html(block))
        return "".join(parts), questions


def _check_paragraph(block: Block, source: Source) -> None:
    """For lines that were meant as more than text."""
    lines = [text.strip() for text in block[1].content.split("\n")]
    boxes = list(filter(_BARE_BOX.match, lines))
    for line, text in enumerate(lines, line_of(block)):
        if re.match(r"##\w", text):
            source.refuse(InputError("course.error.heading"), line)
        elif len(boxes) > 1 and text == boxes[-1]:
            source.refuse(InputError("course.error.bare_box"), line)
        elif len(lines) > 1 and _BARE_LINK.fullmatch(text) and trieur_link(text):
            source.refuse(InputError("course.error.joined_scene"), line)


def sections_of(parts: list[Block]) -> list[_Section]:
    """The first is what stands before any `##`. A `#` that is not the title starts one too."""
    sections = [_Section([], [])]
    for block in parts:
        if block[0].tag not in ("h1", "h2"):
            sections[-1].body.append(block)
            continue
        named = drop_text(block[1], _NAME, -1)
        if block[0].tag == "h1" and not sections[-1].heading:
            sections[0].heading = block
        else:
            sections.append(_Section(block, [], named[1] if named else None))
    return sections


def _free_name(name: str, taken: Collection[str]) -> str:
    names = chain([name], (f"{name}-{rank}" for rank in count(2)))
    return next(each for each in names if each not in taken)


def _pages(sections: list[_Section], title: str, source: Source) -> list[Page]:
    for section in sections:
        section.take_scene(source)
    game = next((each.scene.game.name for each in sections if each.scene), None)
    pages: dict[str, Page] = {}
    for rank, section in enumerate(sections, 1):
        game = section.scene.game.name if section.scene else game
        figures = section.mark(game, source)
        source.resolve(section.tokens)
        line = line_of(section.tokens)
        heading = words_of(section.heading[1:2]) if section.heading else Words(title, escape(title))
        name = section.name or slug(heading.text) or str(rank)
        if name in pages:
            taken, name = name, _free_name(name, pages)
            values = {"name": taken, "other": pages[taken].line, "example": f"{{#{name}}}"}
            source.refuse(InputError("course.error.same_name", **values), line)
        html, questions = section.html_and_questions(source)
        pages[name] = Page(
            name, heading, line, html, section.scene, questions, figures, section.has_link
        )
    return list(pages.values())


def _is_sentence(block: Block) -> bool:
    has_more = any(token.type == "image" for token, _ in with_lines(block))
    return block[0].tag == "p" and not has_more and not scene_link(block)


def read_lesson(text: str, source: Source, original: Lesson | None = None) -> Lesson:
    """`original` is what it translates."""
    if len(text) > MOST_CHARACTERS:
        source.refuse(InputError("course.error.long", limit=MOST_CHARACTERS), 1)
    head, text = split_head(unicodedata.normalize("NFC", text[:MOST_CHARACTERS]))
    parts = with_questions_lifted(blocks(PARSER.parse("\n" * head.count("\n") + text)))
    for paragraph in (block for block in parts if block[0].tag == "p"):
        _check_paragraph(paragraph, source)
    opening, *sections = sections_of(parts)
    usual = original.title if original else unnumbered(stem_and_language(Path(source.file).name)[0])
    title = plain(opening.heading) or title_in(head) or usual
    sentence = opening.body[0] if opening.body and _is_sentence(opening.body[0]) else []
    summary = plain(sentence)
    # More than the summary above the first heading is a page too, so that nothing is lost.
    if len(opening.body) > bool(sentence) or not sections:
        sections.insert(0, opening)
    else:
        opening.mark(None, source)
    if not sections[0].tokens and not source.mistakes:
        source.refuse(InputError("course.error.empty"), 1)
    pages = _pages(sections, title, source)
    if original:
        pages = _matched(pages, original, source)
    for page in pages:
        for figure in page.figures if not page.has_link else []:
            if figure.file == source.file:
                source.refuse(
                    InputError("course.error.figure_alone", name=figure.name), figure.line
                )
    mistakes = sorted(source.mistakes, key=lambda mistake: mistake.line or 0)
    return Lesson(title, summary, pages, mistakes, source.pictures, source.links, source.formulas)


def _answers(page: Page) -> list[tuple[int, Sequence[int]]]:
    return [(len(question.choices), question.rights) for question in page.questions]


def _matched(pages: Sequence[Page], original: Lesson, source: Source) -> list[Page]:
    """The original's pages in translation: those of the same name, and then the others in order."""
    by_name, names = {page.id: page for page in pages}, {page.id for page in original.pages}
    others = (page for page in pages if page.id not in names)
    matched = []
    for model in original.pages:
        if not (page := by_name.get(model.id) or next(others, None)):
            source.refuse(InputError("course.error.untranslated", name=model.id), pages[-1].line)
        elif _answers(page) != _answers(model):  # A class votes by rank, in any language.
            source.refuse(InputError("course.error.other_questions", name=model.id), page.line)
        shown = page if page and page.has_link else model
        matched.append(
            replace(page or model, id=model.id, scene=shown.scene, has_link=shown.has_link)
        )
    for page in others:
        source.refuse(InputError("course.error.extra_page", name=page.title.text), page.line)
    return matched
