"""Compiled code: Numba kernels, their cache, and stored tables."""
