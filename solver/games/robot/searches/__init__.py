""" "Au plus proche": one greedy walk, and five ways to find the nearest cell."""
