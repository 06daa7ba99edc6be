"""The leaderboard: most puzzles solved first, then the least in all above the best known."""

from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from sqlite3 import Row
from typing import Any

from server.rooms.records import Room
from solver.core.game import Json

CSV_COLUMNS = (
    *("rank", "nickname", "puzzle", "game", "settings"),
    *("cost", "best", "lower_bound", "above_best", "optimal", "submitted"),
    *("questions", "answered", "answered_right"),
)


def standings(room: Room, best_entries: Iterable[Row]) -> Json:
    """`best`: by puzzle, the least cost found by the solver or by anyone. `rows`: by rank."""
    best = {puzzle["id"]: puzzle["cost"] for puzzle in room.puzzles}
    rows: dict[int, Json] = {}
    for found in best_entries:
        member, puzzle, cost = found["member"], found["puzzle"], found["cost"]
        row = rows.setdefault(member, {"id": member, "nickname": found["nickname"], "scores": {}})
        if puzzle in best:
            row["scores"][puzzle] = {name: found[name] for name in ("cost", "entry", "submitted")}
            best[puzzle] = cost if best[puzzle] is None else min(cost, best[puzzle])

    def merit(row: Json) -> tuple[int, int]:
        scores = row["scores"]
        return -len(scores), sum(score["cost"] - best[puzzle] for puzzle, score in scores.items())

    def finished(row: Json) -> float:
        times = [score["submitted"] for score in row["scores"].values()]
        return float(max(times, default=row["id"]))

    ranked = sorted(rows.values(), key=lambda row: (merit(row), finished(row)))
    first_of: dict[tuple[int, int], int] = {}
    for place, row in enumerate(ranked, 1):
        row["rank"] = first_of.setdefault(merit(row), place) if row["scores"] else None
    return {"best": best, "rows": ranked}


def csv_rows(room: Room, table: Json, answers: list[Json]) -> Iterator[dict[str, Any]]:
    """One for each member and puzzle, solved or not."""
    asked = Counter(answer["nickname"] for answer in answers)
    marks = Counter((answer["nickname"], answer.get("is_right")) for answer in answers)
    for row in table["rows"]:
        name = row["nickname"]
        person = {"rank": row["rank"], "nickname": name, "questions": asked[name]}
        person |= {"answered": asked[name] - marks[name, None], "answered_right": marks[name, True]}
        if not room.puzzles:
            yield person
        for number, puzzle in enumerate(room.puzzles, 1):
            best, settings = table["best"][puzzle["id"]], puzzle["puzzle"].get("settings", {})
            line = person | {
                "puzzle": number,
                "game": puzzle["game"],
                "settings": " ".join(f"{name}={value}" for name, value in settings.items()),
                "best": best,
                "lower_bound": puzzle["lower_bound"],
            }
            if score := row["scores"].get(puzzle["id"]):
                time = datetime.fromtimestamp(score["submitted"], UTC)
                line |= {
                    "cost": score["cost"],
                    "above_best": score["cost"] - best,
                    "optimal": score["cost"] == puzzle["lower_bound"],
                    "submitted": time.isoformat(timespec="seconds"),
                }
            yield line
