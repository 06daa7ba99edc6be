"""What the course's programs print: graph H, its circuits, and the order of Graf's insertions."""

from collections.abc import Iterator

import numpy as np

from solver.core.run import Answer
from solver.core.solving import events_of
from solver.games.robot.graf import GRAF
from solver.games.robot.graph import circuit_cover
from solver.games.robot.grid import Grid
from solver.games.robot.row import has_one_cell_per_colour
from solver.messages.errors import cell_name
from solver.messages.strings import t
from solver.native.interpreter import soonest


def _insertions(grid: Grid, circuits: int) -> Iterator[str]:
    """Read from the trace of the real algorithm."""
    letters: list[str] = []
    nothing = Answer(np.empty(0, np.int32), 0)  # Graf's trace needs no earlier answer.
    for rank, chapter in enumerate(events_of(grid, GRAF, nothing, circuits + 2)):
        letters.clear()
        for kind, values in chapter:
            name = kind["name"].rpartition(".")[2]
            if name == "letter":
                letters.insert(values["place"], chr(values["code"]))
            elif name in ("reached", "flag"):
                decision = f"jmin = {values['jmin']}, Jdroite = {values['jdroite']}"
                decision += f", Drapeau = {int(name == 'flag')}"
            elif name == "cut":
                place = f" = {values['place']}" if values["place"] >= 0 else ""
                fields = {"decision": decision, "place": f"Tref[{values['j']}]{place}"}
                yield "  " + t("robot.explain.insertion", rank=str(rank), **fields)
            elif name in ("graf_plain", "graf_total"):
                yield t("robot.explain.solution", count=values["cost"])
        if letters:
            yield f"{'     ' if rank <= circuits else ''}{' '.join(letters)}"


def explain_grid(grid: Grid) -> Iterator[str]:
    def names(cells: list[int]) -> list[str]:
        return [cell_name(cell, grid.columns) for cell in cells]

    yield t("robot.explain.graph")
    cells = grid.open_cells()
    for cell in cells.tolist():
        targets = cells[grid.cells[cells] == grid.pieces[cell]].tolist()
        yield f"  {cell_name(cell, grid.columns)} -> {' '.join(names(targets))}"
    cover = soonest(lambda: circuit_cover(grid), grid.size)
    yield ""
    yield t("robot.explain.circuits")
    for number, circuit in enumerate(cover, 1):
        columns, way = circuit % grid.columns, " -> ".join(names([*circuit.tolist(), circuit[0]]))
        ends = {"jmin": str(columns.min()), "jmax": str(columns.max())}
        yield "  " + t("robot.explain.circuit", rank=str(number), way=way, **ends)
    yield ""
    if grid.rows > 1 or not has_one_cell_per_colour(grid):
        yield t("robot.explain.no_order")
    elif len(cover):
        yield t("robot.explain.order")
        yield from _insertions(grid, len(cover))
