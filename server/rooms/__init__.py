"""Rooms: a class that follows its teacher, and competes. docs/teaching.md is the guide."""
