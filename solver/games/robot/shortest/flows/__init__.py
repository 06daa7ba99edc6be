"""The proof for few colours: a linear programme over flows, with cuts and branches.

network  the cells and lines on which a shortest walk can be drawn; an *arc* is one way of a line
layer    with three colours or more, the nodes of one colour, or of the empty hand
flow     how many times a walk takes each arc, carrying or empty-handed
cut      a set of nodes with an open cell in it, which every walk must therefore enter

With few colours, the matching falls into many short circuits, and trying their joins one by one
takes too long. A linear programme counts them all at once. It starts at once if the open cells have
two colours, and after at most 20 branches if they have more.

What a walk can do with two colours
-----------------------------------

Every open cell holds the other colour, or is the *hole* from which the empty-handed robot took a
piece. So a swap outside the hole either locks a cell, or exchanges two equal pieces and changes
nothing. A piece can only really be put down in the hole. A walk therefore consists of an
empty-handed way and of *trips*, each of which starts at a hole and ends there. (Mid-game, the first
trip starts where the robot stands.) Several trips can beat the best single circuit, because the
empty-handed way need not come back.

A trip may end by putting the wrong colour into the hole. A later trip must then lock that cell.
Take the last time that this happens. The later trip is a circuit, which has the same length from
whichever of its cells it starts, so the robot can walk it at once, from that cell, instead of
putting the piece down. The two trips become one, and the empty-handed way loses a stop, so the walk
is no longer. By repeating this, we get a shortest walk in which *each piece goes straight to a cell
of its colour*. A bound on such walks is thus a bound on all, including those that put a piece down
on the way.

The network
-----------

Draw each leg of the first colour forwards and each leg of the second backwards. Then every leg
leads from a cell of the second colour to a cell of the first. Together they form one *flow*, in
which two units leave each open cell of one kind, and two enter each of the other.

A leg may take any shortest route, so few lines are needed: the columns, and enough rows that one
lies between any two cells of different colours. Seeded grids are bands of colour, and need only a
handful of rows. The empty-handed way is a second flow, of one unit, which may end anywhere. It
moves between open cells that have no other in their rectangle, since any longer move splits into
these at no cost.

Cuts
----

A *cut* is a set of the network's nodes that holds an open cell, but not the place where the robot
starts, nor the hole. Either the empty-handed way enters it, or a trip that starts outside must
enter it and leave it again. So every walk obeys:

    2 × (empty-handed moves into the cut) + (carrying moves across its border) ≥ 2

HiGHS finds the cheapest flows that obey the cuts known so far. A maximum flow from the start finds
cuts that they miss, and those with the fewest arcs are added. When the bound stops rising, the
search splits on whether the empty-handed steps are even or odd. That fixes the parity of the whole
walk, so each bound can be rounded up to it. Then, if no cut is missed and an arc has a fractional
flow, such as 2.5, the search makes two branches: at most 2, and at least 3.

Flows in whole numbers that miss no cut are a walk of that very length. Legs that meet at a node can
trade ends, so each connected part is one circuit, and the empty-handed way reaches each part. Other
flows are rounded and then joined, which gives good walks long before the proof ends.

More colours
------------

Each colour has its own flow in its own copy of the grid, a *layer*, and so has the empty hand. The
robot is at the node of its cell in the layer of what it holds. A cut that has the node of a piece
where it first lies must have that cell in every layer. The robot picks that piece up, so it gets
into the cut. It cannot first do so by a swap: a piece that has not moved is covered by that rule,
and any other piece, or the hole, was left there by the robot itself. So some flow enters the cut.

No trust in floating point
--------------------------

HiGHS only suggests a price y for each constraint. For any prices at all, if those of the
inequalities are not negative, a flow x that obeys Ax ≥ b costs at least y·b + (c − yA)·x. Each
arc's flow has limits, so the last term has a least value. We round the prices to multiples of 2⁻²⁸
and work this out in whole numbers. Poor prices can weaken the bound, but cannot make it false. The
same sum checks HiGHS's claim that a branch has no flow. A branch that HiGHS fails to settle stays
open.

Above 60,000 open cells or 150,000 arcs, the programme is too slow, and with two colours the bound
stays the matching's. With more, the search over joins goes on, as it does above 20,000 cells ×
colours.
"""
