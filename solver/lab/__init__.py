"""Experiments that time algorithms, and their curves."""
