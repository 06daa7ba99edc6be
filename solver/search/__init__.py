"""BFS, A* and the bookkeeping of iterative deepening, for the games that use them."""
