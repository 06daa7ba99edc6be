"""Rooms: a class that follows its teacher, and competes. docs/classroom.md is the guide."""
