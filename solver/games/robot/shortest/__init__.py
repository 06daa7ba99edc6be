"""`shortest`: the best walk that time allows, with a proven bound.

job       a piece to bring home. The piece in hand counts as the hole's, starting from the robot
matching  a cell for each job, of its colour; following it from cell to cell gives circuits
join      a visit to a circuit's cell on the way of another job, or of the empty-handed robot
plan      a matching and the joins that reach all its circuits: a walk

The walk starts as "au plus proche" and only gets shorter. It works from any position, so a hint is
the start of an ordinary solution.

The bound
---------

The robot carries one piece at a time, and each misplaced piece must end on its own open cell of its
colour. Pair each piece with such a cell, and add up the Manhattan distances: the pairing with the
least total is the cheapest *matching*. A walk takes at least that many steps, plus the empty-handed
ones to the nearest open cell.

At once, the rows alone and the columns alone are matched by sorting. That is a bound, since a
distance is the sum of the two, and sorting is optimal on a line. The cheapest matching then comes
from assignment.py for a colour with few cells, and from transport.py for one with many.

The walk
--------

Following the matching from cell to cell gives *circuits*. A robot that passes a cell of another
circuit can put its load down there, walk that whole circuit, and pick the load up again: a *join*.
It costs nothing if the cell lies in the rectangle between two stops, and a detour otherwise. When
all joins are free, the walk meets the bound. Two pieces of one colour can often trade cells at no
loss, which merges their circuits and leaves fewer to join.

The proof, when joins are not free
----------------------------------

Take any set of open cells. The first swap on one of them is made by a robot that is empty-handed or
carries a piece from outside the set. So in every walk, some *way* (a piece's whole path, or the
empty-handed steps) comes from outside and passes through the set.

A *branch* assumes that certain ways pass certain cells, in a given order. Its bound is the length
of those forced parts, plus the cheapest matching with each piece setting out from the last cell
that it must pass.

- If the branch's matching and joins reach every circuit, they are a walk of that very length.
- If not, the search picks a set that nothing enters, and makes one child for each way of entering
  it. By the argument above, every walk of the branch is in some child.

The search always takes the branch with the least bound, and reports the least bound of those still
open. A branch that is too large to split stays open. So do all that remain once the queue holds 400
MB.

One row with one cell per colour
--------------------------------

The matching is forced; call its cost d. A *gap* is an edge left of the last open cell that no
circuit's interval covers. A walk that ends on cell t crosses each edge left of t once more than it
carries pieces over it, and each gap right of t twice. The optimum is the least, over t, of d + t +
2 × (gaps right of t), and takes no search.

Checks
------

The referee, which shares no code with the solvers, replays every walk. Seeded tests compare costs
and bounds with exhaustive search, from mid-game positions too. The programme is also tested without
a first walk, which could hide a bound that is too high, and with prices made wrong on purpose.
"""
