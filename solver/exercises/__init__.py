"""Exercises: reading their files, and judging a program by their checks.

docs/reference/exercises.md describes the format.
"""
