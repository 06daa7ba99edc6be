"""The proof for few colours: a linear programme over flows, with cuts and branches.

network  the cells and lines on which a shortest walk can be drawn; an *arc* is one way of a line
layer    with three colours or more, the nodes of one colour, or of the empty hand
flow     how many times a walk takes each arc, carrying or empty-handed
cut      a set of nodes with an open cell in it, which every walk must therefore enter
"""
