from heapq import heappop, heappush


def solve(puzzle):
    waiting = [(0, puzzle.start, [])]
    seen = {puzzle.start}
    while waiting:
        _, state, moves = heappop(waiting)
        if puzzle.is_goal(state):
            return moves
        for move, after in puzzle.successors(state):
            if after not in seen:
                seen.add(after)
                score = guess(puzzle, after)
                heappush(waiting, (score, after, [*moves, move]))
    return None


def guess(puzzle, state):
    wanted = puzzle.goal or puzzle.start
    places = range(len(state))
    return sum(state[i] != wanted[i] for i in places if i != puzzle.robot)
