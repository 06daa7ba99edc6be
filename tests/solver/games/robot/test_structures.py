"""The data structures, against plain Python lists."""

from random import Random

import numpy as np

from solver.games.robot.grid import NONE
from solver.games.robot.searches import avl_tree, linked_lists


def in_order(forest, node):
    """The keys under a node, checking heights and balance on the way."""
    if node == NONE:
        return []
    left, right = forest.child[node]
    assert abs(forest.height[left] - forest.height[right]) <= 1
    assert forest.height[node] == 1 + max(forest.height[left], forest.height[right])
    return [*in_order(forest, left), node, *in_order(forest, right)]


def test_avl_tree_matches_a_sorted_list():
    random = Random(3)
    forest, keys = avl_tree.empty_forest(1, 60), set()
    for _ in range(2500):
        key = random.randrange(60)
        if key in keys:
            avl_tree.delete(forest, 0, key, None)
        else:
            avl_tree.insert(forest, 0, key, None)
        keys ^= {key}
        assert in_order(forest, forest.root[0]) == sorted(keys)
        wanted = random.randrange(60)
        nearest = min(sorted(keys), key=lambda other: abs(other - wanted), default=NONE)
        assert avl_tree.nearest_key(forest, 0, wanted, 0, None)[0] == nearest


def test_linked_list_reads_the_same_both_ways():
    random = Random(4)
    lists, expected = linked_lists.empty_lists(1, 20), []
    for _ in range(500):
        node = random.randrange(20)
        if node in expected:
            linked_lists.unlink(lists, 0, node)
            expected.remove(node)
        else:
            linked_lists.push_front(lists, 0, node)
            expected.insert(0, node)
        chain = np.array([NONE, *expected, NONE])
        assert lists.first[0] == chain[1]
        assert lists.next[expected].tolist() == chain[2:].tolist()
        assert lists.previous[expected].tolist() == chain[:-2].tolist()
