"""Courses: reading lessons from Markdown, checking them, and listing them for the page.

docs/reference/lessons.md describes the format.
"""
