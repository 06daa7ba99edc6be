"""What `trieur bench` says at the end about each of the user's own algorithms."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from server.cli.console import placed
from solver.lab.experiment import Row
from solver.messages.strings import number, t


def _puzzle(row: Row) -> tuple[object, ...]:
    return row.get("puzzle"), row["size"], row["colours"], row["seed"]


def marks(names: Iterable[str], rows: list[Row]) -> Iterator[str]:
    """The bounds come from the other algorithms of the experiment, such as `shortest`."""
    bounds, by_name = defaultdict[tuple[object, ...], int](int), defaultdict(list)
    for row in rows:
        bounds[_puzzle(row)] = max(bounds[_puzzle(row)], row["lower_bound"] or 0)
        by_name[row["algorithm"]].append(row)
    for name in names:
        solved = [row for row in by_name[name] if row["status"] == "solved"]
        parts = [t("cli.bench.solved", count=len(solved), total=len(by_name[name]))]
        least = [bounds[_puzzle(row)] for row in solved]
        if solved and all(least):
            costs = [row["cost"] for row in solved]
            optimal = sum(cost == bound for cost, bound in zip(costs, least, strict=True))
            parts += [
                t("cli.bench.optimal", count=optimal),
                t("cli.bench.above", share=number(sum(costs) / sum(least) - 1, ".1%")),
            ]
        yield placed(name, ", ".join(parts))
