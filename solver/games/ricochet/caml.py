"""The exam's two tables of walls, `obstacles_lignes` and `obstacles_colonnes`, as Caml arrays.

The exam gives no robots and no target. The text may add them; if not, they are placed and a note
says where.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from solver.core.game import Json
from solver.games.ricochet import files, rules
from solver.games.ricochet.board import LONGEST_SIDE
from solver.messages.errors import InputError, excerpt

_NAMES = ("obstacles_lignes", "obstacles_colonnes")
_TYPE = r"\s*(?::[^=\[]{1,60})?=\s*"
# A PDF may lose the underscore.
NAMED = re.compile(rf"obstacles?[\s_\\]{{0,3}}(?:(ligne)|colonne)s?{_TYPE}(?=\[)", re.IGNORECASE)
_BAR = r"\s{0,9}\|\s{0,9}"
_UNNAMED = re.compile(rf"\[{_BAR}\[{_BAR}0\s?;[\d\s;]{{1,200}}\|\s?\]\s?;\s{{0,99}}\[{_BAR}0\s?;")
_TOKEN = re.compile(r"\d{1,9}\b|[\[\];,]|[^\s|\[\];,]+")
_PLACES = re.compile(
    r"\b(?:(?P<robots>(?:autres_)?robots|autres)|(?P<robot>robot(?:_principal)?)"
    rf"|(?P<target>cible|target|but|objectif|arriv[ée]e)){_TYPE}"
    r"(?P<cells>\[[^\]]{0,999}\]|\([^)]{0,99}\)|\d+ ?, ?\d+)"
)
_CELL = re.compile(r"(-?\d{1,9})\s*,\s*(-?\d{1,9})")
_LINE_NUMBER = re.compile(r"^ {0,9}(\d{1,4})(?: |\t|$)(?![;|])", re.MULTILINE)
_FROM_A_PDF = str.maketrans("\u2223│¦\xa0\u202f\u200b\ufeff", "|||    ")

Place = list[int]  # a row and a column


class Table(NamedTuple):
    lists: list[list[int]]
    starts: list[int]  # of each list, in the text
    end: int


class Found(NamedTuple):
    data: Json
    last: int  # the line on which its last definition ends
    notes: list[InputError]  # what was assumed
    is_whole: bool  # whether the text gives the robots and the target


def _blank(text: str) -> str:
    return re.sub(r"[^\n]", " ", text)


def _line_at(text: str, place: int) -> int:
    return text.count("\n", 0, place) + 1


def _without_comments(text: str) -> str:
    """Comments nest. Spaces take their place, so that lines keep their numbers."""
    parts, depth, start = [], 0, 0
    for mark in re.finditer(r"\(\*|\*\)", text):
        if mark[0] == "(*" and (depth := depth + 1) == 1:
            parts.append(text[start : (start := mark.start())])
        elif mark[0] == "*)" and depth and (depth := depth - 1) == 0:
            parts.append(_blank(text[start : (start := mark.end())]))
    if depth and _is_caml(text[start:]):
        raise InputError("ricochet.error.caml_comment").at(line=_line_at(text, start))
    return "".join(parts) + text[start:]


def _without_line_numbers(text: str) -> str:
    """Those of a printed listing, which count up by one."""
    numbers = [int(found[1]) for found in _LINE_NUMBER.finditer(text)]
    is_listing = len(numbers) > 1 and all(b - a == 1 for a, b in pairwise(numbers))
    return _LINE_NUMBER.sub(lambda found: _blank(found[0]), text) if is_listing else text


def _is_caml(text: str) -> bool:
    return bool(NAMED.search(text) or _UNNAMED.search(text))


def _read_table(text: str, start: int, name: str) -> Table:
    """Bars are passed over, so `[ |`, and lists in place of arrays, read alike."""
    lists, starts, depth, previous = list[list[int]](), [], 0, ""
    for token in _TOKEN.finditer(text, start):
        word = token[0]
        if word == "[" and depth < 2:
            if (depth := depth + 1) == 2:
                lists.append([])
                starts.append(token.start())
        elif word == "]":
            if (depth := depth - 1) == 0:
                return Table(lists, starts, token.end())
        elif word.isdecimal() and len(word) < 10 and depth == 2 and not previous.isdecimal():
            lists[-1].append(int(word))
        elif word in ("let", "val"):
            break
        elif word not in (";", ","):
            found = excerpt(text[token.start() :].partition("\n")[0])
            error = InputError("ricochet.error.caml_stray", name=name, found=found)
            raise error.at(line=_line_at(text, token.start()))
        previous = word
    raise InputError("ricochet.error.caml_cut", name=name).at(line=_line_at(text, start))


def _named_tables(text: str) -> dict[str, Table]:
    """The toplevel repeats each definition, so a table may stand twice."""
    tables: dict[str, Table] = {}
    for found in NAMED.finditer(text):
        name = _NAMES[0 if found[1] else 1]
        table = _read_table(text, found.end(), name)
        if tables.get(name, table).lists != table.lists:
            error = InputError("ricochet.error.caml_twice", name=name)
            raise error.at(line=_line_at(text, found.start()))
        tables[name] = table
    return tables


def _unnamed_tables(text: str) -> dict[str, Table]:
    tables, end = dict[str, Table](), 0
    for name in _NAMES:
        if found := _UNNAMED.search(text, end):
            tables[name] = _read_table(text, found.start(), name)
            end = tables[name].end
    if third := _UNNAMED.search(text, end):
        raise InputError("ricochet.error.caml_many").at(line=_line_at(text, third.start()))
    return tables


def _require_fitting(text: str, tables: dict[str, Table]) -> None:
    """Each table's lists end on the border, which the other table's length must agree with."""
    for name, other in (_NAMES, _NAMES[::-1]):
        table, side = tables[name], len(tables[other].lists)
        if not 0 < side <= LONGEST_SIDE:
            raise InputError("ricochet.error.caml_size", name=other, count=side, high=LONGEST_SIDE)
        ends = {(*walls[:1], *walls[-1:]) for walls in table.lists}
        if len(ends) == 1 and (both := ends.pop())[:1] == (0,) and both[1] not in (0, side):
            values = {"name": name, "other": other, "count": side, "border": both[1]}
            raise InputError("ricochet.error.caml_border", **values)
        for rank, (walls, start) in enumerate(zip(table.lists, table.starts, strict=True), 1):
            values = {
                "name": name,
                "rank": rank,
                "found": excerpt(f"[|{'; '.join(map(str, walls))}|]"),
            }
            if max(walls, default=0) > side:
                raise InputError("ricochet.error.wall_range", high=side, **values).at(
                    line=_line_at(text, start)
                )
            if any(before >= after for before, after in pairwise(walls)):
                raise InputError("ricochet.error.wall_order", **values).at(
                    line=_line_at(text, start)
                )


def _definitions(text: str) -> Iterator[tuple[str, list[Place], int]]:
    """Of the robots and the target: which it is, its cells, and where it ends."""
    known: dict[str, list[Place]] = {}
    for found in _PLACES.finditer(text):
        if re.search(r"[^\W\d]", found["cells"]):  # It is a function's own variable.
            continue
        kind = next(name for name in ("robots", "robot", "target") if found[name])
        cells = [[int(row), int(column)] for row, column in _CELL.findall(found["cells"])]
        is_plain = not re.search(r"\d", _CELL.sub("", found["cells"]))
        line = _line_at(text, found.start())
        if not is_plain or (kind != "robots" and len(cells) != 1):
            values = {"name": found[kind], "found": excerpt(found["cells"])}
            raise InputError("ricochet.error.caml_cell", **values).at(line=line)
        if known.setdefault(kind, cells) != cells:
            raise InputError("ricochet.error.caml_twice", name=found[kind]).at(line=line)
        yield kind, cells, found.end()


def _corners(rows: int, columns: int, target: Place | None) -> list[Place]:
    """One cell at least is left free, so that a robot can move."""
    corners = dict.fromkeys((row, column) for row in (0, rows - 1) for column in (0, columns - 1))
    free = [list(corner) for corner in corners if list(corner) != target]
    return free[: max(1, rows * columns // 4)] or [[0, 0]]


def _farthest_stop(data: Json) -> Place:
    """The last cell that the first robot reaches while the others stand still: it is solvable."""
    board = files.board_from_json({**data, "target": [0, 0]})
    stops = [board.robots[0]]
    for cell in stops:
        here = replace(board, robots=(cell, *board.robots[1:]))
        for after in filter(None, (rules.moved(here, way) for way in range(4))):
            stops += [] if after.robots[0] in stops else [after.robots[0]]
    return list(divmod(stops[-1], board.columns))


def _written(places: list[Place]) -> str:
    return "; ".join(f"({row}, {column})" for row, column in places)


def board_in(text: str) -> Found | None:
    """None if the text holds no such table."""
    text = _without_line_numbers(_without_comments(text.translate(_FROM_A_PDF)))
    if not _is_caml(text):
        return None
    named = _named_tables(text)
    tables = named or _unnamed_tables(text)
    for name in _NAMES:
        if name not in tables:
            raise InputError("ricochet.error.caml_missing", name=name)
    _require_fitting(text, tables)
    across, down = (tables[name].lists for name in _NAMES)
    definitions = list(_definitions(text))
    given = {kind: cells for kind, cells, _ in definitions}
    chosen, target = given.get("robot", []), given.get("target", [None])[0]
    robots = chosen + [cell for cell in given.get("robots", []) if cell not in chosen]
    data: Json = {"rows": len(across), "columns": len(down), "row_walls": across}
    data |= {"column_walls": down, "robot": 0}
    data["robots"] = robots or _corners(len(across), len(down), target)
    data["target"] = target or _farthest_stop(data)
    notes = [] if named else [InputError("ricochet.note.order")]
    if not (robots and target):
        lacking = "target" if robots else "robots" if target else "both"
        values = {"robots": _written(data["robots"]), "target": _written([data["target"]])}
        key = f"ricochet.note.{lacking}"
        notes.append(InputError(key).with_hint(f"{key}_how", **values))
    end = max(*(table.end for table in tables.values()), *(end for *_, end in definitions))
    return Found(data, _line_at(text, end), notes, bool(robots and target))
