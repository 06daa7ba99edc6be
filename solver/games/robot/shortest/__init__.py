"""`shortest`: the best walk that time allows, with a proven bound. docs/shortest.md has the proofs.

job       a piece to bring home. The piece in hand counts as the hole's, starting from the robot
matching  a cell for each job, of its colour; following it from cell to cell gives circuits
join      a visit to a circuit's cell on the way of another job, or of the empty-handed robot
plan      a matching and the joins that reach all its circuits: a walk
"""
