"""Graf's insertions as the course shows them: a tape of letters, and Tref as places in it."""

import numpy as np

from solver.core.trace import Trace, ask, event_kind
from solver.games.robot.graph import Cover
from solver.games.robot.grid import NONE
from solver.games.robot.row import RowAnalysis
from solver.native.kernels import Flags

INTERVAL = event_kind("robot.event.interval", "circuit jmin jmax length", silent=True)
GAP = event_kind("robot.event.gap", "left right", silent=True)
STATE = event_kind("robot.event.graf_state", "jdroite inserted carried gaps", silent=True)
LETTER = event_kind("robot.event.letter", "place code j circuit", silent=True)
TREF = event_kind("robot.event.tref", "j place", silent=True)
LIST = event_kind("robot.event.list_circuit", "circuit jmin jmax length")
GAPS = event_kind("robot.event.gaps", "gaps")
TAKE = event_kind("robot.event.take_circuit", "circuit jmin jmax")
REACHED = event_kind("robot.event.reached", "jmin jdroite")
FLAG = event_kind("robot.event.flag", "jmin jdroite")
CUT = event_kind("robot.event.cut", "j place circuit")
SPLICE_FIRST = event_kind("robot.event.splice_first", "j circuit steps place")
SPLICE = event_kind("robot.event.splice", "j circuit steps place")
WALK_BACK = event_kind("robot.event.walk_back", "jdroite steps place")
EXTEND = event_kind("robot.event.extend", "j")
NO_GAPS = event_kind("robot.event.no_gaps")
DROP = event_kind("robot.event.graf_drop", "dropped")
PLAIN_TOTAL = event_kind("robot.event.graf_plain", "carried cost")
TOTAL = event_kind("robot.event.graf_total", "carried extra cost")
IS_BEST = event_kind("robot.event.graf_is_best", "cost")
IS_BEATEN = event_kind("robot.event.graf_is_beaten", "cost optimum j")
ask("robot.question.circuit", TAKE, field="circuit")
ask("robot.question.flag", FLAG, REACHED)
ask("robot.question.place", CUT, field="j")
ask("robot.question.beaten", IS_BEATEN, IS_BEST)

_MOST_SPELLED = 60_000  # steps; a longer solution is told without its letters
_L, _R, _S = b"LRS"


class Narrator:
    """Hears of every insertion, also outside the trace's window, to keep the tape whole."""

    def __init__(self, trace: Trace, cover: Cover, row: RowAnalysis, columns: int) -> None:
        self._trace, self._row = trace, row
        self._intervals = [
            (
                number,
                circuit[0],
                circuit.max(),
                abs(circuit - np.roll(circuit, 1)).sum(dtype=np.int64),
            )
            for number, circuit in enumerate(cover)
        ]
        self._is_spelled = row.carried + 2 * row.gaps <= _MOST_SPELLED
        self._letters: list[tuple[int, int, int]] = []  # each letter, its cell and its circuit
        self._tref = np.full(columns, NONE, np.int64)  # by cell: the letters up to its last arrival
        self._tref[0] = 0 if self._is_spelled else NONE
        self._place = self._at = self._circuit = 0  # where the next letters go in

    def _show(self, jdroite: int, inserted: int) -> None:
        trace, row = self._trace, self._row
        if not trace.recording:
            return
        trace.emit_many(INTERVAL, *zip(*self._intervals, strict=True))
        before = np.append(0, row.rights[:-1])
        trace.emit_many(GAP, before[before < row.lefts], row.lefts[before < row.lefts])
        trace.emit(STATE, jdroite, inserted, row.carried, row.gaps)
        if jdroite != NONE:
            self._show_letters(0, self._letters, self._tref != NONE)

    def _show_letters(self, first: int, letters: list[tuple[int, int, int]], moved: Flags) -> None:
        if letters:
            places = range(first, first + len(letters))
            self._trace.emit_many(LETTER, places, *zip(*letters, strict=True))
        self._trace.emit_many(TREF, np.flatnonzero(moved), self._tref[moved])

    def _write(self, to: int, *, swaps: bool) -> None:
        """Insert the letters of a walk to a cell."""
        step = 1 if to > self._at else -1
        cells, self._at = range(self._at + step, to + step, step), to
        if not self._is_spelled:
            return
        letters = [(_R if step > 0 else _L, j, self._circuit) for j in cells]
        letters += [(_S, to, self._circuit)] * swaps
        place, before = self._place, self._tref.copy()
        self._letters[place:place] = letters
        self._tref[self._tref > place] += len(letters)
        self._tref[list(cells)] = range(place + 1, place + 1 + len(cells))
        self._place += len(letters)
        self._show_letters(place, letters, self._tref != before)

    def list_circuits(self) -> None:
        self._show(NONE, 0)
        self._trace.emit_many(LIST, *zip(*self._intervals, strict=True))
        self._trace.emit(GAPS if self._row.gaps else NO_GAPS, self._row.gaps)

    def take(self, circuit: int, jdroite: int, at: int, drapeau: bool) -> None:
        _, jmin, jmax, _ = self._intervals[circuit]
        self._circuit, self._at, self._place = circuit, at, int(self._tref[at])
        self._show(jdroite, circuit)
        self._trace.emit(TAKE, circuit, jmin, jmax)
        self._trace.emit(FLAG if drapeau else REACHED, jmin, jdroite)
        self._trace.emit(CUT, at, self._place, circuit)

    def splice(self, stop: int, steps: int, is_first: bool) -> None:
        self._write(stop, swaps=True)
        kind = SPLICE_FIRST if is_first else SPLICE
        self._trace.emit(kind, stop, self._circuit, steps, self._place)

    def walk_back(self, jdroite: int, steps: int) -> None:
        self._write(jdroite, swaps=False)
        self._trace.emit(WALK_BACK, jdroite, steps, self._place)

    def extend(self, jdroite: int) -> None:
        self._trace.emit(EXTEND, jdroite)

    def conclude(self, jdroite: int) -> None:
        row, trace = self._row, self._trace
        dropped = int(row.lefts[0])
        cost = row.carried + 2 * row.gaps - dropped
        if self._is_spelled:
            del self._letters[len(self._letters) - dropped :]
            self._tref[:dropped] = range(dropped)  # These are now passed on the way out only.
        self._show(jdroite, len(self._intervals))
        if dropped:
            trace.emit(DROP, dropped)
        if cost == row.carried:
            trace.emit(PLAIN_TOTAL, row.carried, cost)
        else:
            trace.emit(TOTAL, row.carried, cost - row.carried, cost)
        if cost == row.optimum:
            trace.emit(IS_BEST, cost)
        else:
            trace.emit(IS_BEATEN, cost, row.optimum, row.lefts[row.last_entered])
