from heapq import heappop, heappush


def solve(puzzle):
    waiting = [((0, 0), [], puzzle.start)]
    seen = {puzzle.start}
    while waiting:
        _, moves, state = heappop(waiting)
        if puzzle.is_goal(state):
            return moves
        for move, after in puzzle.successors(state):
            if after not in seen:
                seen.add(after)
                score = guess(puzzle, after), len(moves)
                heappush(waiting, (score, [*moves, move], after))
    return None


def guess(puzzle, state):
    wanted = puzzle.goal or puzzle.start
    places = [i for i in range(len(state)) if i != puzzle.robot]
    return sum(state[i] != wanted[i] for i in places)
